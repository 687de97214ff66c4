// Section 5.7. All points here are rescaled, so that the frontier runs from (0, 1) to (1, 0).
import type { Pair } from "../../../../frontier/pareto-tree/mod.ts";

/** The points between two rays from the origin, by their angles from the first objective's axis. */
export type Cone = { readonly from: number; readonly to: number };

const UPRIGHT = Math.PI / 2;

/** Cones of equal angle, from the second objective's axis to the first's. */
export function conesOf(count: number, overlap: number = 0): Cone[] {
  return Array.from({ length: count }, (_, i) => ({
    from: i === count - 1 ? 0 : UPRIGHT * (count - 1 - i) / count - overlap,
    to: i === 0 ? UPRIGHT : UPRIGHT * (count - i) / count + overlap,
  }));
}

/** The cone's points are those for which none of these weighted sums is positive. */
export function wallsOf({ from, to }: Cone): Pair[] {
  return [
    ...from > 0 ? [[Math.sin(from), -Math.cos(from)]] : [],
    ...to < UPRIGHT ? [[-Math.sin(to), Math.cos(to)]] : [],
  ];
}

/** The largest sum of a point in the cone that weakly dominates a local nadir. */
export function nadirValue({ from, to }: Cone, [x, y]: Pair): number {
  if (x < 0 || y < 0) return -Infinity;
  return (from > 0 ? Math.min(x, y / Math.tan(from)) : x) +
    (to < UPRIGHT ? Math.min(y, x * Math.tan(to)) : y);
}

/** The least that each objective can be in the cone, where their sum is at least `sum`. */
export function idealIn({ from, to }: Cone, sum: number): Pair {
  return [to < UPRIGHT ? sum / (1 + Math.tan(to)) : 0, sum - sum / (1 + Math.tan(from))];
}
