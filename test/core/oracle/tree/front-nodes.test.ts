import assert from "node:assert/strict";
import { Diagonal, Envelope } from "../../../../src-core/frontier/envelope.ts";
import { ParetoTree } from "../../../../src-core/frontier/pareto-tree/mod.ts";
import { prune } from "../../../../src-core/oracle/tree/front/nodes.ts";
import { seededRandom } from "../../../support/random-models.ts";

const PLACES = Array.from({ length: 241 }, (_, i) => i / 2 - 60 + 0.0123);

/** A random front, and the height of its border by bisection over everything that went into it. */
function randomFront({ integer }, diagonal) {
  const front = new ParetoTree([1e-12, 1e-12]);
  const edges = Array.from({ length: integer(1, 12) }, () => {
    const x = integer(0, 40), y = 40 - x + integer(0, 12), isPoint = integer(0, 2) === 0;
    return [[x, y], isPoint ? [x, y] : [x + integer(1, 9), y - integer(1, 9)]];
  });
  for (const [a, b] of edges) front.insert(a, b, undefined);
  const isCovered = ([x, y]) =>
    edges.some(([[x1, y1], [x2, y2]]) =>
      x >= x1 && y >= (x >= x2 ? y2 : y1 + (y2 - y1) * (x - x1) / (x2 - x1))
    );
  const heightAt = (place) => {
    let [low, high] = [-500, 500];
    while (high - low > 1e-9) {
      const middle = (low + high) / 2;
      if (isCovered(diagonal.pointAt(place, middle))) high = middle;
      else low = middle;
    }
    return high;
  };
  return { front, heightAt };
}

Deno.test("an envelope is the border of what its front dominates, steps and both sides included", () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = seededRandom(seed), diagonal = new Diagonal([random.pick([0.5, 1, 3]), 1]);
    const { front, heightAt } = randomFront(random, diagonal);
    const from = random.integer(-60, 50), to = from + random.integer(1, 120);
    const envelope = new Envelope(front, diagonal, from, to);
    for (const place of PLACES.filter((place) => place >= from && place <= to)) {
      assert.ok(Math.abs(envelope.heightAt(place) - heightAt(place)) < 1e-8, `${seed}: ${place}`);
    }
  }
});

Deno.test("a certificate closes exactly the places where its line clears the envelope", () => {
  const diagonal = new Diagonal([1, 1]), seen = { open: 0, closed: 0 };
  for (let seed = 0; seed < 200; seed++) {
    const random = seededRandom(seed), { integer, pick } = random;
    const { front, heightAt } = randomFront(random, diagonal);
    const before = pick([[-60, 60], [-50, -20, -10, 5, 6, 45]]), margin = pick([0, 0.5]);
    const share = integer(0, 8) / 8, weights = [2 * share, 2 - 2 * share], bound = integer(10, 55);
    const envelope = new Envelope(front, diagonal, -60, 60);
    const { open, widestGap } = prune(
      { open: before, focus: 0 },
      { weights, bound },
      envelope,
      margin,
      0,
    );
    const holds = (ends, place) => ends.filter((end) => end < place).length % 2 === 1;
    assert.deepEqual(open, open.toSorted((a, b) => a - b));
    for (const place of PLACES) {
      const [x, y] = diagonal.pointAt(place, heightAt(place) - margin);
      const gap = weights[0] * x + weights[1] * y - bound;
      if (Math.abs(gap) < 1e-7) continue;
      const isOpen = holds(before, place) && gap > 0;
      assert.equal(holds(open, place), isOpen, `${seed}: ${place}`);
      assert.ok(!isOpen || gap <= widestGap + 1e-7, `${seed}: ${place}`);
      seen[isOpen ? "open" : "closed"]++;
    }
  }
  assert.ok(Math.min(seen.open, seen.closed) > 5000);
});
