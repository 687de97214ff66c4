// Seeded random integer models, and their frontiers by enumeration. Coefficients are drawn as whole
// numbers of 1e-9, so the enumeration is exact and shares no arithmetic with the product.

const UNIT_DIGITS = 9;

export function seededRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = state + 0x6d2b79f5 | 0;
    let mixed = Math.imul(state ^ state >>> 15, state | 1);
    mixed ^= mixed + Math.imul(mixed ^ mixed >>> 7, mixed | 61);
    return ((mixed ^ mixed >>> 14) >>> 0) / 2 ** 32;
  };
  const integer = (from, to) => from + Math.floor(next() * (to - from + 1));
  return { next, integer, pick: (items) => items[integer(0, items.length - 1)] };
}

const units = (mantissa, exponent) => BigInt(mantissa) * 10n ** BigInt(exponent + UNIT_DIGITS);
export const toFloat = (value) => Number(`${value}e-${UNIT_DIGITS}`);
export function toUnits(value) {
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  return units(whole + decimals, Number(exponent) - decimals.length);
}
const dot = (row, x) => row.reduce((sum, value, j) => sum + value * BigInt(x[j]), 0n);

/** Each style makes the coefficient generator of one row. */
export const STYLES = {
  ties: (random) => () => units(random.integer(-2, 2), 0),
  whole: (random) => () => units(random.integer(-100, 100), 0),
  prices: (random) => () => units(random.integer(-99_999, 99_999), -2),
  scaled: (random) => {
    const exponent = random.integer(-7, 6);
    return () => units(random.integer(-10, 10), exponent);
  },
  large: (random) => () => units(random.integer(-1e7, 1e7), 0),
  nearlyEqual: (random) => {
    const size = random.pick([1e3, 1e4, 99_990, 1e6, 1e7]);
    return () => units(random.pick([-1, 1]) * (size - random.integer(0, 9)), 0);
  },
  mixedScales: (random) => () => units(random.integer(-99, 99), random.integer(-8, 5)),
};

export function randomCase(seed, { objectives, style, variables = undefined }) {
  const random = seededRandom(seed);
  const count = variables ?? random.integer(2, objectives > 3 ? 4 : 6);
  const domains = Array.from({ length: count }, () => {
    if (count > 8 || random.next() < 0.4) return [0, 1];
    const lower = random.integer(-3, 1);
    return [lower, lower + random.integer(0, 3)];
  });
  const drawRow = (name) => {
    const draw = STYLES[name](random);
    return domains.map(() => random.next() < 0.15 ? 0n : draw());
  };
  const somePoint = () => domains.map(([lower, upper]) => random.integer(lower, upper));
  const anchor = somePoint();
  const rows = Array.from({ length: random.integer(0, 3) }, () => {
    const row = drawRow(random.pick([style, "whole", "ties"]));
    const level = dot(row, random.next() < 0.9 ? anchor : somePoint());
    const bound = roundedUnits(level);
    const kind = random.pick(["<=", "<=", ">=", ">=", "="]);
    return { row, lower: kind === "<=" ? null : bound, upper: kind === ">=" ? null : bound };
  });
  const goals = Array.from({ length: objectives }, () => ({
    row: drawRow(style),
    constant: random.pick([0n, 0n, units(random.integer(-500, 500), -1)]),
    sense: random.pick(["min", "max"]),
  }));
  return { model: toModel(domains, rows, goals), frontier: enumerate(domains, rows, goals) };
}

/** Cuts a level to 13 digits, which a float holds exactly as written. */
function roundedUnits(level) {
  const spare = 10n ** BigInt(Math.max(0, String(level < 0n ? -level : level).length - 13));
  return level / spare * spare;
}

function toModel(domains, rows, goals) {
  const expression = (row, constant = 0n) => ({
    kind: "linear",
    constant: toFloat(constant),
    indices: [...row.keys()],
    coefficients: row.map(toFloat),
  });
  return {
    name: "random",
    variables: domains.map(([lower, upper], j) => ({ name: `x${j}`, lower, upper, integer: true })),
    constraints: rows.map(({ row, lower, upper }, i) => ({
      name: `c${i}`,
      expression: expression(row),
      lower: lower === null ? -Infinity : toFloat(lower),
      upper: upper === null ? Infinity : toFloat(upper),
    })),
    objectives: goals.map(({ row, constant, sense }, k) => ({
      name: `z${k}`,
      sense,
      expression: expression(row, constant),
    })),
  };
}

function enumerate(domains, rows, goals) {
  const signs = goals.map(({ sense }) => sense === "min" ? 1n : -1n);
  const covers = (a, b) => a.every((value, k) => signs[k] * value <= signs[k] * b[k]);
  let front = [];
  const visit = (x) => {
    if (x.length < domains.length) {
      const [lower, upper] = domains[x.length];
      for (let value = lower; value <= upper; value++) visit([...x, value]);
      return;
    }
    const feasible = rows.every(({ row, lower, upper }) =>
      (lower === null || dot(row, x) >= lower) && (upper === null || dot(row, x) <= upper)
    );
    if (!feasible) return;
    const point = goals.map(({ row, constant }) => dot(row, x) + constant);
    if (front.some((other) => covers(other, point))) return;
    front = [...front.filter((other) => !covers(point, other)), point];
  };
  visit([]);
  return front.map((point) => point.map(toFloat));
}

/**
 * The same frontier from variables without bounds: each old variable is a new one plus the next,
 * and its bounds become a row, from which no single variable's bound follows.
 */
export function withFreeVariables(model) {
  const count = model.variables.length;
  const substitute = ({ constant, indices, coefficients }) => {
    const old = Array(count).fill(0n);
    indices.forEach((j, i) => old[j] = toUnits(coefficients[i]));
    const sums = old.map((value, j) => toFloat(value + (old[j - 1] ?? 0n)));
    return { kind: "linear", constant, indices: [...sums.keys()], coefficients: sums };
  };
  const boundRows = model.variables.map(({ name, lower, upper }, j) => ({
    name: `bounds of ${name}`,
    expression: { constant: 0, indices: [j], coefficients: [1] },
    lower,
    upper,
  }));
  const restate = (row) => ({ ...row, expression: substitute(row.expression) });
  return {
    ...model,
    variables: model.variables.map((old) => ({ ...old, lower: -Infinity, upper: Infinity })),
    constraints: [...model.constraints, ...boundRows].map(restate),
    objectives: model.objectives.map(restate),
  };
}

/** The first cases whose frontiers have at least `fewestPoints` points. */
export function feasibleCases(count, shape, fewestPoints = 1) {
  const cases = [];
  for (let seed = 0; cases.length < count; seed++) {
    const drawn = randomCase(seed, shape);
    if (drawn.frontier.length >= fewestPoints) cases.push(drawn);
  }
  return cases;
}

/** The same frontier with every variable `distance` larger. For whole coefficients. */
export function movedBy(distance, model) {
  const restate = ({ expression, ...row }) => {
    const gain = expression.coefficients.reduce((sum, value) => sum + value * distance, 0);
    return { ...row, expression: { ...expression, constant: expression.constant - gain } };
  };
  const move = (old) => ({ ...old, lower: old.lower + distance, upper: old.upper + distance });
  return {
    ...model,
    variables: model.variables.map(move),
    constraints: model.constraints.map(restate),
    objectives: model.objectives.map(restate),
  };
}
