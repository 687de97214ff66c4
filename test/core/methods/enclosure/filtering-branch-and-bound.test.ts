import assert from "node:assert/strict";
import {
  isSmoothAndContinuous,
  minimizeByFiltering,
} from "../../../../src-core/methods/enclosure/alpha-bb/mod.ts";
import { readModel, solve } from "../../../../src-core/mod.ts";
import { NonlinearOracle } from "../../../../src-core/oracle/nonlinear/oracle.ts";
import { toNonlinearProblem } from "../../../../src-core/oracle/nonlinear/problem.ts";
import {
  breachOf,
  checkContains,
  checkEnclosure,
  valuesAt,
  widthOf,
} from "../../../support/enclosure-checks.ts";
import * as known from "../../../support/nonlinear-instances.ts";
import { randomNonlinearModel, sampledSolutions } from "../../../support/random-formulas.ts";
import { seededRandom } from "../../../support/random-models.ts";
import { checkAgainstSamples } from "../../../support/sampled-agreement.ts";
import { isInSomeBox, stoppedAfter } from "./alpha-bb-checks.ts";

const method = "filtering-branch-and-bound";
const modelOf = (text) => readModel(text, "model.mod").model;
const settingsOf = (amount, options = {}) => (
  { method, epsilon: { amount, relative: false }, options }
);

async function check(instance, epsilon, options) {
  const result = await solve(instance.model, settingsOf(epsilon, options));
  assert.deepEqual([result.status, result.details.finished], ["complete", true], instance.name);
  checkEnclosure(instance, result, epsilon);
  assert.ok(Math.abs(result.points[0].values[0] - instance.optimum) <= epsilon, instance.name);
  assert.ok(isInSomeBox(result.details.boxes, instance.efficient(1)[0]), instance.name);
  return result;
}

Deno.test("filtering finds the fourth root of 2 on the Kirst-Stein-Steuermann instance", async () => {
  for (const local of ["last", "throughout"]) {
    const { points, details } = await check(known.kirstSteinSteuermann(), 1e-5, {
      delta: "0.0001",
      local,
    });
    assert.ok(Math.abs(points[0].values[0] - 2 ** 0.25) <= 1e-9);
    const isNear = ([a, b]) => Math.hypot(a - 2 ** 0.25, b) <= 1e-4;
    assert.ok(details.representatives.solutions.some(isNear));
  }
});

Deno.test("filtering lists what breaking the constraint would gain", async () => {
  const { tradeOffs } = (await check(known.kirstSteinSteuermann(), 1e-5)).details;
  const { values, breaches, solutions, units, leastInfeasible, bestFeasible } = tradeOffs;
  solutions.forEach(([a, b], i) => {
    assert.ok(Math.abs(values[i] - (a - b)) <= 1e-9);
    assert.ok(Math.abs(breaches[i] * units[0] - (25 + Math.SQRT2 - a * a - (b - 5) ** 2)) <= 1e-8);
    assert.ok(i === 0 || (values[i] > values[i - 1] && breaches[i] < breaches[i - 1]));
  });
  assert.equal(bestFeasible, leastInfeasible + 1);
  assert.ok(breaches[leastInfeasible] > 0 && breaches[bestFeasible] <= 0);
});

for (const options of [{}, { local: "last", alpha: "uniform" }]) {
  Deno.test(`filtering reaches the paper's optima with ${JSON.stringify(options)}`, async () => {
    const { kss2Con, fonsecaFlemingLimited, dtlz2, dtlz7 } = known;
    for (
      const instance of [
        kss2Con(),
        ...[1, 2, 3].map((n) => fonsecaFlemingLimited(n)),
        ...[1, 2, 3].flatMap((rows) => [dtlz2(rows + 1, rows), dtlz7(rows + 1, rows)]),
      ]
    ) await check(instance, 0.01, options);
  });
}

Deno.test("filtering keeps every minimiser of Himmelblau's function that the rows allow", async () => {
  const minimisers = [[3, 2], [3.584428340, -1.848126527], [-2.805118087, 3.131312518]];
  for (const rows of [1, 2]) {
    const instance = known.himmelblau(rows);
    const result = await solve(instance.model, settingsOf(0.01, { local: "last" }));
    const [{ values, solution }] = result.points;
    assert.equal(result.status, "complete");
    checkContains(instance, result);
    assert.ok(widthOf(result) <= 0.01 && values[0] <= 0.01);
    assert.equal(breachOf(instance.model, solution, 0), undefined);
    // The value is all cancellation, so it can only be compared absolutely.
    assert.ok(Math.abs(valuesAt(instance.model, solution)[0] - values[0]) <= 1e-12);
    for (const [a, b] of minimisers.slice(0, 4 - rows)) {
      assert.ok(isInSomeBox(result.details.boxes, { "x[1]": a, "x[2]": b }), `${a}, ${b}`);
    }
  }
});

