import type { Expression, Formula, LinearModel, Model } from "./model.ts";

export function firstNonlinear({ objectives, constraints }: Model): { name: string } | undefined {
  const isNonlinear = (row: { expression: Expression }): boolean =>
    row.expression.kind !== "linear";
  return objectives.find(isNonlinear) ?? constraints.find(isNonlinear);
}

export function isLinear(model: Model): model is LinearModel {
  return firstNonlinear(model) === undefined;
}

/** The indices of the variables in an expression, each once. */
export function variablesOf(expression: Expression): readonly number[] {
  if (expression.kind === "linear") return expression.indices;
  const indices = new Set(expression.linear.indices);
  const visit = (formula: Formula): void => {
    if (formula.op === "variable") indices.add(formula.index);
    else if (formula.op !== "number") formula.operands.forEach(visit);
  };
  visit(expression.formula);
  return [...indices];
}
