import assert from "node:assert/strict";
import { cellsOf, nearestDot, pixelOn, pixelsOn, stamped } from "../../src-renderer/charts/dots.ts";
import { faceWithin, partOf } from "../../src-renderer/charts/kept-parts.ts";
import { placeLabels } from "../../src-renderer/charts/label-places.ts";
import { keptIndices, masked, nextKept, RULED_OUT } from "../../src-renderer/charts/levels.ts";
import { brushOf, rangeBetween, slid, withSide } from "../../src-renderer/charts/parallel/brush.ts";
import {
  bandsOf,
  FixedBands,
  PARTS_PER_ROW,
  sweep,
} from "../../src-renderer/charts/parallel/bundles.ts";
import { layoutOf, lineOf, nearestLine } from "../../src-renderer/charts/parallel/layout.ts";
import { panned, spanning, zoomed } from "../../src-renderer/charts/scatter/zoom.ts";
import { distinctive, shortened, tickFormat, wrapped } from "../../src-renderer/charts/text.ts";

const seeded = (seed) => () => (seed = seed * 48_271 % 2_147_483_647) / 2_147_483_647;
const OPEN = { min: -Infinity, max: Infinity };

Deno.test("each cell of a crowd has the highest level among the dots that reach it", () => {
  const random = seeded(1), [columns, rows] = [40, 30];
  const [xs, ys] = [columns, rows].map((size) =>
    Float32Array.from({ length: 90 }, () => (size + 6) * random() + 7)
  );
  const levels = Uint8Array.from(xs, () => 1 + 9 * random());
  const area = { left: 10, top: 10, width: columns, height: rows };
  const inside = [...xs.keys()].map((
    i,
  ) => [Math.floor(xs[i] - 10), Math.floor(ys[i] - 10), levels[i]])
    .filter(([x, y]) => x >= 0 && x < columns && y >= 0 && y < rows);
  for (const radius of [0.7, 1.5, 3.2]) {
    const expected = Uint8Array.from(
      { length: columns * rows },
      (_, at) =>
        Math.max(
          0,
          ...inside.filter(([x, y]) =>
            Math.hypot(x - at % columns, y - Math.floor(at / columns)) <= radius
          ).map(([, , level]) => level),
        ),
    );
    const grid = { area, columns, rows };
    assert.deepEqual(stamped(cellsOf({ xs, ys }, grid), levels, grid, radius), expected);
  }
});

Deno.test("the pointer takes a kept dot first, and none that is out of sight", () => {
  const xs = pixelsOn({ min: 0, max: 10, from: 0, to: 100 }, Float64Array.of(5, 6, 10.1));
  const dots = { xs, ys: new Float32Array(3) }, levels = Uint8Array.of(RULED_OUT, 3, 3);
  assert.equal(nearestDot(dots, levels, [50, 0], 20), 1);
  assert.equal(nearestDot(dots, levels, [50, 0], 5), 0);
  assert.equal(nearestDot(dots, levels, [101, 0], 20), undefined);
});

Deno.test("keys visit every kept option once, ties included", () => {
  const levels = masked(new Uint8Array(6).fill(3), [
    Uint8Array.of(1, 1, 0, 1, 1, 1),
    Uint8Array.of(1, 1, 1, 1, 1, 0),
  ]);
  const column = [4, 2, 3, 2, 9, 0];
  const walk = (way, from) => {
    const next = nextKept(column, levels, from, way);
    return next === undefined ? [] : [next, ...walk(way, next)];
  };
  assert.deepEqual([walk(1), walk(-1)], [[1, 3, 0, 4], [4, 0, 3, 1]]);
});

/** By column and row, the weight of the lines there. */
function densities(left, right, levels, { columns, rows, bins }) {
  const picture = [];
  const ends = [left, right].map((rows) => Uint16Array.from(rows, (row) => PARTS_PER_ROW * row));
  sweep(
    bandsOf(...ends, levels, keptIndices(levels), rows, bins),
    columns,
    rows,
    (_, steps) => {
      let weight = 0;
      picture.push(Array.from({ length: rows }, (_, row) => weight += steps[2 * row]));
    },
  );
  return picture;
}

