import assert from "node:assert/strict";
import { shareOf } from "../../../src-core/frontier/segments.ts";
import { ask, solve } from "../../../src-core/mod.ts";
import { createLocalFloatOracle } from "../../../src-core/oracle/float/local-oracle.ts";
import { chainsModel } from "../../support/criterion-space.ts";
import {
  assertAttains,
  assertClose,
  efficientPolytopes,
  linear,
  optimumOver,
  PAPER_EXAMPLE,
  randomExpression,
  valueAt,
  valuesOf,
} from "../../support/efficient-sets.ts";
import { lp } from "../../support/known-models.ts";
import { outOfOrder } from "../../support/oracle-doubles.ts";
import { rescaled, slicedModel } from "../../support/sliced-models.ts";

/** Set QUERY_SEEDS for a longer run. */
const SEEDS = Number(Deno.env.get("QUERY_SEEDS") ?? 24);

const method = "efficient-set-optimization";
const PLAIN = { e1: "false", e2: "false", e3: "false", e4: "false" };
const WAYS = [{}, { options: { oracle: "highs" } }, { method }, { method, options: PLAIN }, {
  method,
  options: { e4: "false", margin: 0.4 },
}];

const minimum = (model, expression, settings) =>
  ask(model, { kind: "optimize", sense: "min", expression }, settings);

Deno.test("the paper's example has its optima, its limit and its nadir", async () => {
  for (const way of [...WAYS, { stored: await solve(PAPER_EXAMPLE) }]) {
    const best = await minimum(PAPER_EXAMPLE, "3·z1 + 4·z2", way),
      label = JSON.stringify(way.options);
    assert.deepEqual([best.status, best.value, best.bound, best.point.values], [
      "optimal",
      795,
      795,
      [117, 111],
    ], label);
    assert.deepEqual(valuesOf(PAPER_EXAMPLE, best.point), [3, 3, 18, 18, 1, 4]);

    const { status, value, bound, point } = await minimum(PAPER_EXAMPLE, "z1 + z2", way);
    assert.deepEqual([status, value, bound], ["not-attained", 219.3, 219.3], label);
    assert.ok(point.values[1] > 168 && point.values[1] < 168.01);
    assertClose(point.values[0], 51.3 - (point.values[1] - 168) / 5, label, 1e-9);
    assertAttains(PAPER_EXAMPLE, point);

    assert.equal((await minimum(PAPER_EXAMPLE, "x[1] - x[2]", way)).value, 0);
    assert.equal((await minimum(PAPER_EXAMPLE, "z1", way)).value, -270);
    const { extent } = await ask(PAPER_EXAMPLE, { kind: "nadir" }, way);
    assert.deepEqual(extent, { ideal: [180, 570], nadir: [-270, 67.5], isEstimate: false });
  }
});

/** Every third has a continuous variable that no objective sees. */
async function drawn(seed) {
  const model = slicedModel(seed, { integers: seed % 8 === 7 ? 0 : 2 + seed % 2 });
  if (seed % 3 === 0) {
    for (const { expression } of model.objectives) {
      expression.coefficients[model.variables.length - 1] = 0;
    }
  }
  const frontier = await solve(model);
  return { model, frontier, polytopes: efficientPolytopes(model, frontier) };
}

function assertOnFrontier({ points, segments }, { values }, label) {
  const isNear = (point) => point.values.every((value, k) => Math.abs(value - values[k]) < 1e-6);
  const closed = segments.flatMap(({ from, to }) => [from, to]).filter(({ open }) => !open);
  assert.ok(
    [...points, ...closed].some(isNear) ||
      segments.some((segment) => shareOf(segment, values) !== undefined),
    `${label}: ${values} is not efficient`,
  );
}