Deno.test("filtering maximises on an equation, finds a narrow well, and proves infeasibility", async () => {
  const square = "var x >= -2, <= 2; var y >= -2, <= 2;";
  for (
    const [text, optimum] of [
      ["maximize f: x * y + 3; s.t. rim: x^2 + y^2 = 1;", 3.5],
      ["minimize f: x^2 - exp(-(((y - 0.73691) / 1e-6)^2)); s.t. far: x^2 >= 1;", 0],
    ]
  ) {
    const model = modelOf(square + text), result = await solve(model, settingsOf(1e-3));
    assert.equal(result.status, "complete", text);
    checkEnclosure({ name: text, model, front: () => [[optimum]] }, result, 1e-3);
    assert.ok(Math.abs(result.points[0].values[0] - optimum) <= 1e-3, text);
  }
  const empty = modelOf(`${square} minimize f: x; s.t. a: x * y >= 0.6; s.t. b: x^2 + y^2 <= 1;`);
  assert.equal((await solve(empty, settingsOf(1e-3))).status, "infeasible");
});

Deno.test("filtering ends on a constant goal, and on an optimum that is tiny beside its range", async () => {
  for (
    const [text, optimum] of [
      ["maximize f: exp(y - y - 0.3); s.t. band: -2.97 <= x <= -2.92;", Math.exp(-0.3)],
      [
        "maximize f: exp(-(2 * y + 0.2 * x)^2); s.t. far: x * (0.7 * x - y - 1) >= 18.74;",
        Math.exp(-((2 * (18.74 / 3 - 3.1) - 0.6) ** 2)),
      ],
    ]
  ) {
    const model = modelOf(`var x >= -3, <= -2.9; var y >= 1, <= 3.5; ${text}`);
    const settings = { method, epsilon: { amount: 1e-3, relative: true } };
    const { status, points } = await stoppedAfter(5000, model, settings);
    assert.equal(status, "complete", text);
    assert.ok(Math.abs(points[0].values[0] / optimum - 1) <= 1e-3, text);
  }
});

Deno.test("filtering stopped at any point has a valid bound, and the minimiser in a box", async () => {
  const instance = known.fonsecaFlemingLimited(2), phases = new Set();
  for (let steps = 1; steps < 100; steps += 7) {
    const settings = settingsOf(0.01, { local: "last", delta: "0.01" });
    const result = await stoppedAfter(steps, instance.model, settings);
    checkEnclosure(instance, result, 0.01);
    assert.ok(isInSomeBox(result.details.boxes, instance.efficient(1)[0]), `${steps}`);
    if (result.status === "partial") phases.add(result.details.counts.refine > 0);
  }
  assert.equal(phases.size, 2);
});

Deno.test("filtering refuses a second objective", async () => {
  await assert.rejects(solve(known.deb().model, { method }), /needs one objective/);
});

Deno.test("no sampled solution of a random model beats the bound of filtering", async () => {
  let solved = 0;
  for (let seed = 0; seed < 45; seed++) {
    const settings = { method, share: 1e-3, options: { delta: "30%" } };
    const result = await checkAgainstSamples(seed, settings, { integerShare: 0, objectives: 1 });
    assert.notEqual(result?.status, "partial", `seed ${seed}`);
    if (result) solved++;
  }
  assert.ok(solved >= 10, `only ${solved} models fit`);
});

Deno.test("as an oracle, filtering bounds every sample within the limits, whatever its budget", async () => {
  let closed = 0;
  for (let seed = 0; seed < 150; seed++) {
    const random = seededRandom(seed), model = randomNonlinearModel(random, { integerShare: 0 });
    const problem = toNonlinearProblem(model);
    const samples = sampledSolutions(random, model, 300)
      .map((solution) => valuesAt(model, solution).map((y, k) => problem.signs[k] * y));
    if (samples.length === 0 || !isSmoothAndContinuous(problem)) continue;
    const origin = random.pick(samples), limits = [Infinity, random.pick(samples)[1] + 1e-6];
    const [aim, valueAt] = random.pick([
      [{ weights: [1, 0.5] }, ([a, b]) => a + 0.5 * b],
      [{ origin, direction: [1, 2] }, ([a, b]) => Math.max(a - origin[0], (b - origin[1]) / 2)],
    ]);
    const { bound, value, best } = await minimizeByFiltering(
      new NonlinearOracle(problem, { solves: 0, isDue: false }),
      { ...aim, limits, gap: 1e-4, mostNodes: random.pick([1, 10, 100]) },
    );
    const least = Math.min(...samples.filter(([, b]) => b <= limits[1]).map(valueAt));
    assert.ok(bound <= least + 1e-10 * (1 + Math.abs(least)), `seed ${seed}: ${bound}, ${least}`);
    if (!best) continue;
    assert.ok(best.point[1] <= limits[1] + 1e-8 * (1 + Math.abs(limits[1])), `seed ${seed}`);
    assert.equal(value, valueAt(best.point));
    if (value - bound <= 1e-4) closed++;
  }
  assert.ok(closed >= 15, `only ${closed} tasks were closed`);
});