Deno.test("a crowd of lines covers each kept line, and nothing farther than a bin from one", () => {
  const random = seeded(2), grid = { columns: 50, rows: 120, bins: 12 };
  // A dense bundle, with outliers; every third line is ruled out.
  const [left, right] = [20, 70].map((start) =>
    Float32Array.from(
      { length: 600 },
      (_, i) => i < 9 ? 0.5 + 119 * random() : start + 25 * random(),
    )
  );
  for (const ends of [left, right]) ends.forEach((row, i) => ends[i] = Math.round(4 * row) / 4);
  const levels = Uint8Array.from(left, (_, i) => i % 3 === 0 ? RULED_OUT : 5);
  const kept = [...left.keys()].filter((i) => i % 3 > 0);
  densities(left, right, levels, grid).forEach((weights, column) => {
    const ys = kept.map((i) => left[i] + (column + 0.5) / grid.columns * (right[i] - left[i]));
    for (const y of ys) assert.ok(weights[Math.floor(y)] > 0);
    weights.forEach((weight, row) =>
      assert.ok(weight === 0 || ys.some((y) => Math.abs(y - row) < 10))
    );
  });
});

Deno.test("a lone line is a pixel thick, however coarse the bins", () => {
  const picture = densities(Float32Array.of(33.5), Float32Array.of(33.5), Uint8Array.of(5), {
    columns: 9,
    rows: 100,
    bins: 2,
  });
  assert.deepEqual(
    picture.map((weights) => [...weights.keys()].filter((row) => weights[row])),
    Array(9).fill([33]),
  );
});

Deno.test("better is up on every axis, and a constant goal lies in the middle", () => {
  const goals = ["min", "max", "max"].map((sense) => ({ sense }));
  const spans = [{ min: 1, max: 9 }, { min: -4, max: 0 }, { min: 7, max: 7 }];
  const layout = layoutOf(goals, spans, { width: 600, height: 300, rem: 16 }),
    { top, height } = layout.area;
  const [best, worst] = [[1, 0, 7], [9, -4, 7]],
    heights = (values) => lineOf(layout, values).map(([, y]) => (y - top) / height);
  assert.deepEqual([heights(best), heights(worst)], [[0, 0, 0.5], [1, 1, 0.5]]);
  const columns = best.map((value, k) => Float64Array.of(value, worst[k])),
    at = [layout.axes[0].x + 30, top + 2];
  assert.equal(nearestLine(layout, columns, Uint8Array.of(3, 3), at, 10), 0);
  assert.equal(nearestLine(layout, columns, Uint8Array.of(RULED_OUT, 3), at, 10), undefined);
});

Deno.test("a brush gives round limits, and none at an end of its axis", () => {
  for (const [from, to] of [[0, 300], [300, 0]]) {
    const axis = { min: 0, max: 1000, from, to }, at = (value) => pixelOn(axis, value);
    const range = rangeBetween(axis, at(700.2), at(199.9));
    assert.deepEqual(range, { min: 200, max: 700 });
    assert.deepEqual(rangeBetween(axis, at(400), at(1200)), { min: 400, max: Infinity });
    assert.deepEqual(brushOf(axis, OPEN), [0, 300]);
    assert.deepEqual(slid(axis, range, at(0) - at(900)), { min: -Infinity, max: 500 });
    assert.deepEqual(withSide(axis, { min: 1 / 3, max: 9 }, "max", at(0)), {
      min: 1 / 3,
      max: 1 / 3,
    });
  }
});

Deno.test("zooming keeps the value under the pointer, and neither it nor panning leaves the whole", () => {
  const whole = { min: 0, max: 100 }, closer = zoomed(whole, whole, 4, 20);
  assert.deepEqual(closer, { min: 15, max: 40 });
  assert.equal(zoomed(closer, whole, 1 / 4, 39), whole);
  assert.deepEqual([panned(closer, whole, 0.2), panned(closer, whole, 9)], [{ min: 20, max: 45 }, {
    min: 75,
    max: 100,
  }]);
  const closest = zoomed(whole, whole, 1e300, 50);
  assert.ok(closest.min < 50 && closest.max > 50);
  const lone = spanning(undefined, [0, NaN]);
  assert.ok(lone.min < 0 && lone.max > 0);
});

