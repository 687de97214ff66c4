// Checks of an enclosure against a known front. They share no code with the product.
import assert from "node:assert/strict";

const FRONT_SAMPLES = 400;
/** How far a front sample may lie outside, as a share of the front's range. */
const SLACK = 1e-7;
const ROUNDING = 1e-9;
/** A value such as sin(π) or log(1 + 1e-17) is all rounding, and has no size to compare it with. */
const DUST = 1e-14;
/** A stated tolerance above this would make the check of the rows empty. */
const LOOSEST_TOLERANCE = 1e-6;

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const product = (values) => values.reduce((result, value) => result * value, 1);
const isNowhereWorse = (a, b) => a.every((value, k) => value <= b[k]);

function measureFormula(formula, x) {
  const plain = (value) => ({ value, size: Math.abs(value) });
  if (formula.op === "number") return plain(formula.value);
  if (formula.op === "variable") return plain(x[formula.index]);
  const parts = formula.operands.map((operand) => measureFormula(operand, x));
  const values = parts.map(({ value }) => value), sizes = parts.map(({ size }) => size);
  switch (formula.op) {
    case "sum":
      return { value: total(values), size: total(sizes) };
    case "product":
      return { value: product(values), size: product(sizes) };
    case "divide":
      return { value: values[0] / values[1], size: sizes[0] / Math.abs(values[1]) };
    case "power":
      return plain(values[0] ** values[1]);
    case "abs":
    case "min":
    case "max": {
      const value = Math[formula.op](...values);
      return { value, size: sizes[Math.max(0, values.indexOf(value))] };
    }
    default:
      return plain(Math[formula.op](values[0]));
  }
}

/** An expression's value at a named solution, and the size of its terms before they cancel. */
export function measure(model, expression, solution) {
  const x = model.variables.map(({ name }) => solution[name] ?? 0);
  const { linear = expression, formula } = expression;
  const terms = [linear.constant, ...linear.indices.map((j, at) => linear.coefficients[at] * x[j])];
  const curved = formula ? measureFormula(formula, x) : { value: 0, size: 0 };
  return { value: total(terms) + curved.value, size: total(terms.map(Math.abs)) + curved.size };
}

export const evaluate = (model, expression, solution) => measure(model, expression, solution).value;

export const valuesAt = (model, solution) =>
  model.objectives.map(({ expression }) => evaluate(model, expression, solution));

/** What a solution breaks first, in words; undefined if it is feasible. */
export function breachOf(model, solution, tolerance) {
  const names = new Set(model.variables.map(({ name }) => name));
  const stranger = Object.keys(solution).find((name) => !names.has(name));
  if (stranger !== undefined) return `${stranger} is no variable`;
  for (const { name, lower, upper, integer } of model.variables) {
    const value = solution[name] ?? 0;
    if (!(value >= lower && value <= upper)) return `${name} = ${value} is out of bounds`;
    if (integer && !Number.isInteger(value)) return `${name} = ${value} is not whole`;
  }
  for (const { name, expression, lower, upper } of model.constraints) {
    const { value, size } = measure(model, expression, solution);
    const room = (side) => Number.isFinite(side) ? tolerance * (size + Math.abs(side)) : 0;
    const holds = value >= lower - room(lower) && value <= upper + room(upper);
    if (!Number.isFinite(value) || !holds) return `${name} = ${value} is not in ${lower}..${upper}`;
  }
}

const minimized = (objectives, vectors) =>
  vectors.map((vector) => {
    assert.equal(vector.length, objectives.length);
    assert.ok(vector.every((value) => typeof value === "number" && !Number.isNaN(value)));
    return vector.map((value, k) => objectives[k].sense === "max" ? -value : value);
  });

function cornersOf({ objectives, enclosure }) {
  assert.ok(enclosure, "the result has no enclosure");
  return [enclosure.optimistic, enclosure.pessimistic].map((list) => minimized(objectives, list));
}

