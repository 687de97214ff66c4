import assert from "node:assert/strict";
import { Run, weigh } from "../../../../src-core/mod.ts";
import { createLocalFloatOracle } from "../../../../src-core/oracle/float/local-oracle.ts";
import { createLocalOracle } from "../../../../src-core/oracle/local-oracle.ts";
import { valuesOf } from "../../../support/frontier-checks.ts";
import { oneOf } from "../../../support/known-models.ts";
import { nameOf } from "../../../support/method-variants.ts";
import { failing } from "../../../support/oracle-doubles.ts";
import { seededRandom } from "../../../support/random-models.ts";
import { structuredModel } from "../../../support/structured-models.ts";
import { assertSameVectors } from "../../../support/upper-images.ts";
import {
  areaOf,
  assertBestAtItsWeights,
  assignment,
  decomposition,
  dichotomic,
  relaxed,
  weighingsFor,
} from "../../../support/weight-checks.ts";

/** The paper's section 4.2. */
const EXAMPLE = assignment([
  [[2, 5, 4, 7], [3, 3, 5, 7], [3, 8, 4, 2], [6, 5, 2, 5]],
  [[3, 3, 6, 2], [5, 3, 7, 3], [5, 2, 7, 4], [4, 6, 3, 5]],
  [[4, 2, 5, 3], [5, 3, 4, 3], [4, 3, 5, 2], [6, 4, 7, 3]],
]);
const [A, B] = [[1 / 29, 15 / 58], [7 / 38, 3 / 38]];
/** Best first, which is the paper's y¹, y⁴, y³, y², y⁵. */
const COMPONENTS = [
  [[9, 13, 16], [[1, 0], [1 / 6, 5 / 6], [0, 1 / 3], A, B, [2 / 7, 0]], 112459 / 277704, [
    1,
    2,
    3,
    4,
  ]],
  [[14, 20, 14], [[1 / 5, 0], [2 / 7, 0], B], 9 / 2660, [0, 2]],
  [[18, 20, 13], [[0, 0], [1 / 5, 0], B, A, [0, 1 / 4]], 191 / 5510, [0, 1, 4]],
  [[19, 11, 17], [[1 / 6, 5 / 6], [0, 1], [0, 1 / 3]], 1 / 18, [0]],
  [[20, 17, 14], [[0, 1 / 3], [0, 1 / 4], A], 1 / 696, [0, 2]],
];
const KNAPSACK = structuredModel("knapsack", 1, 25, 3);

const totalArea = ({ points }) => points.reduce((sum, { weights }) => sum + areaOf(weights), 0);
const decompositions = weighingsFor(EXAMPLE).filter(({ method }) => method.startsWith("weight"));

Deno.test("the example has its five polygons, their areas and their adjacency", async () => {
  for (const model of [EXAMPLE, relaxed(EXAMPLE)]) {
    for (const settings of decompositions) {
      const map = await weigh(model, settings), label = nameOf(settings);
      assert.deepEqual(
        [map.status, valuesOf(map)],
        ["complete", COMPONENTS.map(([y]) => y)],
        label,
      );
      COMPONENTS.forEach(([, corners, area, neighbours], i) => {
        const point = map.points[i];
        assertSameVectors(point.weights.map((corner) => corner.slice(0, 2)), corners, label);
        assert.ok(Math.abs(areaOf(point.weights) - area) < 1e-12, label);
        assert.deepEqual(point.neighbours, neighbours, label);
      });
    }
  }
});

Deno.test("polygons away from the sides are found, and all tile the triangle as a planar graph", async () => {
  const reference = await weigh(KNAPSACK, dichotomic());
  assert.ok(reference.points.some(({ weights }) => !weights.flat().includes(0)));
  for (const settings of decompositions) {
    const map = await weigh(KNAPSACK, settings), { points } = map, label = nameOf(settings);
    assert.deepEqual(points, reference.points, label);
    assert.ok(Math.abs(totalArea(map) - 1 / 2) < 1e-12, label);

    const reached = new Set([0]);
    for (const i of reached) points[i].neighbours.forEach((j) => reached.add(j));
    const edges = points.flatMap(({ neighbours }) => neighbours).length / 2;
    assert.equal(reached.size, points.length, label);
    assert.ok(edges <= 3 * points.length - 6, label);
    // The paper's own code takes 11 to 23 a point.
    assert.ok(map.stats.solves <= 11 * points.length, `${label}: ${map.stats.solves}`);
  }
});

