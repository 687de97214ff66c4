import assert from "node:assert/strict";
import { ask, solve } from "../../../src-core/mod.ts";
import { createLocalOracle } from "../../../src-core/oracle/local-oracle.ts";
import {
  assertEfficient,
  enumerated,
  integerModel,
  linear,
  randomExpression,
  signOf,
  valueAt,
  valuesOf,
} from "../../support/efficient-sets.ts";
import { lp } from "../../support/known-models.ts";
import { outOfOrder } from "../../support/oracle-doubles.ts";
import { withFreeVariables } from "../../support/random-models.ts";

/** Set QUERY_SEEDS for a longer run. */
const SEEDS = Number(Deno.env.get("QUERY_SEEDS") ?? 60);

const WAYS = [{}, {}, { method: "zone-search" }, {}, { options: { oracle: "highs" } }, {}, {
  options: { arithmetic: "exact" },
}];

function drawn(seed) {
  const model = integerModel(seed, { objectives: 2 + seed % 3, variables: seed % 4 ? 6 : 12 });
  return { model, ...enumerated(model) };
}

function bestOver(efficient, expression, sense) {
  const sign = signOf({ sense });
  return sign * Math.min(...efficient.map(({ x }) => sign * valueAt(expression, x))) + 0;
}

async function assertOptimum({ model, efficient }, seed, settings) {
  const expression = randomExpression(model, seed, [100, 1][seed % 2]);
  const sense = seed % 5 < 3 ? "min" : "max", label = `seed ${seed}`;
  const answer = await ask(model, { kind: "optimize", sense, expression }, settings);
  const best = bestOver(efficient, expression, sense);
  assert.deepEqual([answer.status, answer.value, answer.bound], ["optimal", best, best], label);
  assertEfficient(model, efficient, answer.point, label);
  assert.equal(valueAt(expression, valuesOf(model, answer.point)), best, label);
}

Deno.test("an optimum over the efficient set matches brute force, for 2 to 4 objectives", async () => {
  let withTies = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const entry = drawn(seed), createOracle = outOfOrder(createLocalOracle, 1 + seed % 3, seed);
    await assertOptimum(entry, seed, { ...WAYS[seed % WAYS.length], createOracle });
    withTies += +(new Set(entry.efficient.map(({ values }) =>
      `${values}`
    )).size < entry.efficient.length);
  }
  assert.ok(withTies > SEEDS / 3);
});

Deno.test("a stored frontier, whole or in part, changes no optimum", async () => {
  let beatsStored = 0;
  for (let seed = 0; seed < SEEDS / 2; seed++) {
    const entry = drawn(seed), stored = await solve(entry.model), way = WAYS[seed % 3];
    await assertOptimum(entry, seed, { ...way, stored });
    const points = stored.points.filter((_, i) => i % 2);
    await assertOptimum(entry, seed, { ...way, stored: { ...stored, status: "partial", points } });
    const expression = randomExpression(entry.model, seed);
    const listed = stored.points.map((point) => ({ x: valuesOf(entry.model, point) }));
    beatsStored +=
      +(bestOver(entry.efficient, expression, "min") < bestOver(listed, expression, "min"));
  }
  assert.ok(beatsStored > 0, "no case needs more than a scan of the stored solutions");
});

Deno.test("a stored frontier saves solves, and one that does not fit the model is passed over", async () => {
  const entry = drawn(8), stored = await solve(entry.model);
  const question = { kind: "optimize", sense: "min", expression: randomExpression(entry.model, 8) };
  const [alone, helped] = [
    await ask(entry.model, question),
    await ask(entry.model, question, { stored }),
  ];
  assert.ok(helped.stats.solves < alone.stats.solves / 2);
  const points = [{ ...stored.points[0], solution: { x0: 99 } }, stored.points[1]];
  await assertOptimum(entry, 8, { stored: { ...stored, points } });
});

Deno.test("variables without bounds and numbers too long for floats give the same optimum", async () => {
  for (let seed = 1; seed < 8; seed += 2) {
    const model = integerModel(seed, { objectives: 2, variables: 4 }),
      { efficient } = enumerated(model);
    const expression = randomExpression(model, seed), best = bestOver(efficient, expression, "min");
    const free = withFreeVariables({ ...model, objectives: [...model.objectives, { expression }] });
    const question = {
      kind: "optimize",
      sense: "min",
      expression: free.objectives.pop().expression,
    };
    assert.equal((await ask(free, question)).value, best);
    const long = linear(expression.coefficients.map((value) => value * Math.PI));
    const { value } = await ask(model, { ...question, expression: long });
    assert.ok(Math.abs(value - bestOver(efficient, long, "min")) < 1e-9);
  }
});

