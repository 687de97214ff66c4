// Seeded linear and mixed-integer models with one objective, and their optima in exact arithmetic:
// every integer assignment, with the continuous variables removed by Fourier-Motzkin elimination.
import assert from "node:assert/strict";
import { seededRandom } from "./random-models.ts";

const DIGITS = 45;
const decimal = (mantissa, exponent) => Number(`${mantissa}e${exponent}`);

function exact(value) {
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  return BigInt(whole + decimals) * 10n ** BigInt(Number(exponent) - decimals.length + DIGITS);
}

const linear = (coefficients, constant = 0) => (
  { kind: "linear", constant, indices: [...coefficients.keys()], coefficients }
);

/** Each style makes one coefficient. */
export const MIXED_STYLES = {
  ties: (random) => random.integer(-2, 2),
  whole: (random) => random.integer(-100, 100),
  prices: (random) => decimal(random.integer(-99_999, 99_999), -2),
  mixedScales: (random) => decimal(random.integer(-99, 99), random.integer(-4, 3)),
};

export function randomMixedModel(seed, style, { integers = 3, continuous = 3, rows = 4 } = {}) {
  const random = seededRandom(seed);
  const whole = Array.from({ length: random.integer(continuous ? 0 : 2, integers) }, () => {
    const lower = random.pick([0, 0, -1]);
    return { lower, upper: lower + random.pick([1, 1, 2, 3]), integer: true };
  });
  const real = Array.from({ length: continuous && random.integer(1, continuous) }, () => ({
    lower: random.pick([0, 0, 0, -2.5, -Infinity]),
    upper: random.pick([Infinity, Infinity, 4, 7.5]),
    integer: false,
  }));
  const variables = [...whole, ...real].map((variable, j) => ({ name: `x${j}`, ...variable }));
  const draw = () => variables.map(() => random.next() < 0.2 ? 0 : MIXED_STYLES[style](random));
  const somePoint = () => variables.map(({ lower }) => Math.max(lower, -3) + random.integer(0, 1));
  const anchor = somePoint();
  const constraints = Array.from({ length: random.integer(1, rows) }, (_, i) => {
    const row = draw();
    const point = random.next() < 0.7 ? anchor : somePoint().map((x) => x + random.integer(-2, 2));
    const constant = random.pick([0, 0, 1.5]);
    const side = Number(row.reduce((sum, value, j) => sum + value * point[j], constant).toFixed(5));
    const kind = random.pick(["<=", "<=", ">=", ">=", "="]);
    return {
      name: `c${i}`,
      expression: linear(row, constant),
      lower: kind === "<=" ? -Infinity : side,
      upper: kind === ">=" ? Infinity : side,
    };
  });
  const expression = linear(draw(), random.pick([0, 12.5]));
  const objectives = [{ name: "z", sense: random.pick(["min", "max"]), expression }];
  return { name: "random", variables, constraints, objectives };
}

/** Plants that cost something to open, and whose output is tied to that by a large number. */
export function fixedChargeModel(seed, large) {
  const random = seededRandom(seed);
  const three = (make) => [0, 1, 2].map(make);
  const costs = (most) => three(() => decimal(random.integer(1, most), -1));
  const row = (name, terms, lower, upper) => ({ name, expression: linear(terms), lower, upper });
  const need = (name) =>
    row(name, [0, 0, 0, ...costs(30)], decimal(random.integer(1, 999), -1), Infinity);
  const link = (i) => {
    const terms = [0, 0, 0, 0, 0, 0].with(i + 3, 1);
    return random.next() < 0.7
      ? row(`link${i}`, terms.with(i, -large), -Infinity, 0)
      : row(`link${i}`, terms.with(i, large), -Infinity, large + random.integer(1, 20));
  };
  return {
    name: "plants",
    variables: [
      ...three((i) => ({ name: `open${i}`, lower: 0, upper: 1, integer: true })),
      ...three((i) => ({ name: `make${i}`, lower: 0, upper: Infinity, integer: false })),
    ],
    constraints: [need("a"), need("b"), ...three(link)],
    objectives: [{
      name: "cost",
      sense: "min",
      expression: linear([
        ...costs(900).map((cost) => random.pick([cost, cost, -cost])),
        ...costs(90),
      ]),
    }],
  };
}

