import assert from "node:assert/strict";
import { QuadraticSolver } from "../../../../../src-core/oracle/nonlinear/local/quadratic.ts";
import { seededRandom } from "../../../../support/random-models.ts";

const dot = (a, b) => a.reduce((sum, value, j) => sum + value * b[j], 0);
const list = (length, make) => Array.from({ length }, (_, i) => make(i));

function solverFor(size, rows, lower, upper) {
  const solver = new QuadraticSolver(size, {
    starts: Int32Array.from(list(rows.length + 1, (i) => i * size)),
    columns: Int32Array.from(rows.flatMap((row) => [...row.keys()])),
    entries: Float64Array.from(rows.flat()),
  });
  solver.lower.set(lower);
  solver.upper.set(upper);
  solver.tolerances.fill(1e-13);
  return solver;
}

Deno.test("random programs with dependent and degenerate rows end at their KKT point", () => {
  for (let seed = 0; seed < 1500; seed++) {
    const random = seededRandom(seed), n = random.integer(1, 10);
    const vector = () => list(n, () => random.integer(-2, 2));
    const roots = list(n, vector), gradient = vector(), shift = random.pick([1, 1e-3, 1e-6]);
    const hessian = roots.map((a) => roots.map((b) => dot(a, b)));
    const inside = list(n, random.next), rows = list(random.integer(0, 3 * n), vector);
    if (rows.length > 1) rows.push(rows[0].map((value, j) => value - rows[1][j]));
    const room = () => random.pick([0, 0, 1, Infinity, Infinity]);
    const lower = rows.map((row) => dot(row, inside) - room());
    const upper = rows.map((row) => dot(row, inside) + room());
    const solver = solverFor(n, rows, lower, upper);
    assert.ok(solver.useHessian(Float64Array.from(hessian.flat()), shift));
    assert.ok(solver.solve(Float64Array.from(gradient)), `seed ${seed}`);
    const { solution: x, multipliers } = solver;
    const slack = 1e-8 * Math.max(1, ...x.map(Math.abs));
    rows.forEach((row, i) => {
      const value = dot(row, x);
      assert.ok(value >= lower[i] - slack && value <= upper[i] + slack, `seed ${seed}`);
      if (multipliers[i] > slack) assert.ok(value <= lower[i] + slack, `seed ${seed}`);
      if (multipliers[i] < -slack) assert.ok(value >= upper[i] - slack, `seed ${seed}`);
    });
    for (let j = 0; j < n; j++) {
      const slope = dot(hessian[j], x) + shift * x[j] + gradient[j];
      const held = dot(rows.map((row) => row[j]), multipliers);
      assert.ok(Math.abs(slope - held) <= 10 * slack, `seed ${seed}`);
    }
  }
});

Deno.test("rows that contradict each other, and an indefinite matrix, are refused", () => {
  const solver = solverFor(2, [[1, 0], [0, 1], [1, 1]], [1, 1, -9], [9, 9, 1.999]);
  solver.useIdentity();
  assert.equal(solver.solve(new Float64Array(2)), false);
  assert.equal(solver.useHessian(Float64Array.of(1, 2, 2, 1), 0), false);
});
