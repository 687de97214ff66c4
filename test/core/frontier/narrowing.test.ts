import assert from "node:assert/strict";
import { Contest } from "../../../src-core/frontier/narrowing/contest.ts";
import { evenestOf } from "../../../src-core/frontier/narrowing/evenest.ts";
import { extremesOf } from "../../../src-core/frontier/narrowing/extremes.ts";
import { boundsOf, Field } from "../../../src-core/frontier/narrowing/field.ts";
import { Guide } from "../../../src-core/frontier/narrowing/guide.ts";
import { kneesOf, LEAST_BULGE } from "../../../src-core/frontier/narrowing/knees.ts";
import { representatives } from "../../../src-core/frontier/narrowing/representatives.ts";
import { spread } from "../../../src-core/frontier/narrowing/spreading.ts";
import { seededRandom } from "../../support/random-models.ts";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const most = (list) => list.reduce((a, b) => Math.max(a, b), -Infinity);
const least = (list) => list.reduce((a, b) => Math.min(a, b), Infinity);
const apart = (a, b) => most(a.map((x, k) => Math.abs(x - b[k])));
const errorOf = (all, some) => most(all.map((a) => least(some.map((b) => apart(a, b)))));
const near = (a, b, slack = 1e-9) => assert.ok(Math.abs(a - b) <= slack, `${a} is not ${b}`);
const subsets = (list, size) =>
  size === 0
    ? [[]]
    : list.flatMap((first, i) => subsets(list.slice(i + 1), size - 1).map((s) => [first, ...s]));

function fieldOf(from, to = from, senses = from[0].map(() => "min")) {
  return new Field({ from, to }, boundsOf({ from, to }, senses.map((sense) => ({ sense }))));
}

/** Every single option, and `steps` + 1 places on each stretch. */
function lossesOf(field, steps = 400) {
  const shares = field.hasStretches ? times(steps + 1, (j) => j / steps) : [0];
  return times(field.size, (index) => shares.map((share) => field.at({ index, share }))).flat();
}

/** Nondominated, and in order. They lie on a sphere that is bent either way. */
function randomPoints(random, count, goals) {
  const power = random.pick([0.5, 1, 2, 3]);
  return times(count, () => {
    const raw = times(goals, () => -Math.log(1 - random.next()));
    return raw.map((x, k) => 10 ** k * (x / raw.reduce((a, b) => a + b)) ** power);
  }).sort((a, b) => a[0] - b[0]);
}

/** Stretches and single options, with joints and gaps. */
function randomChain(random) {
  const [xs, ys] = [1, -1].map((way) => times(9, random.next).sort((a, b) => way * (a - b)));
  const from = [], to = [];
  for (let i = 0; i < 8; i += random.integer(1, 2)) {
    const end = random.next() < 0.25 && i > 0 ? i : i + 1;
    from.push([xs[i], ys[i]]);
    to.push([xs[end], ys[end]]);
  }
  return fieldOf(from, to);
}

Deno.test("a subset's error is true, the least with two goals, and at most twice that with more", () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 120; trial++) {
    const goals = random.integer(2, 5), count = random.integer(1, 4);
    const field = fieldOf(randomPoints(random, random.integer(4, 11), goals));
    const { places, error } = representatives(field, count), all = lossesOf(field);
    assert.equal(new Set(places.map(({ index }) => index)).size, count);
    near(error, errorOf(all, places.map((place) => field.at(place))));
    const optimum = least(subsets(all, count).map((some) => errorOf(all, some)));
    assert.ok(error <= (goals === 2 ? 1 : 2) * optimum + 1e-9);
  }
});

Deno.test("places along stretches count in a subset and in its error", () => {
  const line = representatives(fieldOf([[0, 50]], [[4, 10]]), 5);
  near(line.error, 0.1);
  line.places.forEach(({ share }, i) => near(share, 0.1 + 0.2 * i));
  const random = seededRandom(2);
  for (let trial = 0; trial < 25; trial++) {
    const field = randomChain(random), { places, error } = representatives(field, 2);
    const sampled = errorOf(lossesOf(field), places.map((place) => field.at(place)));
    assert.ok(sampled <= error + 1e-9 && error <= sampled + 1 / 400);
    const coarse = lossesOf(field, 6);
    assert.ok(error <= least(subsets(coarse, 2).map((some) => errorOf(coarse, some))) + 1 / 12);
  }
});

