// Runs and workers in this process, with a real Redis between them.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { Worker } from "bullmq";
import { readModel, Run, solve } from "../../../src-core/mod.ts";
import { QueueAddress } from "../../../src-main/queue/address.ts";
import { KEYS, pack, PREFIX, QUEUE_NAME, unpack } from "../../../src-main/queue/protocol.ts";
import { QueueWorker } from "../../../src-main/queue/queue-worker.ts";
import { enrol } from "../../../src-main/queue/roster.ts";
import { RunLine } from "../../../src-main/queue/run-line.ts";
import { RunQueue } from "../../../src-main/queue/run-queue.ts";
import { eventually, scratch } from "../../support/processes.ts";
import { PASSWORD, queueTest, startRedis } from "../../support/queue.ts";
import { endless, INFEASIBLE, stubborn } from "../../support/sample-models.ts";
import { assertSlicedFrontier, sliceChains, slicedModel } from "../../support/sliced-models.ts";
import { enumerateFrontier, structuredModel } from "../../support/structured-models.ts";

const KNAPSACK = structuredModel("knapsack", 1, 16, 3);
const sorted = (points) => points.map(String).sort();
const lp = (text) => readModel(text, "a.lp").model;

function assertComplete(model, { status, detail, points }) {
  assert.equal(status, "complete", detail);
  assert.deepEqual(sorted(points.map(({ values }) => values)), sorted(enumerateFrontier(model)));
}

async function workerOn({ setting }, threads = 1) {
  const worker = await QueueWorker.start(new QueueAddress(setting), threads, () => {});
  return { leave: () => worker.leave(), [Symbol.asyncDispose]: () => worker.leave() };
}

function solveOn({ setting }, model, settings = {}) {
  const queue = new RunQueue(setting);
  return solve(model, { ...settings, ...queue.solvers }).finally(() => queue.close());
}

function startOn({ setting }, model, patienceMs) {
  const queue = new RunQueue(setting, patienceMs), points = [];
  const run = new Run(model, queue.solvers, ({ point }) => points.push(point));
  return { queue, run, points, outcome: run.execute().finally(() => queue.close()) };
}

/** Answers each job with whatever `newsFor` makes of its work. */
async function impostorOn({ client }, newsFor) {
  await enrol(client, "impostor", 1);
  const worker = new Worker(QUEUE_NAME, async ({ data: { run, query, attempt, work } }) => {
    const news = newsFor(unpack(Buffer.from(work, "base64")));
    await client.xadd(KEYS.replies(run), "*", "message", pack({ query, attempt, news }));
  }, { connection: client, prefix: PREFIX });
  return { [Symbol.asyncDispose]: () => worker.close() };
}

const activeJobs = ({ client }) => client.llen(`${PREFIX}:${QUEUE_NAME}:active`);

queueTest("runs share a queue, get their own frontiers and leave no job behind", async () => {
  using place = scratch();
  await using redis = await startRedis(place);
  await using _ = await workerOn(redis, 2);
  const [other, mixed] = [structuredModel("assignment", 2, 25, 2), slicedModel(3)];
  const small = structuredModel("knapsack", 1, 10, 2);
  const results = await Promise.all([
    solveOn(redis, KNAPSACK),
    solveOn(redis, KNAPSACK, { method: "search-region-enumeration" }),
    solveOn(redis, other),
    solveOn(redis, mixed),
    solveOn(redis, lp(INFEASIBLE)),
    solveOn(redis, small, { method: "biobjective-branch-and-bound" }),
  ]);
  [KNAPSACK, KNAPSACK, other].forEach((model, i) => assertComplete(model, results[i]));
  assertSlicedFrontier(mixed, results[3], sliceChains(mixed));
  assertComplete(small, results[5]);
  assert.deepEqual([results[4].status, results[4].conflict.minimal], ["infeasible", true]);

  await eventually(async () => (await redis.jobKeys()).length === 0);
  assert.deepEqual(await redis.client.keys(KEYS.lease("*")), []);
  const rest = (await redis.client.keys("*")).filter((key) => !key.includes(QUEUE_NAME));
  for (const key of rest) assert.notEqual(await redis.client.pttl(key), -1, `${key} never expires`);
});

queueTest("the jobs of a run without a lease are dropped unanswered", async () => {
  using place = scratch();
  await using redis = await startRedis(place);
  const line = await RunLine.open(new QueueAddress(redis.setting), {});
  await Promise.all([0, 1, 1].map((query) => line.add({ query, attempt: 0 }, {}, Infinity)));
  assert.equal((await redis.jobKeys()).length, 2);
  await using _ = await workerOn(redis);
  await eventually(async () => (await redis.jobKeys()).length === 0);
  assert.deepEqual(await redis.client.keys(KEYS.replies("*")), []);
  await line.close([]);
});

