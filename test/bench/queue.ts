// The queue against local threads, on this machine and a Redis of its own. Linux only.
//   npm run bench:queue -- [FOLDER] [--model FAMILY:SIZE:OBJECTIVES|FILE] [--pairs N] [--time-limit SECONDS]
import { readFileSync } from "node:fs";
import process from "node:process";
import { parseArgs } from "node:util";
import { bundleIfStale } from "../../build/bundle.ts";
import { writeModel } from "../../src-core/formats/write-model.ts";
import { frontierJson, launch, scratch } from "../support/processes.ts";
import { killWhileBusy, startRedis, startWorker } from "../support/queue.ts";
import { judge, publishedInstances } from "./frontier-files.ts";
import { modelOf } from "./inputs.ts";

const THREADS = 2;
const LARGEST_COST = 0.15;
const TICKS_PER_SECOND = 100;
/** Assumed, for a job and its reply: two trips through Redis on a local network of 1 Gbit/s. */
const NETWORK = { seconds: 0.002, bytesPerSecond: 125e6 };

const { values: flags, positionals: [folder] } = parseArgs({
  allowPositionals: true,
  options: {
    model: { type: "string", default: "multipleKnapsack:85:3" },
    "time-limit": { type: "string", default: "150" },
    pairs: { type: "string", default: "1" },
  },
});

const mean = (rows, key) => rows.reduce((sum, row) => sum + row[key], 0) / rows.length;
const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** The processor time of a process itself, and of the children that it has waited for. */
function processorSeconds(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ");
  const [user, system, childUser, childSystem] = fields.slice(11, 15).map(Number);
  return {
    own: (user + system) / TICKS_PER_SECOND,
    children: (childUser + childSystem) / TICKS_PER_SECOND,
  };
}

async function killOneWorker() {
  const [{ name, path, model, published }] = publishedInstances(
    folder,
    (name) => name === "kp-p4-n40-1",
  );
  await using doomed = await startWorker(place, redis), survivor = await startWorker(place, redis);
  const run = launch(place, ["solve", path, "--queue", redis.secretUrl, "--json"]);
  await killWhileBusy(redis, [doomed, survivor], 20, run);
  const result = JSON.parse((await run.ended).stdout), verdict = judge(model, published, result);
  const lost = survivor.log().match(/A job was lost/g)?.length ?? 0;
  console.log(
    `${name}, one of two workers killed: ${result.points.length} points, ${verdict} to the ` +
      `published frontier; ${lost} job lost; ${result.stats.seconds.toFixed(1)} s\n`,
  );
  return verdict === "equal" && lost > 0;
}

/** The whole command, start-up included. */
async function timedSolve(...words) {
  const [started, before] = [performance.now(), processorSeconds(process.pid).children];
  const { status, points, stats } = await frontierJson(
    place,
    "solve",
    "model.lp",
    "--time-limit",
    flags["time-limit"],
    ...words,
  );
  return {
    seconds: (performance.now() - started) / 1000,
    command: processorSeconds(process.pid).children - before,
    jobs: stats.solves,
    pointCount: points.length,
    frontier: status === "complete" && points.map(({ values }) => values).join(";"),
  };
}

/** Each worker is new, so it starts as cold as local threads do. */
async function queuedSolve() {
  const workers = await Promise.all(
    Array.from({ length: THREADS }, () => startWorker(place, redis)),
  );
  const counters = async () => ({
    workers: workers.reduce((sum, { pid }) => sum + processorSeconds(pid()).own, 0),
    redis: processorSeconds(redis.pid()).own,
    bytes: Number(/total_net_input_bytes:(\d+)/.exec(await redis.client.info("stats"))[1]),
  });
  try {
    const before = await counters(), run = await timedSolve("--queue", redis.secretUrl);
    const spent = Object.entries(await counters()).map((
      [key, value],
    ) => [key, value - before[key]]);
    return { ...run, ...Object.fromEntries(spent) };
  } finally {
    await Promise.all(workers.map(({ stop }) => stop()));
  }
}

async function compare() {
  place.write("model.lp", writeModel(await modelOf(flags.model), "lp").text);
  const [local, queued] = [[], []];
  console.log(`${flags.model}, ${THREADS} solver threads\n`);
  printRow("executor", "points", "jobs", "seconds", "processor seconds");
  console.log("|---|--:|--:|--:|--:|");
  // Local, queue, queue, local: with two pairs, a drift in the machine's speed favours neither.
  for (let turn = 0; turn < 2 * Number(flags.pairs); turn++) {
    const isQueued = turn % 4 === 1 || turn % 4 === 2;
    const run = await (isQueued ? queuedSolve() : timedSolve("--workers", `${THREADS}`));
    (isQueued ? queued : local).push(run);
    const total = run.command + (isQueued ? run.workers + run.redis : 0);
    printRow(
      isQueued ? "queue" : "local threads",
      run.pointCount,
      run.jobs,
      run.seconds.toFixed(1),
      total.toFixed(1),
    );
  }
  const cost = mean(queued, "seconds") / mean(local, "seconds") - 1;
  const agree = [...local, ...queued].every(({ frontier }) =>
    frontier && frontier === local[0].frontier
  );
  console.log(
    `\nThe queue costs ${(100 * cost).toFixed(1)}%. The frontiers ${
      agree ? "are equal" : "DIFFER, or a run did not finish"
    }.\n`,
  );
  estimate(queued);
  return agree && cost < LARGEST_COST;
}

/** A worker waits while its reply and its next job travel, and the run handles one reply at a time. */
function estimate(runs) {
  const [job, command, server, bytes] = ["workers", "command", "redis", "bytes"]
    .map((key) => mean(runs, key) / mean(runs, "jobs"));
  const ms = (seconds) => (1000 * seconds).toFixed(1);
  printRow("per job", "worker, ms", "run, ms", "Redis, ms", "job and reply, kB");
  console.log("|---|--:|--:|--:|--:|");
  printRow(flags.model, ms(job), ms(command), ms(server), (bytes / 1000).toFixed(0));
  const wire = 2 * bytes / NETWORK.bytesPerSecond;
  const cycle = job + command + server + wire + NETWORK.seconds;
  const speedUp = (count) => (job + command) / Math.max(cycle / count, command, server, wire);
  console.log("\nEstimated speed-up over one core, by the number of solver threads:");
  console.log([16, 128].map((count) => `${count}: ${speedUp(count).toFixed(1)}`).join(", "));
}

await bundleIfStale();
using place = scratch();
await using redis = await startRedis(place);
if (!folder) console.log("No folder of published instances: kp-p4-n40-1 is skipped.\n");
const passes = [!folder || await killOneWorker(), await compare()];
if (passes.includes(false)) process.exitCode = 1;
