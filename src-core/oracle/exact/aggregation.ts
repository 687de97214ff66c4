import { type BoundedRow, type IntegerRow, isFiniteLevel } from "../../model/integer-problem.ts";
import type { Program } from "../program.ts";
import type { Multipliers } from "./guide.ts";

/**
 * Sums multiples of the rows and of `cost ≤ cutoff` into one inequality. It is valid whatever the
 * multipliers are; with good ones it is the dual bound, the reduced costs or the Farkas proof.
 */
export function aggregate(program: Program, multipliers: Multipliers, cutoff: bigint): BoundedRow {
  const dense: bigint[] = Array(program.lower.length).fill(0n);
  let upper = 0n;
  const include = ({ indices, coefficients }: IntegerRow, factor: bigint, side: bigint): void => {
    if (factor === 0n) return;
    upper += factor * side;
    for (let i = 0; i < indices.length; i++) dense[indices[i]] += factor * coefficients[i];
  };
  include(program.cost, multipliers.cost, cutoff);
  program.rows.forEach((row, i) => {
    const side = multipliers.rows[i] > 0n ? row.lower : row.upper;
    if (isFiniteLevel(side)) include(row, -multipliers.rows[i], side);
  });
  const indices = [...dense.keys()].filter((j) => dense[j] !== 0n);
  return { indices, coefficients: indices.map((j) => dense[j]), lower: -Infinity, upper };
}
