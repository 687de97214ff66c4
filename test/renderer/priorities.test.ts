import assert from "node:assert/strict";
import { goalScale } from "../../src-core/frontier/goal-scale.ts";
import { endsOf, numbered } from "../../src-renderer/explore/options.ts";
import { bestCase } from "../../src-core/frontier/narrowing/best-case.ts";
import { Contest } from "../../src-core/frontier/narrowing/contest.ts";
import { leeway, withWeight } from "../../src-core/frontier/narrowing/leeway.ts";
import { barRegions, centreOf, triangleRegions } from "../../src-renderer/priorities/regions.ts";
import { Weighing } from "../../src-renderer/priorities/weighing.ts";
import { overlookedText } from "../../src-renderer/priorities/wording.ts";
import { seededRandom } from "../support/random-models.ts";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);
const leastLoss = (losses, weights) => Math.min(...losses.map((own) => dot(own, weights)));
const lag = (losses, weights, i) => dot(losses[i], weights) - leastLoss(losses, weights);

function randomWeights({ next }, count) {
  const raw = times(count, () => -Math.log(1 - next()));
  return raw.map((weight) => weight / raw.reduce((a, b) => a + b));
}

/** Nondominated. A coarse grid gives many ties, and points in line. */
function randomLosses(random, goals) {
  const grid = random.pick([3, 6, 1e9]);
  const drawn = times(
    random.integer(1, 120),
    () =>
      randomWeights(random, goals).map((weight) =>
        Math.round(grid * (1 - Math.sqrt(weight) * (1 - 0.2 * random.next()))) / grid
      ),
  );
  const distinct = [...new Map(drawn.map((own) => [own.join(), own])).values()];
  return distinct.filter((b) => !distinct.some((a) => a !== b && a.every((x, k) => x <= b[k])));
}

function eachContest(goalCounts, check) {
  for (let seed = 0; seed < 60; seed++) {
    const random = seededRandom(seed), goals = random.pick(goalCounts);
    const losses = randomLosses(random, goals);
    check(new Contest(losses), losses, () => randomWeights(random, goals), `seed ${seed}`);
  }
}

Deno.test("the winner is that of a plain scan", () => {
  eachContest([2, 3, 4, 6], (contest, losses, draw, label) => {
    for (const weights of times(30, draw)) {
      assert.equal(lag(losses, weights, contest.winner(weights)), 0, label);
    }
  });
});

for (const [goals, divide] of [[2, barRegions], [3, triangleRegions]]) {
  Deno.test(`with ${goals} goals the regions cover all weights once, each under its winner`, () => {
    eachContest([goals], (contest, losses, draw, label) => {
      const regions = divide(contest), winners = new Set(regions.map(({ winner }) => winner));
      assert.equal(winners.size, regions.length, label);
      assert.ok(Math.abs(regions.reduce((sum, { size }) => sum + size, 0) - 1) < 1e-9, label);
      for (const region of regions) {
        for (const at of region.corners) assert.ok(lag(losses, at, region.winner) < 1e-9, label);
        const level = losses.filter((_, i) => lag(losses, centreOf(region), i) < 1e-13);
        assert.deepEqual(level, [losses[region.winner]], label);
      }
      for (const weights of times(100, draw)) {
        assert.ok(winners.has(contest.winner(weights)), label);
      }
      losses.forEach((_, i) =>
        assert.equal(bestCase(contest, i).lead > 1e-10, winners.has(i), label)
      );
    });
  });
}

Deno.test("a winner holds up to its limits, and just beyond them the named rival wins", () => {
  eachContest([2, 3, 5], (contest, losses, draw, label) => {
    const weights = draw(), winner = contest.winner(weights);
    weights.forEach((_, goal) =>
      leeway(contest, weights, winner, goal).forEach(({ weight, rival }, side) => {
        assert.ok(lag(losses, withWeight(weights, goal, weight), winner) < 1e-9, label);
        if (rival === undefined) return assert.equal(weight, side, label);
        const beyond = withWeight(weights, goal, weight + (side ? 1e-7 : -1e-7));
        assert.ok(lag(losses, beyond, winner) > 0 && lag(losses, beyond, rival) < 1e-14, label);
      })
    );
  });
});

