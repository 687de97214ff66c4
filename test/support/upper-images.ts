// Seeded linear models, and the hulls of their frontiers by trying every basis in big integers.
import assert from "node:assert/strict";
import { assertSolves } from "./mixed-models.ts";
import { seededRandom, toUnits } from "./random-models.ts";

const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0n);
const gcd = (a, b) => b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b);
const unit = (length, k) => Array.from({ length }, (_, i) => i === k ? 1n : 0n);
const shortest = (vector) => vector.map((value) => value / (vector.reduce(gcd) || 1n));
const distinct = (vectors) => [...new Map(vectors.map((x) => [x.join(), x])).values()];

/** The extreme rays of the cone on which all these rows are nonnegative. */
export function extremeRays(rows) {
  const rays = [];
  const visit = (from, space) => {
    if (space.length === 1) {
      for (const sign of [1n, -1n]) {
        if (rows.every((row) => sign * dot(row, space[0]) >= 0n)) {
          rays.push(shortest(space[0].map((value) => sign * value)));
        }
      }
      return;
    }
    for (let i = from; i < rows.length; i++) {
      const products = space.map((vector) => dot(rows[i], vector));
      const pivot = products.findIndex((product) => product !== 0n);
      if (pivot < 0) continue;
      const rest = space.map((vector, s) =>
        vector.map((value, k) => value * products[pivot] - space[pivot][k] * products[s])
      );
      visit(i + 1, rest.toSpliced(pivot, 1));
    }
  };
  visit(0, rows[0].map((_, k) => unit(rows[0].length, k)));
  return distinct(rays);
}

/** Of minimised points (y, w) and directions (d, 0). Values come back in the model's senses. */
function upperImage(model, vectors) {
  const count = model.objectives.length, isPoint = (vector) => vector[count] > 0n;
  const covers = (a, b) => isPoint(a) && a.every((value, k) => value * b[count] <= b[k] * a[count]);
  const all = distinct(vectors.map(shortest));
  const members = distinct([
    ...all.filter((b) => isPoint(b) ? !all.some((a) => a !== b && covers(a, b)) : b.some((x) => x)),
    ...model.objectives.map((_, k) => unit(count + 1, k)),
  ]);
  const planes = extremeRays(members);
  const on = (plane, among) => among.filter((member) => dot(plane, member) === 0n);
  const planesAt = (...some) => planes.filter((plane) => on(plane, some).length === some.length);
  const closure = (...some) => planesAt(...some).reduce((rest, plane) => on(plane, rest), members);
  const extremes = members.filter((member) => closure(member).length === 1);
  const vertices = extremes.filter(isPoint);

  const faces = new Map(vertices.map((_, i) => [`${i}`, [i]])), grown = new Set();
  for (const face of faces.values()) {
    for (const vertex of vertices) {
      const wider = closure(vertex, ...face.map((i) => vertices[i]));
      const places = [...vertices.keys()].filter((i) => wider.includes(vertices[i]));
      if (!wider.every(isPoint) || places.length === face.length) continue;
      grown.add(face.join());
      faces.set(places.join(), places);
    }
  }
  const signed = (vector, divisor) =>
    model.objectives.map(({ sense }, k) =>
      (sense === "min" ? 1 : -1) * Number(vector[k]) / divisor
    );
  const directions = extremes.filter((x) => !isPoint(x) && x.some((value) => value < 0n));
  return {
    isUnbounded: members.some((x) => !isPoint(x) && x.some((value) => value < 0n)),
    directions: directions.map((x) => signed(x, Math.max(...x.map((v) => Math.abs(Number(v)))))),
    faces: [...faces.values()].filter((face) => !grown.has(face.join())),
    points: vertices.map((vertex) => ({
      values: signed(vertex, Number(vertex[count])),
      weights: planesAt(vertex).map((plane) => plane.slice(0, count).map(Number))
        .map((weights) => weights.map((x) => x / weights.reduce((a, b) => a + b))),
      neighbours: [...vertices.keys()].filter((i) =>
        closure(vertex, vertices[i]).filter((x) => extremes.includes(x)).length === 2
      ),
    })),
  };
}

/** For a frontier that is listed point by point. */
export function upperImageOfPoints(model, frontier) {
  const signs = model.objectives.map(({ sense }) => sense === "min" ? 1n : -1n);
  const vectors = frontier.map((
    y,
  ) => [...y.map((value, k) => signs[k] * toUnits(value)), toUnits(1)]);
  return upperImage(model, vectors);
}

/** For whole data and finite lower bounds. Undefined if the model is infeasible. */
export function upperImageOfModel(model) {
  const { variables, constraints, objectives } = model, count = variables.length;
  const dense = ({ indices, coefficients, constant }) => [
    ...variables.map((_, j) => BigInt(coefficients[indices.indexOf(j)] ?? 0)),
    BigInt(constant),
  ];
  const sides = (row, { lower, upper }) =>
    [[1n, lower], [-1n, upper]].filter(([, side]) => Number.isFinite(side)).map(([sign, side]) =>
      row.with(count, row[count] - BigInt(side)).map((value) => sign * value)
    );
  let slices = [[]];
  for (const { integer, lower, upper } of variables) {
    const choices = integer
      ? Array.from(
        { length: upper - lower + 1 },
        (_, i) => ({ lower: lower + i, upper: lower + i }),
      )
      : [{ lower, upper }];
    slices = slices.flatMap((bounds) => choices.map((choice) => [...bounds, choice]));
  }
  const solutions = slices.flatMap((bounds) =>
    extremeRays([
      unit(count + 1, count),
      ...bounds.flatMap((bound, j) => sides(unit(count + 1, j), bound)),
      ...constraints.flatMap((row) => sides(dense(row.expression), row)),
    ])
  );
  if (!solutions.some((x) => x[count] > 0n)) return undefined;
  const levels = (x) =>
    objectives.map(({ sense, expression }) =>
      (sense === "min" ? 1n : -1n) * dot(dense(expression), x)
    );
  return upperImage(model, solutions.map((x) => [...levels(x), x[count]]));
}