queueTest("a model is sent once, and again if Redis has lost or damaged it", async () => {
  using place = scratch();
  await using redis = await startRedis(place);
  const monitor = await redis.client.monitor();
  let sent = 0;
  monitor.on("monitor", (_, [name, key]) => sent += name === "set" && /:model:/.test(key) ? 1 : 0);
  const solving = solveOn(redis, KNAPSACK);
  await eventually(async () => (await redis.jobKeys()).length > 0);
  await redis.client.append((await redis.client.keys(KEYS.model("*")))[0], "damage");
  await using _ = await workerOn(redis);
  assertComplete(KNAPSACK, await solving);
  assertComplete(KNAPSACK, await solveOn(redis, KNAPSACK));
  monitor.disconnect();
  assert.equal(sent, 2);
});

queueTest("a run outlasts a restart in which Redis loses everything", async () => {
  using place = scratch();
  await using redis = await startRedis(place);
  const { queue, points, outcome } = startOn(redis, KNAPSACK);
  await eventually(async () => (await redis.jobKeys()).length > 0);
  await redis.kill();
  await eventually(() => /waiting, since .* does not answer/.test(queue.status.text));
  await redis.start();
  await using _ = await workerOn(redis);
  assertComplete(KNAPSACK, { ...await outcome, points });
});

queueTest("a run whose Redis stays away ends as partial, with its points", async () => {
  using place = scratch();
  await using redis = await startRedis(place);
  await using _ = await workerOn(redis);
  const { points, outcome } = startOn(redis, lp(endless()), 1000);
  await eventually(() => points.length > 3);
  await redis.kill();
  const { status, reason, detail, openRegions } = await outcome;
  assert.deepEqual([status, reason], ["partial", "solver-fault"]);
  assert.equal(detail, `gave up after 1 s: the queue at ${redis.url} does not answer`);
  assert.ok(openRegions.length > 0 && !detail.includes(PASSWORD));
  await redis.start();
});

queueTest("jobs follow the workers as they join and leave, and Stop reaches them", async () => {
  using place = scratch();
  await using redis = await startRedis(place);
  const first = await workerOn(redis);
  const { queue, run, outcome } = startOn(redis, lp(stubborn()));
  await eventually(async () => await activeJobs(redis) === 1);
  await using _ = await workerOn(redis, 2);
  await first.leave();
  await eventually(async () =>
    queue.status.text === "1 worker with 2 threads" && await activeJobs(redis) > 0
  );
  run.stop();
  assert.equal((await outcome).reason, "stopped");
  // No solver ever finishes this model's first subproblem.
  await eventually(async () => (await redis.jobKeys()).length === 0);

  assert.equal((await solveOn(redis, lp(stubborn()), { timeLimit: 0.3 })).reason, "time-limit");
  await eventually(async () => (await redis.jobKeys()).length === 0);
});

queueTest("a run hands out more jobs at once when a worker joins", async () => {
  using place = scratch();
  await using redis = await startRedis(place);
  await using _ = await workerOn(redis);
  const { run, points, outcome } = startOn(redis, lp(endless()));
  await eventually(() => points.length > 3);
  // It takes no jobs, so those meant for it pile up.
  await eventually(async () => {
    await enrol(redis.client, "idle", 5);
    return await redis.client.llen(`${PREFIX}:${QUEUE_NAME}:wait`) > 1;
  });
  run.stop();
  await outcome;
});

queueTest("no wrong, malformed or missing answer makes a run complete", async () => {
  using place = scratch();
  await using redis = await startRedis(place);
  const overweight = new Float64Array(KNAPSACK.variables.length).fill(1);
  for (
    const [news, cause] of [
      [{ answer: { status: "optimal", values: overweight, dualBound: 0 } }, /breaks a constraint/],
      [{ answer: { status: "swept" } }, /lost one region 5 times: .* malformed/],
      [{ lost: "a made-up fault" }, /lost one region 5 times: a made-up fault/],
    ]
  ) {
    await using _ = await impostorOn(redis, () => news);
    const { status, points, openRegions, detail } = await solveOn(redis, KNAPSACK);
    assert.deepEqual([status, points, openRegions.length], ["partial", [], 1]);
    assert.match(detail, cause);
  }
});
