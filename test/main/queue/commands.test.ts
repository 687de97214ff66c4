// The queue as its users meet it: on the command line, and through the window's calls.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeModel } from "../../../src-core/formats/write-model.ts";
import { KEYS } from "../../../src-main/queue/protocol.ts";
import { hostIn } from "../../support/host.ts";
import { eventually, frontier, launch, scratch } from "../../support/processes.ts";
import {
  freePort,
  killWhileBusy,
  queueTest,
  startRedis,
  startWorker,
} from "../../support/queue.ts";
import { ROOT, SITES, SITES_FRONTIER } from "../../support/sample-models.ts";
import { enumerateFrontier, structuredModel } from "../../support/structured-models.ts";

const SECRET = /made-up(\/|%2F)pass/;
const sorted = (points) => points.map(String).sort();

function assertNoSecretIn({ folder }, ...texts) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => readFileSync(join(parentPath, name), "latin1"));
  for (const text of [...files, ...texts]) assert.doesNotMatch(text, SECRET);
}

queueTest("two workers give the whole frontier although one is killed mid-run", async () => {
  using place = scratch();
  await using redis = await startRedis(place);
  const workers = await Promise.all([startWorker(place, redis), startWorker(place, redis)]);
  await using doomed = workers[0], survivor = workers[1];
  const model = structuredModel("knapsack", 4, 18, 4);
  place.write("a.lp", writeModel(model, "lp").text);
  const flags = ["--queue", redis.secretUrl, "--save", "a.frontier", "--json"];
  // The kernel would be done in so few and brief jobs that the kill could miss them all.
  const run = launch(place, ["solve", "a.lp", "--option", "oracle=highs", ...flags]);
  await killWhileBusy(redis, workers, 4, run);
  const { stdout, stderr } = await run.ended, { status, points } = JSON.parse(stdout);
  assert.deepEqual(
    [status, sorted(points.map(({ values }) => values))],
    ["complete", sorted(enumerateFrontier(model))],
  );
  assert.match(survivor.log(), /A job was lost: its worker fell silent/);
  assert.match(stderr, /Queue: 2 workers with 2 threads/);
  await survivor.stop();
  assert.deepEqual(await redis.client.keys(KEYS.worker("*")), []);
  assert.deepEqual(await redis.jobKeys(), []);
  assertNoSecretIn(place, stdout, stderr, doomed.log(), survivor.log());
}, { linuxOnly: true });

queueTest("a queue that cannot be used is refused with the cause", async () => {
  using place = scratch();
  await using redis = await startRedis(place);
  place.write("a.lp", SITES);
  const entry = JSON.stringify({ version: "0.0.1+0", threads: 4 });
  await redis.client.multi().set(KEYS.worker("old"), entry).sadd(KEYS.roster, "old").exec();
  const nowhere = `redis://127.0.0.1:${await freePort()}`,
    solve = ["solve", "a.lp", "--save", "a.frontier"];
  await Promise.all([
    [[...solve, "--queue", nowhere], /cannot be reached: no Redis server is listening there/],
    [[...solve, "--queue", redis.url], /needs a password: .* FRONTIER_QUEUE_PASSWORD/],
    [["worker", "--queue", redis.secretUrl.replace("@", "s@")], /refused the password/],
    [[...solve, "--queue", redis.secretUrl], /has no worker; 1 of version 0\.0\.1\+0 refused/],
    [[...solve, redis.secretUrl], /unexpected argument/],
  ].map(async ([words, message]) => {
    const { status, stderr } = await launch(place, words, { FRONTIER_QUEUE_PASSWORD: "" }).ended;
    assert.equal(status, 2, stderr);
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, SECRET);
  }));
  assert.ok(!readdirSync(place.folder).includes("a.frontier"));
});

Deno.test("a method that cannot use a queue says so, and runs here", async () => {
  using place = scratch();
  place.write("a.mod", ROOT);
  const url = `redis://127.0.0.1:${await freePort()}`;
  const { stdout, stderr } = await frontier(place, "solve", "a.mod", "--queue", url, "--json");
  assert.equal(JSON.parse(stdout).status, "complete");
  assert.match(stderr, /^Queue: \S+ cannot use a queue, and runs on this machine\.\n$/);
});

queueTest("the window's setting solves on the queue, and its password is not kept", async () => {
  using place = scratch();
  await using redis = await startRedis(place);
  await using client = await hostIn(place);
  await client.call("openPath", { path: place.write("a.lp", SITES) });
  await assert.rejects(client.call("solve", { queue: redis.setting }), /400 .*has no worker/);
  await using worker = await startWorker(place, redis);
  assert.equal((await client.solve({ queue: redis.setting })).status, "complete");
  const points = [...client.state.points.values()].map(({ values }) => values);
  assert.deepEqual(sorted(points), sorted(SITES_FRONTIER));
  await eventually(() => /Working for run .*Done with run/s.test(worker.log()));
  assertNoSecretIn(place, JSON.stringify(client.state.events));
});
