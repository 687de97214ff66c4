import { floorDivide } from "../../model/fraction.ts";
import {
  type BoundedRow,
  type Domain,
  type IntegerRow,
  isFiniteLevel,
} from "../../model/integer-problem.ts";

export type Box = { readonly lower: number[]; readonly upper: number[] };

/** Bounds can creep for ever on wide domains, and stopping early is always safe. */
const MOST_SWEEPS = 4;

export function copyBox({ lower, upper }: Domain): Box {
  return { lower: [...lower], upper: [...upper] };
}

/** Tightens `box` in exact arithmetic. Returns false if the rows leave it no integer point. */
export function propagate(rows: readonly BoundedRow[], box: Box): boolean {
  for (let sweep = 0, changed = true; changed && sweep < MOST_SWEEPS; sweep++) {
    changed = false;
    for (const row of rows) {
      const above = isFiniteLevel(row.upper) ? tighten(row, 1n, row.upper, box) : "unchanged";
      if (above === "empty") return false;
      const below = isFiniteLevel(row.lower) ? tighten(row, -1n, -row.lower, box) : "unchanged";
      if (below === "empty") return false;
      changed ||= above === "tightened" || below === "tightened";
    }
  }
  return true;
}

/** Applies `sign · row ≤ limit` to the box. */
function tighten(
  { indices, coefficients }: IntegerRow,
  sign: 1n | -1n,
  limit: bigint,
  { lower, upper }: Box,
): "empty" | "tightened" | "unchanged" {
  const positive = sign > 0n;
  let [least, unlimitedTerm] = [0n, -1];
  for (let i = 0; i < indices.length; i++) {
    const cheapest = (coefficients[i] > 0n === positive ? lower : upper)[indices[i]];
    if (cheapest === 0) continue;
    if (Number.isFinite(cheapest)) least += coefficients[i] * BigInt(cheapest);
    else if (unlimitedTerm >= 0) return "unchanged";
    else unlimitedTerm = i;
  }
  const slack = limit - sign * least;
  if (unlimitedTerm < 0 && slack < 0n) return "empty";

  let tightened = false;
  for (let i = 0; i < indices.length; i++) {
    const j = indices[i];
    if (lower[j] === upper[j] || (unlimitedTerm >= 0 && i !== unlimitedTerm)) continue;
    const rising = coefficients[i] > 0n === positive;
    const reach = floorDivide(slack, coefficients[i] > 0n ? coefficients[i] : -coefficients[i]);
    const from = unlimitedTerm >= 0 ? 0n : BigInt(rising ? lower[j] : upper[j]);
    const bound = Number(rising ? from + reach : from - reach);
    if (!Number.isSafeInteger(bound) || (rising ? bound >= upper[j] : bound <= lower[j])) continue;
    (rising ? upper : lower)[j] = bound;
    tightened = true;
  }
  return tightened ? "tightened" : "unchanged";
}
