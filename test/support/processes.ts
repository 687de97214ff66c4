// The product as its users start it, in a folder of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { createInterface } from "node:readline";
import { APP_FOLDER } from "../../src-main/locations.ts";

export function scratch() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "frontier-")));
  return {
    folder,
    path: (name) => join(folder, name),
    write(name, content) {
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    },
    [Symbol.dispose]: () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }),
  };
}

export function launch(place, args, env = {}) {
  const child = spawn("node", [join(APP_FOLDER, "bin", "frontier.js"), ...args], {
    cwd: place.folder,
    env: { ...process.env, FRONTIER_HOME: place.path("home"), ...env },
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => output.stdout += text);
  child.stderr.setEncoding("utf8").on("data", (text) => output.stderr += text);
  return { child, ended: once(child, "close").then(([status]) => ({ status, ...output })) };
}

export const frontier = (place, ...args) => launch(place, args).ended;

export async function frontierJson(place, ...args) {
  const { status, stdout, stderr } = await frontier(place, ...args, "--json");
  if (status !== 0) throw new Error(`exit status ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

export async function startHost(place, ...args) {
  const { child, ended } = launch(place, ["open", "--no-window", ...args]);
  const failed = ended.then(({ stderr }) => [new Error(stderr)]);
  const [url] = await Promise.race([once(createInterface(child.stdout), "line"), failed]);
  if (url instanceof Error) throw url;
  const stop = (signal = "SIGTERM") => (child.kill(signal), ended);
  return { url, stop, [Symbol.asyncDispose]: stop };
}

/** Waits for something that is bound to happen. The limit only keeps a failure from hanging. */
export async function eventually(check) {
  for (let attempt = 0; attempt < 3000; attempt++) {
    const result = await check();
    if (result) return result;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  throw new Error(`it never came true that ${check}`);
}
