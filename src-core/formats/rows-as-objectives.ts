// Two solvers keep their objectives in the last rows of an ordinary file, behind a dummy objective.
import { quote } from "../input-error.ts";
import { isLinear } from "../model/expression.ts";
import type { Constraint, LinearModel, Model, Objective } from "../model/model.ts";
import type { Reading } from "./reading.ts";

/** A comment line that switches both conventions off. */
export const PLAIN_ROWS = "All rows are constraints";

const OPT_OUT = `If that is not meant, add the comment line "${PLAIN_ROWS}".`;

export function hasPlainRows(text: string): boolean {
  return new RegExp(String.raw`^[ \t]*[\\*][ \t]*${PLAIN_ROWS}`, "im").test(text);
}

/** Whether either convention would change how a file with this model is read. */
export function looksLikeRowsAsObjectives(model: LinearModel): boolean {
  return moipAiraCount(model) > 0 || hasOoesShape(model);
}

/**
 * In moip_aira's dialect the objective is a dummy that gives only the sense, and the last k rows
 * are the objectives, k being the last row's right-hand side. Other files pass unchanged.
 */
export function withMoipAiraObjectives(reading: Reading): Reading {
  const { model, notices } = reading;
  const count = isLinear(model) ? moipAiraCount(model) : 0;
  if (count === 0) return reading;
  const notice = "The objective is empty, so the file is read in the moip_aira dialect: its last " +
    `${count} rows are objectives to ${model.objectives[0].sense}imise, not constraints.`;
  return { model: promoteRows(model, count, count), notices: [...notices, `${notice} ${OPT_OUT}`] };
}

/**
 * For OOESAlgorithm the last three rows, equations with zero on the right, are two objectives and a
 * function to optimise over the efficient set. An ordinary model can look like that, so they are
 * taken so only if the literal reading is pointless: all variables at zero would solve it.
 */
export function withOoesObjectives(reading: Reading): Reading {
  const { model, notices } = reading;
  if (!isLinear(model) || !hasOoesShape(model)) return reading;
  const [first, second, third] = model.constraints.slice(-3).map(({ name }) => quote(name));
  if (!isSolvedByZero(model)) {
    const doubt = `The rows ${first}, ${second} and ${third} are read as constraints. If they ` +
      "are objectives in the OOES convention, state them as objectives.";
    return { model, notices: [...notices, doubt] };
  }
  const notice = "The objective is a dummy, so the file is read in the OOES convention: the rows " +
    `${first} and ${second} are objectives to minimise. The row ${third} is a function to ` +
    "optimise over the efficient set, and is neither an objective nor a constraint.";
  return { model: promoteRows(model, 3, 2), notices: [...notices, `${notice} ${OPT_OUT}`] };
}

function moipAiraCount({ constraints, objectives }: LinearModel): number {
  const last = constraints.at(-1);
  if (!last || objectives.length > 1 || objectives[0].expression.indices.length > 0) return 0;
  const count = Number.isFinite(last.lower) ? last.lower : last.upper;
  return Number.isInteger(count) && count >= 2 && count <= constraints.length ? count : 0;
}

function hasOoesShape({ variables, constraints, objectives }: LinearModel): boolean {
  if (objectives.length > 1 || objectives[0].sense === "max" || constraints.length < 4) {
    return false;
  }
  const { coefficients } = objectives[0].expression;
  const isPlainSum = coefficients.length === variables.length && coefficients.every((c) => c === 1);
  const isZeroEquation = ({ lower, upper }: Constraint): boolean => lower === 0 && upper === 0;
  // Balances of flow or stock are sparse, and seldom come in exactly threes.
  return (coefficients.length === 0 || isPlainSum) &&
    constraints.filter(isZeroEquation).length === 3 &&
    constraints.slice(-3).every((row) =>
      isZeroEquation(row) && row.expression.indices.length > Math.max(3, variables.length / 2)
    );
}

function isSolvedByZero({ variables, constraints }: LinearModel): boolean {
  return variables.every(({ lower, upper }) => lower === 0 && upper >= 0) &&
    constraints.every(({ lower, upper, expression: { constant } }) =>
      lower <= constant && constant <= upper
    );
}

/** Removes the last `removed` rows, and makes the first `promoted` of them the objectives. */
function promoteRows(model: Model, removed: number, promoted: number): Model {
  const { sense } = model.objectives[0];
  const start = model.constraints.length - removed;
  const objectives = model.constraints.slice(start, start + promoted).map((row, k): Objective => ({
    name: row.name === `R${start + k + 1}` ? `obj${k + 1}` : row.name,
    sense,
    expression: row.expression,
  }));
  return { ...model, constraints: model.constraints.slice(0, start), objectives };
}
