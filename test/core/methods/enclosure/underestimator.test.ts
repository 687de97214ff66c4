import assert from "node:assert/strict";
import { BoxProgram } from "../../../../src-core/methods/enclosure/alpha-bb/box-program.ts";
import { Calculus } from "../../../../src-core/methods/enclosure/alpha-bb/calculus.ts";
import { Goals } from "../../../../src-core/methods/enclosure/alpha-bb/goals.ts";
import { Underestimator } from "../../../../src-core/methods/enclosure/alpha-bb/underestimator.ts";
import { toNonlinearProblem } from "../../../../src-core/oracle/nonlinear/problem.ts";
import {
  expressionOf,
  randomFormula,
  randomPoint,
  randomVariables,
  valueAt,
} from "../../../support/random-formulas.ts";
import { seededRandom } from "../../../support/random-models.ts";

const isAtMost = (a, b) => a <= b + 1e-10 * (1 + Math.abs(a) + Math.abs(b));

/** Two smooth functions, and a box within their variables' bounds. */
function randomCase(seed) {
  const random = seededRandom(seed), variables = randomVariables(random, random.integer(1, 3));
  const formulas = [0, 1].map(() =>
    randomFormula(random, variables.length, random.integer(1, 2), true)
  );
  const objectives = formulas.map((formula, k) => (
    { name: `f${k}`, sense: "min", expression: expressionOf(formula) }
  ));
  const problem = toNonlinearProblem({ name: "random", variables, objectives, constraints: [] });
  const ends = [0, 1].map(() => randomPoint(random, variables));
  const sides = variables.map((_, j) => (
    { lower: Math.min(ends[0][j], ends[1][j]), upper: Math.max(ends[0][j], ends[1][j]) }
  ));
  const boxOf = (list) => ({ lower: list.map((v) => v.lower), upper: list.map((v) => v.upper) });
  return {
    problem,
    calculus: new Calculus(problem, boxOf(variables)),
    box: boxOf(sides),
    point: () => randomPoint(random, sides),
    valuesAt: (x) => formulas.map((formula) => valueAt(variables, formula, x)),
  };
}

for (const rule of ["per-variable", "uniform"]) {
  Deno.test(`a ${rule} underestimator is convex, and no tangent of it cuts off a point`, () => {
    let tangents = 0;
    for (let seed = 0; seed < 200; seed++) {
      const { problem, calculus, box, point, valuesAt } = randomCase(seed);
      const factor = seed % 2 ? 1 : -2, combination = [{ node: problem.objectives[0], factor }];
      const below = Underestimator.on(calculus, combination, box, rule), touch = point();
      const tangent = below?.tangentAt(touch);
      if (!tangent) continue;
      tangents++;
      const f = (x) => factor * valuesAt(x)[0], convex = (x) => f(x) - below.dropAt(x);
      const line = (x) =>
        tangent.indices.reduce((sum, j, i) => sum + tangent.values[i] * x[j], tangent.constant);
      assert.equal(below.dropAt(box.lower) + below.dropAt(box.upper), 0);
      assert.ok(isAtMost(convex(touch), line(touch) + 1e-9 * below.gap), `seed ${seed}: loose`);
      for (let round = 0; round < 20; round++) {
        const a = point(), b = point(), middle = a.map((x, j) => (x + b[j]) / 2);
        assert.ok(isAtMost(line(a), f(a)), `seed ${seed}: cuts off ${a}`);
        assert.ok(isAtMost(below.dropAt(a), below.gap), `seed ${seed}: beyond its gap`);
        assert.ok(isAtMost(convex(middle), (convex(a) + convex(b)) / 2), `seed ${seed}: concave`);
      }
    }
    assert.ok(tangents >= 150, `${tangents}`);
  });
}

Deno.test("a box's ideal point and cuts hold at every sampled image", () => {
  let cuts = 0;
  for (let seed = 0; seed < 150; seed++) {
    const { problem, calculus, box, point, valuesAt } = randomCase(seed);
    const terms = problem.objectives.map((node) => [
      { combination: [{ node, factor: 1 }], origin: 0, unit: 1 },
    ]);
    const goals = new Goals(calculus, terms, [], problem.ranges);
    const cell = { ...box, ideal: [-Infinity, -Infinity], cuts: [] };
    const setting = { goals, epsilon: [0.01, 0.03], alpha: "per-variable", pacer: { solves: 0 } };
    const program = BoxProgram.on(setting, cell);
    for (const k of [0, 1]) program.least(k);
    for (const origin of [cell.ideal, valuesAt(point())]) program.stepFrom(origin);
    cuts += cell.cuts.length;
    for (let round = 0; round < 30; round++) {
      const y = valuesAt(point());
      assert.ok(cell.ideal.every((least, k) => isAtMost(least, y[k])), `seed ${seed}`);
      for (const { weights, least } of cell.cuts) {
        assert.ok(isAtMost(least, weights[0] * y[0] + weights[1] * y[1]), `seed ${seed}`);
      }
    }
  }
  assert.ok(cuts >= 150, `${cuts}`);
});