Deno.test("an optimum matches that over each piece of the whole frontier", async () => {
  const statuses = new Set();
  for (let seed = 0; seed < SEEDS; seed++) {
    const { model, frontier, polytopes } = await drawn(seed);
    const createFloatOracle = outOfOrder(createLocalFloatOracle, 1 + seed % 3, seed);
    for (const [turn, way] of [{}, { stored: frontier }, WAYS[1 + seed % 4]].entries()) {
      const expression = randomExpression(model, 3 * seed + turn, seed % 4 ? 100 : 1);
      const sense = (seed + turn) % 2 ? "min" : "max", label = `seed ${seed}, turn ${turn}`;
      const answer = await ask(model, { kind: "optimize", sense, expression }, {
        ...way,
        createFloatOracle,
      });
      const expected = optimumOver(polytopes, expression, sense);
      assertClose(answer.value, expected.value, `${label} ${answer.detail}`);
      assert.deepEqual([answer.status, answer.bound], [expected.status, answer.value], label);
      assertAttains(model, answer.point, label);
      assertOnFrontier(frontier, answer.point, label);
      assertClose(
        valueAt(expression, valuesOf(model, answer.point)),
        expected.value,
        label,
        answer.status === "optimal" ? 1e-6 : 0.1,
      );
      statuses.add(answer.status);
    }
  }
  assert.equal(statuses.size, 2);
});

Deno.test("the optimum does not depend on the units", async () => {
  for (let seed = 0; seed < SEEDS / 2; seed++) {
    const { model, polytopes } = await drawn(seed), unit = [1e-4, 1e6][seed % 2];
    const expression = randomExpression(model, seed),
      expected = optimumOver(polytopes, expression, "min");
    const grown = rescaled({ ...model, objectives: [...model.objectives, { expression }] }, unit);
    const answer = await minimum(grown, grown.objectives.pop().expression, WAYS[seed % 3]);
    assert.equal(answer.status, expected.status, `seed ${seed} ${answer.detail}`);
    assertClose(answer.value / unit, expected.value, `seed ${seed}`);
  }
});

Deno.test("each decision's range is that over each piece of the whole frontier", async () => {
  for (let seed = 0; seed < SEEDS / 3; seed++) {
    const { model, frontier, polytopes } = await drawn(seed);
    const { status, decisions } = await ask(
      model,
      { kind: "ranges" },
      seed % 2 ? { stored: frontier } : {},
    );
    assert.equal(status, "optimal");
    decisions.forEach(({ least, most }, j) => {
      const values = polytopes.flat().map(({ x }) => x[j]);
      assertClose(least, Math.min(...values), `seed ${seed}`);
      assertClose(most, Math.max(...values), `seed ${seed}`);
    });
  }
});

const choice = ({ variables }, name) =>
  linear(variables.map((variable) => -(variable.name === name)));

Deno.test("a slice that only touches an open end is not efficient, but a crossing is", async () => {
  // The third slice is the open end (4, 6).
  const model = chainsModel([[[0, 10], [10, 0]], [[4, 3]], [[4, 6]]]);
  const [, , touching] = model.variables.filter(({ integer }) => integer);
  const crossing = chainsModel([[[0, 10], [10, 0]], [[2, 12], [8, 0]]]);
  for (const way of WAYS) {
    assert.equal((await minimum(model, choice(model, touching.name), way)).value, 0);
    const [first] = crossing.objectives, own = crossing.variables.find(({ integer }) => integer);
    const atCrossing = await minimum(crossing, `-100 "${own.name}" - ${first.name}`, way);
    assert.deepEqual([atCrossing.status, atCrossing.point.values], ["optimal", [6, 4]]);
  }
});

Deno.test("a chord of the rough front hides no corner of a slice", async () => {
  // Two slices with many short edges, which cross between x = 200 and x = 201.
  const curve = (height) => Array.from({ length: 401 }, (_, x) => [x, height(x)]);
  const model = chainsModel([
    curve((x) => (400 - x) ** 2),
    curve((x) => (400 - x) ** 2 - 20 * x + 4010),
  ]);
  for (const [corner, bait, x] of [["w0_130", "w1_20", 130], ["w1_371", "w0_300", 371]]) {
    // The bait is cheaper than the corner, but dominated.
    const { status, value, point } = await minimum(model, `-${corner} - 1.01 ${bait}`);
    assert.equal(status, "optimal");
    assertClose(value, -1, corner, 1e-4);
    assertClose(point.values[0], x, corner);
  }
});

Deno.test("E1 to E4 save solves, and a gap ends the search early with a true bound", async () => {
  const solved = (options) => minimum(PAPER_EXAMPLE, "3 z1 + 4 z2", { method, options });
  const [plain, enhanced, rough] = [
    await solved(PLAIN),
    await solved({}),
    await solved({ gap: 0.9 }),
  ];
  assert.ok(enhanced.stats.solves < plain.stats.solves);
  assert.deepEqual([rough.status, rough.reason], ["partial", "epsilon"]);
  assert.ok(rough.bound <= 795 && rough.value >= 795 && rough.stats.solves < enhanced.stats.solves);
});

