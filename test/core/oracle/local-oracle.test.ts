import assert from "node:assert/strict";
import { solve } from "../../../src-core/mod.ts";
import { toIntegerProblem } from "../../../src-core/model/integer-problem.ts";
import { createLocalOracle } from "../../../src-core/oracle/local-oracle.ts";
import { assertFrontier, valuesOf } from "../../support/frontier-checks.ts";
import { ENUMERATION_EXAMPLE, lp } from "../../support/known-models.ts";
import { variantsFor } from "../../support/method-variants.ts";
import { enumeratingOracle } from "../../support/oracle-doubles.ts";
import { feasibleCases, movedBy } from "../../support/random-models.ts";

Deno.test("coefficients near 1e7 do not slip through a bound of one step", async () => {
  for (const style of ["large", "nearlyEqual"]) {
    for (
      const { model, frontier } of feasibleCases(4, { objectives: 2, style, variables: 11 }, 4)
    ) {
      assertFrontier(model, await solve(model), frontier, style);
    }
  }
});

Deno.test("variables far from zero keep the frontier that they have near it", async () => {
  const cases = feasibleCases(20, { objectives: 2, style: "whole", variables: 7 }, 3)
    .filter(({ model }) =>
      model.objectives.every((row) => Number.isInteger(row.expression.constant))
    );
  for (const distance of [1e4, 1e6, 1e12]) {
    for (const { model, frontier } of cases) {
      const moved = movedBy(distance, model);
      assertFrontier(moved, await solve(moved), frontier, `moved by ${distance}`);
    }
  }
});

Deno.test("a feasible model with values near a million is not called infeasible", async () => {
  const model = lp(`min multi-objectives
    p: -b + 2 f + g + 2 h
    q: -2 b + 2 c - d - e + 2 g
    st 50 a - 18 b + 76 c - 40 d - 87 e - 14 f + 84 g - 57 h >= -196425597
    57 b - 27 d - 66 e - 65 f - 30 g - 44 h <= 73539579
    -94 a - 34 b - 37 c - 4 d + 99 f - 96 g + 10 h = 110096215
    bounds
    -565487 <= a <= -565486
    541864 <= b <= 541865
    -955270 <= c <= -955267
    -872466 <= d <= -872465
    6184 <= e <= 6185
    -564683 <= f <= -564682
    -860975 <= g <= -860973
    977922 <= h <= 977925
    generals a b c d e f g h
    end`);
  const enumerated = valuesOf(await solve(model, { createOracle: enumeratingOracle }));
  assert.equal(enumerated.length, 1);
  for (const variant of variantsFor(model)) {
    assertFrontier(model, await solve(model, variant), enumerated);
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
