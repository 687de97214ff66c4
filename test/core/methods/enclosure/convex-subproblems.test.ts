import assert from "node:assert/strict";
import { Alternative } from "../../../../src-core/methods/enclosure/convex/subproblems/alternative.ts";
import { assignmentsOf } from "../../../../src-core/methods/enclosure/convex/subproblems/assignments.ts";
import {
  gridOver,
  spanOf,
} from "../../../../src-core/methods/enclosure/convex/subproblems/levels.ts";
import { chooseMethod } from "../../../../src-core/methods/registry.ts";
import { solve } from "../../../../src-core/mod.ts";
import { NonlinearOracle } from "../../../../src-core/oracle/nonlinear/oracle.ts";
import { toNonlinearProblem } from "../../../../src-core/oracle/nonlinear/problem.ts";
import { checkContains, checkEnclosure } from "../../../support/enclosure-checks.ts";
import {
  circles2,
  crossingCurves,
  h1,
  mixedUnits,
  t1,
  t3,
  t4,
  t5,
  t6,
} from "../../../support/nonlinear-instances.ts";
import { absolute, ellipses, INFEASIBLE, modelOf, stoppedAfter } from "./convex-models.ts";

const method = "convex-subproblems";

const run = (model, options = {}, epsilon = 0.05) =>
  solve(model, { method, options, epsilon: absolute(epsilon) });

const bestWithin = ({ points }, level) =>
  Math.min(
    ...points.filter(({ values }) => values[1] <= level + 1e-9).map(({ values }) => values[0]),
  );

const refuses = (model, message, options = {}) =>
  assert.throws(() => chooseMethod(model, { method, options }), { name: "InputError", message });

for (const variant of ["bounded", "naive"]) {
  Deno.test(`${variant}: known fronts lie in a thin enclosure`, async () => {
    const random = [1, 2, 3, 4, 5, 6].map((seed) => ellipses(seed, seed > 4));
    for (
      const instance of [
        t1(),
        t3(),
        t4(),
        t6(),
        h1(),
        crossingCurves(),
        crossingCurves(1),
        ...random,
      ]
    ) {
      const frontier = await run(instance.model, { variant });
      assert.equal(frontier.status, "complete", instance.name);
      checkEnclosure(instance, frontier, 0.05);
    }
  });

  Deno.test(`${variant}: a model without a solution is infeasible`, async () => {
    const onlyInParts = modelOf(`var x >= -2, <= 2; var y >= -2, <= 2; var z integer >= 1, <= 3;
      minimize f: x * z; minimize g: y; s.t. disc: z * (x^2 + y^2) <= 1; s.t. far: x + y >= 1.42;`);
    for (const model of [...INFEASIBLE, onlyInParts]) {
      assert.equal((await run(model, { variant })).status, "infeasible");
    }
  });

  Deno.test(`${variant}: a stopped run's enclosure is valid, and only tightens`, async () => {
    const instance = crossingCurves(),
      settings = { method, options: { variant }, epsilon: absolute(1e-5) };
    for (const count of [1, 10, 100]) {
      const { frontier, shown } = await stoppedAfter(count, instance.model, settings);
      assert.deepEqual([frontier.status, frontier.reason], ["partial", "stopped"]);
      checkEnclosure(instance, frontier, 1e-5);
      for (const enclosure of shown) checkContains(instance, { ...frontier, enclosure });
      const widths = shown.map(({ width }) => width);
      assert.deepEqual(widths, widths.toSorted((a, b) => b - a));
      if (count > 1) assert.ok(widths.at(-1) < widths[0]);
    }
  });
}

Deno.test("a relative epsilon is met in any units, from a grid of two levels", async () => {
  for (const instance of [mixedUnits(), t6()]) {
    const frontier = await solve(instance.model, { method, options: { levels: 2 } });
    assert.equal(frontier.status, "complete");
    checkEnclosure(instance, frontier, { share: 0.01 });
  }
});

Deno.test("the bounds save level problems, and each level's best is the naive grid's", async () => {
  const { model } = crossingCurves();
  const [bounded, naive] = [await run(model), await run(model, { variant: "naive" })];
  assert.ok(bounded.details.gridProblems < 0.7 * naive.details.gridProblems);
  assert.ok(naive.details.gridProblems <= 2 * 21);
  for (let i = 0; i <= 20; i++) {
    const level = 0.4 + 2.1 * i / 20;
    const second = level > 0.45 ? 1 / Math.log(4 * (level - 0.2)) : Infinity;
    for (const frontier of [bounded, naive]) {
      assert.ok(Math.abs(bestWithin(frontier, level) - Math.min(1 / level, second)) < 1e-3);
    }
  }
});

Deno.test("an assignment that is bounded everywhere costs only its ends", async () => {
  const withShifts = (most) =>
    modelOf(`var x >= -1, <= 1; var y >= -1, <= 1; var z integer >= 0, <= ${most};
      minimize f: x + 2 * z; minimize g: y + 0.2 * z; s.t. disc: x^2 + y^2 <= 1;`);
  const [alone, beside] = [await run(withShifts(0)), await run(withShifts(3))];
  assert.equal(beside.details.assignments, 4);
  assert.equal(beside.details.levelProblems, alone.details.levelProblems);
});

Deno.test("a straight front gets a point at every level without solving it", async () => {
  const model = modelOf(`var x >= 0, <= 1; var z binary;
    minimize f: x + 0.1 * z; maximize g: x;`);
  const { status, points, details } = await run(model, { levels: 11 }, 0.2);
  assert.equal(status, "complete");
  assert.ok(details.levelProblems <= 2);
  for (let i = 0; i <= 10; i++) {
    assert.ok(
      points.some(({ values }) => values.every((value) => Math.abs(value - i / 10) < 1e-9)),
    );
  }
});