Deno.test("one component on demand is the whole map's, for fewer solves", async () => {
  const random = seededRandom(0);
  for (const model of [KNAPSACK, relaxed(structuredModel("knapsack", 1, 12, 3))]) {
    const whole = await weigh(model, decomposition());
    const draws = Array.from({ length: 4 }, () => [0, 1, 2].map(() => random.integer(1, 99)));
    for (const weights of [[1, 0, 0], [0, 1, 1], ...draws]) {
      const one = await weigh(model, { options: { component: weights.join() } });
      assert.deepEqual([one.status, one.points.length], ["partial", 1]);
      const [point] = one.points;
      const [place] = valuesOf(whole).flatMap((y, i) =>
        y.every((value, k) => Math.abs(value - point.values[k]) < 1e-9) ? [i] : []
      );
      assert.ok(point.settled && point.proven && one.stats.solves < whole.stats.solves);
      assertSameVectors(point.weights, whole.points[place].weights, `${weights}`);
      assertBestAtItsWeights(
        model,
        { points: [{ ...point, weights: [weights] }] },
        valuesOf(whole),
      );
    }
  }
});

Deno.test("a component asked for on a tie is a vertex's, not that of a point between them", async () => {
  const model = oneOf([[2, 2, 2], [6, 0, 0], [0, 6, 0], [0, 0, 6]]);
  const { points: [point] } = await weigh(model, { options: { component: "1,1,1" } });
  assert.ok(point.values.includes(6) && Math.abs(areaOf(point.weights) - 1 / 6) < 1e-12);
});

Deno.test("a stopped run has inner polygons, which only grow with more time", async () => {
  const whole = await weigh(KNAPSACK, decomposition());
  for (const order of ["depth", "breadth"]) {
    const areas = new Map();
    let total = 0;
    for (let calls = 5; calls < 0.9 * whole.stats.solves; calls += 7) {
      const timeOut = () => ({ status: "time-limit" });
      const createOracle = failing((call) => call > calls, timeOut, createLocalOracle);
      const map = await weigh(KNAPSACK, { ...decomposition({ order }), createOracle });
      assert.deepEqual([map.status, map.reason], ["partial", "time-limit"]);
      assertBestAtItsWeights(KNAPSACK, map, valuesOf(whole), order);
      for (const { values, weights } of map.points) {
        assert.ok(areaOf(weights) >= (areas.get(`${values}`) ?? 0) - 1e-12, order);
        areas.set(`${values}`, areaOf(weights));
      }
      total = totalArea(map);
    }
    assert.ok(total > 0.25 && total < 0.5, `${order}: ${total}`);
  }
});

Deno.test("points are passed on while the search goes on, and Stop keeps them", async () => {
  const solvers = { createOracle: createLocalOracle, createFloatOracle: createLocalFloatOracle };
  const found = [];
  const run = new Run(KNAPSACK, { ...solvers, ...decomposition() }, ({ point }) => {
    if (point?.proven && found.push(point.values) === 3) run.stop();
  });
  const { status, reason } = await run.execute();
  assert.deepEqual([status, reason], ["partial", "stopped"]);
  const kept = run.weightedPoints().map(({ values }) => `${values}`);
  assert.ok(found.length >= 3 && found.every((values) => kept.includes(`${values}`)));
});

Deno.test("other numbers of objectives and bad weights are refused with the reason", async () => {
  await assert.rejects(weigh(oneOf([[0, 1], [1, 0]]), decomposition()), /three objectives.*has 2/);
  for (const component of ["1,1", "0,0,0", "1,-1,1", "a,b,c", "1,,1"]) {
    await assert.rejects(weigh(EXAMPLE, decomposition({ component })), /three weights, such as/);
  }
});
