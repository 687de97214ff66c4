import assert from "node:assert/strict";
import { chooseMethod } from "../../../../src-core/methods/registry.ts";
import { readModel, solve } from "../../../../src-core/mod.ts";
import { Collection } from "../../../../src-core/run/collection.ts";
import { LOCAL_SOLVERS } from "../../../../src-core/run/local-solvers.ts";
import { Run } from "../../../../src-core/run/run.ts";
import { checkEnclosure } from "../../../support/enclosure-checks.ts";
import { sortedKeys, valuesOf } from "../../../support/frontier-checks.ts";
import { coursesFor } from "../../../support/method-variants.ts";
import { QUADRATIC_STYLES, quadraticCase } from "../../../support/quadratic-models.ts";

const method = "frontier-partitioner";
const SEEDS = 30;
const read = (text) => readModel(text, "model.mod").model;
const pair = (first, second = "x + y", rest = "") =>
  read(`var x integer >= -5, <= 5; var y integer >= -5, <= 5;
    minimize a: ${first}; minimize b: ${second}; ${rest}`);
const VARIANTS = coursesFor(pair("x")).filter((course) => course.method === method);

/** Its frontier is (k², (20 − k)²) for k from 0 to 20. */
const PARABOLAS = read("var x integer >= -99, <= 99; minimize a: x^2; minimize b: (x - 20)^2;");
const PARABOLA_POINTS = Array.from({ length: 21 }, (_, k) => [k ** 2, (20 - k) ** 2]);

function assertListed(result, frontier, label = "") {
  assert.equal(result.status, frontier.length > 0 ? "complete" : "infeasible", label);
  assert.deepEqual(sortedKeys(valuesOf(result)), sortedKeys(frontier), label);
  assert.ok(result.points.every(({ proven }) => proven) && !result.enclosure, label);
}

for (const style of Object.keys(QUADRATIC_STYLES)) {
  Deno.test(`every variant agrees with enumeration on ${style} quadratic models`, async () => {
    const sizes = [];
    for (let seed = 0; seed < SEEDS; seed++) {
      const { model, frontier, valuesAt } = quadraticCase(seed, style);
      const result = await solve(model, VARIANTS[seed % VARIANTS.length]);
      assertListed(result, frontier, `seed ${seed}`);
      for (const { values, solution } of result.points) {
        assert.deepEqual(valuesAt(solution), values, `seed ${seed}`);
      }
      sizes.push(frontier.length);
    }
    assert.ok(sizes.includes(0) && sizes.some((size) => size > 5), `${sizes}`);
  });
}

Deno.test("quadratic objectives take the paper's numbers of solves", async () => {
  const cases = Array.from({ length: 12 }, (_, seed) => quadraticCase(seed, "general"))
    .filter(({ frontier }) => frontier.length > 1);
  assert.ok(cases.length > 3);
  for (const { model, frontier: { length } } of cases) {
    const solves = async (options) => (await solve(model, { method, options })).stats.solves;
    assert.equal(await solves({}), length + 2);
    assert.equal(await solves({ variant: "fpa" }), 2 * length + 1);
    assert.equal(await solves({ variant: "fpa", scalarisation: "lexicographic" }), 2 * length + 1);
    const switching = await solves({ variant: "sfpa", delta: 0.02 });
    assert.ok(switching >= length + 2 && switching <= 2 * length + 3);
  }
});

Deno.test("it is the default for a convex quadratic model, unless an epsilon is asked for", async () => {
  const listed = await solve(PARABOLAS);
  assert.equal(listed.method, method);
  assertListed(listed, PARABOLA_POINTS);
  const enclosed = await solve(PARABOLAS, { epsilon: { amount: 30, relative: false } });
  assert.equal(enclosed.status, "complete");
  const instance = { name: "parabolas", model: PARABOLAS, front: () => PARABOLA_POINTS };
  checkEnclosure(instance, enclosed, 30);
});

