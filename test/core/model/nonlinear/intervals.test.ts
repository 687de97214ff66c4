import assert from "node:assert/strict";
import { add, fraction, isLess, multiply } from "../../../../src-core/model/fraction.ts";
import { Compiler } from "../../../../src-core/model/nonlinear/compile.ts";
import { COS, power, SIN } from "../../../../src-core/model/nonlinear/curves.ts";
import { Derivatives } from "../../../../src-core/model/nonlinear/derivatives.ts";
import { Evaluation } from "../../../../src-core/model/nonlinear/evaluation.ts";
import { Graph } from "../../../../src-core/model/nonlinear/graph.ts";
import { interval, middle, plus, times } from "../../../../src-core/model/nonlinear/interval.ts";
import { Ranges } from "../../../../src-core/model/nonlinear/ranges.ts";
import { tighten } from "../../../../src-core/model/nonlinear/tightening.ts";
import {
  expressionOf,
  randomFormula,
  randomPoint,
  randomVariables,
  valueAt,
} from "../../../support/random-formulas.ts";
import { seededRandom } from "../../../support/random-models.ts";

function* randomCases(count, isSmooth = false) {
  for (let seed = 0; seed < count; seed++) {
    const random = seededRandom(seed), variables = randomVariables(random, 3, isSmooth ? 0 : 0.2);
    const formula = randomFormula(random, 3, random.integer(1, isSmooth ? 2 : 3), isSmooth);
    const graph = new Graph(variables.map(({ integer }) => integer));
    const root = new Compiler(graph).compile(expressionOf(formula));
    const box = {
      lower: variables.map(({ lower }) => lower),
      upper: variables.map(({ upper }) => upper),
    };
    const points = Array.from({ length: 25 }, () => randomPoint(random, variables));
    yield { seed, graph, root, box, points, at: (x) => valueAt(variables, formula, x) };
  }
}

const holds = ({ lower, upper }, value, slack) =>
  lower - slack * (1 + Math.abs(value)) <= value && value <= upper + slack * (1 + Math.abs(value));

function exactly(value) {
  let denominator = 1n;
  for (; !Number.isInteger(value); value *= 2) denominator *= 2n;
  return fraction(BigInt(value), denominator);
}

Deno.test("sums and products are rounded outwards", () => {
  const random = seededRandom(1),
    draw = () => (random.next() - 0.5) * 10 ** random.integer(-20, 20);
  for (let trial = 0; trial < 500; trial++) {
    const [a, b] = [draw(), draw()];
    for (const [rounded, exact] of [[plus, add], [times, multiply]]) {
      const { lower, upper } = rounded(interval(a), interval(b)),
        truth = exact(exactly(a), exactly(b));
      assert.ok(!isLess(truth, exactly(lower)) && !isLess(exactly(upper), truth), `${a}, ${b}`);
    }
  }
});

Deno.test("curves keep their peaks, poles and exact zeros", () => {
  assert.equal(SIN.values(interval(1, 2)).upper, 1);
  assert.equal(COS.values(interval(3, 3.2)).lower, -1);
  assert.ok(SIN.values(interval(0.1, 1.5)).upper < 1);
  assert.deepEqual(power(-1).values(interval(-1, 2)), interval(-Infinity, Infinity));
  assert.equal(power(0.5).values(interval(0, 2)).lower, 0);
  assert.equal(power(4).values(interval(-1, 2)).lower, 0);
});

Deno.test("a compiled expression has the formula's value, and its interval holds every sample", () => {
  for (const { seed, graph, root, box, points, at } of randomCases(400)) {
    const range = new Derivatives(graph, root).values(box), evaluation = new Evaluation(graph);
    for (const x of points) {
      evaluation.run(graph.tape(root), x);
      assert.ok(holds(interval(at(x)), evaluation.values[root], 1e-7), `seed ${seed} at ${x}`);
      assert.ok(holds(range, evaluation.values[root], 0), `seed ${seed} at ${x}`);
    }
  }
});

Deno.test("tightening never loses a point that keeps the limit", () => {
  let narrowed = 0;
  for (const { seed, graph, root, box, points, at } of randomCases(400)) {
    const [lower, upper] = [at(points[0]), at(points[1])].sort((a, b) => a - b),
      ranges = new Ranges(graph, box);
    const slack = 1e-7 * (1 + Math.abs(lower) + Math.abs(upper));
    ranges.narrow(root, lower - slack, upper + slack);
    assert.ok(tighten(ranges, graph.tape(root), 10), `seed ${seed}`);
    for (const x of points.filter((x) => lower <= at(x) && at(x) <= upper)) {
      assert.ok(x.every((value, j) => holds(ranges.at(j), value, 0)), `seed ${seed} loses ${x}`);
    }
    narrowed += box.lower.some((bound, j) => ranges.width(j) < 0.9 * (box.upper[j] - bound));
  }
  assert.ok(narrowed > 80, `only ${narrowed} boxes were narrowed`);
});

Deno.test("gradients and Hessians match differences, and their intervals hold them", () => {
  const STEP = 1e-6;
  for (const { seed, graph, root, box, points, at } of randomCases(200, true)) {
    const derivatives = new Derivatives(graph, root),
      { variables } = derivatives,
      evaluation = new Evaluation(graph);
    const gradientAt = (x) => {
      const gradient = new Float64Array(variables.length);
      evaluation.run(graph.tape(root), x);
      evaluation.gradient(root, gradient);
      return gradient;
    };
    const [slopes, bends] = [derivatives.gradient(box), derivatives.hessian(box)];
    for (const x of points.slice(0, 3)) {
      const hessian = derivatives.hessian({ lower: x, upper: x }), label = `seed ${seed} at ${x}`;
      const isNear = (value, difference) =>
        Math.abs(value - difference) <= 1e-4 * (1 + Math.abs(value) + 1e-3 * Math.abs(at(x)));
      variables.forEach((j, i) => {
        const [before, after] = [x.with(j, x[j] - STEP), x.with(j, x[j] + STEP)];
        assert.ok(isNear(gradientAt(x)[i], (at(after) - at(before)) / (2 * STEP)), label);
        assert.ok(holds(slopes[i], gradientAt(x)[i], 1e-12), label);
        hessian[i].forEach((entry, k) => {
          assert.ok(
            isNear(middle(entry), (gradientAt(after)[k] - gradientAt(before)[k]) / (2 * STEP)),
            label,
          );
          assert.ok(holds(bends[i][k], middle(entry), 1e-12), label);
        });
      });
    }
  }
});
