import assert from "node:assert/strict";
import { Envelopes } from "../../../../src-core/methods/enclosure/piecewise/envelopes.ts";
import { PiecewiseMilp } from "../../../../src-core/methods/enclosure/piecewise/milp.ts";
import { adaptiveWeights } from "../../../../src-core/methods/enclosure/piecewise/weights.ts";
import { Evaluation } from "../../../../src-core/model/nonlinear/evaluation.ts";
import { Pacer } from "../../../../src-core/oracle/nonlinear/oracle.ts";
import { toNonlinearProblem } from "../../../../src-core/oracle/nonlinear/problem.ts";
import { valuesAt } from "../../../support/enclosure-checks.ts";
import { namedPoint, randomPoint } from "../../../support/random-formulas.ts";
import { seededRandom } from "../../../support/random-models.ts";
import { modelOf } from "./convex-models.ts";

const FUNCTIONS = [
  ...["x * y", "x * z", "x * y * z", "x / y", "x^2", "z^2", "x^3", "x^4", "y^0.7", "y^-1.5"],
  ...["y^x", "2^x", "exp(x)", "log(y)", "sqrt(y)", "sqrt(abs(x))", "abs(x)", "abs(z)"],
  ...["sin(3 * x)", "cos(x * y)", "min(x, y, z)", "max(x, y, z)", "x^2 + x * y + y^2"],
];

/** With both senses, a function is relaxed from either side. */
const bothWays = (formula, x = ">= -2, <= 3") =>
  modelOf(`var x ${x}; var y >= 0.2, <= 4; var z integer >= -3, <= 4;
    minimize least: ${formula}; maximize most: ${formula};`);
const milpOf = (model) =>
  new PiecewiseMilp(
    toNonlinearProblem(model),
    new Pacer({ signal: new AbortController().signal, deadline: Infinity }),
  );
const assertNear = (value, expected) =>
  assert.ok(Math.abs(value - expected) <= 1e-9, `${value} is not ${expected}`);

Deno.test("the envelopes of every function hold its true value, and close in on it", () => {
  const random = seededRandom(1);
  for (const formula of FUNCTIONS) {
    const problem = toNonlinearProblem(bothWays(formula)), { graph, ranges, outline } = problem;
    const variables = [false, false, true].map((integer, j) => (
      { lower: ranges.lower[j], upper: ranges.upper[j], integer }
    ));
    const evaluation = new Evaluation(graph), { values } = evaluation;
    assert.ok(outline.parts.length > 0, formula);
    for (const pieces of [1, 2, 8, 1024]) {
      const envelopes = new Envelopes(problem, pieces);
      for (let i = 0; i < 60; i++) {
        evaluation.run(problem.linkedTape, randomPoint(random, variables));
        for (const part of outline.parts) {
          const room = part.side * values[part.node] - envelopes.floorAt(part, values);
          const size = ranges.width(part.node), place = `${formula} in ${pieces} pieces: ${room}`;
          assert.ok(room >= -1e-12 * size, place);
          if (pieces === 1024) assert.ok(room <= 0.02 * size, place);
        }
      }
    }
  }
});

Deno.test("no sample beats the relaxed optimum of any function, which nears the best of them", async () => {
  const random = seededRandom(2);
  for (const formula of FUNCTIONS) {
    const model = bothWays(formula), milp = milpOf(model), { variables } = model;
    const samples = Array.from(
      { length: 3000 },
      () => valuesAt(model, namedPoint(variables, randomPoint(random, variables)))[0],
    );
    const range = Math.max(...samples) - Math.min(...samples);
    for (const [k, sign] of [1, -1].entries()) {
      const best = Math.min(...samples.map((value) => sign * value));
      for (const pieces of [1, 4, 1024]) {
        const task = { weights: [0, 0].with(k, 1), gap: 1e-6 };
        const { bound } = await milp.minimizeRelaxed(task, pieces);
        assert.ok(bound <= best + 1e-12 * range, `${formula}: ${bound} is above ${best}`);
        if (pieces === 1024) assert.ok(bound >= best - 0.03 * range, `${formula}: ${bound}`);
      }
    }
  }
});

Deno.test("at a term's zero, rounding is admitted and a real breach is not", () => {
  const problem = toNonlinearProblem(bothWays("abs(x)")), envelopes = new Envelopes(problem, 1);
  const part = problem.outline.parts.find(({ side }) => side === 1);
  const admitsZeroAt = (x) => envelopes.admits(part, { 0: x, [part.node]: 0 });
  assert.deepEqual([1e-14, 1e-6].map(admitsZeroAt), [true, false]);
});

Deno.test("the errors of squares and products are the paper's", () => {
  const errorOf = (formula, x, pieces) =>
    new Envelopes(toNonlinearProblem(bothWays(formula, x)), pieces).error;
  assertNear(errorOf("x^2", ">= 360, <= 440", 1), 80 ** 2 / 4 / 440 ** 2);
  for (const pieces of [1, 2, 8, 16]) {
    assertNear(errorOf("x^2", ">= -150, <= 150", pieces), 1 / pieces ** 2);
    assertNear(errorOf("x * y", ">= -2, <= 3", pieces), 5 * 3.8 / (4 * pieces ** 2) / 12);
  }
});

Deno.test("adaptive weights are normal to the plane of the defining points, or else equal", () => {
  const solutions = [[4, 1], [2, 5], [1, 9]].map((point) => ({ point }));
  const [first, second] = adaptiveWeights([4, 5], solutions, [1, 1]);
  assertNear(first, 2 / 3);
  assertNear(second, 1 / 3);
  assert.deepEqual(adaptiveWeights([1, 20], solutions, [1, 1]), [0.5, 0.5]);
});