Deno.test("an end that another front dominates between two levels is dropped", async () => {
  // With z = 1 there is one point, (0.55, 0.55), just above the line of z = 0.
  const model = modelOf(`var x >= 0, <= 1; var z binary;
    minimize f: (1 - z) * x + 0.55 * z; minimize g: (1 - z) * (1 - x) + 0.55 * z;`);
  const { points } = await run(model, { levels: 2 }, 2);
  assert.ok(points.length >= 2 && points.every(({ solution }) => !solution.z));
});

Deno.test("an assignment is not lost because its numbers round when they are folded in", async () => {
  const model = modelOf(`var x >= 0, <= 1; var b{1..3} binary;
    minimize f: x * (1 + b[1]) - 5 * b[1] - 5 * b[2]; minimize g: (1 - x)^2;
    s.t. fits: 0.1 * b[1] + 0.2 * b[2] - 0.3 * b[3] <= 0;`);
  const front = () => [0, 0.25, 0.5, 1].map((x) => [2 * x - 10, (1 - x) ** 2]);
  const frontier = await run(model);
  assert.equal(frontier.status, "complete");
  checkEnclosure({ name: "Rounding", model, front }, frontier, 0.05);
});

Deno.test("with only integers every function is convex once they are fixed", async () => {
  const model = modelOf(`var a integer >= 0, <= 5; var b integer >= 0, <= 5;
    minimize f: sin(a) * b + a; minimize g: cos(a * b) - a;`);
  const all = Array.from({ length: 36 }, (_, i) => [i % 6, Math.floor(i / 6)])
    .map(([a, b]) => [Math.sin(a) * b + a, Math.cos(a * b) - a]);
  const front = () =>
    all.filter(([f, g]) => !all.some(([p, q]) => p <= f && q <= g && p + q < f + g));
  const frontier = await run(model, {}, 0.001);
  assert.equal(frontier.status, "complete");
  checkEnclosure({ name: "Integers", model, front }, frontier, 0.001);
});

Deno.test("tangents and chords bracket a front, meet where it is solved, and only tighten", async () => {
  const { model } = crossingCurves(), problem = toNonlinearProblem(model);
  const oracle = new NonlinearOracle(problem, { solves: 0, isDue: false });
  const box = [...assignmentsOf(model, problem)].find(({ lower }) => lower[1] === 1);
  const search = { model, problem, oracle, bounds: { epsilon: [1e-3, 1e-3] } };
  const alternative = await Alternative.open(search, box);
  const levels = Array.from({ length: 42 }, (_, i) => 0.425 + 0.05 * i);
  let before = levels.map(() => [-Infinity, Infinity]);
  for (const solved of [1, 2, 0.5, 1.5]) {
    await alternative.solveAt(solved);
    assert.ok(alternative.upperAt(solved) - alternative.lowerAt(solved) < 1e-5);
    for (const level of [solved - 0.1, solved + 0.1]) {
      assert.ok(alternative.lowerAt(level) > 2 / solved - level / solved ** 2 - 1e-3);
    }
    before = levels.map((level, i) => {
      const [lower, upper] = [alternative.lowerAt(level), alternative.upperAt(level)];
      assert.ok(before[i][0] <= lower && lower <= 1 / level);
      assert.ok(1 / level <= upper && upper <= before[i][1] + 1e-9);
      return [lower, upper];
    });
  }
  assert.equal(alternative.lowerAt(0.39), Infinity);
});

Deno.test("levels halve the run below the last, and then start again from the top", () => {
  assert.deepEqual(gridOver(0, 8, 9), [8, 0, 4, 2, 1, 6, 5, 7, 3]);
  assert.deepEqual(gridOver(1, 21, 21).slice(2, 4), [11, 6]);
  assert.deepEqual(gridOver(3, 3, 21), [3]);
  assert.deepEqual(spanOf([[2, 9], [1, 6], [1, 5], [4, 0]]), [0, 5]);
});

Deno.test("only feasible assignments count towards the limit", async () => {
  const choosing = (count) =>
    modelOf(`var x >= 0, <= 1; var b{1..30} binary;
      minimize f: x + sum{i in 1..30} i * b[i]; minimize g: (1 - x)^2 + sum{i in 1..30} b[i] / i;
      s.t. some: sum{i in 1..30} b[i] = ${count};`);
  const { status, details } = await run(choosing(1));
  assert.deepEqual([status, details.assignments], ["complete", 30]);
  refuses(choosing(3), /up to 1000 assignments/);
  refuses(modelOf("var n integer >= 0, <= 1e9; minimize f: n; maximize g: n;"), /up to 1000/);
});

Deno.test("it refuses with the reason, and names an assignment that is not convex", async () => {
  refuses(t5().model, /needs two objectives, the model has 3/);
  refuses(
    circles2().model,
    /where b\[1\] = 0, b\[2\] = 0, b\[3\] = 1, .*"on3" is not proven convex/,
  );
  for (const levels of [1, 2.5, "many"]) refuses(t1().model, /levels: expected/, { levels });
  const late = modelOf(`var x >= 0, <= 1; var z integer >= 0, <= 9;
    minimize f: x + z; minimize g: (8.5 - z) * (1 - x)^2;`);
  await assert.rejects(run(late), {
    name: "InputError",
    message: /where z = 9, .*"g" is not proven/,
  });
});
