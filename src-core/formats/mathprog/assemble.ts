// Turns the generated rows into a model. As in GLPK, a variable that is in no row is left out.
import { variablesOf } from "../../model/expression.ts";
import type { Expression, Formula, Model, Variable } from "../../model/model.ts";
import { listNames } from "../reading.ts";
import type { Context } from "./compile/context.ts";
import type { DeclaredVariable } from "./compile/declared-variable.ts";
import type { Rows } from "./compile/rows.ts";
import { blaming } from "./limits.ts";

export function assemble(
  { constraints, objectives }: Rows,
  declared: readonly DeclaredVariable[],
  { columns, source }: Context,
  notices: string[],
): Model {
  const rows = [...objectives, ...constraints];
  const isUsed = new Uint8Array(columns.size);
  for (const { expression } of rows) {
    for (const column of variablesOf(expression)) isUsed[column] = 1;
  }

  const variables: Variable[] = [];
  const indexOf = new Int32Array(columns.size);
  const unused: string[] = [];
  for (const declaration of declared) {
    const before = variables.length;
    blaming(source, declaration.span, () =>
      declaration.forEachUsed(isUsed, (column, variable) => {
        indexOf[column] = variables.push(variable) - 1;
      }));
    if (variables.length === before) unused.push(declaration.name);
  }
  if (unused.length > 0) {
    notices.push(`Variables in no objective or constraint are left out: ${listNames(unused)}.`);
  }
  for (const { expression } of rows) renumber(expression, indexOf);
  return { name: "", variables, constraints, objectives };
}

/** In place: nothing else has seen these expressions, and they share no parts. */
function renumber(expression: Expression, indexOf: Int32Array): void {
  const visit = (formula: Formula): void => {
    if (formula.op === "variable") (formula as { index: number }).index = indexOf[formula.index];
    else if (formula.op !== "number") formula.operands.forEach(visit);
  };
  const { indices } = expression.kind === "linear" ? expression : expression.linear;
  for (let k = 0; k < indices.length; k++) (indices as number[])[k] = indexOf[indices[k]];
  if (expression.kind === "nonlinear") visit(expression.formula);
}