/** The same model with each row and continuous variable in other units, and the objective too. */
export function inOtherUnits(model, seed, objectiveExponent) {
  const random = seededRandom(seed);
  const times = (value, exponent) => {
    if (!Number.isFinite(value)) return value;
    const [mantissa, own] = value.toExponential().split("e");
    return decimal(mantissa, Number(own) + exponent);
  };
  const units = model.variables.map(({ integer }) => integer ? 0 : random.integer(-9, 9));
  const restate = ({ constant, coefficients }, exponent) =>
    linear(
      coefficients.map((value, j) => times(value, exponent - units[j])),
      times(constant, exponent),
    );
  const bounded = (old, exponent) => (
    { ...old, lower: times(old.lower, exponent), upper: times(old.upper, exponent) }
  );
  return {
    ...model,
    variables: model.variables.map((variable, j) => bounded(variable, units[j])),
    constraints: model.constraints.map((row) => {
      const exponent = random.integer(-9, 9);
      return { ...bounded(row, exponent), expression: restate(row.expression, exponent) };
    }),
    objectives: model.objectives.map((goal) => (
      { ...goal, expression: restate(goal.expression, objectiveExponent) }
    )),
  };
}

/** A number, "infeasible" or "unbounded". Integer variables need finite bounds. */
export function exactOptimum({ variables, constraints, objectives: [goal] }) {
  // An inequality is a list: a factor for each variable, for the objective and for 1; its sum is ≤ 0.
  const count = variables.length;
  const written = ({ indices, coefficients, constant }, sign, side, objective = 0n) => {
    const terms = Array(count).fill(0n);
    indices.forEach((j, i) => terms[j] = sign * exact(coefficients[i]));
    return [...terms, objective, sign * (exact(constant) - exact(side))];
  };
  const bounds = variables.map((variable, j) => (
    { ...variable, expression: { indices: [j], coefficients: [1], constant: 0 } }
  ));
  const sign = goal.sense === "min" ? 1n : -1n;
  let system = [...constraints, ...bounds].flatMap(({ expression, lower, upper }) => [
    ...lower > -Infinity ? [written(expression, -1n, lower)] : [],
    ...upper < Infinity ? [written(expression, 1n, upper)] : [],
  ]).concat([written(goal.expression, sign, 0, -exact(1))]);
  let assignments = [[]];
  variables.forEach(({ integer, lower, upper }, j) => {
    const choices = integer ? Array.from({ length: upper - lower + 1 }, (_, i) => lower + i) : [0];
    assignments = assignments.flatMap((x) => choices.map((value) => [...x, BigInt(value)]));
    if (!integer) system = eliminate(system, j);
  });

  let best = Infinity;
  for (const x of assignments) {
    let least = -Infinity;
    for (const row of system) {
      const rest = x.reduce((sum, value, j) => sum + value * row[j], row[count + 1]);
      if (row[count] === 0n) least = rest > 0n ? Infinity : least;
      else least = Math.max(least, Number(`${rest * exact(1) / -row[count]}e-${DIGITS}`));
      if (least === Infinity) break;
    }
    best = Math.min(best, least);
  }
  if (Number.isFinite(best)) return Number(sign) * best + 0;
  return best > 0 ? "infeasible" : "unbounded";
}

function eliminate(system, j) {
  const [above, below] = [system.filter((row) => row[j] > 0n), system.filter((row) => row[j] < 0n)];
  const combined = above.flatMap((a) =>
    below.map((b) => a.map((value, i) => value * -b[j] + b[i] * a[j]))
  );
  return [...system.filter((row) => row[j] === 0n), ...combined];
}

const termsAt = ({ indices, coefficients, constant }, x) => [
  constant,
  ...indices.map((j, i) => coefficients[i] * x[j]),
];
const total = (terms) => terms.reduce((a, b) => a + b);
const allowance = (terms, share) => share * total(terms.map(Math.abs));

/** The point's solution fits the model and has the point's value. Returns the objective's terms. */
export function assertSolves(model, { values, solution }, label = "") {
  const x = model.variables.map(({ name }) => solution[name] ?? 0);
  model.variables.forEach(({ name, lower, upper, integer }, j) => {
    const fits = x[j] >= lower && x[j] <= upper && (!integer || Number.isInteger(x[j]));
    assert.ok(fits, `${label}: ${name} is ${x[j]}`);
  });
  for (const { name, expression, lower, upper } of model.constraints) {
    const terms = termsAt(expression, x);
    const [level, slack] = [total(terms), allowance(terms, 1e-9)];
    assert.ok(level >= lower - slack && level <= upper + slack, `${label}: ${name} is ${level}`);
  }
  const terms = termsAt(model.objectives[0].expression, x);
  assert.ok(Math.abs(total(terms) - values[0]) <= allowance(terms, 1e-11), `${label}: other value`);
  return terms;
}

export function assertOptimum(model, result, optimum, label = "") {
  const status = typeof optimum === "string" ? optimum : "complete";
  assert.equal(result.status, status, `${label}: ${result.status}, ${result.detail}; ${optimum}`);
  assert.equal(result.points.length, status === "complete" ? 1 : 0, label);
  for (const point of result.points) {
    const slack = allowance(assertSolves(model, point, label), 1e-7);
    const [value] = point.values;
    assert.ok(Math.abs(value - optimum) <= slack, `${label}: found ${value}, expected ${optimum}`);
    assert.ok(point.proven, label);
  }
}