/** The largest shortest edge over all pairs of corners, with edges counted in `units` if given. */
export function widthOf(frontier, units = frontier.objectives.map(() => 1)) {
  const [optimistic, pessimistic] = cornersOf(frontier);
  let width = 0;
  for (const lower of optimistic) {
    for (const upper of pessimistic) {
      // A pair that makes no box has a negative edge, and so never counts.
      let shortest = Infinity;
      for (let k = 0; k < units.length && shortest > width; k++) {
        shortest = Math.min(shortest, (upper[k] - lower[k]) / units[k] || 0);
      }
      width = Math.max(width, shortest);
    }
  }
  return width;
}

/** Every sample of the true front lies between an optimistic and a pessimistic corner. */
export function checkContains(instance, frontier, count = FRONT_SAMPLES) {
  assert.ok(instance.front, `${instance.name} has no known front`);
  const [optimistic, pessimistic] = cornersOf(frontier);
  const front = instance.front(count), samples = minimized(instance.model.objectives, front);
  assert.ok(samples.length > 0);
  const slacks = samples[0].map((first, k) => {
    const column = samples.map((sample) => sample[k]).sort((a, b) => a - b);
    return SLACK * (column.at(-1) - column[0] || Math.abs(first) || 1);
  });
  samples.forEach((sample, at) => {
    const [better, worse] = [-1, 1].map((sign) => sample.map((y, k) => y + sign * slacks[k]));
    const place = `${instance.name}: the efficient point (${front[at].join(", ")})`;
    assert.ok(
      optimistic.some((corner) => isNowhereWorse(corner, worse)),
      `${place} is beyond the optimistic corners`,
    );
    assert.ok(
      pessimistic.some((corner) => isNowhereWorse(better, corner)),
      `${place} is beyond the pessimistic corners`,
    );
  });
}

/** Every point is feasible and attains its values, and none matches or dominates another. */
export function checkSolutions({ name, model }, { points, enclosure }) {
  const tolerance = enclosure?.tolerance ?? ROUNDING;
  assert.ok(tolerance <= LOOSEST_TOLERANCE, `${name}: the tolerance is ${tolerance}`);
  for (const { values, solution } of points) {
    const breach = breachOf(model, solution, tolerance);
    assert.ok(breach === undefined, `${name}: at (${values.join(", ")}), ${breach}`);
    model.objectives.forEach((objective, k) => {
      const { value, size } = measure(model, objective.expression, solution);
      assert.ok(
        Number.isFinite(value) && Math.abs(value - values[k]) <= ROUNDING * (size || 1) + DUST,
        `${name}: ${objective.name} is ${value}, but is reported as ${values[k]}`,
      );
    });
  }
  const images = minimized(model.objectives, points.map(({ values }) => values));
  images.forEach((image, at) => {
    const rival = images.findIndex((other, i) => i !== at && isNowhereWorse(other, image));
    if (rival < 0) return;
    assert.fail(`${name}: (${points[rival].values}) is no worse than (${points[at].values})`);
  });
}

/** `epsilon` is an absolute width, or `{ share }` of the enclosure's ranges. */
export function checkEnclosure(instance, frontier, epsilon) {
  const { name, model } = instance, { enclosure, status } = frontier;
  const senses = ({ objectives }) => objectives.map(({ sense }) => sense);
  assert.deepEqual(senses(frontier), senses(model));
  assert.ok(status === "complete" || status === "partial", `${name} is reported as ${status}`);
  if (instance.front) checkContains(instance, frontier);
  checkSolutions(instance, frontier);
  const found = { width: widthOf(frontier), share: widthOf(frontier, enclosure.ranges) };
  for (const [field, value] of Object.entries(found)) {
    assert.ok(
      value === enclosure[field] || Math.abs(value / enclosure[field] - 1) <= ROUNDING,
      `${name}: the ${field} is ${value}, but is reported as ${enclosure[field]}`,
    );
  }
  if (status !== "complete") return;
  const [reached, asked] = typeof epsilon === "number"
    ? [found.width, epsilon]
    : [found.share, epsilon.share];
  assert.ok(reached <= asked * (1 + ROUNDING), `${name}: complete at ${reached}, above ${asked}`);
}
