// A real redis-server of the test's own, on a free loopback port, and workers for it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import process from "node:process";
import { Redis } from "ioredis";
import { findRedis } from "../../build/redis.ts";
import { PREFIX, QUEUE_NAME } from "../../src-main/queue/protocol.ts";
import { eventually, launch } from "./processes.ts";

export const PASSWORD = "made-up/pass@word";
/** Longer than a small job takes, and shorter than its lock lasts. */
const FROZEN_MS = 1000;

/** Reported as skipped where there is no server. */
export const queueTest = (name, fn) => Deno.test({ name, fn, ignore: !findRedis() });

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function startRedis(place) {
  const port = await freePort();
  let server, ended;
  /** It keeps nothing on disk, so it always starts empty. */
  async function start() {
    const settings = { port, bind: "127.0.0.1", save: "", requirepass: PASSWORD };
    const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]);
    server = spawn(findRedis(), flags, { cwd: place.folder });
    ended = once(server, "close");
    let log = "";
    server.stdout.on("data", (text) => log += text);
    await eventually(() => {
      if (server.exitCode !== null) throw new Error(log);
      return log.includes("Ready to accept");
    });
  }
  const kill = () => (server.kill("SIGKILL"), ended);
  await start();
  const client = new Redis({
    host: "127.0.0.1",
    port,
    password: PASSWORD,
    maxRetriesPerRequest: null,
    retryStrategy: () => 50,
  }).on("error", () => {});
  const url = `redis://127.0.0.1:${port}`;
  return {
    url,
    secretUrl: `redis://:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`,
    setting: { url, password: PASSWORD },
    client,
    start,
    kill,
    pid: () => server.pid,
    /** The names of the jobs that Redis holds, and of their locks. */
    jobKeys: () => client.keys("frontier:jobs-*:*-*-*-*"),
    [Symbol.asyncDispose]: () => (client.disconnect(), kill()),
  };
}

/** `frontier worker`, as its own process. */
export async function startWorker(place, { url }, threads = 1) {
  const { child, ended } = launch(place, ["worker", "--queue", url, "--workers", `${threads}`], {
    FRONTIER_QUEUE_PASSWORD: PASSWORD,
  });
  let log = "";
  child.stderr.on("data", (text) => log += text);
  await eventually(() => {
    if (child.exitCode !== null) throw new Error(log);
    return log.includes("Ready");
  });
  const stop = (signal = "SIGTERM") => (child.kill(signal), ended);
  return { child, log: () => log, stop, [Symbol.asyncDispose]: stop };
}

/**
 * Kills a worker outright at a moment when it holds a job, once `after` jobs have been handed out.
 * To be sure of that, it freezes the worker and sees whether a job stays locked. Linux only.
 */
export async function killWhileBusy({ client }, { child }, after = 8) {
  const pid = Number(readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, "utf8"));
  const queue = `${PREFIX}:${QUEUE_NAME}`, active = () => client.lrange(`${queue}:active`, 0, -1);
  await eventually(async () => await client.get(`${queue}:id`) >= after);
  await eventually(async () => {
    process.kill(pid, "SIGSTOP");
    const before = await active();
    if (before.length > 0) await new Promise((resolve) => setTimeout(resolve, FROZEN_MS));
    const holdsOne = (await active()).some((id) => before.includes(id));
    process.kill(pid, holdsOne ? "SIGKILL" : "SIGCONT");
    return holdsOne;
  });
}