Deno.test("no weights give a candidate a greater lead than its best case", () => {
  eachContest([4, 5, 7], (contest, losses, draw, label) => {
    for (let i = 0; i < losses.length && losses.length > 1; i += 5) {
      const leadAt = (at) => leastLoss(losses.toSpliced(i, 1), at) - dot(losses[i], at);
      const { weights, lead } = bestCase(contest, i);
      assert.ok(Math.abs(leadAt(weights) - lead) < 1e-12, label);
      // The lead is concave, so a step towards any better weights would raise it.
      for (const other of times(30, draw)) {
        const near = weights.map((weight, k) => weight + 1e-3 * (other[k] - weight));
        assert.ok(Math.max(leadAt(other), leadAt(near)) <= lead + 1e-10, label);
      }
    }
  });
});

function weighingOf(senses, points, segments = []) {
  const goals = senses.map((sense) => ({ name: "goal", sense }));
  const pieces = numbered(
    points.map((values, key) => ({ key, values, proven: true })),
    segments.map(([from, to, open = false], i) => (
      { key: 100 + i, from: { values: from, open: false }, to: { values: to, open }, proven: true }
    )),
    goals,
  );
  const ends = pieces.flatMap(endsOf);
  return new Weighing(pieces, goals.map((goal, k) => goalScale(goal, ends.map((end) => end[k]))));
}

Deno.test("priorities apply to the goals' ranges, whatever their senses and units", () => {
  const weighing = weighingOf(["max", "min"], [[4e6, 0.4], [3e6, 0.1], [1e6, 0.08], [0, 0]]);
  const limits = weighing.regions.map(({ winner, corners }) => [winner, corners[1][1]]);
  assert.deepEqual(limits.map(([i, to]) => [i, to.toFixed(9) * 1]), [[0, 0.25], [1, 0.75], [3, 1]]);
  assert.deepEqual(weighing.overlooked(), { count: 1, examined: 4 });
  assert.equal(weighing.weightsFor([1e6, 0.08]), null);
});

Deno.test("an open end never wins, a joint counts once, and a dent is noticed", () => {
  const convex = weighingOf(["min", "min"], [], [[[0, 8], [2, 2]], [[2, 2], [8, 0]]]);
  assert.deepEqual([convex.candidates.length, convex.overlooked().count], [3, 0]);
  assert.deepEqual(convex.weightsFor([1, 5]), [0.75, 0.25]);
  const dented = weighingOf(["min", "min"], [], [[[0, 10], [6, 7], true], [[6, 4], [9, 1]]]);
  assert.deepEqual(dented.candidates.map(({ values }) => values), [[0, 10], [6, 4], [9, 1]]);
  assert.deepEqual([dented.overlooked().count, dented.weightsFor([3, 8.5])], [1, null]);
});

Deno.test("a compromise that mixes of the extremes beat or match is counted, with any number of goals", () => {
  for (const goals of [3, 4, 6]) {
    const extremes = times(goals, (k) => times(goals, (j) => +(j === k)));
    const countWith = (level) =>
      weighingOf(Array(goals).fill("max"), [...extremes, Array(goals).fill(level)]).overlooked()
        .count;
    assert.deepEqual([0.9, 1, 1.1].map((factor) => countWith(factor / goals)), [1, 1, 0]);
  }
});

Deno.test("the words claim no more than was examined", () => {
  assert.equal(overlookedText({ count: 0, examined: 9 }, 9, false), undefined);
  assert.match(overlookedText({ count: 0, examined: 4 }, 9, false), /may be/);
  assert.match(overlookedText({ count: 2, examined: 4 }, 9, false), /2 of the 4 options examined/);
});
