// The weights of a subproblem: the normal of the plane through an upper bound's defining points.
import type { Corner } from "../../../frontier/enclosure/corner-tree.ts";

/** No weight is less than this share of the largest, since a zero would admit dominated optima. */
const FLOOR = 0.01;
const SINGULAR = 1e-9;

/** All weights here are scaled so that a step of one unit in every objective costs 1. */
export function equalWeights(units: readonly number[]): number[] {
  return units.map((unit) => 1 / (units.length * unit));
}

/** Equal where a defining point is missing, or the points fix no plane. */
export function adaptiveWeights(
  upper: Corner,
  solutions: readonly { readonly point: Corner }[],
  units: readonly number[],
): number[] {
  const rows: number[][] = [];
  for (const k of upper.keys()) {
    const defining = solutions.find(({ point }) =>
      point[k] === upper[k] && point.every((level, i) => i === k || level < upper[i])
    );
    if (!defining) return equalWeights(units);
    // Measured from the origin, as in the paper, the system is singular for a plane through it.
    rows.push(defining.point.map((level, i) => (upper[i] - level) / units[i]));
  }
  const normal = solveForOnes(rows)?.map(Math.abs);
  if (!normal) return equalWeights(units);
  const floored = normal.map((weight) => Math.max(weight, FLOOR * Math.max(...normal)));
  const total = floored.reduce((sum, weight) => sum + weight);
  return floored.map((weight, k) => weight / (total * units[k]));
}

/** The x with `row · x = 1` for every row, by Gauss–Jordan elimination. */
function solveForOnes(matrix: readonly number[][]): number[] | undefined {
  const size = Math.max(...matrix.flat()), rows = matrix.map((row) => [...row, 1]);
  for (const k of rows.keys()) {
    const best = rows.reduce(
      (best, row, i) => i > k && Math.abs(row[k]) > Math.abs(rows[best][k]) ? i : best,
      k,
    );
    if (!(Math.abs(rows[best][k]) > SINGULAR * size)) return undefined;
    const pivot = rows[best].map((entry) => entry / rows[best][k]);
    rows[best] = rows[k];
    rows.forEach((row, i) => rows[i] = row.map((entry, c) => entry - row[k] * pivot[c]));
    rows[k] = pivot;
  }
  return rows.map((row) => row.at(-1)!);
}
