// A real redis-server of the test's own, on a free loopback port, and workers for it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import process from "node:process";
import { Redis } from "ioredis";
import { findRedis } from "../../build/redis.ts";
import { KEYS, PREFIX, QUEUE_NAME } from "../../src-main/queue/protocol.ts";
import { eventually, launch } from "./processes.ts";

export const PASSWORD = "made-up/pass@word";
const STEP_MS = 10;

/** Reported as skipped where there is no server. */
export const queueTest = (name, fn, { linuxOnly = false } = {}) =>
  Deno.test({ name, fn, ignore: !findRedis() || (linuxOnly && Deno.build.os !== "linux") });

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

/** The solving process behind a launcher. Linux only. */
const pidBehind = ({ pid }) => Number(readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8"));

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
  return { pid: () => pidBehind(child), log: () => log, stop, [Symbol.asyncDispose]: stop };
}

/**
 * Kills the first of two one-thread workers outright while each holds an unanswered job, and `after`
 * have been answered. They are let on in short steps until then. For the first run on a Redis 7.
 * The `run` is held until the loss is noticed, as a short one could finish without that job.
 */
export async function killWhileBusy({ client }, workers, after, run) {
  const pids = workers.map(({ pid }) => pid()), queue = `${PREFIX}:${QUEUE_NAME}`;
  const signalAll = (signal) => pids.forEach((pid) => process.kill(pid, signal));
  const replies = await eventually(async () => {
    const [lease] = await client.keys(KEYS.lease("*"));
    return lease && KEYS.replies(lease.split(":").at(-1));
  });
  try {
    await eventually(async () => {
      signalAll("SIGCONT");
      await new Promise((resolve) => setTimeout(resolve, STEP_MS));
      signalAll("SIGSTOP");
      await new Promise((resolve) => setTimeout(resolve, STEP_MS));
      const [added, waiting, stream = []] = await client.multi()
        .get(`${queue}:id`).llen(`${queue}:wait`).xinfo("STREAM", replies).exec()
        .then((results) => results.map(([, result]) => result));
      const answered = stream[stream.indexOf("entries-added") + 1] ?? 0;
      return answered >= after && added - waiting - answered === 2;
    });
    process.kill(pids.shift(), "SIGKILL");
    process.kill(pidBehind(run.child), "SIGSTOP");
    signalAll("SIGCONT");
    pids.push(pidBehind(run.child));
    await eventually(() => workers[1].log().includes("A job was lost"));
  } finally {
    signalAll("SIGCONT");
  }
}
