import assert from "node:assert/strict";
import { solve } from "../../../src-core/mod.ts";
import { toIntegerProblem } from "../../../src-core/model/integer-problem.ts";
import { createLocalOracle } from "../../../src-core/oracle/local-oracle.ts";
import { assertFrontier } from "../../support/frontier-checks.ts";
import { ENUMERATION_EXAMPLE, lp } from "../../support/known-models.ts";
import { feasibleCases } from "../../support/random-models.ts";

Deno.test("coefficients near 1e7 do not slip through a bound of one step", async () => {
  for (const style of ["large", "nearlyEqual"]) {
    for (
      const { model, frontier } of feasibleCases(4, { objectives: 2, style, variables: 11 }, 4)
    ) {
      assertFrontier(model, await solve(model), frontier, style);
    }
  }
});

Deno.test("a row is kept exactly, however small the excess", async () => {
  const model = lp("max x + y\nst 0.5 x + 0.500000001 y <= 1\nbinaries x y\nend");
  assertFrontier(model, await solve(model), [[1]]);
});

Deno.test("solutions too large to count are never called infeasible", async () => {
  for (const side of ["1e17", "1e25"]) {
    const { status, reason } = await solve(lp(`min x\nst x + y >= ${side}\ngenerals x y\nend`));
    assert.deepEqual([status, reason], ["partial", "solver-fault"]);
  }
});

Deno.test("an exact search that cannot end gives up instead of claiming a proof", async () => {
  const model = lp(`min z
    st x - 2 y = 0
    x - 2 z = 1
    generals x y z
    end`);
  const { status, detail } = await solve(model, { options: { arithmetic: "exact" } });
  assert.equal(status, "partial");
  assert.match(detail, /needs finite bounds/);
});

Deno.test("the exact search hands in its start when it has no time", async () => {
  const oracle = await createLocalOracle(toIntegerProblem(ENUMERATION_EXAMPLE.model));
  const subproblem = { weights: [1n, 1n, 1n], limits: [Infinity, Infinity, Infinity] };
  const start = new Float64Array(10).with(3, 1);
  const answer = await oracle.solve({ subproblem, rigour: "exact", start, seconds: -1 });
  oracle.close();
  assert.deepEqual(answer, { status: "time-limit", values: start });
});
