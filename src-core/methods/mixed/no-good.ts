// Takes one assignment of the integer variables out of a part of the model, without new variables.
import type { Columns, Restriction, SidedRow } from "../../oracle/float/problem.ts";
import type { Sides } from "../../oracle/oracle.ts";

type Bounds = Sides<readonly number[]>;
export type Narrowing = Pick<Restriction, "bounds" | "rows">;

/** At least one of these integer variables, whose values all lie at a bound, moves away from it. */
export function noGood(bounds: Bounds, indices: readonly number[], values: Float64Array): SidedRow {
  const levels = indices.map((j) => Math.round(values[j]));
  const inwards = indices.map((j, i) => levels[i] === bounds.lower[j] ? 1 : -1);
  const lower = levels.reduce((sum, level, i) => sum + inwards[i] * level, 1);
  return { indices, values: inwards, lower, upper: Infinity };
}

/** Whether the bounds still allow the assignment that a no-good row excludes. */
export function isInForce(row: SidedRow, { lower, upper }: Bounds): boolean {
  const least = (j: number, i: number): number => row.values[i] > 0 ? lower[j] : -upper[j];
  return row.indices.reduce((sum, j, i) => sum + least(j, i), 0) < row.lower;
}

/**
 * Disjoint parts that hold all of `part` but the assignment in `values`. One row excludes it for the
 * variables at a bound, as binaries always are. Each other variable gives a part on either side.
 */
export function without(
  problem: Columns,
  part: Narrowing,
  values: Float64Array,
): Narrowing[] {
  let { lower, upper } = part.bounds ?? problem;
  const { rows } = part, parts: Narrowing[] = [], atBounds: number[] = [];
  values.forEach((value, j) => {
    if (!problem.integer[j] || lower[j] === upper[j]) return;
    if (value === lower[j] || value === upper[j]) return void atBounds.push(j);
    parts.push(
      { rows, bounds: { lower, upper: upper.with(j, value - 1) } },
      { rows, bounds: { lower: lower.with(j, value + 1), upper } },
    );
    [lower, upper] = [lower.with(j, value), upper.with(j, value)];
  });
  if (atBounds.length === 0) return parts;
  const bounds = { lower, upper };
  return [...parts, { rows: [...rows ?? [], noGood(bounds, atBounds, values)], bounds }];
}