Deno.test("a linear program with three objectives is optimised over its efficient faces", async () => {
  // The efficient set is the triangle a + b + c = 6, cut by a ≤ 5; w is free on it.
  const model = lp(`min multi-objectives f: a g: b h: c
    st sum: a + b + c >= 6 link: w - b <= 1
    bounds a <= 5 b <= 9 c <= 9 w <= 20
    end`);
  const most = (expression) => ask(model, { kind: "optimize", sense: "max", expression });
  assert.deepEqual([(await most("b + c")).value, (await most("w + 2 a")).value], [6, 12]);
  assert.deepEqual((await ask(model, { kind: "nadir" })).extent.nadir, [5, 6, 6]);
  const { decisions } = await ask(model, { kind: "ranges" });
  assert.deepEqual(decisions.map(({ most }) => most), [5, 6, 6, 7]);
});

Deno.test("a mixed model with three objectives gets an efficient answer with a true bound", async () => {
  const text = (goals) =>
    `min multi-objectives ${goals}\nst sum: a + b + c >= 6\nbounds a <= 9 b <= 9 c <= 9\ngeneral c\nend`;
  const model = lp(text("f: a g: b h: c")),
    question = { kind: "optimize", sense: "max", expression: "a + 2 b" };
  const { status, reason, value, bound, point } = await ask(model, question);
  assert.deepEqual([status, reason, bound], ["partial", "model-class", 27]);
  assert.ok(value <= 12 && point.values.reduce((a, b) => a + b) === 6);
  assert.ok((await ask(model, { kind: "nadir" })).extent.isEstimate);
  assert.equal((await ask(model, { kind: "ranges" })).reason, "model-class");
  const single = await ask(lp(text("f: a + b + c")), question);
  assert.deepEqual([single.status, single.value], ["optimal", 12]);
});

Deno.test("a large charge that every solution pays hides no difference between them", async () => {
  // The efficient set is a + b = 6 with w = 0.
  const model = lp(`min multi-objectives f: a + w + 100000000 paid g: b
    st sum: a + b >= 6 must: paid >= 1 link: w - a <= 0 other: w - b <= 0
    bounds a <= 9 b <= 9
    binary paid
    end`);
  const { extent } = await ask(model, { kind: "nadir" });
  assert.deepEqual(extent.nadir, [100000006, 6]);
  const plan = { a: 3, b: 3, w: 2, paid: 1 };
  assert.equal((await ask(model, { kind: "plan", plan, rest: "zero" })).plan.verdict, "beaten");
  const waste = await minimum(model, "-w");
  assert.equal(waste.status, "optimal");
  assertClose(waste.value, 0, "", 1e-5);
});

Deno.test("a constant expression needs no search", async () => {
  const { status, value, stats } = await minimum(PAPER_EXAMPLE, linear([], 3), { method });
  assert.deepEqual([status, value], ["optimal", 3]);
  assert.ok(stats.solves < 20, `${stats.solves} solves`);
});

Deno.test("a large penalty that the optimum avoids does not blur it", async () => {
  // Only the ends pay the penalty, and the middle points differ by far less than a millionth of it.
  const model = chainsModel([[[0, 10]], [[2, 7]], [[4, 6]], [[6, 3]], [[10, 0]]]);
  const choices = model.variables.filter(({ integer }) => integer).map(({ name }) => `"${name}"`);
  model.variables.push({ name: "spare", lower: 0, upper: 1, integer: false });
  for (const way of WAYS) {
    for (const middle of [[3, 2, 1], [2, 1, 3], [1, 3, 2]]) {
      const costs = [1e9, ...middle, 1e9].map((cost, i) => `${cost} ${choices[i]}`);
      const { status, value } = await minimum(model, `${costs.join(" + ")} + spare`, way);
      assert.deepEqual([status, value], ["optimal", 1]);
    }
  }
  for (const seed of [1002, 1006, 1024, 1027, 1032, 1046]) {
    const { model, frontier, polytopes } = await drawn(seed);
    for (const j of model.variables.keys()) {
      const expression = linear(randomExpression(model, seed, 9).coefficients.with(j, 1e8));
      const { value } = await minimum(model, expression, j % 2 ? { stored: frontier } : {});
      assertClose(value, optimumOver(polytopes, expression, "min").value, `seed ${seed}`, 1e-4);
    }
  }
});
