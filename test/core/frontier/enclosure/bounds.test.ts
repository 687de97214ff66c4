import assert from "node:assert/strict";
import { Bounds } from "../../../../src-core/frontier/enclosure/bounds.ts";
import { seededRandom } from "../../../support/random-models.ts";

const SIDE = 6;
const isBelow = (a, b) => a.every((value, k) => value < b[k]);
const isAtMost = (a, b) => a.every((value, k) => value <= b[k]);
const gridOf = (dimension) =>
  dimension === 0
    ? [[]]
    : gridOf(dimension - 1).flatMap((rest) =>
      [...Array(SIDE).keys()].map((value) => [value, ...rest])
    );

/** On a small grid, where coordinates often tie. */
function* randomBounds() {
  for (let seed = 0; seed < 45; seed++) {
    const random = seededRandom(seed), dimension = 2 + seed % 3, grid = gridOf(dimension);
    const bounds = new Bounds({
      lower: Array(dimension).fill(0),
      upper: Array(dimension).fill(SIDE),
    });
    const layer = (from) =>
      grid.filter((y) => Math.abs(y.reduce((a, b) => a + b) - from * dimension) <= 1);
    const draw = (points) => Array.from({ length: 4 * dimension ** 2 }, () => random.pick(points));
    const [found, excluded] = [draw(layer(3.5)), draw(layer(2))];
    for (const point of found) bounds.upper.update(point);
    for (const point of excluded) bounds.excludeBelow(point);
    yield { bounds, grid, found, excluded, others: draw(layer(1.5)) };
  }
}

Deno.test("local bounds describe exactly what is left, with no redundant corner", () => {
  for (const { bounds, grid, found, excluded } of randomBounds()) {
    const [lower, upper] = [bounds.lower.all(), bounds.upper.all()];
    for (const y of grid) {
      assert.equal(upper.some((u) => isBelow(y, u)), !found.some((point) => isAtMost(point, y)));
      assert.equal(lower.some((l) => isAtMost(l, y)), !excluded.some((point) => isBelow(y, point)));
    }
    for (const corners of [lower, upper]) {
      assert.ok(corners.every((a) => corners.every((b) => a === b || !isAtMost(a, b))));
    }
  }
});

Deno.test("the width and the open boxes are those of all pairs", () => {
  for (const { bounds } of randomBounds()) {
    const units = bounds.epsilon = bounds.epsilon.map((_, k) => 1 + k / 4),
      uppers = bounds.upper.all();
    const edge = (l, u) => Math.min(...u.map((value, k) => (value - l[k]) / units[k]));
    const widest = (l) => Math.max(...uppers.map((u) => edge(l, u)));
    assert.equal(bounds.width(units), Math.max(0, ...bounds.lower.all().map(widest)));
    for (const l of bounds.lower.all()) {
      assert.deepEqual(
        new Set(bounds.openUppers(l)),
        new Set(uppers.filter((u) => edge(l, u) > 1)),
      );
      const upper = bounds.widestUpper(l);
      assert.equal(upper ? edge(l, upper) : 1, Math.max(1, widest(l)));
    }
  }
});

Deno.test("a cover narrows the lower bounds to what both allow", () => {
  for (const { bounds, grid, others } of randomBounds()) {
    const sets = [bounds.lowerWithin(others).all(), bounds.lower.all(), others];
    for (const y of grid) {
      const [both, own, covered] = sets.map((corners) => corners.some((l) => isAtMost(l, y)));
      assert.equal(both, own && covered);
    }
  }
});
