// A solver that fails on call n, for every n: a run recovers or admits what it has not proved.
import assert from "node:assert/strict";
import { Run, solve } from "../../../src-core/mod.ts";
import { assertFrontier, assertHonestPartial } from "../../support/frontier-checks.ts";
import { oneOf, PARTITIONER_EXAMPLE } from "../../support/known-models.ts";
import { coursesFor, nameOf, variantsFor } from "../../support/method-variants.ts";
import { enumeratingOracle, failing, outOfOrder } from "../../support/oracle-doubles.ts";
import { feasibleCases } from "../../support/random-models.ts";

const CASES = [
  PARTITIONER_EXAMPLE,
  ...feasibleCases(1, { objectives: 2, style: "whole", variables: 5 }, 7),
  ...feasibleCases(1, { objectives: 3, style: "ties", variables: 5 }, 6),
];

/** Of a longer run, one test fails about this many calls, evenly spaced. */
const SAMPLED_CALLS = 8;

/**
 * Calls `check` for every case, variant, number of workers and call that a sound run makes. Tests that
 * share the calls of the longer runs between them each give their `turn`.
 */
async function forEveryCall(check, turn = undefined) {
  for (const { model, frontier } of CASES) {
    for (const variant of coursesFor(model)) {
      for (const workers of [1, 3]) {
        const { stats } = await solve(model, { ...variant, createOracle: enumeratingOracle });
        const stride = turn === undefined ? 1 : Math.ceil(stats.solves / SAMPLED_CALLS);
        for (let n = 1 + (turn ?? 0) % stride; n <= stats.solves; n += stride) {
          const label = `${nameOf(variant)}, ${workers} workers, call ${n}`;
          const settings = (fault, isFaulty = (call) => call === n) => ({
            ...variant,
            createOracle: outOfOrder(failing(isFaulty, fault), workers, n),
          });
          await check({ model, frontier, workers, n, label, settings });
        }
      }
    }
  }
}

/** A run may finish in fewer calls than the sound one, or without the answer of one worker. */
function assertEnds(reason, result, { model, frontier, workers, n, label }) {
  if ((workers > 1 || result.stats.solves < n) && result.status === "complete") {
    return assertFrontier(model, result, frontier, label);
  }
  assertHonestPartial(model, result, frontier, label);
  assert.equal(result.reason, reason, label);
}

const ENDINGS = {
  "a time-out": ["time-limit", () => ({ status: "time-limit" })],
  "a time-out with a poor solution": ["time-limit", ({ inner, query }) => ({
    status: "time-limit",
    values: inner.ranked(query.subproblem).at(-1)?.values,
  })],
  "an exception": ["solver-fault", () => Promise.reject(new Error("the worker is gone"))],
};

for (const [name, [reason, fault]] of Object.entries(ENDINGS)) {
  Deno.test(`${name} on any call leaves an honest partial result`, () =>
    forEveryCall(async (trial) => {
      assertEnds(reason, await solve(trial.model, trial.settings(fault)), trial);
    }));
}

const ifOptimal = (change) => (call) =>
  call.truth.status === "optimal" ? { ...call.truth, ...change(call) } : call.truth;

const DETECTABLE = {
  "a doubt": () => ({ status: "doubt", detail: "numerical trouble" }),
  "an undecided status": () => ({ status: "infeasible-or-unbounded" }),
  "a false infeasible where a solution is known": ({ truth, query }) =>
    query.start ? { status: "infeasible" } : truth,
  "a solution out of bounds": ifOptimal(({ truth }) => ({ values: truth.values.with(0, 99) })),
  "a solution that is not a number": ifOptimal(({ truth }) => ({
    values: truth.values.with(0, NaN),
  })),
  "a solution of the wrong length": ifOptimal(({ truth }) => ({ values: truth.values.slice(1) })),
  "a solution one step past its limits": ({ truth, inner, query: { subproblem } }) => {
    const limits = subproblem.limits.map((level) => level === Infinity ? level : level + 1n);
    const [slipped] = inner.ranked({ ...subproblem, limits });
    return slipped ?? truth;
  },
  "a poor solution with the true bound": ifOptimal(({ inner, query }) => ({
    values: inner.ranked(query.subproblem).at(-1).values,
  })),
  "a bound one step short": ifOptimal(({ truth }) => ({ dualBound: Number(truth.dualBound) - 1 })),
  "a bound that is not a number": ifOptimal(() => ({ dualBound: NaN })),
};

