import assert from "node:assert/strict";
import { shareOf, valuesAt } from "../../../src-core/frontier/segments.ts";
import { ask, solve } from "../../../src-core/mod.ts";
import {
  assertAttains,
  assertClose,
  assertEfficient,
  dominates,
  enumerated,
  integerModel,
  named,
  PAPER_EXAMPLE,
  signOf,
  valuesOf,
} from "../../support/efficient-sets.ts";
import { lp } from "../../support/known-models.ts";
import { seededRandom } from "../../support/random-models.ts";
import { slicedModel } from "../../support/sliced-models.ts";

const SEEDS = Number(Deno.env.get("QUERY_SEEDS") ?? 30);

async function drawn(seed) {
  const model = integerModel(seed, { objectives: 2 + seed % 3, variables: 5 });
  const settings = seed % 2
    ? { stored: await solve(model) }
    : { options: { oracle: seed % 4 ? "auto" : "highs" } };
  return { model, settings, random: seededRandom(seed), ...enumerated(model) };
}

const rangesOf = ({ ideal, nadir }) =>
  ideal.map((best, k) => Math.abs(nadir[k] - best) || Math.abs(best) || 1);

/** Null targets do not count. */
const shortfall = ({ objectives }, extent, targets) => (values) =>
  Math.max(
    ...targets.map((target, k) =>
      target === null
        ? -Infinity
        : signOf(objectives[k]) * (values[k] - target) / rangesOf(extent)[k]
    ),
  );

Deno.test("targets give the efficient solution with the least largest shortfall", async () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const { model, settings, random, efficient, feasible } = await drawn(seed);
    const targets = random.pick(feasible).values.map((value) =>
      value + random.integer(-40, 40) / 7
    );
    const { status, value, point, extent } = await ask(
      model,
      { kind: "prefer", targets },
      settings,
    );
    const measure = shortfall(model, extent, targets);
    assert.equal(status, "optimal");
    assertEfficient(model, efficient, point, `seed ${seed}`);
    assertClose(
      value,
      Math.min(...feasible.map(({ values }) => measure(values))),
      `seed ${seed}`,
      1e-12,
    );
    assertClose(value, measure(point.values), `seed ${seed}`, 1e-12);

    const { values } = random.pick(efficient);
    assert.deepEqual(
      (await ask(model, { kind: "prefer", targets: values }, settings)).point.values,
      values.map((x) => x + 0),
    );
  }
});

Deno.test("a target for one objective alone is met, and the rest goes to the others", async () => {
  const { point, value } = await ask(PAPER_EXAMPLE, { kind: "prefer", targets: [100, null] });
  assertClose(point.values[0], 100);
  assertClose(point.values[1], 156 + 8 * 12 / 18);
  assertClose(value, 0);
});

Deno.test("with continuous variables, targets lead to the closest place on the frontier", async () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const model = slicedModel(seed),
      { points, segments } = await solve(model),
      random = seededRandom(seed);
    const samples = [
      ...points.map(({ values }) => values),
      ...segments.flatMap((segment) =>
        Array.from({ length: 201 }, (_, i) => valuesAt(segment, i / 200))
      ),
    ];
    const targets = random.pick(samples).map((value) => value + random.integer(-9, 9));
    const { status, value, point, extent } = await ask(model, { kind: "prefer", targets });
    const least = Math.min(...samples.map(shortfall(model, extent, targets)));
    assert.equal(status, "optimal", `seed ${seed}`);
    assert.ok(value <= least + 1e-7 && value >= least - 0.005, `seed ${seed}: ${value}, ${least}`);
    assertAttains(model, point);
    const isAt = (other) => other.values.every((x, k) => Math.abs(x - point.values[k]) < 1e-6);
    assert.ok(
      points.some(isAt) || segments.some((segment) => shareOf(segment, point.values) !== undefined),
      `seed ${seed}`,
    );
  }
});

Deno.test("a classification keeps its limits, improves as far as asked, and pays the least for that", async () => {
  let improved = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const { model, settings, random, efficient } = await drawn(seed),
      signs = model.objectives.map(signOf);
    const from = random.pick(efficient).values, step = random.integer(1, 20) / 4;
    const wishes = from.map((value, k) =>
      k === 0
        ? { kind: "improve", to: seed % 3 ? value - signs[k] * step : undefined }
        : random.pick([{ kind: "keep" }, { kind: "relax" }, {
          kind: "relax",
          to: value + signs[k] * 3 * step,
        }])
    );
    const { status, point, changes, extent } = await ask(
      model,
      { kind: "classify", from, wishes },
      settings,
    );
    assert.equal(status, "optimal");
    assertEfficient(model, efficient, point, `seed ${seed}`);
    assert.deepEqual(changes, point.values.map((value, k) => value - from[k] + 0));

    const allowed = efficient.map(({ values }) => values).filter((values) =>
      wishes.every(({ kind, to }, k) =>
        signs[k] * (values[k] - (kind === "relax" ? to ?? signs[k] * Infinity : from[k])) <= 0
      )
    );
    const gap = (values) => Math.max(0, signs[0] * (values[0] - (wishes[0].to ?? extent.ideal[0])));
    const price = (values) =>
      values.reduce(
        (sum, value, k) =>
          wishes[k].kind === "relax"
            ? sum + signs[k] * (value - from[k]) / rangesOf(extent)[k]
            : sum,
        0,
      );
    assert.ok(allowed.some((values) => `${values}` === `${point.values}`), `seed ${seed}`);
    assert.equal(gap(point.values), Math.min(...allowed.map(gap)), `seed ${seed}`);
    const cheapest = Math.min(
      ...allowed.filter((values) => gap(values) === gap(point.values)).map(price),
    );
    assertClose(price(point.values), cheapest, `seed ${seed}`, 0.02);
    improved += +(changes[0] !== 0);
  }
  assert.ok(improved > SEEDS / 4);
});

