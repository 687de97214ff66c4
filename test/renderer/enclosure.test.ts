import assert from "node:assert/strict";
import { Camera } from "../../src-renderer/enclosure/camera.ts";
import { frameOf } from "../../src-core/frontier/drawing/frame.ts";
import { nextPercent } from "../../src-core/frontier/enclosure/precision.ts";
import { Projector } from "../../src-core/frontier/drawing/projection.ts";
import { NO_FACE, pictureOf } from "../../src-renderer/enclosure/solid-picture.ts";
import { solidOf } from "../../src-renderer/enclosure/solid.ts";
import { gainText, headroomText } from "../../src-core/frontier/wording/enclosure.ts";
import { verdictOf } from "../../src-core/frontier/wording/verdict.ts";
import { roundValues } from "../../src-core/frontier/drawing/round-values.ts";
import { seededRandom } from "../support/random-models.ts";

const [MIN, MAX] = [{ name: "cost", sense: "min" }, { name: "gain", sense: "max" }];

/** Corners in and around the unit cube, and every box that they make, by its lower and upper sides. */
function randomBoxes(random, goals, count) {
  const corners = (shift) =>
    Array.from(
      { length: count },
      () => goals.map((goal) => 1.2 * random.next() - 0.1 + (goal === MIN ? shift : -shift)),
    );
  const [optimistic, pessimistic] = [corners(0), corners(0.05)];
  const boxes = optimistic.flatMap((best) =>
    pessimistic.map((worst) =>
      goals.map((goal, k) => goal === MIN ? [best[k], worst[k]] : [worst[k], best[k]])
    )
  ).filter((sides) => sides.every(([lower, upper]) => lower <= upper));
  return { enclosure: { optimistic, pessimistic }, boxes };
}

Deno.test("a projection covers just the cells that a true box touches", () => {
  let covered = 0;
  for (let seed = 0; seed < 120; seed++) {
    const random = seededRandom(seed);
    const goals = Array.from({ length: 2 + seed % 4 }, () => random.pick([MIN, MAX]));
    const { enclosure, boxes } = randomBoxes(random, goals, 2 * goals.length ** 2 - 4);
    const x = random.integer(0, goals.length - 1);
    const y = (x + random.integer(1, goals.length - 1)) % goals.length;
    const [across, up] = [[x, 23], [y, 17]].map(([goal, cells]) => (
      { goal, cells, best: +(goals[goal] === MAX), worst: +(goals[goal] === MIN) }
    ));
    const touches = (sides, { goal, cells, best }, cell) => {
      const from = (best === 0 ? cell : cells - 1 - cell) / cells;
      return sides[goal][0] <= from + 1 / cells && sides[goal][1] >= from;
    };
    const expected = Uint8Array.from(
      { length: 23 * 17 },
      (_, at) =>
        +boxes.some((box) => touches(box, across, at % 23) && touches(box, up, at / 23 | 0)),
    );
    assert.deepEqual(new Projector(enclosure, goals).shadow(across, up), expected, `seed ${seed}`);
    covered += expected.reduce((sum, cell) => sum + cell) / expected.length / 120;
  }
  assert.ok(covered > 0.2 && covered < 0.8);
});

Deno.test("a column of the solid spans the boxes over its cell, and no more", () => {
  for (let seed = 0; seed < 40; seed++) {
    const { enclosure, boxes } = randomBoxes(seededRandom(seed), [MAX, MAX, MAX], 12), size = 11;
    const { bottom, top } = solidOf(enclosure, (values) => values, size);
    for (let at = 0; at < size * size; at++) {
      const meets = ([lower, upper], cell) => lower <= (cell + 1) / size && upper >= cell / size;
      const cell = [at % size, Math.floor(at / size)];
      for (const [x, y, z] of boxes) {
        if (!meets(x, cell[0]) || !meets(y, cell[1]) || z[0] > 1 || z[1] < 0) continue;
        assert.ok(bottom[at] <= Math.max(0, z[0]) + 1e-6 && top[at] >= Math.min(1, z[1]) - 1e-6);
      }
      const above = enclosure.optimistic.filter((c) => cell.every((i, k) => c[k] >= i / size));
      assert.equal(top[at], Math.fround(Math.min(1, Math.max(...above.map((c) => c[2])))));
    }
  }
});