for (const [turn, [name, fault]] of Object.entries(DETECTABLE).entries()) {
  Deno.test(`${name} is retried, and ends the run as partial if it persists`, () =>
    forEveryCall(async ({ model, frontier, n, label, settings }) => {
      assertFrontier(model, await solve(model, settings(fault)), frontier, label);
      const result = await solve(model, settings(fault, (call) => call >= n));
      // A fault that only touches optima is harmless once the remaining answers are infeasible.
      if (result.status === "complete") assertFrontier(model, result, frontier, label);
      else assertEnds("solver-fault", result, { model, frontier, label });
    }, turn));
}

Deno.test("stopping a solver that never answers leaves an honest partial result", () =>
  forEveryCall(async (trial) => {
    const points = new Map();
    const hang = () => {
      queueMicrotask(() => run.stop());
      return new Promise(() => {});
    };
    const run = new Run(
      trial.model,
      trial.settings(hang),
      ({ key, point }) => point ? points.set(key, point) : points.delete(key),
    );
    const outcome = await run.execute();
    assertEnds("stopped", { ...outcome, points: [...points.values()] }, trial);
  }));

Deno.test("a failure keeps every point that was proven before it", () =>
  forEveryCall(async ({ model, workers, n, label, settings }) => {
    if (workers > 1) return;
    const provenBefore = async (last) => {
      const faulty = settings(ENDINGS["an exception"][1], (call) => call === last);
      const { points } = await solve(model, faulty);
      return points.filter(({ proven }) => proven).map(({ values }) => values.join());
    };
    const [earlier, later] = [await provenBefore(n), await provenBefore(n + 1)];
    assert.ok(earlier.every((key) => later.includes(key)), label);
    assert.ok(later.length <= earlier.length + 1, label);
  }));

Deno.test("an answer that arrives while another worker's fault ends the run is not lost", async () => {
  const { model, frontier } = CASES[1];
  for (const variant of variantsFor(model)) {
    for (let seed = 0; seed < 60; seed++) {
      const faulty = failing((call) => call === 4 + seed % 3, () => ({ status: "time-limit" }));
      const result = await solve(model, { ...variant, createOracle: outOfOrder(faulty, 4, seed) });
      assertHonestPartial(model, result, frontier, `${nameOf(variant)}, seed ${seed}`);
    }
  }
});

Deno.test("one false infeasible on the first call does not make a model infeasible", async () => {
  const { model, frontier } = PARTITIONER_EXAMPLE;
  for (const variant of variantsFor(model).filter(({ options }) => !options.arithmetic)) {
    const createOracle = failing((call) => call === 1, () => ({ status: "infeasible" }));
    assertFrontier(model, await solve(model, { ...variant, createOracle }), frontier);
  }
});

Deno.test("a false optimum that a later solution refutes withdraws every proof", async () => {
  const frontier = [[0, 9], [3, 3], [9, 0]];
  const model = oneOf([...frontier, [4, 4]]);
  const secondBest = ({ inner, query }) => inner.ranked(query.subproblem)[1];
  const createOracle = failing((call) => call === 1, secondBest);
  const result = await solve(model, { options: { variant: "fpa" }, createOracle });
  assertHonestPartial(model, result, frontier);
  assert.match(result.detail, /contradicted/);
  assert.deepEqual(result.points.map(({ values, proven }) => [values, proven]), [[[3, 3], false]]);
  assert.deepEqual(result.openRegions, [{ lower: [null, null], upper: [null, null] }]);
});

Deno.test("noise within a solver's tolerance creates no point", async () => {
  const model = oneOf([[1, 1], [2, 1]], "Maximize");
  const noise = ifOptimal(({ truth }) => ({
    values: truth.values.map((value) => value + 1e-6),
    dualBound: Number(truth.dualBound) - 1e-6,
  }));
  for (const variant of variantsFor(model)) {
    const result = await solve(model, { ...variant, createOracle: failing(() => true, noise) });
    assertFrontier(model, result, [[2, 1]], nameOf(variant));
  }
});

Deno.test("retries grow more careful, and the last doubt is reported", async () => {
  const rigours = [];
  const doubt = ({ query }) => ({ status: "doubt", detail: `try ${rigours.push(query.rigour)}` });
  const settings = { options: { variant: "fpa" }, createOracle: failing(() => true, doubt) };
  const { reason, detail, stats } = await solve(PARTITIONER_EXAMPLE.model, settings);
  assert.deepEqual(rigours, ["standard", "careful", "exact"]);
  assert.deepEqual([reason, detail, stats.solves], ["solver-fault", "try 3", 3]);
});
