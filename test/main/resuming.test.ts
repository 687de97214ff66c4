import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import Sqlite from "better-sqlite3";
import { APP_FOLDER } from "../../src-main/locations.ts";
import { Project } from "../../src-main/project/project.ts";
import { RecordedRun } from "../../src-main/runs/recorded-run.ts";
import { readSource } from "../../src-main/sources/read-source.ts";
import { checkEnclosure } from "../support/enclosure-checks.ts";
import { assertFrontier, sortedKeys, valuesOf } from "../support/frontier-checks.ts";
import { hostIn } from "../support/host.ts";
import { nondominated } from "../support/known-models.ts";
import { eventually, frontier, frontierJson, scratch } from "../support/processes.ts";
import { endless, ladder, ROOT, SITES, SITES_FRONTIER } from "../support/sample-models.ts";

const SAVED = readFileSync(new URL("../fixtures/format-6.frontier", import.meta.url));
const SAVED_RUN = 4;

/** The fixture's last model, by brute force. Its run was stopped at an epsilon. */
const CRATES = (() => {
  const sum = (plan, of) =>
    Array.from({ length: 12 }, (_, j) => (plan >> j & 1) * of(j + 1)).reduce((a, b) => a + b);
  const goals = [(i) => -(7 * i % 13 + 1), (i) => -(5 * i * i % 17 + 1), (i) => 3 * i % 7 + 1];
  const plans = [...Array(2 ** 12).keys()].filter((plan) => sum(plan, (i) => 11 * i % 9 + 2) <= 30);
  const points = nondominated(plans.map((plan) => goals.map((goal) => sum(plan, goal))));
  return points.map(([worth, urgency, risk]) => [0 - worth, 0 - urgency, risk]);
})();

function query(path, sql) {
  const database = new Sqlite(path, { fileMustExist: true });
  try {
    const statement = database.prepare(sql);
    return statement.reader ? statement.pluck().get() : statement.run();
  } finally {
    database.close();
  }
}

async function record(project, request) {
  const run = new RecordedRun(project, { workers: 1, ...request });
  await run.finished;
  return project.runs.frontier(run.id);
}

Deno.test("a killed run is resumed to the whole frontier, without the solves that it had stored", async () => {
  using place = scratch();
  const path = place.path("a.frontier"), count = 2 ** 8;
  const child = spawn("node", [
    join(APP_FOLDER, "bin", "frontier.js"),
    ...["solve", place.write("ladder.lp", ladder(8)), "--save", path, "--workers", "1"],
    ...["--method", "frontier-partitioner", "--option", "oracle=highs"],
  ], { detached: true, env: { ...process.env, FRONTIER_HOME: place.path("home") } });
  const closed = once(child, "close");
  await eventually(() =>
    existsSync(path) && query(path, "SELECT length(state) > 150 FROM checkpoints")
  );
  process.kill(-child.pid, "SIGKILL");
  await closed;

  const { status, points, stats, resumed } = await frontierJson(place, "resume", path);
  const expected = Array.from({ length: count }, (_, n) => [n, 0 - n]).reverse();
  assert.deepEqual([status, valuesOf({ points }), resumed.afresh], [
    "complete",
    expected,
    undefined,
  ]);
  assert.ok(stats.solves < count - 10, `${stats.solves} solves`);
  assert.deepEqual(
    ["checkpoints", "runs"].map((table) => query(path, `SELECT count(*) FROM ${table}`)),
    [0, 1],
  );
});

Deno.test("resume continues a saved run, then only prints it, and solves a project without one", async () => {
  using place = scratch();
  place.write("old.frontier", SAVED);
  const first = await frontierJson(place, "resume", "old.frontier", "--out", "all.csv");
  assert.deepEqual([first.status, sortedKeys(valuesOf(first))], ["complete", sortedKeys(CRATES)]);
  assert.match(readFileSync(place.path("all.csv"), "utf8"), /worth/);
  const again = await frontier(place, "resume", "old.frontier", "--json");
  assert.deepEqual(JSON.parse(again.stdout), first);
  assert.match(again.stderr, /has finished/);

  const source = await readSource({ fileName: "sites.lp", text: SITES, files: [] });
  Project.create(place.path("new.frontier"), source).close();
  assert.deepEqual(valuesOf(await frontierJson(place, "resume", "new.frontier")), SITES_FRONTIER);
  const refused = await frontier(place, "resume", "sites.lp");
  assert.deepEqual([refused.status, refused.stdout], [2, ""]);
});

