// The app's own process, with no launcher between it and a signal.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import process from "node:process";
import { createInterface } from "node:readline";
import { isBuilt } from "../../bin/freshness.js";
import { APP_FOLDER } from "../../src-main/locations.ts";
import { connect } from "./host-client.ts";

export async function killableHost(place) {
  const entry = join(APP_FOLDER, isBuilt() ? "dist/cli.js" : "src-main/shells/cli/main.ts");
  const child = spawn(
    Deno.execPath(),
    [
      "run",
      "--allow-all",
      "--quiet",
      "--config",
      join(APP_FOLDER, "deno.json"),
      entry,
      "open",
      "--no-window",
    ],
    { env: { ...process.env, FRONTIER_HOME: place.path("home") } },
  );
  let errors = "";
  child.stderr.setEncoding("utf8").on("data", (text) => errors += text);
  const ended = once(child, "close");
  const [url] = await Promise.race([
    once(createInterface(child.stdout), "line"),
    ended.then(() => []),
  ]);
  if (!url) throw new Error(errors);
  const kill = () => (child.kill("SIGKILL"), ended);
  const client = await connect(async (request) => {
    const response = await fetch(request);
    return request.method === "GET" ? { body: linesOf(response.body) } : response;
  }, url);
  return { ...client, url, kill, [Symbol.asyncDispose]: kill };
}

/** One whole event at a time, until the connection breaks. */
async function* linesOf(body) {
  let rest = "";
  try {
    for await (const text of body.pipeThrough(new TextDecoderStream())) {
      const lines = (rest + text).split("\n");
      rest = lines.pop();
      yield* lines.map((line) => new TextEncoder().encode(line));
    }
  } catch {
    // The process was killed.
  }
}
