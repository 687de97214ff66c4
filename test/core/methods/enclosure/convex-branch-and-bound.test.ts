import assert from "node:assert/strict";
import { Bounds } from "../../../../src-core/frontier/enclosure/bounds.ts";
import { Bisection } from "../../../../src-core/methods/enclosure/convex/branch-and-bound/bisection.ts";
import { Bounding } from "../../../../src-core/methods/enclosure/convex/branch-and-bound/bounding.ts";
import { chooseMethod } from "../../../../src-core/methods/registry.ts";
import { solve } from "../../../../src-core/mod.ts";
import { NonlinearOracle } from "../../../../src-core/oracle/nonlinear/oracle.ts";
import { toNonlinearProblem } from "../../../../src-core/oracle/nonlinear/problem.ts";
import {
  breachOf,
  checkContains,
  checkEnclosure,
  valuesAt,
} from "../../../support/enclosure-checks.ts";
import {
  crossingCurves,
  mixedUnits,
  t1,
  t2,
  t3,
  t4,
  t5,
  t6,
} from "../../../support/nonlinear-instances.ts";
import { absolute, ellipses, INFEASIBLE, modelOf, stoppedAfter } from "./convex-models.ts";

const method = "convex-branch-and-bound";
const VARIANTS = ["full", "light"].flatMap((variant) =>
  ["integers-first", "longest-edge"].map((branching) => ({ variant, branching }))
);

const run = (model, options, epsilon = 0.1) =>
  solve(model, { method, options, epsilon: absolute(epsilon) });

const isCovered = ({ variables, lower, upper }, solution) =>
  lower.some((_, i) =>
    variables.every((name, j) =>
      Math.max(lower[i][j] - (solution[name] ?? 0), (solution[name] ?? 0) - upper[i][j]) <= 1e-9
    )
  );

function checkCover({ details: { boxes }, points }, efficient) {
  for (const solution of [...efficient, ...points.map(({ solution }) => solution)]) {
    assert.ok(isCovered(boxes, solution), `no box holds ${JSON.stringify(solution)}`);
  }
}

const diameters = ({ lower, upper }) =>
  lower.map((ends, i) => Math.hypot(...ends.map((end, j) => upper[i][j] - end)));

for (const variant of VARIANTS) {
  const name = Object.values(variant).join(", ");

  Deno.test(`${name}: small boxes cover the efficient decisions, in a thin enclosure`, async () => {
    for (const instance of [t1(), t3(), t3(5), t4(), t5(), t6()]) {
      const [delta, epsilon] = instance.name === "T5" ? [1, 0.4] : [0.25, 0.1];
      const frontier = await run(instance.model, { ...variant, delta }, epsilon);
      assert.equal(frontier.status, "complete");
      checkEnclosure(instance, frontier, epsilon);
      checkCover(frontier, instance.efficient(200));
      assert.ok(Math.max(...diameters(frontier.details.boxes)) < delta);
      assert.equal(frontier.details.integerSolves > 0, variant.variant === "full");
    }
  });

  Deno.test(`${name}: random ellipses are enclosed and covered, whatever delta is`, async () => {
    for (const [seed, delta] of ["15%", "40%", "500%"].entries()) {
      const instance = ellipses(seed + 1 + 3 * VARIANTS.indexOf(variant), true);
      const frontier = await run(
        instance.model,
        { ...variant, delta, order: "lexicographic" },
        0.05,
      );
      assert.equal(frontier.status, "complete");
      checkEnclosure(instance, frontier, 0.05);
      checkCover(frontier, instance.efficient(200));
    }
  });

  Deno.test(`${name}: a model without a solution is infeasible`, async () => {
    for (const model of INFEASIBLE) assert.equal((await run(model, variant)).status, "infeasible");
  });

  Deno.test(`${name}: decisions that tie are all covered, and dominated ones are not`, async () => {
    const model = modelOf(`var a integer >= 0, <= 3; var b integer >= 0, <= 3; var waste binary;
      minimize f: 0.1 * (a + b) + waste; minimize g: (a + b - 4)^2 + waste;`);
    const { boxes } = (await run(model, { ...variant, delta: 0.5 }, 0.01)).details;
    for (let code = 0; code < 32; code++) {
      const [a, b, waste] = [code % 4, (code >> 2) % 4, code >> 4];
      if (a + b <= 4 && !waste) assert.ok(isCovered(boxes, { a, b, waste }));
      if (a + b > 4 && waste) assert.ok(!isCovered(boxes, { a, b, waste }));
    }
  });
}

