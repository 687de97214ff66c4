import type { Reading } from "./reading.ts";

/**
 * In moip_aira's dialect the objective is a dummy that gives only the sense, and the last k rows
 * are the objectives, k being the last row's right-hand side. Other files pass unchanged.
 */
export function withRowsAsObjectives(reading: Reading): Reading {
  const { constraints, objectives } = reading.model;
  const last = constraints.at(-1);
  if (!last || objectives.length > 1 || objectives[0].expression.indices.length > 0) return reading;
  const count = Number.isFinite(last.lower) ? last.lower : last.upper;
  if (!Number.isInteger(count) || count < 2 || count > constraints.length) return reading;

  const { sense } = objectives[0];
  const rows = constraints.slice(-count).map(({ name, expression }, k) => ({
    name: name === `R${constraints.length - count + k + 1}` ? `obj${k + 1}` : name,
    sense,
    expression,
  }));
  return {
    model: { ...reading.model, constraints: constraints.slice(0, -count), objectives: rows },
    notices: [
      ...reading.notices,
      `The objective is empty, so the file is read in the moip_aira dialect: its last ${count} ` +
      `rows are objectives to ${sense}imise, not constraints.`,
    ],
  };
}
