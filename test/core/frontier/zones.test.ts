import assert from "node:assert/strict";
import { percentAtLeast } from "../../../src-core/frontier/percent.ts";
import { PointBlocks } from "../../../src-core/frontier/point-blocks.ts";
import { Zones } from "../../../src-core/frontier/zones.ts";
import { seededRandom } from "../../support/random-models.ts";

const covers = (a, b) => a.every((value, k) => value <= b[k]);

Deno.test("the zones hold exactly what no point dominates, and none lies in another", () => {
  for (let seed = 0; seed < 60; seed++) {
    const { integer } = seededRandom(seed);
    const dimension = 1 + seed % 5;
    const draw = () => Array.from({ length: dimension }, () => integer(0, seed < 40 ? 5 : 90));
    const zones = new Zones(dimension);
    zones.add(Array(dimension).fill(Infinity));
    const points = Array.from({ length: seed < 40 ? 15 : 120 }, draw);
    for (const point of points) zones.insert(point);
    const corners = zones.live().map((
      zone,
    ) => [...zones.corner(zone)]);
    for (const probe of Array.from({ length: 200 }, draw)) {
      assert.notEqual(
        corners.some((corner) => covers(probe, corner)),
        points.some((point) => covers(point, probe)),
      );
    }
    assert.ok(corners.every((a) => corners.every((b) => a === b || !covers(a, b))), `seed ${seed}`);
  }
});

Deno.test("sketches hide no zone and no point, on any scale and in any dimension", () => {
  for (const [seed, dimension] of [1, 2, 3, 4, 5, 8, 11, 16, 17, 32].entries()) {
    const { integer, pick } = seededRandom(seed);
    const scales = Array.from({ length: dimension }, () => pick([0, 1, 1e-9, -1e12]));
    const level = (k) => integer(0, 60) ? scales[k] * integer(0, 40) : pick([Infinity, -1e300]);
    const [zones, blocks, list] = [new Zones(dimension), new PointBlocks(dimension), []];
    for (let count = 0; count < 300; count++) {
      // Most are near an earlier point, or nothing would dominate in many dimensions.
      const point = Float64Array.from(
        scales,
        (_, k) => list.length > 0 && integer(0, dimension) > 1 ? list[count >> 1][k] : level(k),
      );
      const places = (holds) => [...list.keys()].filter((place) => holds(list[place]));
      assert.deepEqual(blocks.below(point), places((other) => covers(other, point)));
      assert.deepEqual(blocks.above(point), places((other) => covers(point, other)));
      assert.deepEqual(zones.holding(point), blocks.above(point));
      list.push(point);
      blocks.add(point);
      zones.add(point);
    }
  }
});

Deno.test("a guarantee in percent is rounded up", () => {
  assert.deepEqual([0, 0.02, 0.020001, 0.00071, 0.995].map(percentAtLeast), [
    "0%",
    "2%",
    "2.1%",
    "0.071%",
    "100%",
  ]);
});