/** With the integer fixed, a weighted sum of T2's goals is a quadratic in two variables. */
function supportedOnT2(model, weight) {
  const named = (a, b, z) => ({ "x[1]": a, "x[2]": b, "z[1]": z });
  const cost = (solution) =>
    valuesAt(model, solution).reduce((first, second) => weight * first + (1 - weight) * second);
  return Array.from({ length: 11 }, (_, i) => {
    const at = (a, b) => cost(named(a, b, i - 5));
    const [p, q] = [at(1, 0) - at(-1, 0), at(0, 1) - at(0, -1)].map((rise) => rise / 2);
    const [aa, bb] = [at(1, 0) + at(-1, 0), at(0, 1) + at(0, -1)].map((sum) => sum - 2 * at(0, 0));
    const ab = at(1, 1) - at(1, 0) - at(0, 1) + at(0, 0), determinant = aa * bb - ab * ab;
    return named((ab * q - bb * p) / determinant, (ab * p - aa * q) / determinant, i - 5);
  }).reduce((best, other) => cost(other) < cost(best) ? other : best);
}

Deno.test("on T2 the optima of weighted sums are enclosed and covered", async () => {
  const instance = t2(3), { model } = instance;
  const efficient = Array.from({ length: 101 }, (_, i) => supportedOnT2(model, i / 100));
  const front = () => efficient.map((solution) => valuesAt(model, solution));
  for (const variant of VARIANTS) {
    const frontier = await run(model, { ...variant, delta: 0.1 }, 0.02);
    assert.equal(frontier.status, "complete");
    checkEnclosure({ ...instance, front }, frontier, 0.02);
    checkCover(frontier, efficient);
  }
});

Deno.test("every assignment with the same sum is covered on T4", async () => {
  const instance = t4(2, 2), frontier = await run(instance.model, { delta: 0.5 }, 0.2);
  const twins = instance.efficient(60).flatMap((solution) =>
    [-2, -1, 0, 1, 2].map((z) => (
      { ...solution, "z[1]": z, "z[2]": solution["z[1]"] + solution["z[2]"] - z }
    ))
  );
  checkCover(frontier, twins.filter((solution) => Math.abs(solution["z[2]"]) <= 2));
});

Deno.test("on T4 the points are within Lδ of the front, and the boxes hug the arcs", async () => {
  const instance = t4(),
    { points, details: { boxes } } = await run(instance.model, { delta: 0.1 }, 9);
  for (const y of instance.front(400)) {
    assert.ok(points.some(({ values }) => values.every((z, k) => y[k] >= z - 0.1 * Math.SQRT2)));
  }
  for (const [i, [a, b]] of boxes.lower.entries()) {
    assert.ok(Math.hypot(a, b) > 0.9 && a < 0.1 && b < 0.1, `a box starts at ${a}, ${b}`);
    const nearest = [0, 1].map((j) => Math.max(boxes.lower[i][j], Math.min(0, boxes.upper[i][j])));
    assert.ok(Math.hypot(...nearest) <= 1 + 1e-9, "a kept box holds no solution");
  }
});

Deno.test("the default delta gives the same cover in any units", async () => {
  const instance = mixedUnits(), frontier = await solve(instance.model, { method });
  assert.equal(frontier.status, "complete");
  checkEnclosure(instance, frontier, { share: 0.01 });
  checkCover(frontier, instance.efficient(200));
  const { lower, upper } = frontier.details.boxes;
  for (const [i, [tonnes, dose]] of lower.entries()) {
    const shares = [(upper[i][0] - tonnes) / 5000, (upper[i][1] - dose) / 0.002];
    assert.ok(Math.hypot(...shares) < 0.1001 * Math.SQRT2);
  }
});

