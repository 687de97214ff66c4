import assert from "node:assert/strict";
import { chainsOf } from "../../src-renderer/charts/chains.ts";
import { exchangeRate, flips, nextSwitch } from "../../src-renderer/explore/changes.ts";
import { slidingScale } from "../../src-core/frontier/goal-scale.ts";
import { endsOf, locate, numbered, optionOn } from "../../src-renderer/explore/options.ts";
import { nearest, reaching, rounded, stepped } from "../../src-renderer/explore/sliding.ts";

const GOALS = [{ name: "c", sense: "min", label: "Cost (€)" }, {
  name: "e",
  sense: "min",
  label: "CO2 (t)",
}];
const segment = (key, slice, from, to, open = false) => (
  { key, slice, proven: true, from: { values: from, open: false }, to: { values: to, open } }
);
// A bend, a switch, a drop from an open end, and a leap to a single option.
const PIECES = numbered([{ key: 9, values: [1000, 0], proven: true }], [
  segment(4, 3, [500, 30], [800, 20]),
  segment(1, 1, [0, 100], [100, 80]),
  segment(3, 2, [300, 60], [500, 45], true),
  segment(2, 1, [100, 80], [300, 60]),
], GOALS);
const SCALES = GOALS.map((goal, k) =>
  slidingScale(goal, PIECES.flatMap(endsOf).map((end) => end[k]))
);

Deno.test("stretches that merely bend are one line, and one that meets another has no end there", () => {
  const chains = chainsOf(PIECES, SCALES).map((
    { segments, joinsPrevious, joinsNext },
  ) => [segments.map(({ key }) => key), joinsPrevious, joinsNext]);
  assert.deepEqual(chains, [[[1, 2], false, true], [[3], true, false], [[4], false, false]]);
});

Deno.test("an option is found by its values, on the piece that it was on", () => {
  const found = (values, key) => locate(PIECES, { values, key })?.piece.number;
  assert.deepEqual([found([200, 70]), found([300, 60], 3), found([1000, 0])], [2, 3, 5]);
  assert.deepEqual([found([500, 45]), found([200, 71])], [undefined, undefined]);
});

Deno.test("the pointer takes the nearest option at a round value, and never an open end", () => {
  const at = (pixel, reach = 20) => {
    const option = nearest(PIECES, ([cost, co2]) => [cost, 10 * co2], pixel, reach);
    return option && rounded(option, SCALES).values;
  };
  assert.deepEqual(at([203.3, 703.1]), [200, 70]);
  assert.deepEqual(at([802, 199]), [800, 20]);
  assert.deepEqual(at([505, 445]), [499.8, 45.015]);
  assert.deepEqual([at([900, 900]), at([1200, -90], Infinity)], [undefined, [1000, 0]]);
});

Deno.test("the keys walk the whole frontier both ways, and halt at every end", () => {
  for (
    const [distance, first, last] of [[0.01, 0, 4], [-0.001, 4, 0], [0.1, 0, 4], [0.0004, 0, 4]]
  ) {
    const walk = [optionOn(PIECES[first], 0)];
    for (let i = 0; i < 5000; i++) walk.push(stepped(PIECES, SCALES, walk.at(-1), distance));
    const costs = walk.map(({ values }) => values[0]);
    assert.deepEqual(costs, costs.toSorted((a, b) => distance * (a - b)));
    assert.deepEqual(walk.at(-1).values, PIECES[last].values);
    for (const end of [100, 300, 499.8, 500, 800]) {
      assert.ok(costs.includes(end), `${distance}: ${end}`);
    }
    assert.ok(walk.every(({ values }) => locate(PIECES, { values })));
  }
});

Deno.test("a typed value gives the best option that reaches it, or the nearest to that", () => {
  const at = (goal, target) => reaching(PIECES, GOALS, goal, target).values;
  assert.deepEqual([150, 500, 900, -5].map((cost) => at(0, cost)), [
    [150, 75],
    [500, 30],
    [800, 20],
    [0, 100],
  ]);
  assert.deepEqual([75, 45, 10, -5].map((co2) => at(1, co2)), [[150, 75], [500, 30], [1000, 0], [
    1000,
    0,
  ]]);
});

Deno.test("the exchange rate speaks in the goals' senses and units", () => {
  assert.equal(
    exchangeRate(PIECES[3].segment, GOALS, SCALES),
    "Lowering CO2 by 1 t raises Cost by 30 €.",
  );
  const goals = [{ name: "profit", sense: "max" }, { name: "service", sense: "max" }];
  const span = segment(0, 0, [900, 0.9], [60, 0.92]);
  const scales = goals.map((goal, k) =>
    slidingScale(goal, [span.from.values[k], span.to.values[k]])
  );
  assert.equal(exchangeRate(span, goals, scales), "Raising Service by 0.01 lowers Profit by 420.");
});

Deno.test("the next switch skips mere bends, and lists only whole-number decisions", () => {
  const switches = PIECES.map((piece) =>
    [-1, 1].map((way) => nextSwitch(PIECES, piece, way)?.number ?? 0)
  );
  assert.deepEqual(switches, [[0, 3], [0, 3], [2, 4], [3, 5], [4, 0]]);
  const decisions = (...values) =>
    values.map((value, j) => ({ name: `x${j}`, value, integer: j < 2 }));
  assert.deepEqual(flips(decisions(1, 0, 2.5), decisions(1, 1, 7)).map(({ after }) => after.name), [
    "x1",
  ]);
});
