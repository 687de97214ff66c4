import assert from "node:assert/strict";
import { solve } from "../../../../src-core/mod.ts";
import { assertFrontier } from "../../../support/frontier-checks.ts";
import { lp, PARTITIONER_EXAMPLE } from "../../../support/known-models.ts";
import { recording } from "../../../support/oracle-doubles.ts";
import { feasibleCases } from "../../../support/random-models.ts";

const CASES = [
  PARTITIONER_EXAMPLE,
  ...feasibleCases(8, { objectives: 2, style: "whole", variables: 6 }, 2),
];

async function trace({ model, frontier }, options) {
  const { log, createOracle } = recording();
  const result = await solve(model, { method: "frontier-partitioner", options, createOracle });
  assertFrontier(model, result, frontier);
  assert.equal(result.stats.solves, log.length);
  const infeasible = log.filter(({ answer }) => answer.status === "infeasible").length;
  return { log, solves: log.length, infeasible, points: frontier.length };
}

Deno.test("FPA* finds the paper's points in the paper's order", async () => {
  const { log } = await trace(PARTITIONER_EXAMPLE, {});
  const found = log.slice(2).map(({ answer }) => [...answer.values].map((x) => Math.round(x) + 0));
  assert.deepEqual(found, [[4, 1], [3, 2], [1, 3], [0, 4]]);
});

Deno.test("refreshing shrinks the weight of FPA* with the range that is left", async () => {
  const weights = async (refresh) =>
    (await trace(PARTITIONER_EXAMPLE, { refresh })).log.slice(2)
      .map(({ query }) => query.subproblem.weights[1]);
  assert.deepEqual(await weights("false"), [5n, 5n, 5n, 5n]);
  assert.deepEqual(await weights("true"), [5n, 4n, 3n, 1n]);
});

Deno.test("FPA* keeps all four points when the first objective is ten times larger", async () => {
  const model = lp(`min multi-objectives a: 10 x b: y
    st 2 x + 3 y >= 11
    bounds x <= 4 y <= 4
    generals x y
    end`);
  await trace({ model, frontier: [[0, 4], [10, 3], [30, 2], [40, 1]] }, {});
});

Deno.test("FPA* takes N + 2 solves, none infeasible", async () => {
  for (const example of CASES) {
    for (const options of [{}, { sweep: 2 }, { refresh: "false" }]) {
      const { solves, infeasible, points } = await trace(example, options);
      assert.deepEqual([solves, infeasible], [points + 2, 0]);
    }
  }
});

Deno.test("weighted FPA takes 2N + 1 solves, N + 1 infeasible, whatever the weight", async () => {
  for (const example of CASES) {
    for (const weight of [0.1, 0.5]) {
      const { solves, infeasible, points } = await trace(example, { variant: "fpa", weight });
      assert.deepEqual([solves, infeasible], [2 * points + 1, points + 1]);
    }
  }
});

Deno.test("lexicographic FPA takes 2N + 1 solves, one infeasible", async () => {
  for (const example of CASES) {
    const options = { variant: "fpa", scalarisation: "lexicographic" };
    const { solves, infeasible, points } = await trace(example, options);
    assert.deepEqual([solves, infeasible], [2 * points + 1, 1]);
  }
});

Deno.test("SFPA takes from N + 2 to 2N + 3 solves", async () => {
  for (const example of CASES) {
    for (const delta of [0, 0.02, 1]) {
      const { solves, points } = await trace(example, { variant: "sfpa", delta });
      assert.ok(solves >= points + 2 && solves <= 2 * points + 3, `${solves} for ${points} points`);
    }
  }
});
