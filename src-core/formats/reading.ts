// What the readers share.
import { LineError, quote } from "../input-error.ts";
import type { Model, Sense, Variable } from "../model/model.ts";

/** A model, with what its user should know about how the file was understood. */
export type Reading<M extends Model = Model> = { model: M; notices: string[] };

export const MOST_OBJECTIVES = 32;

/** Solvers write these, and anything larger, for "no bound". */
export const INFINITE = { variable: 1e20, row: 1e30 };
/** Keeps products of coefficients and bounds well inside the range of floats. */
export const MAGNITUDES = { smallest: 1e-100, largest: 1e100 };

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;
const INFINITY = /^[+-]?inf(inity)?$/i;

export const isInfinityWord = (text: string): boolean => INFINITY.test(text);

export const isNumeric = (text: string): boolean => DECIMAL.test(text) || INFINITY.test(text);

export function parseCoefficient(text: string, line: number): number {
  const value = parseDecimal(text, line);
  const { smallest, largest } = MAGNITUDES;
  if (Math.abs(value) > largest || (Math.abs(value) < smallest && /^[^ed]*[1-9]/i.test(text))) {
    throw new LineError(line, `${quote(text)} is outside the range ${smallest} to ${largest}`);
  }
  return value;
}

export function parseBound(text: string, line: number, of: "variable" | "row"): number {
  if (INFINITY.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  return toBound(parseDecimal(text, line), of);
}

export function toBound(value: number, of: "variable" | "row"): number {
  return Math.abs(value) >= INFINITE[of] ? value * Infinity : value;
}

export function isCoefficient(value: number): boolean {
  const size = Math.abs(value);
  return size === 0 || (size >= MAGNITUDES.smallest && size <= MAGNITUDES.largest);
}

/** Refuses a lower bound of plus infinity and an upper bound of minus infinity. */
export function checkBounds(bounds: Omit<Variable, "integer">, line: number): void {
  if (bounds.lower < Infinity && bounds.upper > -Infinity) return;
  throw new LineError(line, `${quote(bounds.name)} is required to be infinite`);
}

/** A negative weight reverses an objective. Its size, like a priority, has no effect on a frontier. */
export function weightedSense(sense: Sense, weight: number): Sense {
  return weight >= 0 ? sense : sense === "min" ? "max" : "min";
}

export function listNames(names: readonly string[]): string {
  const shown = names.slice(0, 3).map(quote).join(", ");
  return names.length > 3 ? `${shown} and ${names.length - 3} more` : shown;
}

/** One notice about these names, or none if there are none. */
export function namesNotice(text: string, names: readonly string[]): string[] {
  return names.length > 0 ? [`${text}: ${listNames(names)}.`] : [];
}

function parseDecimal(text: string, line: number): number {
  if (DECIMAL.test(text)) return (Number(text) || Number(text.replace(/d/i, "e"))) + 0;
  const hint = /\d,\d/.test(text) ? " (write a decimal point, and no thousands separator)" : "";
  throw new LineError(line, `expected a number, found ${quote(text)}${hint}`);
}
