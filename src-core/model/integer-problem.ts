// A pure-integer model restated in whole numbers. Each row is divided by the largest step of which
// all its coefficients are multiples, so feasibility and dominance are decided without tolerance
// and a model's units do not matter.
import {
  add,
  ceilDivide,
  floorDivide,
  type Fraction,
  fraction,
  gcd,
  toFraction,
  toNumber,
} from "./fraction.ts";
import { isLinear } from "./expression.ts";
import type { Constraint, LinearExpression, Model, Objective } from "./model.ts";

/** A whole number of steps, or (the only use of `number`) plus or minus infinity. */
export type Level = bigint | number;

export type IntegerRow = {
  readonly indices: readonly number[];
  readonly coefficients: readonly bigint[];
};

export type BoundedRow = IntegerRow & { readonly lower: Level; readonly upper: Level };

/** Minimised. The user's value is `offset + step · level`; a maximised one has a negative step. */
export type IntegerObjective = IntegerRow & { readonly step: Fraction; readonly offset: Fraction };

/** Bounds on every variable: whole or infinite. */
export type Domain = { readonly lower: readonly number[]; readonly upper: readonly number[] };

export type IntegerProblem = Domain & {
  readonly constraints: readonly BoundedRow[];
  readonly objectives: readonly IntegerObjective[];
};

export const isFiniteLevel = (level: Level): level is bigint => typeof level === "bigint";

export const shift = (level: Level, steps: bigint): Level =>
  isFiniteLevel(level) ? level + steps : level;

export function toIntegerProblem(model: Model): IntegerProblem {
  if (!isLinear(model)) throw new Error("expected a linear model");
  const unit = fraction(1n);
  return {
    lower: model.variables.map(({ lower }) => Number(inSteps(lower, 0, unit, ceilDivide))),
    upper: model.variables.map(({ upper }) => Number(inSteps(upper, 0, unit, floorDivide))),
    constraints: model.constraints.map(toBoundedRow),
    objectives: model.objectives.map(toMinimisation),
  };
}

/** An objective's level in the user's own sense and units. */
export function userValue({ step, offset }: IntegerObjective, level: Level): number {
  if (!isFiniteLevel(level)) return step.numerator > 0n ? level : -level;
  return toNumber(add(offset, fraction(step.numerator * level, step.denominator)));
}

export function activity({ indices, coefficients }: IntegerRow, values: ArrayLike<number>): bigint {
  let sum = 0n;
  for (let i = 0; i < indices.length; i++) {
    const value = values[indices[i]];
    if (value !== 0) sum += coefficients[i] * BigInt(value);
  }
  return sum;
}

/** The lowest and highest values that the variables' bounds alone allow a row. */
export function activityRange(row: IntegerRow, domain: Domain): [Level, Level] {
  const extreme = (ifPositive: readonly number[], ifNegative: readonly number[]): bigint | null => {
    let sum = 0n;
    for (const [i, coefficient] of row.coefficients.entries()) {
      const bound = (coefficient > 0n ? ifPositive : ifNegative)[row.indices[i]];
      if (!Number.isFinite(bound)) return null;
      sum += coefficient * BigInt(bound);
    }
    return sum;
  };
  const { lower, upper } = domain;
  return [extreme(lower, upper) ?? -Infinity, extreme(upper, lower) ?? Infinity];
}

/** The largest step of which all terms are multiples, and those multiples. */
export function inWholeSteps(terms: readonly Fraction[]): { whole: bigint[]; step: Fraction } {
  const common = terms.reduce(
    (lcm, term) => lcm / gcd(lcm, term.denominator) * term.denominator,
    1n,
  );
  const whole = terms.map((term) => term.numerator * (common / term.denominator));
  const divisor = whole.reduce(gcd, 0n) || 1n;
  return { whole: whole.map((value) => value / divisor), step: fraction(divisor, common) };
}

function toWholeNumbers(expression: LinearExpression): IntegerRow & { step: Fraction } {
  const { whole, step } = inWholeSteps(expression.coefficients.map(toFraction));
  return {
    indices: expression.indices.filter((_, i) => whole[i] !== 0n),
    coefficients: whole.filter((value) => value !== 0n),
    step,
  };
}

export function toBoundedRow(
  { expression, lower, upper }: Omit<Constraint<LinearExpression>, "name">,
): BoundedRow {
  const { step, ...row } = toWholeNumbers(expression);
  return {
    ...row,
    lower: inSteps(lower, expression.constant, step, ceilDivide),
    upper: inSteps(upper, expression.constant, step, floorDivide),
  };
}

export function toMinimisation(
  { expression, sense }: Omit<Objective<LinearExpression>, "name">,
): IntegerObjective {
  const { indices, coefficients, step } = toWholeNumbers(expression);
  const sign = sense === "min" ? 1n : -1n;
  return {
    indices,
    coefficients: coefficients.map((coefficient) => sign * coefficient),
    step: fraction(sign * step.numerator, step.denominator),
    offset: toFraction(expression.constant),
  };
}

function inSteps(
  bound: number,
  constant: number,
  step: Fraction,
  round: (numerator: bigint, denominator: bigint) => bigint,
): Level {
  if (!Number.isFinite(bound)) return bound;
  const { numerator, denominator } = add(toFraction(bound), toFraction(-constant));
  return round(numerator * step.denominator, denominator * step.numerator);
}
