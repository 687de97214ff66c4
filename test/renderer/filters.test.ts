import assert from "node:assert/strict";
import { NO_LIMIT } from "../../src-core/frontier/limits.ts";
import { columnsOf, numbered } from "../../src-renderer/explore/options.ts";
import { passingRows, sortedRows } from "../../src-renderer/explore/row-order.ts";
import { moved, notchOf } from "../../src-renderer/filters/notches.ts";
import { indicesOf, passingPart, sieve } from "../../src-renderer/filters/sieve.ts";
import { BINS, spreadOfParts, spreadOfPoints } from "../../src-renderer/filters/spread.ts";
import { limitText, readNumber } from "../../src-renderer/filters/typed-number.ts";

let seed = 7;
const random = (below) => (seed = seed * 48_271 % 2_147_483_647) % below;
const list = (length, make) => Array.from({ length }, (_, i) => make(i));
const inside = (values, ranges) =>
  ranges.every(({ min, max }, k) => min <= values[k] && values[k] <= max);
const randomRanges = (goals) =>
  list(
    goals,
    () => ({
      min: random(2) ? -Infinity : random(32),
      max: random(2) ? Infinity : 32 + random(32),
    }),
  );

function frontierOf(points, segments, goalCount) {
  const goals = list(goalCount, (k) => ({ name: `z${k}`, sense: k % 2 ? "max" : "min" }));
  const pieces = numbered(points, segments, goals);
  return { pieces, columns: columnsOf(pieces, goalCount), hasStretches: segments.length > 0 };
}

const stretch = (key, from, to, open = [false, false]) => (
  { key, proven: true, from: { values: from, open: open[0] }, to: { values: to, open: open[1] } }
);

Deno.test("the rows, bars and reach of single options are those of a plain count", () => {
  for (let trial = 0; trial < 100; trial++) {
    const points = list(60, (key) => ({ key, values: list(3, () => random(65)), proven: true }));
    const frontier = frontierOf(points, [], 3), ranges = randomRanges(3), goal = random(3);
    const allowed = trial % 2 ? new Map(list(40, () => [random(60), [0, 1]])) : undefined;
    const expected = frontier.pieces
      .filter(({ key, values }) => inside(values, ranges) && (allowed?.has(key) ?? true));
    const mask = sieve(frontier, ranges, allowed);
    assert.deepEqual(
      frontier.pieces.filter((piece) => passingPart(piece, ranges, allowed)),
      expected,
    );
    assert.deepEqual(
      Array.from(passingRows(sortedRows(frontier, goal, false), mask), (i) => frontier.pieces[i]),
      expected.toSorted((a, b) => b.values[goal] - a.values[goal]),
    );
    const values = expected.map(({ values }) => values[goal]);
    const { bins, reach } = spreadOfPoints(frontier.columns[goal], indicesOf(mask), {
      min: 0,
      max: 2 * BINS,
    });
    assert.deepEqual(reach, { min: Math.min(...values), max: Math.max(...values) });
    const binOf = (value) => Math.min(BINS - 1, Math.floor(value / 2));
    assert.deepEqual(
      [...bins],
      list(BINS, (bin) => values.filter((value) => binOf(value) === bin).length),
    );
  }
});

Deno.test("the part of a stretch that passes, and its reach, agree with sampling it", () => {
  const extents = list(2, () => ({ min: 0, max: 64 })), SAMPLES = 1024;
  for (let trial = 0; trial < 400; trial++) {
    const [from, to] = list(2, () => list(2, () => random(65))), ranges = randomRanges(2);
    const { pieces } = frontierOf([], [stretch(1, from, to)], 2);
    const own = [random(4) / 8, 1 - random(4) / 8], allowed = new Map([[1, own]]);
    const part = passingPart(pieces[0], ranges, allowed), passing = [];
    for (const share of list(SAMPLES + 1, (i) => i / SAMPLES)) {
      const values = from.map((start, k) => start + share * (to[k] - start));
      const passes = inside(values, ranges) && own[0] <= share && share <= own[1];
      assert.equal(!!part && part[0] <= share && share <= part[1], passes);
      if (passes) passing.push(values[1]);
    }
    if (passing.length === 0) continue;
    const { bins, reach } = spreadOfParts(pieces, () => part, 1, extents);
    assert.ok(Math.abs(reach.min - Math.min(...passing)) <= 64 / SAMPLES);
    assert.ok(Math.abs(reach.max - Math.max(...passing)) <= 64 / SAMPLES);
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]) * (part[1] - part[0]) * BINS / 64;
    assert.ok(Math.abs(bins.reduce((sum, amount) => sum + amount) - length) < 1e-9);
  }
});

Deno.test("an open end does not pass, and rounding alone keeps nothing out", () => {
  const atMost = (max) => [{ min: -Infinity, max }, NO_LIMIT], noisy = 0.1 + 0.2;
  const mask = (points, segments, max) => [...sieve(frontierOf(points, segments, 2), atMost(max))];
  assert.deepEqual(mask([], [stretch(1, [2, 9], [4, 5], [true, false])], 2), [0]);
  assert.deepEqual(mask([], [stretch(1, [2, 9], [4, 5], [true, false])], 2.01), [1]);
  assert.deepEqual(mask([], [stretch(1, [noisy, 9], [4, 5])], 0.3), [1]);
  const points = [noisy, 0.300_000_001].map((value, key) => ({ key, values: [value, 1] }));
  assert.deepEqual(mask(points, [], 0.3), [1, 0]);
});

Deno.test("a handle stands on round values, stops at the other, and lifts its limit at its end", () => {
  const extent = { min: 1234.5, max: 5678.9 }, notch = notchOf(extent, false);
  const move = (range, end, to) => moved(range, end, to, extent, notch)[end];
  assert.equal(move(NO_LIMIT, "min", 2003), 2000);
  assert.equal(move({ min: -Infinity, max: 1999 }, "min", 3000), 1999);
  assert.equal(move({ min: 2000, max: Infinity }, "min", 1234.5), -Infinity);
  assert.equal(move(NO_LIMIT, "max", 0), 1234.5);
  assert.equal(move(NO_LIMIT, "min", 9999), 5678.9);
  assert.equal(notchOf({ min: 0, max: 7 }, true), 1);
});

Deno.test("typed numbers follow the locale, and doubtful ones are refused", () => {
  const cases = {
    "en-GB": { "1,200.5": 1200.5, " -3 ": -3, "1.1k": 1100, "7%": 0.07, ".5": 0.5, "2e-3": 0.002 },
    "de-DE": { "1.200,5": 1200.5, "0,25": 0.25, "−4": -4 },
    "fr-FR": { "1\u202f200,5": 1200.5 },
  };
  for (const [locale, texts] of Object.entries(cases)) {
    for (const [text, value] of Object.entries(texts)) {
      assert.equal(readNumber(text, locale), value);
    }
  }
  for (const text of ["", "-", "%", "1,5", "0,125", "1.2.3", "=1+1", "1e999", "0x10"]) {
    assert.equal(readNumber(text, "en-GB"), undefined, text);
  }
  assert.equal(readNumber("1.5", "de-DE"), undefined);
  assert.equal(limitText(12.5, (value) => value.toFixed(0)), (12.5).toLocaleString());
});