Deno.test("a stopped run has a valid cover, and its enclosure only tightens", async () => {
  const instance = t6();
  // With the larger delta, the run is stopped while it raises the bounds of its boxes.
  for (const [count, delta] of [[3, 0.001], [200, 0.001], [150, 2]]) {
    const settings = { method, options: { delta }, epsilon: absolute(1e-5) };
    const { frontier, shown } = await stoppedAfter(count, instance.model, settings);
    assert.deepEqual([frontier.status, frontier.reason], ["partial", "stopped"]);
    checkEnclosure(instance, frontier, 1e-5);
    checkCover(frontier, instance.efficient(200));
    for (const enclosure of shown) checkContains(instance, { ...frontier, enclosure });
    const widths = shown.map(({ width }) => width);
    assert.deepEqual(widths, widths.toSorted((a, b) => b - a));
    if (count > 3) assert.ok(widths.at(-1) < widths[0] / 2);
  }
});

Deno.test("no solution in a box breaks its ideal point or its half-spaces", async () => {
  const { model } = t6(), problem = toNonlinearProblem(model);
  const bounds = new Bounds({ lower: [-9, -9], upper: [9, 19] });
  bounds.epsilon = [0.01, 0.01];
  const oracle = new NonlinearOracle(problem, { solves: 0, isDue: false });
  const search = { problem, oracle, bounds, add: ({ point }) => bounds.upper.update(point) };
  const bisection = new Bisection(problem, { amount: 0.5, relative: false }, false);
  const pending = [bisection.root];
  let checked = 0;
  for (const box of pending) {
    const bounded = await new Bounding(search, true).bound(box, bounds.frame.lower);
    if (!bounded) continue;
    if (!bisection.isSmall(box)) pending.push(...bisection.halves(box));
    const at = (j, step) => box.lower[j] + (box.upper[j] - box.lower[j]) * (step % 6) / 5;
    for (let i = 0; i < 216; i++) {
      const z = Math.round(at(2, Math.floor(i / 36)));
      const solution = { "x[1]": at(0, i), "x[2]": at(1, Math.floor(i / 6)), z };
      if (breachOf(model, solution, 0)) continue;
      const y = valuesAt(model, solution);
      assert.ok(y.every((value, k) => value >= bounded.ideal[k] - 1e-12));
      for (const { weights, level } of bounded.halfSpaces) {
        assert.ok(weights[0] * y[0] + weights[1] * y[1] >= level - 1e-9);
        checked++;
      }
    }
  }
  assert.ok(checked > 1000);
});

Deno.test("the rules choose their edges, and halves share no integer value", () => {
  const problem = toNonlinearProblem(modelOf(`var x >= 0, <= 9; var z integer >= -3, <= 2;
    minimize f: x + z; minimize g: x^2 - z;`));
  const halves = (isIntegersFirst, top) =>
    new Bisection(problem, { amount: 1, relative: false }, isIntegersFirst)
      .halves({ lower: [0, -3], upper: [top, 2] }).map(({ lower, upper }) => [...lower, ...upper]);
  assert.deepEqual(halves(true, 9), [[0, -3, 9, -1], [0, 0, 9, 2]]);
  assert.deepEqual(halves(false, 9), [[0, -3, 4.5, 2], [4.5, -3, 9, 2]]);
  assert.deepEqual(halves(false, 5), [[0, -3, 5, -1], [0, 0, 5, 2]]);
});

Deno.test("with one objective the boxes hold every optimum, and omit an unused variable", async () => {
  const model = modelOf(`var x >= -1, <= 1; var z integer >= -2, <= 3; var unused >= 0, <= 5;
    minimize f: (x - 0.3)^2 + (z - 0.5)^2;`);
  const frontier = await run(model, {}, 1e-6);
  assert.equal(frontier.status, "complete");
  assert.ok(Math.abs(frontier.points[0].values[0] - 0.25) <= 1e-6);
  assert.deepEqual(frontier.details.boxes.variables, ["x", "z"]);
  checkCover(frontier, [{ x: 0.3, z: 0 }, { x: 0.3, z: 1 }]);
});

Deno.test("it refuses a model that is not convex as a whole, and a delta that is none", () => {
  assert.throws(
    () => chooseMethod(crossingCurves().model, { method }),
    /"f2" is not proven convex/,
  );
  for (const delta of ["0", "-1", "%", "0%", "fine", "1e999"]) {
    assert.throws(
      () => chooseMethod(t1().model, { method, options: { delta } }),
      /delta: expected/,
    );
  }
});
