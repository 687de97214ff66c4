import assert from "node:assert/strict";
import { readModel } from "../../../../src-core/mod.ts";
import { toNonlinearProblem } from "../../../../src-core/oracle/nonlinear/problem.ts";
import {
  expressionOf,
  randomFormula,
  randomPoint,
  randomVariables,
  valueAt,
} from "../../../support/random-formulas.ts";
import { seededRandom } from "../../../support/random-models.ts";

function isCalledConvex(formula) {
  const text = `var x >= -2, <= 3; var y >= -1, <= 2; var p >= 0.5, <= 4; minimize f: ${formula};`;
  return toNonlinearProblem(readModel(text, "shape.mod").model).nonconvex.objective === undefined;
}

Deno.test("convexity is proven by composition, by semidefinite forms and by interval Hessians", () => {
  const formulas = [
    "exp(x^2 + abs(y)) + max(x, y, 1/p) - log(p) - sqrt(p) + p^3 + p^-0.5",
    "-min(x, log(p))",
    "x * x + x * (x + 1)",
    "x^2 + x * y + y^2",
    "0.01 * x^2 - 0.06 * x * y + 0.09 * y^2",
    "3 * x^2 - x * y + y^2 + exp(p)",
    "sqrt(x^2 + (y - 1)^2)",
    "sqrt(2 * x^2 + 2 * x * y + y^2)",
    "p * log(p)",
    "x^2 + sin(x)",
    "exp(x) * exp(0.1 * x)",
    "-sin(p / 2)",
  ];
  assert.deepEqual(formulas.filter((formula) => !isCalledConvex(formula)), []);
});

Deno.test("what is only nearly convex is not called so", () => {
  const formulas = [
    "x * y",
    "x^3",
    "x^2 + 2.0000001 * x * y + y^2",
    "0.01 * x^2 - 0.060000000001 * x * y + 0.09 * y^2",
    "x^2 - 1e-6 * exp(-((x - 1) / 1e-4)^2)",
    "(x^2 - 1)^2",
    "abs(x^2 - 1)",
    "sqrt(abs(x))",
    "sqrt(p^2 - 0.2)",
    "min(x^2, y^2)",
    "-max(x, y) + x^2 + y^2",
    "x^2 - 0.001 * abs(x)",
    "0.49 * x^2 + sin(x)",
    "-sin(p)",
  ];
  assert.deepEqual(formulas.filter(isCalledConvex), []);
});

Deno.test("nothing that is called convex lies above a chord", () => {
  let convex = 0;
  for (let seed = 0; seed < 700; seed++) {
    const random = seededRandom(seed), variables = randomVariables(random, 2);
    const formula = randomFormula(random, 2, random.integer(1, 2)),
      sense = random.pick(["min", "max"]);
    const objectives = [{ name: "f", sense, expression: expressionOf(formula) }];
    if (
      toNonlinearProblem({ name: "", variables, objectives, constraints: [] }).nonconvex.objective
    ) continue;
    convex++;
    const at = (x) => (sense === "min" ? 1 : -1) * valueAt(variables, formula, x);
    for (let chord = 0; chord < 40; chord++) {
      const [a, far] = [randomPoint(random, variables), randomPoint(random, variables)];
      const towards = (share) => a.map((value, j) => value + share * (far[j] - value));
      const length = random.pick([1, 0.2, 0.02]),
        [b, between] = [towards(length), towards(length / 2)];
      const slack = 1e-11 * (1 + Math.abs(at(a)) + Math.abs(at(b)));
      assert.ok(at(between) <= (at(a) + at(b)) / 2 + slack, `seed ${seed} between ${a} and ${b}`);
    }
  }
  assert.ok(convex > 120, `only ${convex} were proven`);
});