/** Coefficients up to `spread`: 1 or 2 makes ties, flat frontiers and constant goals common. */
export function randomLinearModel(seed, { objectives, spread, integers = 0, endless = false }) {
  const random = seededRandom(seed);
  const variables = Array.from({ length: random.integer(2 + integers, 5) }, (_, j) => {
    const lower = random.pick([0, 0, -1]), integer = j < integers;
    const isEndless = endless && !integer && random.next() < 0.7;
    return {
      name: `x${j}`,
      lower,
      upper: isEndless ? Infinity : lower + random.integer(1, 3),
      integer,
    };
  });
  const draw = (constant) => ({
    kind: "linear",
    constant,
    indices: [...variables.keys()],
    coefficients: variables.map(() => random.integer(-spread, spread)),
  });
  const anchor = variables.map(({ lower }) => lower + random.integer(0, 1));
  const constraints = Array.from({ length: random.integer(1, 3) }, (_, i) => {
    const expression = draw(0), kind = random.pick(["<=", "<=", "<=", ">=", ">=", "="]);
    const side = expression.coefficients.reduce((sum, value, j) => sum + value * anchor[j], 0);
    const slack = random.integer(0, spread);
    const [lower, upper] =
      { "<=": [-Infinity, side + slack], ">=": [side - slack, Infinity], "=": [side, side] }[kind];
    return { name: `c${i}`, expression, lower, upper };
  });
  const goals = Array.from({ length: objectives }, (_, k) => (
    { name: `z${k}`, sense: random.pick(["min", "max"]), expression: draw(random.pick([0, 0, 7])) }
  ));
  return { name: "random", variables, constraints, objectives: goals };
}

/** The same model with each objective multiplied by a power of ten. */
export function rescaled(model, exponents) {
  const objectives = model.objectives.map(({ expression, ...goal }, k) => {
    const times = (value) => {
      const [mantissa, exponent] = value.toExponential().split("e");
      return Number(`${mantissa}e${Number(exponent) + exponents[k]}`);
    };
    const { constant, coefficients } = expression;
    return {
      ...goal,
      expression: {
        ...expression,
        constant: times(constant),
        coefficients: coefficients.map(times),
      },
    };
  });
  return { ...model, objectives };
}

const distance = (a, b) =>
  a.reduce((sum, value, k) => sum + Math.abs(value - b[k]) / (1 + Math.abs(value)), 0);

/** Returns, for each vector found, the place of the expected one. */
export function assertSameVectors(found, expected, label) {
  const places = found.map((vector) => {
    const distances = expected.map((other) => distance(vector, other));
    return distances.indexOf(Math.min(1e-8, ...distances));
  });
  const message = `${label}: found ${JSON.stringify(found)}, expected ${JSON.stringify(expected)}`;
  assert.deepEqual(places.toSorted((a, b) => a - b), [...expected.keys()], message);
  return places;
}

const inOldUnits = (values, exponents) => values.map((x, k) => x / 10 ** (exponents[k] ?? 0));

/** `exponents` are those by which the solved model was rescaled. */
export function assertWeights(model, { points }, expected, label, exponents = []) {
  const places = assertSameVectors(
    points.map(({ values }) => inOldUnits(values, exponents)),
    expected.points.map(({ values }) => values),
    label,
  );
  points.forEach((point, i) => {
    const truth = expected.points[places[i]];
    assert.ok(point.proven && point.settled, label);
    assertAttains(model, point, label);
    const corners = point.weights.map((weights) => {
      assert.ok(Math.abs(weights.reduce((a, b) => a + b) - 1) < 1e-12, label);
      const old = inOldUnits(weights, exponents.map((exponent) => -exponent));
      return old.map((x) => x / old.reduce((a, b) => a + b));
    });
    assertSameVectors(corners, truth.weights, `${label}, weights of ${point.values}`);
    assert.deepEqual(
      new Set(point.neighbours.map((j) => places[j])),
      new Set(truth.neighbours),
      label,
    );
  });
}

export function assertFaces({ status, detail, points, faces }, expected, label, exponents = []) {
  assert.equal(status, "complete", `${label}: ${detail}`);
  const places = assertSameVectors(
    points.map(({ values }) => inOldUnits(values, exponents)),
    expected.points.map(({ values }) => values),
    label,
  );
  const keys = (lists) => lists.map((face) => face.toSorted((a, b) => a - b).join()).sort();
  assert.deepEqual(
    keys(faces.map((face) => face.map((i) => places[i]))),
    keys(expected.faces),
    label,
  );
}

export function assertAttains(model, { values, solution }, label) {
  model.objectives.forEach((goal, k) =>
    assertSolves({ ...model, objectives: [goal] }, { values: [values[k]], solution }, label)
  );
}