Deno.test("of the subsets that cover equally well, one with options far apart is shown", () => {
  const field = fieldOf([[0, 8], [1, 7], [2, 6], [6, 2], [7, 1], [8, 0]]);
  const centres = spread(field, [2, 3].map((index) => ({ index, share: 0 })), 0.25);
  assert.deepEqual(centres.map(({ index }) => index), [0, 5]);
});

Deno.test("few options stand for themselves, and a constant goal is left out", () => {
  const field = fieldOf([[7, 1, 9], [7, 2, 5], [7, 3, 4]]);
  assert.deepEqual(field.goals, [1, 2]);
  const { places, error } = representatives(field, 5);
  assert.deepEqual([places.map(({ index }) => index), error], [[0, 1, 2], 0]);
});

Deno.test("the best option on a goal follows its sense, and ties go to the better on the rest", () => {
  const points = [[1, 5, 9], [1, 6, 2], [3, 7, 4], [4, 2, 1]];
  const extremes = extremesOf(fieldOf(points, points, ["min", "max", "min"]));
  assert.deepEqual(extremes.map(({ index }) => index), [1, 2, 3]);
});

Deno.test("no option, and no place on a stretch, has a stronger weakest goal than the most even", () => {
  const random = seededRandom(3);
  for (let trial = 0; trial < 60; trial++) {
    const field = trial % 2 ? randomChain(random) : fieldOf(randomPoints(random, 30, 4));
    const evenest = evenestOf(field), sampled = least(lossesOf(field).map(most));
    near(evenest.shortfall, most(field.at(evenest)));
    assert.ok(evenest.shortfall <= sampled + 1e-12);
  }
});

Deno.test("with two goals, knees are the peaks of the bulge, and a line or a dent has none", () => {
  const knees = (points) => {
    const field = fieldOf(points);
    return kneesOf(field, extremesOf(field));
  };
  const circle = times(91, (i) => [Math.cos, Math.sin].map((f) => 1 - f(i * Math.PI / 180)));
  const [knee, ...others] = knees(circle);
  assert.deepEqual([knee.index, others], [45, []]);
  near(knee.bulge, Math.SQRT1_2 - 0.5);
  const twoSteps = [[0, 10], [1, 6], [5, 5], [5.5, 1], [10, 0]];
  assert.deepEqual(knees(twoSteps).map(({ index }) => index), [3, 1]);
  assert.deepEqual(knees([[0, 4], [1, 3], [2, 2], [4, 0]]), []);
  assert.deepEqual(knees([[0, 4], [3, 3], [4, 0]]), []);
});

Deno.test("with three goals, the knee beats a blend of the extremes by the widest margin", () => {
  const random = seededRandom(4), STEPS = 40;
  let found = 0;
  for (let trial = 0; trial < 20; trial++) {
    const field = fieldOf(randomPoints(random, 20, 3)), extremes = extremesOf(field);
    const [a, b, c] = extremes.map((place) => field.at(place));
    const blends = times(
      STEPS + 1,
      (i) =>
        times(
          STEPS + 1 - i,
          (j) => a.map((_, k) => (i * a[k] + j * b[k] + (STEPS - i - j) * c[k]) / STEPS),
        ),
    ).flat();
    const bulges = lossesOf(field)
      .map((own) => most(blends.map((blend) => least(blend.map((x, k) => x - own[k])))));
    const [knee] = kneesOf(field, extremes);
    assert.ok(most(bulges) <= (knee?.bulge ?? LEAST_BULGE) + 1e-8);
    if (knee) near(bulges[knee.index], knee.bulge, 1 / STEPS);
    found += +!!knee;
  }
  assert.ok(found >= 5);
});

const strain = (losses, weights) => most(losses.map((loss, k) => loss * weights[k]));
const favouriteOf = (all, weights) =>
  all.reduce((best, own, i) => strain(own, weights) < strain(all[best], weights) ? i : best, 0);

