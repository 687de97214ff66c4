import type { SidedRow } from "../../../../oracle/float/problem.ts";
import type { Bounds } from "../slices.ts";

/** Equation 10: at least one of these binary variables differs from its value. */
export function noGood(binaries: readonly number[], values: Float64Array): SidedRow {
  const signs = binaries.map((j) => Math.round(values[j]) === 1 ? -1 : 1);
  const ones = signs.filter((sign) => sign < 0).length;
  return { indices: binaries, values: signs, lower: 1 - ones, upper: Infinity };
}

/** Whether the bounds still allow the vector that a no-good cut excludes. */
export function isInForce({ indices, values }: SidedRow, { lower, upper }: Bounds): boolean {
  return indices.every((j, i) => values[i] < 0 ? upper[j] === 1 : lower[j] === 0);
}