Deno.test("on a segment, the price of an improvement is its exchange rate", async () => {
  const asked = (wishes) => ask(PAPER_EXAMPLE, { kind: "classify", from: [18, 256.5], wishes });
  const { changes } = await asked([{ kind: "improve", to: 27 }, { kind: "relax" }]);
  assertClose(changes[0], 9, "", 1e-9);
  assertClose(changes[1], -6, "", 1e-9);
  const stuck = await asked([{ kind: "improve" }, { kind: "keep" }]);
  assert.deepEqual([stuck.status, stuck.changes], ["optimal", [0, 0]]);
  await assert.rejects(
    asked([{ kind: "improve", to: 5 }, { kind: "keep" }]),
    /"z1": expected a value better than 18/,
  );
  await assert.rejects(
    asked([{ kind: "keep" }, { kind: "relax" }]),
    /at least one goal to improve/,
  );
});

Deno.test("a plan is efficient, beaten or broken, as brute force says", async () => {
  const verdicts = new Set();
  for (let seed = 0; seed < SEEDS; seed++) {
    const { model, settings, random, efficient, feasible } = await drawn(seed);
    const x = seed % 3
      ? model.variables.map(({ lower, upper }) => random.integer(lower, upper))
      : random.pick(efficient).x;
    const answer = await ask(
      model,
      { kind: "plan", plan: named(model, x), rest: "zero" },
      settings,
    );
    const has = (list) => list.some((other) => `${other.x}` === `${x}`),
      { verdict, breaches } = answer.plan;
    assert.equal(
      verdict,
      has(efficient) ? "efficient" : has(feasible) ? "beaten" : "broken",
      `seed ${seed}`,
    );
    assertEfficient(model, efficient, answer.point);
    assert.equal(breaches.length > 0, verdict === "broken");
    assert.ok(breaches.every(({ value, limit }) => value > limit));
    if (verdict === "beaten") assert.ok(dominates(model, answer.point.values, answer.start));
    verdicts.add(verdict);
  }
  assert.equal(verdicts.size, 3);
});

Deno.test("a plan's breaches are named, and what it leaves out can be filled in", async () => {
  const asked = (plan, rest = "zero") => ask(PAPER_EXAMPLE, { kind: "plan", plan, rest });
  assert.deepEqual(
    (await asked({ x5: 1.5, x6: -1, "x[1]": 4.5, "x[2]": 10 })).plan.breaches.slice(0, 3),
    [
      { kind: "integer", name: "x5", value: 1.5, limit: 2 },
      { kind: "bound", name: "x6", value: -1, limit: 0 },
      { kind: "constraint", name: "high[2]", value: 1, limit: 0 },
    ],
  );
  assert.equal((await asked({ x5: 1, x6: 4 })).plan.verdict, "broken");
  assert.equal((await asked({ x5: 1, x6: 4 }, "best")).plan.verdict, "efficient");
  assert.equal((await asked({ x5: 1, x6: 3 }, "best")).plan.verdict, "beaten");
  const { plan } = await asked({ "x[1]": 3, "x[2]": 30 }, "best");
  assert.deepEqual(plan, {
    verdict: "broken",
    breaches: [{ kind: "constraint", name: "high[2]" }],
  });
  await assert.rejects(asked({ x7: 1 }), /no decision "x7"/);
});

Deno.test("all the other solutions with the same values are listed", async () => {
  let listed = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const { model, settings, random, efficient } = await drawn(seed),
      { x, values } = random.pick(efficient);
    const twins = efficient.filter((other) => `${other.values}` === `${values}` && other.x !== x)
      .map(({ x }) => `${x}`);
    const question = { kind: "alternatives", solution: named(model, x), most: 6 };
    const { others, hasMore } = await ask(model, question, settings);
    const found = new Set(others.map((point) => `${valuesOf(model, point)}`));
    assert.deepEqual(
      [found.size, hasMore],
      [Math.min(6, twins.length), twins.length > 6],
      `seed ${seed}`,
    );
    assert.ok(found.isSubsetOf(new Set(twins)));
    listed += found.size;
  }
  assert.ok(listed > SEEDS);
});

Deno.test("other amounts count as other solutions, and a beaten solution has none", async () => {
  const model = lp("min multi-objectives f: a + b g: c\nst need: a + b + c >= 4\nend");
  const asked = (solution) => ask(model, { kind: "alternatives", solution, most: 5 });
  assert.deepEqual((await asked({ a: 3, c: 1 })).others.map(({ solution }) => solution), [{
    b: 3,
    c: 1,
  }]);
  const { others, hasMore } = await asked({ c: 4 });
  assert.deepEqual([others, hasMore], [[], false]);
  await assert.rejects(asked({ c: 5 }), /beaten by another/);
  await assert.rejects(asked({ c: 1 }), /no solution of the model/);
});

Deno.test("three objectives with both kinds of variable can be steered", async () => {
  const model = lp("min multi-objectives f: a g: b h: c\nst sum: a + b + c >= 6\ngeneral c\nend");
  const { status, point, extent } = await ask(model, { kind: "prefer", targets: [1, 1, 1] });
  assert.deepEqual([status, point.values.reduce((a, b) => a + b), extent.isEstimate], [
    "optimal",
    6,
    true,
  ]);
});