/** Answers as someone with these weights would. Returns the replies, and the standing after each. */
function interviewed(field, weights, limit) {
  const guide = new Guide(field), replies = [], standings = [guide.after([])];
  while (replies.length < limit && standings.at(-1).question) {
    const pair = standings.at(-1).question.map((place) => field.at(place));
    const values = pair.map((losses) =>
      field.bounds.map(({ best, worst }, k) => best + losses[k] * (worst - best))
    );
    replies.push({ pair: values, choice: +(strain(pair[1], weights) < strain(pair[0], weights)) });
    standings.push(guide.after(replies));
  }
  return { guide, replies, standings };
}

Deno.test("the questions never rule out the favourite, and end with it", () => {
  const random = seededRandom(5);
  for (let trial = 0; trial < 30; trial++) {
    const goals = random.integer(2, 5), field = fieldOf(randomPoints(random, 60, goals));
    const weights = times(goals, () => 0.02 + random.next());
    const favourite = favouriteOf(lossesOf(field), weights);
    const { standings } = interviewed(field, weights, 40);
    for (const { remnants } of standings) {
      assert.ok(remnants.some(({ index }) => index === favourite));
    }
    const { suggestion, remnants } = standings.at(-1);
    assert.deepEqual([suggestion.index, remnants.length], [favourite, 1]);
  }
});

Deno.test("on stretches, the questions close in on the favourite place", () => {
  const random = seededRandom(6), STEPS = 400;
  for (let trial = 0; trial < 12; trial++) {
    const field = randomChain(random), weights = times(2, () => 0.1 + random.next());
    const all = lossesOf(field, STEPS), favourite = all[favouriteOf(all, weights)];
    const { remnants, suggestion } = interviewed(field, weights, 20).standings.at(-1);
    const kept = remnants.flatMap(({ index, from, to }) =>
      times(51, (j) => field.at({ index, share: from + j / 50 * (to - from) }))
    );
    assert.ok(errorOf([favourite], kept) <= 1 / STEPS);
    near(strain(field.at(suggestion), weights), strain(favourite, weights), 0.02);
  }
});

Deno.test("what stays in the running is what some weights that fit the answers select", () => {
  const random = seededRandom(7);
  const grid = times(4000, (i) => [1, Math.exp((i - 2000) / 200)]);
  for (let trial = 0; trial < 10; trial++) {
    const field = fieldOf(times(15, (i) => [i + random.next() / 2, -i - random.next() / 2]));
    const { replies, standings } = interviewed(field, [1, 0.2 + 2 * random.next()], 2);
    const fitting = grid.filter((weights) =>
      replies.every(({ pair, choice }) =>
        strain(field.lossesOf(pair[choice]), weights) <
          strain(field.lossesOf(pair[1 - choice]), weights)
      )
    );
    const all = lossesOf(field), possible = fitting.map((weights) => favouriteOf(all, weights));
    assert.deepEqual(new Set(standings[2].remnants.map(({ index }) => index)), new Set(possible));
  }
});

Deno.test("preferring the dearer of two close options rules out all that are cheaper", () => {
  const points = [[0, 100], [20, 80], [50, 50], [51, 49], [100, 0]];
  const { remnants } = new Guide(fieldOf(points)).after([{ pair: points.slice(2, 4), choice: 1 }]);
  assert.deepEqual(remnants.map(({ index }) => index), [3, 4]);
});

Deno.test("an answer can be taken back, and a skipped question is not asked again", () => {
  const field = fieldOf(randomPoints(seededRandom(8), 80, 3));
  const { guide, replies, standings } = interviewed(field, [1, 2, 3], 3);
  assert.deepEqual(guide.after(replies.slice(0, 1)), standings[1]);
  const other = [{ ...replies[0], choice: 1 - replies[0].choice }];
  assert.deepEqual(guide.after(other), new Guide(field).after(other));
  const skipped = guide.after([{ ...replies[0], choice: null }]);
  assert.equal(skipped.remnants.length, 80);
  assert.notDeepEqual(skipped.question, standings[0].question);
});

Deno.test("the leaders are those that sorting by weighted loss puts first", () => {
  const all = lossesOf(fieldOf(randomPoints(seededRandom(9), 200, 3))), weights = [0.2, 0.3, 0.5];
  const loss = (i) => all[i].reduce((sum, own, k) => sum + weights[k] * own, 0);
  const sorted = [...all.keys()].sort((a, b) => loss(a) - loss(b));
  assert.deepEqual(new Contest(all).leaders(weights, 10), sorted.slice(0, 10));
});
