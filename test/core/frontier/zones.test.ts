import assert from "node:assert/strict";
import { percentAtLeast } from "../../../src-core/frontier/percent.ts";
import { Zones } from "../../../src-core/frontier/zones.ts";
import { seededRandom } from "../../support/random-models.ts";

const covers = (a, b) => a.every((value, k) => value <= b[k]);

Deno.test("the zones hold exactly what no point dominates, and none lies in another", () => {
  for (let seed = 0; seed < 60; seed++) {
    const { integer } = seededRandom(seed);
    const dimension = 1 + seed % 5;
    const draw = () => Array.from({ length: dimension }, () => integer(0, 5));
    const zones = new Zones(dimension);
    zones.add(Array(dimension).fill(Infinity));
    const points = Array.from({ length: 15 }, draw);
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

Deno.test("a guarantee in percent is rounded up", () => {
  assert.deepEqual([0, 0.02, 0.020001, 0.00071, 0.995].map(percentAtLeast), [
    "0%",
    "2%",
    "2.1%",
    "0.071%",
    "100%",
  ]);
});
