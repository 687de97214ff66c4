import assert from "node:assert/strict";
import {
  applyDominances,
  presolve,
  REDUCTIONS,
} from "../../../../../src-core/methods/mixed/branching/biobjective/presolve.ts";
import { solve } from "../../../../../src-core/mod.ts";
import { toFloatProblem } from "../../../../../src-core/oracle/float/problem.ts";
import { packingModel } from "../../../../support/branching.ts";
import { lp } from "../../../../support/known-models.ts";
import { assertSlicedFrontier, sliceChains } from "../../../../support/sliced-models.ts";

const presolved = (text, reduction) =>
  presolve(toFloatProblem(lp(`min multi-objectives ${text}\nend`)), [reduction]);

Deno.test("duality fixes a column that only harms or only helps, but none in an equation", () => {
  const { bounds } = presolved(
    `f: a - b + c + d - e g: a - 2 b + c - d
    st a - b + d <= 3\nc = 1\nbounds a <= 5 b <= 5 c <= 5 d <= 5`,
    "duality",
  );
  assert.deepEqual(bounds, { lower: [0, 5, 0, 0, 0], upper: [0, 5, 5, 5, Infinity] });
});

Deno.test("the best singleton column is fixed if it fits, but never an integer one", () => {
  const text = "f: -3 a - 4 b g: -3 a - 4 b\nst 2 a + 3 b <= 3\n";
  assert.deepEqual(presolved(`${text}bounds a <= 1 b <= 1`, "singleton").bounds.lower, [1, 0]);
  assert.deepEqual(presolved(`${text}binaries a b`, "singleton").bounds.lower, [0, 0]);
  const disputed = "f: -3 a - 4 b g: -a - 4 b\nst 2 a + 3 b <= 3\nbounds a <= 1 b <= 1";
  assert.deepEqual(presolved(disputed, "singleton").bounds.lower, [0, 0]);
});

Deno.test("of two equal columns only one dominates, and the disjunction follows the bounds", () => {
  const result = presolved("f: -a - b g: a + b\nst a + b <= 1\nbinaries a b", "dominating");
  assert.deepEqual(result.dominances, [{ better: 0, worse: 1 }]);
  const within = (lower, upper) => applyDominances(result, { lower, upper });
  assert.deepEqual(within([0, 1], [1, 1]), { lower: [1, 1], upper: [1, 1] });
  assert.deepEqual(within([0, 0], [0, 1]), { lower: [0, 0], upper: [0, 0] });
  assert.equal(within([0, 1], [0, 1]), undefined);
});

Deno.test("each reduction keeps the frontier of the models that it narrows", async () => {
  const wanted = Number(Deno.env.get("BRANCHING_SEEDS") ?? 8);
  for (const reduction of REDUCTIONS) {
    for (let seed = 0, tried = 0; tried < wanted; seed++) {
      const model = packingModel(seed), chains = sliceChains(model);
      const { bounds, dominances } = presolve(toFloatProblem(model), [reduction]);
      const isNarrowed = dominances.length > 0 ||
        bounds.lower.some((x, j) => x === bounds.upper[j]);
      if (!isNarrowed || chains.length < 2) continue;
      const options = { "presolve": tried++ % 2 ? "all" : reduction, "warm-start": "none" };
      const result = await solve(model, { method: "biobjective-branch-and-bound", options });
      assertSlicedFrontier(model, result, chains, { label: `${reduction}, seed ${seed}` });
    }
  }
});