Deno.test("from any side, each pixel shows the face that its ray meets first", () => {
  const [size, side, scale] = [5, 40, 22];
  let seen = 0;
  for (let seed = 0; seed < 24; seed++) {
    const random = seededRandom(seed);
    const bottom = Float32Array.from({ length: size * size }, () => 0.7 * random.next());
    const top = bottom.map((z) => z + 0.5 * random.next() - 0.2);
    const angles = {
      turn: seed < 4 ? seed * Math.PI / 2 : 7 * random.next(),
      tilt: 2.6 * random.next() - 1.3,
    };
    const camera = new Camera(angles, side, side, scale);
    const { faces, nearness } = pictureOf({ size, bottom, top }, camera);
    const [sin, cos] = [Math.sin(angles.tilt), Math.cos(angles.tilt)];
    const [c, s] = [Math.cos(angles.turn), Math.sin(angles.turn)];
    const [eye, right, down] = [[c * cos, s * cos, sin], [-s, c, 0], [c * sin, s * sin, -cos]];
    faces.forEach((face, pixel) => {
      const [x, y] = [pixel % side, pixel / side | 0].map((at) => (at + 0.5 - side / 2) / scale);
      const origin = eye.map((_, k) => 0.5 + x * right[k] + y * down[k]);
      let first = { face: NO_FACE, t: -Infinity };
      top.forEach((high, at) => {
        const [i, j] = [at % size, at / size | 0];
        const ends = [[i / size, (i + 1) / size], [j / size, (j + 1) / size], [bottom[at], high]]
          .map((sides, k) => sides.map((end) => (end - origin[k]) / eye[k]).sort((a, b) => a - b));
        const t = Math.min(...ends.map(([, near]) => near));
        if (high < bottom[at] || t < Math.max(first.t, ...ends.map(([far]) => far))) return;
        first = { face: ends.findIndex(([, near]) => near === t), t };
      });
      assert.equal(face, first.face, `seed ${seed}, pixel ${pixel}`);
      if (face === NO_FACE) return;
      seen++;
      assert.ok(Math.abs(nearness[pixel] - first.t) < 0.35 / cos);
      const [px, py] = camera.project(origin.map((value, k) => value + first.t * eye[k]));
      assert.equal(Math.floor(px) + side * Math.floor(py), pixel);
    });
  }
  assert.ok(seen > 5000);
});

Deno.test("a view frames the options or the box, however far out the corners lie", () => {
  const scales = [{ best: 0, worst: 100 }, { best: 4, worst: 4 }];
  const enclosure = { share: 1e9 };
  assert.deepEqual(frameOf(scales, enclosure), [{ min: -25, max: 125 }, { min: 3, max: 5 }]);
  const box = { lower: [10, 9], upper: [20, null] };
  assert.deepEqual(frameOf(scales, enclosure, box), [{ min: 10, max: 20 }, { min: 3, max: 5 }]);
  assert.deepEqual(roundValues(-0.25, 0.7, 5), [-0.2, 0, 0.2, 0.4, 0.6]);
  assert.deepEqual([nextPercent(0.0098, 2), nextPercent(0.0098, 3), nextPercent(40, 2)], [
    0.2,
    0.5,
    10,
  ]);
});

Deno.test("the words for an enclosure claim no more than its width, rounded up", () => {
  const verdict = (outcome, goals = [MIN, MAX], pointCount = 12) => {
    const { tone, badge, explanation } = verdictOf(
      { goals, pointCount, segmentCount: 0, outcome },
      [],
    );
    return [tone, badge, explanation];
  };
  const enclosure = { share: 0.00911, width: 2.01 };
  const band = "Every best trade-off lies in the shaded band, which is";
  assert.deepEqual(verdict({ status: "complete", enclosure }), [
    "proven",
    "Proven within 0.92%",
    `${band} at most 0.92% thick.`,
  ]);
  assert.deepEqual(verdict({ status: "partial", reason: "stopped", enclosure: { share: 3 } }), [
    "caution",
    "Not narrowed down",
    `The search was stopped. ${band} still very wide.`,
  ]);
  assert.equal(
    verdict({ status: "partial", reason: "too-large", enclosure })[1],
    "Only within 0.92%",
  );
  assert.match(verdict({ status: "complete", enclosure }, [MIN], 1)[2], /Cost by more than 2.1\./);
  assert.match(verdict({ status: "partial", enclosure }, [MIN], 0)[2], /not yet known whether any/);
  assert.deepEqual([gainText(0.1201, MAX), gainText(0, MIN)], ["at most 0.13 higher", "no gain"]);
  assert.match(headroomText(Infinity, 3), /^Much better options may exist/);
});
