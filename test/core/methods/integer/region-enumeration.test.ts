import assert from "node:assert/strict";
import { solve } from "../../../../src-core/mod.ts";
import {
  assertFrontier,
  assertHonestPartial,
  sortedKeys,
  valuesOf,
} from "../../../support/frontier-checks.ts";
import { lp, oneOf, scatteredPoints } from "../../../support/known-models.ts";
import { enumeratingOracle, outOfOrder } from "../../../support/oracle-doubles.ts";
import { feasibleCases } from "../../../support/random-models.ts";
import { isCovered, trace, traceRun } from "./trace.ts";

const method = "region-enumeration";

/** Sylva and Crema, section 3. */
const PAPER_EXAMPLE = {
  model: lp(`max multi-objectives a: x - 2 y b: - x + 3 y
    st x - 2 y <= 0
    bounds x <= 2 y <= 2
    generals x y
    end`),
  frontier: [[-2, 4], [0, 1], [-1, 2], [-3, 5], [-4, 6]],
};

function assertHonest({ model, frontier }, result) {
  if (result.status === "complete") return assertFrontier(model, result, frontier);
  assertHonestPartial(model, result, frontier);
  assert.equal(result.reason, "epsilon");
  assert.ok(isCovered({ model, frontier }, result, result.guarantee.margins));
}

Deno.test("the paper's example opens as printed and takes 11 solves, 6 infeasible", async () => {
  const { steps, infeasible } = await trace(PAPER_EXAMPLE, method, { weights: "4,3" });
  assert.deepEqual([steps.length, infeasible], [11, 6]);
  assert.deepEqual(
    steps.slice(0, 4).map(({ point }) => point?.map((level) => 0 - level)),
    [[-2, 4], [0, 1], undefined, [-1, 2]],
  );
});

Deno.test("steps of 2 give three of the example's points in 7 solves", async () => {
  const options = { weights: "4,3", step: 2 };
  const { result, steps } = await traceRun(PAPER_EXAMPLE.model, { method, options });
  assertHonest(PAPER_EXAMPLE, result);
  assert.deepEqual(sortedKeys(valuesOf(result)), sortedKeys([[-2, 4], [0, 1], [-4, 6]]));
  assert.deepEqual([steps.length, result.guarantee.margins], [7, [1, 1]]);
});

Deno.test("two objectives take 2N + 1 solves, N + 1 infeasible", async () => {
  for (const example of feasibleCases(8, { objectives: 2, style: "whole" }, 2)) {
    const [{ steps, infeasible }, n] = [await trace(example, method), example.frontier.length];
    assert.deepEqual([steps.length, infeasible], [2 * n + 1, n + 1]);
  }
});

Deno.test("each region is an optimum of the selector problem, and each solution is new", async () => {
  for (let seed = 0; seed < 6; seed++) {
    const example = scatteredPoints(seed, { dimension: 3, count: 7, levels: seed % 2 ? 9 : 0 });
    const known = [], banned = [];
    for (const { limits, point } of (await trace(example, method)).steps) {
      const beaten = (choice, earlier) => earlier.filter((x, k) => x > choice[k]).length;
      const demand = (choice) => known.reduce((sum, earlier) => sum + beaten(choice, earlier), 0);
      const choices = [0, 1, 2].reduce((partial, k) => {
        const levels = [Infinity, ...known.map((earlier) => earlier[k] - 1)];
        return partial.flatMap((choice) => levels.map((level) => [...choice, level]));
      }, [[]]).filter((choice) =>
        known.every((earlier) => beaten(choice, earlier) > 0) &&
        !banned.some((ban) => choice.every((level, k) => level <= ban[k]))
      );
      assert.equal(demand(limits), Math.min(...choices.map(demand)));
      if (point) known.push(point);
      else banned.push(limits);
    }
    assert.equal(known.length, example.frontier.length);
  }
});

Deno.test("with steps, points lie a step apart and miss none by a step, on any number of workers", async () => {
  for (const objectives of [2, 3, 4]) {
    for (const example of feasibleCases(6, { objectives, style: "prices", variables: 5 }, 6)) {
      const steps = [400.5, 150, 700, 0.001].slice(0, objectives);
      for (const workers of [1, 4]) {
        const createOracle = outOfOrder(enumeratingOracle, workers, 0);
        const options = { step: steps.join() };
        const result = await solve(example.model, { method, options, createOracle });
        assertHonest(example, result);
        assert.ok(result.guarantee?.margins.every((margin, k) => margin < steps[k]) ?? true);
        const areApart = (a, b) => a.some((x, k) => Math.abs(x - b[k]) >= steps[k] - 1e-9);
        const points = valuesOf(result);
        assert.ok(points.every((a, i) => points.slice(0, i).every((b) => areApart(a, b))));
      }
    }
  }
});

Deno.test("a step or an epsilon may be a share of each objective's range", async () => {
  const example = scatteredPoints(1, { dimension: 3, count: 60 });
  const epsilon = { amount: 0.2, relative: true };
  for (
    const settings of [{ options: { step: "20%" } }, { epsilon }, {
      epsilon,
      options: { step: 50 },
    }]
  ) {
    const result = await solve(example.model, { method, ...settings });
    assertHonest(example, result);
    assert.ok(result.guarantee.share <= 0.2 && result.guarantee.share > 0.1);
    assert.ok(result.points.length < example.frontier.length / 2);
  }
});

Deno.test("steps that pass over nothing give a complete result", async () => {
  const model = lp("max multi-objectives a: x + y b: 2 x + y\nbinaries x y\nend");
  assertFrontier(model, await solve(model, { method, options: { step: 5 } }), [[2, 3]]);
  const options = { step: 0.5 };
  assertFrontier(
    PAPER_EXAMPLE.model,
    await solve(PAPER_EXAMPLE.model, { method, options }),
    PAPER_EXAMPLE.frontier,
  );
});

Deno.test("weights count per unit of an objective, whatever its step", async () => {
  const model = oneOf([[0, 0.3], [1000, 0], [3000, 0.1]]);
  const first = async (weights) =>
    valuesOf(await solve(model, { method, options: { weights, step: 5000 } }));
  assert.deepEqual(await first("1,3000"), [[0, 0.3]]);
  assert.deepEqual(await first("0.001,4"), [[1000, 0]]);
});