Deno.test("no solution, an endless objective and an endless expression are told apart", async () => {
  const asked = (text, expression) =>
    ask(lp(`min multi-objectives ${text}\ngeneral a b n\nend`), {
      kind: "optimize",
      sense: "max",
      expression,
    });
  assert.equal((await asked("f: a g: b\nst c: 2 a + 2 b + 0 n = 1", "a")).status, "infeasible");
  assert.match((await asked("f: - a g: b\nst c: n >= 1", "b")).detail, /objective "f" improves/);
  const bounded = "f: a g: b\nst c: a + b >= 3\nd: n - a >= 0";
  assert.deepEqual((await asked(bounded, "n")).status, "unbounded");
  // More of a is feasible without end, but not efficient.
  assert.deepEqual((await asked(bounded, "a")).value, 3);
  assert.deepEqual((await asked(bounded, "2 a - n")).value, 3);
});

Deno.test("the nadir is the worst over the efficient set, where the payoff table is not", async () => {
  let misjudged = 0;
  for (let seed = 0; seed < SEEDS / 2; seed++) {
    const { model, efficient } = drawn(seed), stored = seed % 5 ? undefined : await solve(model);
    const extreme = (flip) =>
      model.objectives.map(({ expression, sense }) =>
        bestOver(efficient, expression, (sense === "min") === flip ? "max" : "min")
      );
    const expected = { ideal: extreme(false), nadir: extreme(true), isEstimate: false };
    const answer = await ask(model, { kind: "nadir" }, { ...WAYS[seed % 4], stored });
    assert.deepEqual([answer.status, answer.extent], ["optimal", expected], `seed ${seed}`);
    answer.others.forEach((point, k) => {
      assertEfficient(model, efficient, point);
      assert.equal(point.values[k], expected.nadir[k]);
    });
    const steered = { kind: "prefer", targets: expected.ideal },
      { extent } = await ask(model, steered);
    if (`${extent.nadir}` === `${expected.nadir}`) continue;
    misjudged++;
    assert.ok(extent.isEstimate);
    assert.deepEqual(
      (await ask(model, steered, { options: { ranges: "exact" } })).extent,
      expected,
    );
  }
  assert.ok(misjudged > 0);
});

Deno.test("each decision's range is that over all efficient solutions", async () => {
  const uses = new Set();
  for (let seed = 0; seed < SEEDS / 2; seed++) {
    const { model, efficient } = drawn(seed), stored = seed % 2 ? undefined : await solve(model);
    const expected = model.variables.map(({ name }, j) => {
      const values = efficient.map(({ x }) => x[j]),
        [least, most] = [Math.min(...values), Math.max(...values)];
      const use = least > 0 || most < 0
        ? "always"
        : least === 0 && most === 0
        ? "never"
        : "depends";
      uses.add(use);
      return { name, least, most, use };
    });
    const { status, decisions } = await ask(model, { kind: "ranges" }, {
      ...WAYS[seed % 3],
      stored,
    });
    assert.deepEqual([status, decisions], ["optimal", expected], `seed ${seed}`);
  }
  assert.equal(uses.size, 3);
});

Deno.test("an expression may improve without end among dominated solutions alone", async () => {
  const text = (bounds) =>
    `min multi-objectives f: a g: b h: c + d
    st first: 2 a + 3 b + c + 4 d >= 6 second: 3 a + b + 5 c + 2 d >= 5
    bounds ${bounds}
    general a b c d
    end`;
  const model = lp(text("")), { efficient } = enumerated(lp(text("a <= 6 b <= 6 c <= 6 d <= 6")));
  for (let seed = 0; seed < 8; seed++) {
    await assertOptimum({ model, efficient }, seed, WAYS[seed % 3]);
  }
  const { status, extent } = await ask(model, { kind: "nadir" });
  const worst = [0, 1, 2].map((k) => Math.max(...efficient.map(({ values }) => values[k])));
  assert.deepEqual([status, extent.nadir], ["optimal", worst]);
});
