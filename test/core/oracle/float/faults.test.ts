// A float solver that fails on call n, for every n: a run recovers or admits what it has not proved.
import assert from "node:assert/strict";
import { Run, solve } from "../../../../src-core/mod.ts";
import { createLocalFloatOracle } from "../../../../src-core/oracle/float/local-oracle.ts";
import { lp } from "../../../support/known-models.ts";
import {
  assertOptimum,
  assertSolves,
  exactOptimum,
  randomMixedModel,
} from "../../../support/mixed-models.ts";
import { failing } from "../../../support/oracle-doubles.ts";

const MIXED = lp("max 5 n + x\nst 2 n + x <= 7.5\ngenerals n\nend");
const CASES = [
  [MIXED, 16.5],
  [lp("min 2 x + 3 y\nst x + y >= 4\nx <= 1.5\nend"), 10.5],
  [lp("max x\nst x - n <= 0.5\ngenerals n\nend"), "unbounded"],
  [lp("min x\nst x + n >= 4\nx <= 0.5\nn <= 3\ngenerals n\nend"), "infeasible"],
];

const faulty = (isFaulty, fault) => ({
  createFloatOracle: failing(isFaulty, fault, createLocalFloatOracle),
});
const ifOptimal = (change) => ({ truth }) =>
  truth.status === "optimal" ? { ...truth, ...change(truth) } : truth;

const ENDINGS = {
  "a time-out": () => ({ status: "time-limit" }),
  "an exception": () => Promise.reject(new Error("the worker is gone")),
};
const DETECTABLE = {
  "a doubt": () => ({ status: "doubt", detail: "numerical trouble" }),
  "an undecided status": () => ({ status: "infeasible-or-unbounded" }),
  "a solution out of bounds": ifOptimal(({ values }) => ({ values: values.with(0, -1) })),
  "a solution just past a row": ifOptimal(({ values }) => ({
    values: values.map((value, j) => j === 1 ? value + 1e-6 : value),
  })),
  "a solution that is not a number": ifOptimal(({ values }) => ({ values: values.with(0, NaN) })),
  "a solution of the wrong length": ifOptimal(({ values }) => ({ values: values.slice(1) })),
  "a bound that falls short": ifOptimal(({ dualBound }) => ({ dualBound: dualBound - 1e-4 })),
  "a bound that is not a number": ifOptimal(() => ({ dualBound: NaN })),
};

function assertHonest(model, result, optimum, label) {
  if (result.status !== "partial") return assertOptimum(model, result, optimum, label);
  assert.ok(result.reason, label);
  for (const point of result.points) {
    assertSolves(model, point, label);
    assert.equal(point.proven, false, label);
  }
  const [{ lower: [lower], upper: [upper] }] = result.openRegions;
  if (typeof optimum === "string") return;
  assert.ok((lower ?? -Infinity) <= optimum && optimum <= (upper ?? Infinity), label);
}

for (const [name, fault] of Object.entries({ ...ENDINGS, ...DETECTABLE })) {
  Deno.test(`${name} on any call of the float solver never gives a false claim`, async () => {
    for (const [model, optimum] of CASES) {
      const { stats } = await solve(model);
      for (let n = 1; n <= Math.min(stats.solves, 4); n++) {
        const once = await solve(model, faulty((call) => call === n, fault));
        (name in DETECTABLE ? assertOptimum : assertHonest)(model, once, optimum, `call ${n}`);
        const always = await solve(model, faulty((call) => call >= n, fault));
        assertHonest(model, always, optimum, `from call ${n}`);
        if (typeof optimum === "number") assert.equal(always.status, "partial");
      }
    }
  });
}

Deno.test("a false infeasible is never believed of a model that then shows a solution", async () => {
  for (const last of [1, 2]) {
    const lie = faulty((call) => call <= last, () => ({ status: "infeasible" }));
    const result = await solve(CASES[1][0], lie);
    assert.equal(result.status, last === 1 ? "complete" : "partial");
  }
});

Deno.test("an optimum that a solution already seen beats is not believed", async () => {
  const poor = () => ({ status: "optimal", values: Float64Array.of(0, 7.5), dualBound: -7.5 });
  assertOptimum(MIXED, await solve(MIXED, faulty((call) => call === 1, poor)), 16.5);
});

Deno.test("Stop keeps the best solution that the solver has shown, unproven", async () => {
  const hang = (query) => {
    for (const values of [[1, 0], [9, 9], [2, 0.5]]) query.onSolution(Float64Array.from(values));
    run.stop();
    return new Promise(() => {});
  };
  const createFloatOracle = () => ({ concurrency: 1, solve: hang, close() {} });
  const points = [];
  const run = new Run(MIXED, { createFloatOracle }, ({ point }) => points.push(point));
  const { status, reason, openRegions } = await run.execute();
  assert.deepEqual([status, reason], ["partial", "stopped"]);
  assert.deepEqual(points, [{ values: [10.5], solution: { n: 2, x: 0.5 }, proven: false }]);
  assert.deepEqual(openRegions, [{ lower: [10.5], upper: [null] }]);
});

Deno.test("each retry's settings solve random models by themselves", async () => {
  for (const rigour of ["careful", "exact"]) {
    const createFloatOracle = async (problem) => {
      const inner = await createLocalFloatOracle(problem);
      return { ...inner, solve: (query) => inner.solve({ ...query, rigour }) };
    };
    for (let seed = 0; seed < 30; seed++) {
      const model = randomMixedModel(seed, "whole");
      const result = await solve(model, { createFloatOracle });
      assertOptimum(model, result, exactOptimum(model), `${rigour}, seed ${seed}`);
    }
  }
});
