import assert from "node:assert/strict";
import { LocalUpperBounds } from "../../../src-core/frontier/local-upper-bounds.ts";
import { sortedKeys } from "../../support/frontier-checks.ts";
import { seededRandom } from "../../support/random-models.ts";

const covers = (a, b) => a.every((value, k) => value <= b[k]);

/** The largest corners with no point strictly below them. */
function boundsByDefinition(points) {
  let corners = [[]];
  for (const k of points[0].keys()) {
    const levels = [...new Set(points.map((point) => point[k])), Infinity];
    corners = corners.flatMap((corner) => levels.map((level) => [...corner, level]));
  }
  const empty = corners.filter((u) => !points.some((y) => y.every((value, k) => value < u[k])));
  return empty.filter((u) => !empty.some((other) => other !== u && covers(u, other)));
}

Deno.test("zones and defining points match their definitions, ties included", () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = seededRandom(seed);
    const dimension = 2 + seed % 3;
    const [region, points] = [new LocalUpperBounds(dimension), []];
    for (let i = 0; i < 40; i++) {
      const point = Array.from({ length: dimension }, () => random.integer(0, 3));
      if (points.some((other) => covers(other, point) || covers(point, other))) continue;
      points.push(point);
      const before = new Set(region.zones);
      const created = region.update(point);
      const zones = [...region.zones];
      assert.deepEqual(created, zones.filter((zone) => !before.has(zone)));
      assert.deepEqual(
        sortedKeys(zones.map(({ bound }) => bound)),
        sortedKeys(boundsByDefinition(points)),
      );
      for (const { bound, definingPoints } of zones) {
        const defines = (k) => (y) => y.every((v, j) => j === k ? v === bound[j] : v < bound[j]);
        assert.deepEqual(definingPoints, bound.map((_, k) => points.filter(defines(k))));
      }
    }
  }
});

Deno.test("a discarded zone is not split again", () => {
  const region = new LocalUpperBounds(2);
  const [left] = region.update([5, 5]);
  region.discard(left);
  region.update([7, 2]);
  assert.deepEqual([...region.zones].map(({ bound }) => bound), [[7, 5], [Infinity, 2]]);
});
