// Efficient sets by brute force, and what an expression makes of them.
import assert from "node:assert/strict";
import { readModel } from "../../src-core/mod.ts";
import { assertSolves } from "./mixed-models.ts";
import { seededRandom } from "./random-models.ts";
import { determinant, subsets } from "./sliced-models.ts";

export const linear = (coefficients, constant = 0) => (
  { kind: "linear", constant, indices: [...coefficients.keys()], coefficients }
);
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const dot = (a, b) => a.reduce((sum, value, j) => sum + value * b[j], 0);
export const valueAt = ({ constant, indices, coefficients }, x) =>
  indices.reduce((sum, j, i) => sum + coefficients[i] * x[j], constant);
export const signOf = ({ sense }) => sense === "min" ? 1 : -1;
export const valuesOf = ({ variables }, { solution }) =>
  variables.map(({ name }) => solution[name] ?? 0);
export const named = ({ variables }, x) =>
  Object.fromEntries(variables.map(({ name }, j) => [name, x[j]]));

/** Belotti, Soylu and Wiecek's example, as Sierra-Altamiranda and Charkhgard use it. */
export const PAPER_EXAMPLE = readModel(
  `var x{1..4} >= 0; var x5 integer >= 0; var x6 integer >= 0;
  maximize z1: -3*x[1] - 6*x[2] + 3*x[3] + 5*x[4];
  maximize z2: 15*x[1] + 4*x[2] + x[3] + 2*x[4];
  low{j in 1..4}: x[j] >= if j <= 2 then 3*x5 else 4*x6;
  high{j in 1..4}: x[j] <= if j <= 2 then 6*x5 else 4.5*x6;
  total: x5 + x6 <= 5;`,
  "example.mod",
).model;

export function randomExpression({ variables }, seed, largest = 100) {
  const { integer } = seededRandom(seed + 7919);
  return linear(variables.map(() => integer(-largest, largest)), integer(-5, 5));
}

/** Feasible. With `largest` of 1 or 2, many solutions share a point. */
export function integerModel(seed, { objectives, variables = 6, largest = undefined }) {
  const { integer, pick } = seededRandom(seed), size = largest ?? pick([1, 2, 9, 300]);
  const columns = times(variables, (j) => {
    const lower = variables > 8 ? 0 : pick([0, 0, -1]);
    return {
      name: `x${j}`,
      lower,
      upper: lower + (variables > 8 ? 1 : integer(1, 3)),
      integer: true,
    };
  });
  const planted = columns.map(({ lower, upper }) => integer(lower, upper)), idle = integer(0, 2);
  const constraints = times(integer(1, 3), (i) => {
    const row = columns.map(() => integer(-9, 9));
    return {
      name: `c${i}`,
      expression: linear(row),
      lower: -Infinity,
      upper: dot(row, planted) + integer(0, 9),
    };
  });
  const goals = times(objectives, (k) => ({
    name: `z${k}`,
    sense: pick(["min", "max"]),
    expression: linear(
      columns.map((_, j) => j < idle ? 0 : integer(-size, size) / 4),
      pick([0, 2.5]),
    ),
  }));
  return { name: "integer", variables: columns, constraints, objectives: goals };
}

function assignments(variables) {
  return variables.reduce(
    (all, { lower, upper }) =>
      all.flatMap((x) => times(upper - lower + 1, (i) => [...x, lower + i])),
    [[]],
  );
}

export function dominates({ objectives }, a, b) {
  const gains = objectives.map((goal, k) => signOf(goal) * (b[k] - a[k]));
  return gains.every((gain) => gain >= 0) && gains.some((gain) => gain > 0);
}

/** Every feasible solution of an integer model, with its objective values, and the efficient ones. */
export function enumerated(model) {
  const feasible = assignments(model.variables)
    .filter((x) =>
      model.constraints.every(({ expression, lower, upper }) =>
        valueAt(expression, x) >= lower && valueAt(expression, x) <= upper
      )
    )
    .map((x) => ({ x, values: model.objectives.map(({ expression }) => valueAt(expression, x)) }));
  const total = ({ values }) => dot(values, model.objectives.map(signOf)), efficient = [];
  for (const next of feasible.toSorted((a, b) => total(a) - total(b))) {
    if (!efficient.some(({ values }) => dominates(model, values, next.values))) {
      efficient.push(next);
    }
  }
  return { feasible, efficient };
}

