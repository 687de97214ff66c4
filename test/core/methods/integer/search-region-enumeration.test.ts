import assert from "node:assert/strict";
import { Run, solve } from "../../../../src-core/mod.ts";
import { assertFrontier } from "../../../support/frontier-checks.ts";
import { ENUMERATION_EXAMPLE, oneOf } from "../../../support/known-models.ts";
import { recording } from "../../../support/oracle-doubles.ts";
import { feasibleCases } from "../../../support/random-models.ts";

const method = "search-region-enumeration";

Deno.test("the paper's example takes 15 iterations and finds the points in its order", async () => {
  const { model, frontier } = ENUMERATION_EXAMPLE;
  const found = [];
  const { createOracle } = recording();
  const run = new Run(model, { method, createOracle }, ({ point }) => found.push(point.values));
  const { stats } = await run.execute();
  assert.equal(stats.solves, 3 + 15);
  assert.deepEqual(found, frontier);
});

Deno.test("two objectives take N + 1 iterations", async () => {
  for (const { model, frontier } of feasibleCases(8, { objectives: 2, style: "whole" }, 2)) {
    const { stats } = await solve(model, { method });
    assert.ok(stats.solves <= 2 + frontier.length + 1, `${stats.solves} for ${frontier.length}`);
  }
});

Deno.test("a frontier of one point takes one iteration", async () => {
  const { stats } = await solve(oneOf([[1, 2, 3], [4, 2, 5]]), { method });
  assert.equal(stats.solves, 3 + 1);
});

Deno.test("no subproblem is infeasible, and each one after the ideal point has a start", async () => {
  for (const { model, frontier } of feasibleCases(6, { objectives: 4, style: "ties" }, 3)) {
    for (const variant of ["direct", "two-stage"]) {
      const { log, createOracle } = recording();
      const result = await solve(model, { method, options: { variant }, createOracle });
      assertFrontier(model, result, frontier);
      assert.ok(log.every(({ answer }) => answer.status === "optimal"));
      assert.ok(log.slice(4).every(({ query }) => query.start));
    }
  }
});

Deno.test("two stages skip the second when the first returns a known point", async () => {
  const { model, frontier } = ENUMERATION_EXAMPLE;
  const { stats } = await solve(model, { method, options: { variant: "two-stage" } });
  assert.ok(stats.solves >= 3 + 15 + frontier.length && stats.solves < 3 + 2 * 15);
});
