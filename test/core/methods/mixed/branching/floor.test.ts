import assert from "node:assert/strict";
import { ParetoTree } from "../../../../../src-core/frontier/pareto-tree/mod.ts";
import { Cover, stepSlack } from "../../../../../src-core/methods/mixed/branching/cover.ts";
import { Floor } from "../../../../../src-core/methods/mixed/branching/floor.ts";
import {
  distanceGap,
  hypervolumeGap,
} from "../../../../../src-core/methods/mixed/branching/gaps.ts";
import { toFloatProblem } from "../../../../../src-core/oracle/float/problem.ts";
import { assertNear } from "../../../../support/branching.ts";
import { lp } from "../../../../support/known-models.ts";
import { seededRandom } from "../../../../support/random-models.ts";

function frontOf(edges) {
  const front = new ParetoTree([1e-9, 1e-9]);
  for (const [a, b = a] of edges) front.insert(a, b, undefined);
  return front;
}

/** The slices of min (2z + 3t, 6 − 2z − t), and its LP front. */
const STAIRS = frontOf([[[0, 6], [3, 5]], [[2, 4], [5, 3]], [[4, 2], [7, 1]]]);
const ROOT = new Floor([[0, 6], [4, 2], [7, 1]], [7, 6]);

Deno.test("an optimum cuts a floor along its level line, which is the segment of rule 2a", () => {
  const floor = new Floor([[0, 1]], [7, 6]).raisedTo([5 / 12, 7 / 12], [4, 2]);
  assertNear(floor.vertices, [[0, 34 / 7], [27 / 5, 1]]);
  assertNear(floor.within([3, 4]).vertices, [[6 / 5, 4], [3, 19 / 7]]);
  assert.ok(floor.within([1, 2]).isEmpty);
  assert.ok(floor.raisedTo([1, 1], [7, 7]).isEmpty);
});

Deno.test("a floor falls into one part for each stretch that is not covered", () => {
  const cover = new Cover(frontOf([[[0, 6]], [[1, 3]], [[7, 1]]]));
  assertNear(cover.openParts(ROOT).map(({ vertices, limits }) => [vertices, limits]), [
    [[[0, 6], [1, 5]], [1, 6]],
    [[[3, 3], [4, 2], [7, 1]], [7, 3]],
  ]);
});

Deno.test("the parts of a floor hold every point above it that no archived point matches", () => {
  for (let seed = 0; seed < 100; seed++) {
    const { integer } = seededRandom(seed);
    const draw = () => [integer(0, 12), integer(0, 12)];
    const points = [[0, 12], [12, 0], draw(), draw(), draw()];
    const cuts = [0, 1].map(() => [[integer(0, 3), integer(1, 3)], [integer(0, 7), integer(0, 7)]]);
    const floor = cuts.reduce((old, cut) => old.raisedTo(...cut), new Floor([[0, 0]], [12, 12]));
    const slack = seed % 2 ? [0.999, 0.999] : [0, 0];
    const parts = new Cover(frontOf(points.map((point) => [point])), slack).openParts(floor);
    for (let cell = 0; cell < 169; cell++) {
      const [x, y] = [cell % 13, Math.floor(cell / 13)];
      if (cuts.some(([w, at]) => w[0] * (x - at[0]) + w[1] * (y - at[1]) < 0)) continue;
      if (points.some((point) => point[0] <= x && point[1] <= y)) continue;
      const holds = (part) =>
        x < part.limits[0] && y < part.limits[1] && !part.within([x + 1e-9, y + 1e-9]).isEmpty;
      assert.ok(parts.some(holds), `seed ${seed} loses ${[x, y]}`);
    }
  }
});

Deno.test("the worked example's root leaves a hypervolume gap of 16/129", () => {
  assertNear(hypervolumeGap(STAIRS, [ROOT], [7, 6]), 1600 / 129);
  assert.equal(hypervolumeGap(STAIRS, [], [7, 6]), 0);
  assert.equal(hypervolumeGap(STAIRS, [new Floor([[6, 5]], [7, 6])], [7, 6]), 0);
});

Deno.test("the distance gap is how far the floors lie beneath the deepest local nadir", () => {
  // (2, 16/3) lies 4/3 above the line x + y = 6.
  assertNear(distanceGap(STAIRS, [ROOT], [1, 1]), 2 / 3);
  assertNear(distanceGap(STAIRS, [ROOT], [7, 5], 0.001), 1 / 9);
  assert.equal(distanceGap(STAIRS, [new Floor([[4, 2], [7, 1]], [7, 2])], [1, 1]), 0);
});

Deno.test("only an objective without continuous terms moves in steps", () => {
  const slackOf = (goals, values) => {
    const model = lp(`min multi-objectives ${goals}\ngenerals m n\nend`);
    return stepSlack(toFloatProblem(model), [{ values }]);
  };
  assertNear(slackOf("a: 0.75 m - 0.5 n b: m + x", [0, 0, 0]), [0.25 * 0.999, 0]);
  assert.deepEqual(slackOf("a: m + n b: 0 m", [1e7, 0]), [0, 0]);
});
