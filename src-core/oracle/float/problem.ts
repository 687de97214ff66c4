// A linear model in floats and in the user's units, with every objective minimised.
import { isLinear } from "../../model/expression.ts";
import { decimalSum, toFraction, toNumber } from "../../model/fraction.ts";
import type { Constraint, LinearExpression, Model, Objective } from "../../model/model.ts";
import type { FloatRow } from "../highs-runtime.ts";
import type { Oracle, Sides, Variation } from "../oracle.ts";

export type SidedRow = FloatRow & Sides<number>;

/** The user's value is `constant + sign · level`. */
export type FloatObjective = FloatRow & { readonly sign: 1 | -1; readonly constant: number };

export type Columns = Sides<readonly number[]> & { readonly integer: readonly boolean[] };

export type FloatProblem = Columns & {
  readonly constraints: readonly SidedRow[];
  readonly objectives: readonly FloatObjective[];
};

/** A part of the model, or of its relaxation. */
export type Restriction = {
  /** Upper limits on the objectives. */
  readonly limits?: readonly number[];
  /** Narrower bounds for all variables. */
  readonly bounds?: Sides<readonly number[]>;
  /** Further constraints. */
  readonly rows?: readonly SidedRow[];
  /** Lets the integer variables take any value. */
  readonly relaxed?: boolean;
};

/** Minimise `Σ weights[k] · y[k]` subject to the model and `y[k] ≤ limits[k]`. */
export type FloatSubproblem = Variation<number, FloatRow> & Restriction & {
  readonly weights: readonly number[];
  readonly limits: readonly number[];
};

export type FloatOracle = Oracle<FloatSubproblem>;
export type FloatOracleFactory = (problem: FloatProblem) => FloatOracle | Promise<FloatOracle>;

export function toFloatProblem(model: Model): FloatProblem {
  if (!isLinear(model)) throw new Error("expected a linear model");
  const { variables, constraints, objectives } = model;
  // A bound computed as 2.9999999999999996 means 3.
  const whole = (bound: number, round: (value: number) => number): number =>
    Number.isFinite(bound) ? round(toNumber(toFraction(bound))) + 0 : bound;
  return {
    lower: variables.map(({ lower, integer }) => integer ? whole(lower, Math.ceil) : lower),
    upper: variables.map(({ upper, integer }) => integer ? whole(upper, Math.floor) : upper),
    integer: variables.map(({ integer }) => integer),
    constraints: constraints.map((row) => ({ ...termsOf(row.expression, 1), ...sidesOf(row) })),
    objectives: objectives.map(toFloatObjective),
  };
}

export function toFloatObjective(
  { expression, sense }: Omit<Objective<LinearExpression>, "name">,
): FloatObjective {
  const sign = sense === "min" ? 1 : -1;
  return { ...termsOf(expression, sign), sign, constant: expression.constant };
}

export function sidesOf({ expression, lower, upper }: Constraint<LinearExpression>): Sides<number> {
  const { constant } = expression;
  return { lower: decimalSum(lower, -constant), upper: decimalSum(upper, -constant) };
}

/** An objective's level in the user's own sense. */
export function userValue({ sign, constant }: FloatObjective, level: number): number {
  return decimalSum(sign * level, constant) + 0;
}

function termsOf({ indices, coefficients }: LinearExpression, sign: number): FloatRow {
  return {
    indices: indices.filter((_, i) => coefficients[i] !== 0),
    values: coefficients.filter((value) => value !== 0).map((value) => sign * value),
  };
}
