import assert from "node:assert/strict";
import { isInForce, noGood, without } from "../../../../src-core/methods/mixed/no-good.ts";

function assignments({ lower, upper }) {
  const choices = (j) => Array.from({ length: upper[j] - lower[j] + 1 }, (_, i) => lower[j] + i);
  return lower.reduce((all, _, j) => all.flatMap((x) => choices(j).map((v) => [...x, v])), [[]]);
}

const holds = (row, x) =>
  row.indices.reduce((sum, j, i) => sum + row.values[i] * x[j], 0) >= row.lower;

Deno.test("a no-good row excludes exactly one binary vector", () => {
  const bounds = { lower: [0, 0, 0], upper: [1, 1, 1] }, vectors = assignments(bounds);
  for (const vector of vectors) {
    const row = noGood(bounds, [0, 1, 2], vector);
    assert.deepEqual(vectors.filter((x) => !holds(row, x)), [vector]);
    assert.deepEqual(vectors.filter((x) => isInForce(row, { lower: x, upper: x })), [vector]);
    assert.ok(isInForce(row, bounds));
  }
});

Deno.test("general integers are taken out one by one, and each other stays in exactly one part", () => {
  const problem = { lower: [-1, 0, 2, 0], upper: [2, 1, 2, 2], integer: [true, true, true, true] };
  const members = ({ bounds = problem, rows = [] }) =>
    assignments(bounds).filter((x) => rows.every((row) => holds(row, x)));
  const all = assignments(problem), left = new Set(all.map(String));
  let parts = [{}];
  for (const place of all.keys()) {
    const taken = all[(7 * place + 5) % all.length];
    parts = parts.flatMap((part) =>
      members(part).map(String).includes(String(taken)) ? without(problem, part, taken) : [part]
    );
    left.delete(String(taken));
    assert.deepEqual(parts.flatMap(members).map(String).sort(), [...left].sort());
  }
  assert.equal(left.size, 0);
});
