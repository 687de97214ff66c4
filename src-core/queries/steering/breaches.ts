// The limits of a model that a plan does not keep.
import type { Breach } from "../../frontier/answer.ts";
import type { Constraint, Expression, Variable } from "../../model/model.ts";
import { expressionAt } from "../../model/nonlinear/expression-at.ts";
import { isFeasible } from "../../oracle/float/checks.ts";
import { sidesOf } from "../../oracle/float/problem.ts";
import { Sum, withoutDust } from "../../oracle/float/sum.ts";
import { NONLINEAR_FEASIBILITY } from "../../tolerances.ts";

export function valueOf(
  expression: Expression,
  variables: readonly Variable[],
  values: Float64Array,
): number {
  if (expression.kind !== "linear") {
    return withoutDust(expressionAt(expression, variables, values).value);
  }
  const { indices, coefficients, constant } = expression;
  return withoutDust(Sum.of({ indices, values: coefficients }, values).add(constant).decimal);
}

export function variableBreaches(
  { name, lower, upper, integer }: Variable,
  value: number,
): Breach[] {
  if (value < lower || value > upper) {
    return [{ kind: "bound", name, value, limit: value < lower ? lower : upper }];
  }
  const limit = Math.round(value) + 0;
  return integer && value !== limit ? [{ kind: "integer", name, value, limit }] : [];
}

/** A row is judged as a solver's answer is: only its continuous terms earn it any tolerance. */
export function rowBreaches(
  constraint: Constraint,
  variables: readonly Variable[],
  values: Float64Array,
): Breach[] {
  const { expression } = constraint;
  if (expression.kind !== "linear") return nonlinearBreaches(constraint, variables, values);
  const { indices, coefficients } = expression, sides = sidesOf({ ...constraint, expression });
  const own = Float64Array.from(indices, (j) => values[j]);
  const row = { indices: [...indices.keys()], values: coefficients, ...sides };
  const alone = {
    lower: indices.map(() => -Infinity),
    upper: indices.map(() => Infinity),
    integer: indices.map((j) => variables[j].integer && Number.isSafeInteger(values[j])),
    cost: row,
    rows: [row],
  };
  if (isFeasible(alone, own)) return [];
  const value = withoutDust(Sum.of(row, own).decimal);
  const limit = Math.abs(value - sides.lower) < Math.abs(value - sides.upper)
    ? sides.lower
    : sides.upper;
  return [{ kind: "constraint", name: constraint.name, value, limit }];
}

function nonlinearBreaches(
  { name, expression, lower, upper }: Constraint,
  variables: readonly Variable[],
  values: Float64Array,
): Breach[] {
  const { value, size } = expressionAt(expression, variables, values);
  if (!Number.isFinite(value)) return [{ kind: "constraint", name }];
  const limit = Math.min(upper, Math.max(lower, value));
  if (Math.abs(value - limit) <= NONLINEAR_FEASIBILITY * size) return [];
  return [{ kind: "constraint", name, value: withoutDust(value), limit }];
}