Deno.test("a model outside the class is refused with the reason, and has another default", () => {
  const refusals = [
    [pair("x * y"), /"a" is not proven convex/],
    [pair("x^2 + 2.0000001 * x * y + y^2"), /"a" is not proven convex/],
    [read("var x binary; minimize a: x; maximize b: x^2;"), /"b" is not proven concave/],
    [pair("x^4"), /"a" is neither/],
    [pair("x^2", "exp(y)"), /"b" is neither/],
    [pair("x^2", "y", "s.t. ring: x^2 + y^2 = 25;"), /"ring" is not proven concave/],
    [read("var x >= 0, <= 1; minimize a: x^2; maximize b: x;"), /"x" is continuous/],
  ];
  for (const [model, message] of refusals) {
    assert.throws(() => chooseMethod(model, { method }), { name: "InputError", message });
    assert.equal(chooseMethod(model).method.numbers, "intervals");
  }
  const endless = read("var x integer >= 0; minimize a: x^2; maximize b: x;");
  assert.throws(() => chooseMethod(endless, { method }), /"x" needs an upper bound/);
  const options = { arithmetic: "exact" };
  assert.throws(() => chooseMethod(PARABOLAS, { options }), /exact needs a linear model/);
});

Deno.test("bounds may follow from the constraints, and thirds stay exact", async () => {
  const model = read(`var x integer >= 0; var y integer >= 0; var idle integer;
    minimize a: x^2 / 3; minimize b: y * y / 3 + 1; s.t. all: x + y = 2;`);
  assertListed(await solve(model), [[0, 7 / 3], [1 / 3, 4 / 3], [4 / 3, 1]]);
});

Deno.test("a wide range is searched without trying each value", async () => {
  const model = read(`var x integer >= -1e12, <= 1e12; var y integer >= -1e12, <= 1e12;
    minimize a: (x - y)^2 + (x + y - 2)^2; minimize b: (x - 2)^2 + (y - 1)^2;`);
  assertListed(await solve(model, { timeLimit: 60 }), [[0, 1], [2, 0]]);
});

Deno.test("an infeasible quadratic model is explained", async () => {
  for (const row of ["x + y <= 2", "x^2 + y^2 <= 2"]) {
    const rows = `s.t. low: ${row}; s.t. other: x <= 4; s.t. high: x + y >= 3;`;
    const { status, conflict } = await solve(pair("x^2", "y^2", rows));
    assert.deepEqual([status, conflict.constraints], ["infeasible", ["low", "high"]]);
  }
});

Deno.test("a box gives the part of the frontier within it", async () => {
  const result = await solve(PARABOLAS, { box: { lower: [9, null], upper: [49, 256] } });
  assert.deepEqual([result.status, result.reason], ["partial", "box"]);
  assert.deepEqual(sortedKeys(valuesOf(result)), sortedKeys(PARABOLA_POINTS.slice(4, 8)));
});

Deno.test("a stopped run is partial, and its open regions hold the missing points", async () => {
  const last = 1e5, collection = new Collection();
  const model = read(`var x integer >= 0, <= ${last}; minimize a: x^2; maximize b: x;`);
  const run = new Run(model, LOCAL_SOLVERS, (finding) => {
    collection.take(finding);
    if (finding.key === 3) run.stop();
  });
  const result = collection.frontier(model, method, await run.execute());
  assert.deepEqual([result.status, result.reason], ["partial", "stopped"]);
  assert.ok(valuesOf(result).every(([a, b]) => a === b ** 2));
  const found = new Set(valuesOf(result).map(([, b]) => b));
  for (let x = 0; x <= last; x++) {
    const holds = ({ lower, upper }) => [x ** 2, x].every((y, k) => y >= lower[k] && y <= upper[k]);
    assert.ok(found.has(x) || result.openRegions.some(holds), `${x} is lost`);
  }
});
