import assert from "node:assert/strict";
import {
  minimizeLocally,
  restoreFeasibility,
} from "../../../../../src-core/oracle/nonlinear/local/sqp.ts";
import { seededRandom } from "../../../../support/random-models.ts";
import { KNOWN_OPTIMA, programOf } from "./programs.ts";

function assertInBox({ lower, upper }, x) {
  assert.equal(x.length, lower.length);
  x.forEach((value, j) => assert.ok(value >= lower[j] && value <= upper[j], `${x}`));
}

function feasibleCost(program, x, label = "") {
  assertInBox(program, x);
  const values = [], sizes = [];
  program.evaluate(x, values, sizes);
  program.rows.forEach(({ lower, upper }, i) => {
    const excess = Math.max(lower - values[i], values[i] - upper);
    assert.ok(i === 0 || excess <= 1e-11 * sizes[i], `${label} row ${i} is off by ${excess}`);
  });
  return values[0];
}

function assertNear(found, expected, label = "") {
  const isNear = Math.abs(found - expected) <= 1e-6 * Math.max(1, Math.abs(expected));
  assert.ok(isNear, `${label} expected ${expected}, found ${found}`);
}

for (const [name, [text, start, least]] of Object.entries(KNOWN_OPTIMA)) {
  Deno.test(`the local solver finds the optimum in any units: ${name}`, () => {
    for (let seed = 0; seed < 12; seed++) {
      const random = seededRandom(seed);
      const scales = Array.from({ length: 30 }, () => seed ? 10 ** random.integer(-6, 9) : 1);
      const isLoose = /1e[69];/.test(text);
      const units = (j) => isLoose ? 1 : 1 / scales[j], weights = (row) => scales[20 + row];
      const program = programOf(text, units, weights), label = `seed ${seed}:`;
      const from = Float64Array.from(start, (value, j) => value / units(j));
      const cost = feasibleCost(program, minimizeLocally(program, from), label);
      assertNear(cost / weights(0), least, label);
      feasibleCost(program, restoreFeasibility(program, from), label);
    }
  });
}

Deno.test("a linear cost over a ball ends at the closed form, from any start", () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = seededRandom(seed), n = random.integer(2, 20);
    const costs = Array.from({ length: n }, () => random.integer(1, 99));
    const program = programOf(`var x{1..${n}} >= -2, <= 2;
      minimize f: ${costs.map((cost, j) => `${cost}*x[${j + 1}]`).join("+")};
      c: sum{j in 1..${n}} x[j]^2 <= 1;`);
    const x = minimizeLocally(program, Float64Array.from(costs, () => 4 * random.next() - 2));
    assertNear(feasibleCost(program, x), -Math.hypot(...costs), `seed ${seed}:`);
  }
});

Deno.test("restoration projects onto a plane, and leaves a feasible point alone", () => {
  const program = programOf("var x{1..2} >= 0, <= 4; minimize f: log(-x[1]); c: x[1]+x[2] <= 2;");
  const x = restoreFeasibility(program, Float64Array.of(3, 2));
  assertNear(x[0], 1.5);
  assertNear(x[1], 0.5);
  assert.deepEqual([...restoreFeasibility(program, Float64Array.of(0.3, 1))], [0.3, 1]);
});

Deno.test("a vertex lies exactly on its bounds", () => {
  const program = programOf(`var x{1..3} >= 0.1, <= 0.7; minimize f: x[1] - x[2] + 0.1*x[3];
    c: x[1] + x[2] + x[3] = 1.1;`);
  const x = minimizeLocally(program, Float64Array.of(0.33, 0.21, 0.6));
  assert.deepEqual([x[0], x[1]], [0.1, 0.7]);
});

Deno.test("a search that is cut short still ends feasible", () => {
  const [text, start] = KNOWN_OPTIMA["HS 10"], program = programOf(text);
  const costWith = (settings) =>
    feasibleCost(program, minimizeLocally(program, Float64Array.from(start), settings));
  assert.ok(costWith({ mostIterations: 2 }) > -0.9999);
  assert.ok(costWith({ gap: 0.01 }) < -0.99);
  const stopped = minimizeLocally(program, Float64Array.of(0.1, 0), { isOver: () => true });
  assert.deepEqual([...stopped], [0.1, 0]);
});

Deno.test("hopeless programs end soon, within the bounds", () => {
  const rests = [
    "minimize f: x; a: x^2 + y^2 <= 1; b: x + y >= 3;",
    "minimize f: x; a: x^2 + y^2 = -1;",
    "minimize f: sqrt(-1 - x^2); a: log(-1 - y^2) <= 0;",
    "minimize f: 1/x + log(y); a: exp(1000*x) - exp(1000*y) = 1;",
    "var z >= 1, <= 1; minimize f: x*y; a: z^2 >= 2;",
  ];
  for (const rest of rests) {
    for (const solve of [minimizeLocally, restoreFeasibility]) {
      for (const value of [0, 1, NaN, Infinity]) {
        const program = programOf(`var x >= -2, <= 2; var y >= -2, <= 2; ${rest}`);
        assertInBox(program, solve(program, program.lower.map(() => value)));
        assert.ok(program.evaluations < 3000, rest);
      }
    }
  }
});

Deno.test("a program whose variables are all fixed gives that point", () => {
  const program = programOf("var x >= 2, <= 2; minimize f: x^2; c: x^3 <= 9;");
  assert.deepEqual([...minimizeLocally(program, Float64Array.of(0))], [2]);
});
