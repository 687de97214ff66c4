// Seeded random nonlinear models over every function of the language, and points in their boxes.
import { breachOf, evaluate } from "./enclosure-checks.ts";

const number = (value) => ({ op: "number", value });
const apply = (op, ...operands) => ({ op, operands });
const NO_TERMS = { kind: "linear", constant: 0, indices: [], coefficients: [] };

export const expressionOf = (formula) => ({ kind: "nonlinear", linear: NO_TERMS, formula });

/** Arguments are kept inside their domains by squares, roots of sizes and offsets. */
export function randomFormula(random, variableCount, depth, isSmooth = false) {
  const inner = () => randomFormula(random, variableCount, depth - 1, isSmooth);
  const factor = () => number(random.pick([-3, -1.5, -1, -0.3, 0.2, 0.7, 1, 1, 2]));
  const variable = () => ({ op: "variable", index: random.integer(0, variableCount - 1) });
  const term = (make) => apply("product", factor(), make());
  const affine = () => apply("sum", term(variable), term(variable), factor());
  if (depth === 0) return random.pick([variable, variable, affine])();
  const square = () => apply("power", inner(), number(2));
  const positive = () => apply("sum", square(), number(random.pick([0.1, 1, 4])));
  const smooth = [
    () => apply("sum", term(inner), term(inner), factor()),
    () => apply("sum", term(inner), term(inner), term(inner)),
    () => apply("product", inner(), inner()),
    square,
    square,
    () => apply("power", affine(), number(random.pick([3, 4, 5]))),
    () => apply("power", positive(), number(random.pick([-2, -0.5, 0.3, 0.7, 1.5]))),
    () => apply("power", positive(), apply("sin", variable())),
    () => apply("power", number(1.5), affine()),
    () => apply("divide", inner(), positive()),
    () => apply("divide", factor(), apply("sum", variable(), number(random.pick([-7, 7])))),
    () => apply("exp", apply("product", number(0.3), affine())),
    () => apply("exp", apply("product", number(-1), square())),
    () => apply("log", positive()),
    () => apply("sqrt", positive()),
    () => apply(random.pick(["sin", "cos"]), inner()),
  ];
  const kinked = [
    () => apply("abs", inner()),
    () => apply("sqrt", apply("abs", inner())),
    () => apply("sqrt", apply("sum", square(), square())),
    () => apply(random.pick(["min", "max"]), inner(), inner()),
    () => apply(random.pick(["min", "max"]), inner(), inner(), factor()),
  ];
  return random.pick(isSmooth ? smooth : [...smooth, ...kinked])();
}

export function randomVariables(random, count, integerShare = 0) {
  return Array.from({ length: count }, (_, j) => {
    const integer = random.next() < integerShare, lower = random.pick([-3, -2, -1, 0, 0, 1]);
    const width = random.pick(integer ? [1, 2, 4] : [0.1, 1, 2.5, 4]);
    return { name: `x${j}`, lower, upper: lower + width, integer };
  });
}

/** Often on a bound, where faults hide. */
export function randomPoint(random, variables) {
  return variables.map(({ lower, upper, integer }) => {
    const value = random.pick([
      lower,
      upper,
      ...Array(6).fill(lower + random.next() * (upper - lower)),
    ]);
    return integer ? Math.round(value) + 0 : value;
  });
}

export const namedPoint = (variables, x) =>
  Object.fromEntries(variables.map(({ name }, j) => [name, x[j]]));

export const valueAt = (variables, formula, x) =>
  evaluate({ variables }, expressionOf(formula), namedPoint(variables, x));

/** A constraint's side is its value at some point, so that it cuts through the box. */
export function randomNonlinearModel(
  random,
  { objectives = 2, integerShare = 0.3, depth = 2 } = {},
) {
  const variables = randomVariables(random, random.integer(2, 3), integerShare);
  const formula = () => randomFormula(random, variables.length, random.integer(1, depth));
  return {
    name: "random",
    variables,
    objectives: Array.from({ length: objectives }, (_, k) => (
      { name: `f${k}`, sense: random.pick(["min", "max"]), expression: expressionOf(formula()) }
    )),
    constraints: Array.from({ length: random.integer(0, 2) }, (_, i) => {
      const own = formula(), level = valueAt(variables, own, randomPoint(random, variables));
      const side = Number((level + random.pick([-0.01, 0.01])).toPrecision(4));
      const [lower, upper] = random.pick([[-Infinity, side], [side, Infinity], [
        side - 0.3,
        side + 0.3,
      ]]);
      return { name: `c${i}`, expression: expressionOf(own), lower, upper };
    }),
  };
}

/** Solutions by name, which keep every constraint without any tolerance. */
export function sampledSolutions(random, model, tries) {
  return Array.from(
    { length: tries },
    () => namedPoint(model.variables, randomPoint(random, model.variables)),
  )
    .filter((solution) => !breachOf(model, solution, 0));
}