Deno.test("a checkpoint that is damaged, missing or for something else is not used", async () => {
  using place = scratch();
  const cases = [
    ["UPDATE checkpoints SET state = substr(state, 1, length(state) - 1)", "damaged"],
    [`UPDATE runs SET options = json_set(options, '$.oracle', 'tree') WHERE id = 4`, "damaged"],
    ["DELETE FROM checkpoints", "missing"],
    [
      "UPDATE runs SET method = 'parallel-enumeration', options = '{}', aim = NULL WHERE id = 4",
      "method",
    ],
  ];
  for (const [i, [sql, afresh]] of cases.entries()) {
    const path = place.write(`${i}.frontier`, SAVED);
    query(path, sql);
    const project = Project.open(path), before = project.runs.frontier(SAVED_RUN);
    const early = await record(project, { resumeRunId: SAVED_RUN, timeLimit: 1e-9 });
    assert.deepEqual(
      [early.resumed.afresh, early.points, early.guarantee, early.openRegions],
      [afresh, before.points, before.guarantee, before.openRegions],
    );
    const whole = await record(project, { resumeRunId: SAVED_RUN });
    assertFrontier(project.runs.model(SAVED_RUN), whole, CRATES, sql);
    project.close();
  }
});

Deno.test("an enclosure goes on from what was stored, to the epsilon that was asked", async () => {
  const source = await readSource({ fileName: "root.mod", text: ROOT, files: [] });
  const project = Project.create(undefined, source), epsilon = { amount: 0.002, relative: true };
  const front = (count) =>
    Array.from({ length: count }, (_, i) => 2 * i / (count - 1)).map((y) => [y * y, y]);
  const straight = await record(project, { epsilon });
  // A crash leaves the same as this: a wider enclosure, and a run that never ended.
  const rough = await record(project, { epsilon: { amount: 0.004, relative: true } });
  project.write(() => {
    project.runs.reopen(2, { epsilon });
    project.runs.record(2, [], { ...rough, status: "partial", reason: "interrupted" });
  });
  const resumed = await record(project, { resumeRunId: 2 });
  assert.equal(resumed.status, "complete");
  checkEnclosure({ name: "root", model: source.model, front }, resumed, { share: 0.002 });
  assert.ok(resumed.enclosure.share <= 0.002 && rough.enclosure.share > 0.002);
  assert.ok(rough.stats.solves + resumed.stats.solves <= 1.1 * straight.stats.solves);
  project.close();
});

Deno.test("picks and a scenario keep their standing through Stop and Continue", async () => {
  using place = scratch();
  await using client = await hostIn(place);
  const { call, state, outcome } = client;
  await call("openPath", { path: place.write("endless.lp", endless()) });
  await call("solve", { workers: 1 });
  await eventually(() => state.points.size > 3);
  await call("stop");
  const [key] = state.points.keys(),
    before = sortedKeys(valuesOf({ points: [...state.points.values()] }));
  await call("addPick", { runId: 1, key, note: "" });

  await call("solve", { workers: 1, resumeRunId: 1 });
  await eventually(() => state.points.size > before.length);
  await call("stop");
  const { reason, resumed } = await outcome(), [pick] = state.project.picks;
  const after = new Set(sortedKeys(valuesOf({ points: [...state.points.values()] })));
  assert.deepEqual([reason, resumed.afresh, state.project.runs.length], ["stopped", undefined, 1]);
  assert.ok(before.every((values) => after.has(values)) && after.size === state.points.size);
  assert.deepEqual([pick.proven, state.points.get(pick.key).values], [true, pick.values]);

  await call("openPath", { path: place.write("old.frontier", SAVED) });
  const { revisionId } = state.project;
  const { levers: [room] } = await call("listLevers", { revisionId, query: "room" });
  const search = { workers: 1, epsilon: { amount: 0.3, relative: true } };
  const { scenarioId } = await call("saveScenario", {
    name: "Same",
    revisionId,
    changes: [room],
    search,
  });
  const ended = () =>
    eventually(async () => {
      const found = await call("getScenarioFrontier", { scenarioId });
      return found?.run.outcome && found;
    });
  assert.equal((await ended()).run.outcome.reason, "epsilon");
  await call("resumeScenario", { scenarioId });
  assert.deepEqual(sortedKeys(valuesOf(await ended())), sortedKeys(CRATES));
  await assert.rejects(call("resumeScenario", { scenarioId }), /has finished/);
});
