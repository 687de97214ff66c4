// A solver that fails on call n, for every n: a run recovers or admits what it has not proved.
import assert from "node:assert/strict";
import { solve, weigh } from "../../../../src-core/mod.ts";
import { createLocalFloatOracle } from "../../../../src-core/oracle/float/local-oracle.ts";
import { assertHonestPartial } from "../../../support/frontier-checks.ts";
import { ENUMERATION_EXAMPLE, lp } from "../../../support/known-models.ts";
import { nameOf } from "../../../support/method-variants.ts";
import { enumeratingOracle, failing, outOfOrder } from "../../../support/oracle-doubles.ts";
import {
  assertAttains,
  assertWeights,
  upperImageOfModel,
  upperImageOfPoints,
} from "../../../support/upper-images.ts";
import {
  assertBestAtItsWeights,
  decomposition,
  dichotomic,
} from "../../../support/weight-checks.ts";

const ROWS = "st 3 x + y + z >= 5\nx + 3 y + z >= 5\nx + y + 3 z >= 5\nend";
const LINEAR = lp(`min multi-objectives a: x b: y c: z\n${ROWS}`);
const CHAIN = lp(`min multi-objectives a: x + z b: y + z\n${ROWS.replace("3 z", "2 z")}`);
const ENDLESS = lp(`min multi-objectives a: - 3 x + y b: x + y c: x + z\n${ROWS}`);

const FAULTS = {
  "a time-out": () => ({ status: "time-limit" }),
  "an exception": () => Promise.reject(new Error("the worker is gone")),
  "a false infeasibility": () => ({ status: "infeasible" }),
  "a solution out of bounds": ({ truth }) => ({ ...truth, values: truth.values?.with(0, -1) }),
};

const isNear = (a, b) => a.every((value, k) => Math.abs(value - b[k]) < 1e-9);
const isInside = (values, { lower, upper }) =>
  values.every((x, k) => x >= (lower[k] ?? -Infinity) && x <= (upper[k] ?? Infinity));

/** Settings under which one call fails, for each call in turn; every other run has three workers. */
async function* faultyRuns(model, course, fault) {
  const solvers = { createOracle: enumeratingOracle, createFloatOracle: createLocalFloatOracle };
  const { stats } = await weigh(model, { ...course, ...solvers });
  for (let n = 1; n <= stats.solves; n++) {
    const wrapped = Object.entries(solvers).map(([key, create]) => [
      key,
      outOfOrder(failing((call) => call === n, fault, create), n % 2 ? 1 : 3, n),
    ]);
    yield [{ ...course, ...Object.fromEntries(wrapped) }, `${nameOf(course)}, call ${n}`];
  }
}

function assertHonestMap(model, map, hull, label) {
  if (map.status === "complete") return assertWeights(model, map, hull, label);
  assert.ok(map.status === "partial" && map.reason, `${label}: ${map.status}`);
  assertBestAtItsWeights(model, map, hull.points.map(({ values }) => values), label);
  for (const point of map.points) {
    assertAttains(model, point, label);
    const truth = hull.points.find(({ values }) => isNear(values, point.values));
    if (point.settled) assert.equal(point.weights.length, truth.weights.length, label);
  }
}

for (const [name, fault] of Object.entries(FAULTS)) {
  Deno.test(`${name} on any call leaves an integer model's map and frontier honest`, async () => {
    const { model, frontier } = ENUMERATION_EXAMPLE, hull = upperImageOfPoints(model, frontier);
    for (const course of [dichotomic(), dichotomic({ variant: "dummy" }), decomposition()]) {
      for await (const [settings, label] of faultyRuns(model, course, fault)) {
        assertHonestMap(model, await weigh(model, settings), hull, label);
        assertHonestPartial(model, await solve(model, settings), frontier, label);
      }
    }
  });

  Deno.test(`${name} on any call leaves a linear program's missing vertices open`, async () => {
    const cases = [[LINEAR, dichotomic()], [LINEAR, decomposition()], [CHAIN, dichotomic()]];
    for (const [model, course] of cases) {
      const hull = upperImageOfModel(model);
      for await (const [settings, label] of faultyRuns(model, course, fault)) {
        assertHonestMap(model, await weigh(model, settings), hull, label);
        const { status, points, segments, faces, openRegions } = await solve(model, settings);
        const found = [...points, ...segments.flatMap(({ from, to }) => [from, to])];
        assert.ok(status === "complete" || (status === "partial" && !faces), label);
        for (const { values } of hull.points) {
          const isFound = found.some((point) => isNear(point.values, values));
          assert.ok(isFound || openRegions.some((region) => isInside(values, region)), label);
        }
      }
    }
  });

  Deno.test(`${name} on any call never leaves an endless frontier short without a reason`, async () => {
    const hull = upperImageOfModel(ENDLESS);
    for await (const [settings, label] of faultyRuns(ENDLESS, dichotomic(), fault)) {
      const map = await weigh(ENDLESS, settings);
      assert.match(map.status, /unbounded|partial/, label);
      if (!map.reason) assertWeights(ENDLESS, map, hull, label);
    }
  });
}

Deno.test("a false optimum that a later solution refutes withdraws the whole map", async () => {
  const secondBest = ({ truth, query, inner }) =>
    inner.ranked(query.subproblem).find(({ dualBound }) => dualBound > truth.dualBound);
  for (const course of [dichotomic(), decomposition()]) {
    const createOracle = failing((call) => call === 1, secondBest);
    const map = await weigh(ENUMERATION_EXAMPLE.model, { ...course, createOracle });
    assert.deepEqual([map.status, map.reason, map.points], ["partial", "solver-fault", []]);
  }
});

Deno.test("a time limit that has passed before the first solve leaves everything open", async () => {
  const { status, reason, openRegions } = await solve(LINEAR, { timeLimit: 1e-9 });
  const unlimited = [null, null, null];
  assert.deepEqual([status, reason], ["partial", "time-limit"]);
  assert.deepEqual(openRegions, [{ lower: unlimited, upper: unlimited }]);
});
