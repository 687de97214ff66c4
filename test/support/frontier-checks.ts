// What every result must satisfy, checked from the model alone.
import assert from "node:assert/strict";
import { toFloat, toUnits } from "./random-models.ts";

function evaluate({ constant, indices, coefficients }, values) {
  const terms = indices.map((j, i) => toUnits(coefficients[i]) * BigInt(values[j]));
  return terms.reduce((a, b) => a + b, toUnits(constant));
}

export const sortedKeys = (vectors) => vectors.map((vector) => vector.join(" ")).sort();

export const valuesOf = ({ points }) => points.map(({ values }) => values);

export function assertAttained(model, point, label = "") {
  const values = model.variables.map(({ name }) => point.solution[name] ?? 0);
  model.variables.forEach(({ name, lower, upper }, j) => {
    const fits = Number.isInteger(values[j]) && values[j] >= lower && values[j] <= upper;
    assert.ok(fits, `${label}: ${name} is ${values[j]}`);
  });
  for (const { name, expression, lower, upper } of model.constraints) {
    const level = evaluate(expression, values);
    assert.ok(lower === -Infinity || level >= toUnits(lower), `${label}: ${name} is too low`);
    assert.ok(upper === Infinity || level <= toUnits(upper), `${label}: ${name} is too high`);
  }
  const attained = model.objectives.map(({ expression }) => toFloat(evaluate(expression, values)));
  assert.deepEqual(point.values, attained, `${label}: the solution has other values`);
}

/** An empty frontier stands for an infeasible model. */
export function assertFrontier(model, result, frontier, label = "") {
  const status = frontier.length > 0 ? "complete" : "infeasible";
  assert.equal(result.status, status, `${label}: ${result.status} ${result.detail ?? ""}`);
  const [found, expected] = [sortedKeys(valuesOf(result)), sortedKeys(frontier)];
  assert.deepEqual(found, expected, `${label}: found ${found}, expected ${expected}`);
  assert.deepEqual(result.openRegions, [], label);
  for (const point of result.points) {
    assert.ok(point.proven, label);
    assertAttained(model, point, label);
  }
}

/** Its points are feasible, the proven ones efficient, and its regions hold all the others. */
export function assertHonestPartial(model, result, frontier, label = "") {
  assert.equal(result.status, "partial", label);
  assert.ok(result.reason, label);
  const efficient = new Set(sortedKeys(frontier));
  const found = new Set(sortedKeys(valuesOf(result)));
  for (const point of result.points) {
    assertAttained(model, point, label);
    const key = point.values.join(" ");
    assert.ok(!point.proven || efficient.has(key), `${label}: ${key} is not efficient`);
  }
  for (const values of frontier.filter((values) => !found.has(values.join(" ")))) {
    const isOpen = result.openRegions.some(({ lower, upper }) =>
      values.every((value, k) =>
        value >= (lower[k] ?? -Infinity) && value <= (upper[k] ?? Infinity)
      )
    );
    assert.ok(isOpen, `${label}: ${values} is neither found nor in an open region`);
  }
}
