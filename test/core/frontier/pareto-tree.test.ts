import assert from "node:assert/strict";
import { IMBALANCE } from "../../../src-core/frontier/pareto-tree/balance.ts";
import { ParetoTree } from "../../../src-core/frontier/pareto-tree/mod.ts";
import {
  dominatedArea,
  localNadirs,
  openEnds,
} from "../../../src-core/frontier/pareto-tree/outline.ts";
import { seededRandom } from "../../support/random-models.ts";
import { edgesOf } from "../../support/sliced-models.ts";

const TOLERANCE = [1e-9, 1e-9];
const SCHEDULES = ["always", "periodic", "path", "pathAndPeriodic", "rebuilding"];
const short = (value) => Number(value.toFixed(7)) + 0;

function treeOf(edges, schedule = undefined) {
  const tree = new ParetoTree(TOLERANCE, schedule);
  for (const edge of edges) tree.insert(...edge, edge);
  return tree;
}

function described(tree) {
  const pieces = tree.pieces();
  return pieces.map(({ x1, y1, x2, y2 }, place) => [
    ...[x1, y1, x2, y2].map(short),
    ...openEnds(pieces, place, TOLERANCE),
  ]);
}

Deno.test("a point on a segment's upper border is refused, and one on its left opens the end", () => {
  const tree = treeOf([[[2, 5], [3, 3]]]);
  assert.equal(tree.insert([2, 6], [2, 6]), false);
  assert.equal(tree.insert([1, 5], [1, 5]), true);
  assert.deepEqual(described(tree), [[1, 5, 1, 5, false, false], [2, 5, 3, 3, true, false]]);
});

Deno.test("the paper's five slices leave eleven pieces, four local nadirs and a known area", () => {
  const tree = treeOf(edgesOf([
    [[6, 16], [7, 10], [10, 5], [11, 4]],
    [[5, 11]],
    [[1, 17], [2, 15], [4, 14], [9, 13]],
    [[8, 7], [14, 3], [17, 2]],
    [[1, 19]],
  ]));
  const piece = (levels, open = "") => [...levels.map(short), open === "start", open === "end"];
  assert.deepEqual(described(tree), [
    piece([1, 17, 2, 15]),
    piece([2, 15, 4, 14]),
    piece([4, 14, 5, 69 / 5], "end"),
    piece([5, 11, 5, 11]),
    piece([41 / 6, 11, 7, 10], "start"),
    piece([7, 10, 8, 25 / 3], "end"),
    piece([8, 7, 28 / 3, 55 / 9]),
    piece([28 / 3, 55 / 9, 10, 5]),
    piece([10, 5, 11, 4]),
    piece([25 / 2, 4, 14, 3], "start"),
    piece([14, 3, 17, 2]),
  ]);
  assert.deepEqual(
    localNadirs(tree.pieces(), TOLERANCE).flat().map(short),
    [5, 69 / 5, 41 / 6, 11, 8, 25 / 3, 25 / 2, 4].map(short),
  );
  assert.equal(short(dominatedArea(tree.pieces(), [17, 19])), short(16049 / 90));
});

/** The plain list: the least second level among all that lies at or west of x. */
function heightAt(edges, x) {
  return Math.min(...edges.flatMap(([a, b]) => [
    ...[a, b].filter((end) => end[0] <= x).map((end) => end[1]),
    ...(a[0] - x) * (b[0] - x) < 0 ? [a[1] + (x - a[0]) / (b[0] - a[0]) * (b[1] - a[1])] : [],
  ]));
}

Deno.test("the tree holds what a plain list does, in any order and on any schedule", () => {
  for (let seed = 0; seed < 150; seed++) {
    const { integer, next } = seededRandom(seed);
    // A coarse grid makes ends, crossings and lines coincide.
    const draw = (most) => seed % 3 === 0 ? most * next() : integer(0, most);
    const span = [6, 20, 200][integer(0, 2)];
    const edge = () => {
      const x = draw(span), start = [x, span - x + draw(3)];
      return [start, integer(0, 4) ? [x + draw(5) - 1, start[1] - draw(5) + 1] : start];
    };
    const edges = Array.from({ length: integer(1, 160) }, edge);
    const tree = treeOf(edges, SCHEDULES[seed % 5]), pieces = tree.pieces();
    const stored = pieces.map(({ x1, y1, x2, y2 }) => [[x1, y1], [x2, y2]]);
    assert.equal(tree.size, pieces.length);
    for (
      const x of [...edges, ...stored].flat().flatMap(([x]) => [x - 1e-6, x + 1e-12, x + 0.37])
    ) {
      const [ours, plain] = [heightAt(stored, x), heightAt(edges, x)];
      assert.ok(ours === plain || Math.abs(ours - plain) < 1e-6, `seed ${seed} at ${x}`);
    }
    pieces.forEach(({ x1, y1, x2, y2, source: [a, b], from, to }, place) => {
      const on = (share) => a.map((level, k) => level + share * (b[k] - level));
      assert.deepEqual([...on(from), ...on(to)].map(short), [x1, y1, x2, y2].map(short));
      const beaten = (x, y) =>
        heightAt(edges, x + 1e-12) < y - 1e-7 || heightAt(edges, x - 1e-5) <= y + 1e-11;
      const open = openEnds(pieces, place, TOLERANCE);
      assert.deepEqual(open, [beaten(x1, y1), beaten(x2, y2)], `seed ${seed} at ${x1}`);
      assert.ok(!beaten((x1 + x2) / 2, (y1 + y2) / 2), `seed ${seed} at ${x1}`);
      assert.ok(place === 0 || pieces[place - 1].x2 <= x1 + 1e-9, `seed ${seed} at ${x1}`);
    });
    const area = (tree) => dominatedArea(tree.pieces(), [300, 300]);
    assert.ok(Math.abs(area(treeOf(edges.toReversed())) - area(tree)) < 1e-6, `seed ${seed}`);

    const [from, to] = [draw(span) - draw(span), draw(span)].sort((a, b) => a - b);
    const first = pieces.findLastIndex(({ x2, y2 }) => x2 - y2 < from);
    const last = pieces.findIndex(({ x1, y1 }) => x1 - y1 > to);
    assert.deepEqual(
      tree.pieces((x, y) => x - y, from, to),
      pieces.slice(Math.max(0, first), last < 0 ? undefined : last + 1),
    );
    for (const old of edges) assert.ok(tree.covers(...old) && !tree.insert(...old), `seed ${seed}`);
    for (const fresh of Array.from({ length: 20 }, edge)) {
      assert.equal(tree.covers(...fresh), !tree.insert(...fresh), `seed ${seed}: ${fresh}`);
    }
  }
});

Deno.test("sorted input leaves a shallow tree, and overflows no stack on any schedule", () => {
  const chain = (count) =>
    edgesOf([Array.from({ length: count + 1 }, (_, i) => [i, -Math.sqrt(i)])]);
  assert.ok(treeOf(chain(20_000)).depth <= Math.log(20_000) / Math.log(2 - IMBALANCE));
  assert.ok(treeOf(chain(2000), "path").depth <= 2 * Math.log2(2000));
  assert.equal(treeOf(chain(12_000), "periodic").size, 12_000);
});
