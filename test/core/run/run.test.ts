import assert from "node:assert/strict";
import { Run, solve } from "../../../src-core/mod.ts";
import { assertHonestPartial, valuesOf } from "../../support/frontier-checks.ts";
import { ENUMERATION_EXAMPLE, lp, PARTITIONER_EXAMPLE } from "../../support/known-models.ts";
import { variantsFor } from "../../support/method-variants.ts";
import { enumeratingOracle, failing, recording } from "../../support/oracle-doubles.ts";

const { model, frontier } = PARTITIONER_EXAMPLE;
const MIXED_SENSES = lp("max gain: 3 x + 4 y\nmin cost: 0.2 x + 0.5 y + 1\nbinaries x y\nend");
const timeOutAt = (n) => failing((call) => call === n, () => ({ status: "time-limit" }));

function deepFreeze(value) {
  if (typeof value === "object") Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

Deno.test("a result is in the user's senses and units, best first, and survives JSON", async () => {
  const result = await solve(MIXED_SENSES);
  assert.deepEqual(result.objectives, [
    { name: "gain", sense: "max" },
    { name: "cost", sense: "min" },
  ]);
  assert.deepEqual(valuesOf(result), [[7, 1.7], [4, 1.5], [3, 1.2], [0, 1]]);
  assert.deepEqual(result.points[1].solution, { y: 1 });
  assert.deepEqual(JSON.parse(JSON.stringify(result)), result);
});

Deno.test("open regions are in the user's senses too", async () => {
  const result = await solve(MIXED_SENSES, {
    method: "frontier-partitioner",
    createOracle: timeOutAt(4),
  });
  assert.deepEqual(valuesOf(result), [[0, 1]]);
  assert.deepEqual(result.openRegions, [{ lower: [1, 1.1], upper: [7, 1.7] }]);
});

Deno.test("no method alters the model", async () => {
  const frozen = deepFreeze(structuredClone(model));
  for (const variant of variantsFor(frozen)) {
    assert.equal((await solve(frozen, variant)).status, "complete");
  }
  assert.deepEqual(frozen, model);
});

Deno.test("the time limit covers the opening solves", async () => {
  const result = await solve(model, { timeLimit: 0 });
  assertHonestPartial(model, result, frontier);
  assert.deepEqual([result.reason, result.stats.solves], ["time-limit", 0]);
});

Deno.test("each solve is given only the time that the run has left", async () => {
  const { log, createOracle } = recording();
  await solve(model, { timeLimit: 1000, createOracle });
  const seconds = log.map(({ query }) => query.seconds);
  assert.deepEqual(seconds, seconds.toSorted((a, b) => b - a));
  assert.ok(seconds[0] <= 1000 && seconds.at(-1) < seconds[0]);
});

Deno.test("a solver that ignores the deadline is abandoned and closed", async () => {
  let closed = 0;
  const createOracle = () => ({
    concurrency: 1,
    solve: () => new Promise(() => {}),
    close: () => closed++,
  });
  const result = await solve(model, { timeLimit: 0.02, createOracle });
  assertHonestPartial(model, result, frontier);
  assert.deepEqual([result.reason, closed], ["time-limit", 1]);
});

Deno.test("a run that proved nothing keeps its feasible solutions, marked unproven", async () => {
  const result = await solve(model, { createOracle: timeOutAt(3) });
  assertHonestPartial(model, result, frontier);
  assert.deepEqual(result.points.map(({ proven }) => proven), [false, false]);
});

Deno.test("a run stopped before it starts asks nothing of the solver", async () => {
  const run = new Run(model, { createOracle: enumeratingOracle }, assert.fail);
  run.stop();
  const { status, reason, stats } = await run.execute();
  assert.deepEqual([status, reason, stats.solves], ["partial", "stopped", 0]);
});

Deno.test("points stream one at a time, with progress between 0 and 1", async () => {
  for (const example of [PARTITIONER_EXAMPLE, ENUMERATION_EXAMPLE]) {
    for (const variant of variantsFor(example.model)) {
      const seen = [];
      const settings = { ...variant, createOracle: enumeratingOracle };
      const run = new Run(example.model, settings, ({ key }) => {
        seen.push({ key, ...run.progress() });
      });
      await run.execute();
      assert.deepEqual(seen.map(({ key }) => key), [...example.frontier.keys()]);
      assert.ok(seen[0].solves < seen.at(-1).solves);
      assert.ok(seen.every(({ share }) => share >= 0 && share <= 1));
      assert.deepEqual([run.progress().share, run.progress().openCount], [1, 0]);
    }
  }
});
