import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { assemblePivot, PIVOT_CODE_FILE } from "../../../../build/pivot.ts";
import { solve } from "../../../../src-core/mod.ts";
import { activity, toIntegerProblem } from "../../../../src-core/model/integer-problem.ts";
import { toFloatProblem } from "../../../../src-core/oracle/float/problem.ts";
import { toFloatProgram } from "../../../../src-core/oracle/float/program.ts";
import { searchTree } from "../../../../src-core/oracle/float/tree.ts";
import { toProgram } from "../../../../src-core/oracle/program.ts";
import { IntegerTree } from "../../../../src-core/oracle/tree/integer-tree.ts";
import { Tableau } from "../../../../src-core/oracle/tree/tableau.ts";
import { sortedKeys, valuesOf } from "../../../support/frontier-checks.ts";
import { lp } from "../../../support/known-models.ts";
import {
  assertOptimum,
  exactOptimum,
  fixedChargeModel,
  MIXED_STYLES,
  randomMixedModel,
} from "../../../support/mixed-models.ts";
import { enumeratingOracle } from "../../../support/oracle-doubles.ts";
import { seededRandom } from "../../../support/random-models.ts";
import {
  enumerateFrontier,
  FAMILIES,
  structuredModel,
} from "../../../support/structured-models.ts";

/** One sweep of all of objective space, by the kernel alone. */
function sweepAll(model) {
  const tree = new IntegerTree(toIntegerProblem(model));
  const corners = Float64Array.from(model.objectives, () => Infinity);
  const answer = tree.sweep({
    subproblem: { corners, slice: Infinity, patience: Infinity },
    seconds: Infinity,
  });
  tree.dispose();
  const valueOf = (x) => ({ expression: { indices, coefficients } }) =>
    indices.reduce((sum, j, i) => sum + coefficients[i] * x[j], 0);
  return { ...answer, points: answer.solutions?.map((x) => model.objectives.map(valueOf(x))) };
}

Deno.test("the committed WebAssembly is what its text assembles to", async () => {
  assert.equal(readFileSync(PIVOT_CODE_FILE, "utf8"), await assemblePivot());
});

Deno.test("one tree finds a whole frontier, with no help from HiGHS", () => {
  for (const family of Object.keys(FAMILIES)) {
    for (let seed = 0; seed < 12; seed++) {
      const model = structuredModel(family, seed, 12, 1 + seed % 3);
      const { open, inDoubt, points } = sweepAll(model);
      assert.deepEqual([open.length, inDoubt], [0, false], `${family} ${seed}`);
      assert.deepEqual(
        sortedKeys(points),
        sortedKeys(enumerateFrontier(model)),
        `${family} ${seed}`,
      );
    }
  }
});

Deno.test("a tableau full of errors costs time or ends in doubt, but loses no point", () => {
  const { pivot } = Tableau.prototype;
  let finished = 0;
  try {
    for (const [seed, damage] of [1e-9, 1e-6, 1e-3, 0.3, 1e200, NaN].entries()) {
      const random = seededRandom(seed);
      Tableau.prototype.pivot = function (row, column) {
        const touched = pivot.call(this, row, column);
        const at = random.integer(0, this.rowCount - 1);
        this.entries[at * this.stride + random.integer(0, this.columnCount - 1)] += damage *
          (random.next() - 0.5);
        this.basicValue[at] += damage * (random.next() - 0.5);
        return touched;
      };
      for (const family of Object.keys(FAMILIES)) {
        const model = structuredModel(family, seed, 13, 2);
        const { open, points } = sweepAll(model);
        const isOpen = (point) =>
          open.some((_, at) => at % 2 === 0 && point[0] <= open[at] && point[1] <= open[at + 1]);
        const found = sortedKeys(points);
        const lost = enumerateFrontier(model).filter((point) =>
          !found.includes(point.join(" ")) && !isOpen(point)
        );
        assert.deepEqual(lost, [], `${family}, damage ${damage}`);
        finished += +(open.length === 0);
      }
    }
  } finally {
    Tableau.prototype.pivot = pivot;
  }
  assert.ok(finished > 20);
});

Deno.test("variables without an upper bound are capped where more cannot help", () => {
  const model = lp(
    "min multi-objectives a: x + 3 y b: 3 x + y\nst 2 x + 3 y >= 7\ngenerals x y\nend",
  );
  assert.deepEqual(sortedKeys(sweepAll(model).points), ["4 12", "5 7", "7 5", "9 3"]);
});

Deno.test("a model that no bound tames is declined, and HiGHS solves it", async () => {
  const model = lp(
    "min multi-objectives a: x - y b: y - x\nst x - y <= 1\ny - x <= 1\ngenerals x y\nend",
  );
  assert.equal(sweepAll(model).status, "doubt");
  assert.deepEqual(valuesOf(await solve(model, { options: { oracle: "tree" } })), [
    [-1, 1],
    [0, 0],
    [1, -1],
  ]);
});

Deno.test("with continuous variables the tree finds the exact optimum", async () => {
  const models = Object.keys(MIXED_STYLES).flatMap((style) =>
    [...Array(25).keys()].map((seed) => randomMixedModel(seed, style))
  );
  let answered = 0;
  for (
    const [i, model] of [...models, ...[0, 1, 2].map((seed) => fixedChargeModel(seed, 1e3))]
      .entries()
  ) {
    const optimum = exactOptimum(model);
    assertOptimum(
      model,
      await solve(model, { options: { oracle: "tree" } }),
      optimum,
      `model ${i}`,
    );
    const program = toFloatProgram(toFloatProblem(model), { weights: [1], limits: [Infinity] });
    const { status, detail } = searchTree(program, { seconds: Infinity });
    // It takes only models whose bounds are finite, or implied to be.
    assert.doesNotMatch(detail ?? "", /trouble/, `model ${i}`);
    answered += +(status !== "doubt");
  }
  assert.ok(answered > 30, `the tree answered ${answered}`);
});

Deno.test("coefficients of 17 digits, with ties in the last, are solved exactly", async () => {
  let finished = 0;
  for (let seed = 0; seed < 40; seed++) {
    const { integer } = seededRandom(seed);
    const problem = toIntegerProblem(
      structuredModel(seed % 2 ? "knapsack" : "generalIntegers", seed, 11, 2),
    );
    // Coarse leading digits make sums that differ only far below what floats can see.
    const lengthen = (row) => ({
      ...row,
      coefficients: row.coefficients.map((value) =>
        value / 40n * 10n ** 18n + BigInt(integer(1, 3))
      ),
    });
    const long = { ...problem, objectives: problem.objectives.map(lengthen) };
    const [tree, truth] = [new IntegerTree(long), enumeratingOracle(long)];
    for (let limit = Infinity; true;) {
      const subproblem = { weights: [1n, 0n], limits: [Infinity, limit] };
      const search = tree.minimisation(toProgram(long, subproblem), { subproblem });
      const state = search.advance(Infinity);
      search.dispose();
      // Very many ties leave it in doubt, and the exact search takes over.
      if (state === "in-doubt") break;
      finished++;
      assert.equal(
        search.best?.cost,
        (await truth.solve({ subproblem })).dualBound,
        `seed ${seed}`,
      );
      if (!search.best) break;
      limit = activity(long.objectives[1], search.best.values) - 1n;
    }
  }
  assert.ok(finished > 200, `${finished} solves`);
});