Deno.test("a filter cuts stretches and faces where they cross its limits", () => {
  const segment = { from: { values: [0, 8], open: true }, to: { values: [4, 0], open: true } };
  const part = partOf({ values: [0, 8], segment }, [0.25, 1]).segment;
  assert.deepEqual([part.from, part.to], [{ values: [1, 6], open: false }, segment.to]);
  // No corner of the triangle passes, but its middle does.
  const corners = [[4, 0, 0], [0, 4, 0], [0, 0, 4]],
    limit = (max) => Array(3).fill({ ...OPEN, max });
  const within = faceWithin(corners, limit(2));
  assert.ok(within.every((corner) => corner.every((value) => value < 2 + 1e-12)));
  for (const corner of [[2, 2, 0], [2, 0, 2], [0, 2, 2]]) {
    assert.ok(
      within.some((found) => found.every((value, k) => Math.abs(value - corner[k]) < 1e-12)),
    );
  }
  assert.deepEqual(faceWithin(corners, limit(1)), []);
});

Deno.test("labels of marks in one corner stay in the plot and apart", () => {
  const area = { left: 0, top: 0, width: 400, height: 300 };
  const boxes = placeLabels(
    Array.from({ length: 5 }, (_, i) => ({ at: [395 - i, 4 + i], width: 80, height: 20 })),
    area,
    8,
  );
  boxes.forEach((a, i) => {
    assert.ok(a.left >= 0 && a.left + a.width <= 400 && a.top >= 0);
    for (const b of boxes.slice(0, i)) {
      assert.ok(Math.abs(a.left - b.left) >= 80 || Math.abs(a.top - b.top) >= 20);
    }
  });
});

Deno.test("long names keep both ends, and close ticks keep their digits", () => {
  const widthOf = (text) => [...text].length;
  assert.equal(shortened("Emissions in the year 2031", 11, widthOf), "Emissi…2031");
  assert.equal(shortened("🌍🌍🌍🌍🌍", 4, widthOf), "🌍🌍…🌍");
  assert.deepEqual(wrapped("Cost of the northern line 12", 11, 2, widthOf), [
    "Cost of the",
    "…rn line 12",
  ]);
  const format = tickFormat(undefined, 5e9);
  assert.notEqual(format(5e9), format(5e9 + 10));
});

Deno.test("fixed bands count exactly the kept lines, and cover each of them", () => {
  const rows = 200, end = (step) => (_, i) => i * step % (rows * PARTS_PER_ROW);
  const [left, right] = [97, 1013].map((step) => Uint16Array.from({ length: 900 }, end(step)));
  const levels = Uint8Array.from(left, (at, i) => at < 3000 && i % 3 ? 5 : 1);
  const kept = keptIndices(levels),
    bands = new FixedBands(left, right, rows, 8).count(levels, kept);
  const listed = Array.from(
    { length: bands.length / 6 },
    (_, n) => bands.subarray(6 * n, 6 * n + 6),
  );
  assert.equal(listed.reduce((sum, band) => sum + band[4], 0), kept.length);
  for (const [top, bottom, first, last, count, sum] of listed) {
    const inside = kept.filter((i) =>
      left[i] >= top && left[i] <= bottom && right[i] >= first && right[i] <= last
    );
    assert.deepEqual([count, sum], [inside.length, 5 * inside.length]);
    assert.ok(count > 0);
  }
});

Deno.test("long names that begin alike keep the part in which they differ", () => {
  const names = ["Homes served within 5 minutes", "Homes served within 9 minutes", "Homes lost"];
  const fitted = (room) => names.map((name) => distinctive(name, names, room, (t) => t.length));
  assert.deepEqual(fitted(8), ["…5 minu…", "…9 minu…", "Homes lost"]);
  assert.deepEqual(fitted(40), names);
});