export function assertEfficient(model, efficient, point, label = "") {
  const x = valuesOf(model, point),
    match = efficient.find((other) => String(other.x) === String(x));
  assert.ok(match, `${label}: ${x} is not efficient`);
  assert.deepEqual(point.values, match.values.map((value) => value + 0), label);
}

export function assertAttains(model, point, label = "") {
  model.objectives.forEach((goal, k) =>
    assertSolves({ ...model, objectives: [goal] }, { ...point, values: [point.values[k]] }, label)
  );
}

/** The vertices of one slice of a model whose integers come first, under further rows. */
export function sliceVertices({ variables, constraints }, whole, further = []) {
  const real = variables.slice(whole.length);
  const planes = [
    ...real.map((bounds, j) => ({ ...bounds, row: real.map((_, i) => +(i === j)), fixed: 0 })),
    ...[...constraints, ...further].map(({ expression: { coefficients, constant }, ...sides }) => (
      {
        ...sides,
        row: coefficients.slice(whole.length),
        fixed: dot(whole, coefficients) + constant,
      }
    )),
  ].flatMap(({ row, lower, upper, fixed }) => [
    { row, side: upper - fixed },
    { row: row.map((value) => -value), side: fixed - lower },
  ]).filter(({ side }) => side < Infinity);
  const least = (row) => dot(row, real.map(({ lower, upper }, j) => row[j] > 0 ? lower : upper));
  if (planes.some(({ row, side }) => least(row) > side + 1e-8)) return [];
  return subsets(planes, real.length).flatMap((tight) => {
    const scale = determinant(tight.map(({ row }) => row));
    if (Math.abs(scale) < 1e-7) return [];
    const y = real.map((_, j) =>
      determinant(tight.map(({ row, side }) => row.with(j, side))) / scale
    );
    return planes.every(({ row, side }) => dot(row, y) <= side + 1e-8) ? [[...whole, ...y]] : [];
  });
}

/** For each piece of a whole frontier and each slice on it: the vertices, and the open end each lies at. */
export function efficientPolytopes(model, { points, segments }) {
  const signs = model.objectives.map(signOf), count = model.variables.length;
  const sum = (weights, values) => ({
    expression: linear(
      times(
        count,
        (j) =>
          dot(
            weights,
            model.objectives.map(({ expression }, k) => signs[k] * expression.coefficients[j]),
          ),
      ),
      dot(weights, model.objectives.map(({ expression }, k) => signs[k] * expression.constant)),
    ),
    lower: -Infinity,
    upper: dot(weights, values.map((value, k) => signs[k] * value)),
  });
  return [...points.map((point) => ({ from: point, to: point })), ...segments].flatMap(
    ({ from, to }) => {
      const normal = [1, 0].map((k) => Math.abs(from.values[k] - to.values[k]));
      const rows = [sum([1, 0], to.values), sum([0, 1], from.values)];
      const line = sum(normal.map((x) => x / (normal[0] + normal[1])), from.values);
      if (from !== to) rows.push({ ...line, lower: line.upper });
      const isAt = (end, x) =>
        model.objectives.every(({ expression }, k) =>
          Math.abs(valueAt(expression, x) - end.values[k]) < 1e-6
        );
      return assignments(model.variables.filter(({ integer }) => integer)).map((whole) =>
        sliceVertices(model, whole, rows)
          .map((x) => ({ x, openEnd: [from, to].find((end) => end.open && isAt(end, x)) }))
      ).filter(holdsEfficient);
    },
  );
}

const holdsEfficient = (vertices) =>
  vertices.some(({ openEnd }) => !openEnd || openEnd !== vertices[0].openEnd);

export function optimumOver(polytopes, expression, sense) {
  const cost = ({ x }) => signOf({ sense }) * valueAt(expression, x);
  const least = Math.min(...polytopes.flat().map(cost));
  const isAttained = polytopes
    .some((vertices) => holdsEfficient(vertices.filter((vertex) => cost(vertex) < least + 1e-7)));
  return { value: signOf({ sense }) * least, status: isAttained ? "optimal" : "not-attained" };
}

export function assertClose(found, expected, label = "", tolerance = 1e-6) {
  const allowed = tolerance * Math.max(1, Math.abs(expected));
  assert.ok(
    Math.abs(found - expected) <= allowed,
    `${label}: found ${found}, expected ${expected}`,
  );
}
