// The frontier of a linear program with two objectives, by dichotomic search: of a slice, in which
// the integers are fixed, or of a relaxation.
import type { Pair } from "../../frontier/pareto-tree/mod.ts";
import type { CheckedFloatOracle } from "../../oracle/float/checked-oracle.ts";
import type { FloatSolution } from "../../oracle/float/ledger.ts";
import type { FloatProblem, Restriction } from "../../oracle/float/problem.ts";

/** Fixes the integer variables at their values in a solution. */
export function sliceOf(
  { lower, upper, integer }: FloatProblem,
  values: Float64Array,
): Restriction {
  const fixed = (bound: number, j: number): number => integer[j] ? values[j] : bound;
  return { bounds: { lower: lower.map(fixed), upper: upper.map(fixed) } };
}

/** Positive weights that sum to 1, under which two points, the first north-west of the second, tie. */
export function normalOf(west: Pair, east: Pair): Pair {
  const [first, second] = [west[1] - east[1], east[0] - west[0]];
  return [first / (first + second), second / (first + second)];
}

export const dot = (a: Pair, b: Pair): number => a[0] * b[0] + a[1] * b[1];

/** The vertices from west to east, or none if there is no solution. Some may lie inside an edge. */
export async function linearFront(
  oracle: CheckedFloatOracle,
  { limits = [Infinity, Infinity], ...rest }: Restriction,
  tolerance: Pair,
): Promise<FloatSolution[]> {
  const west = await oracle.minimize({ ...rest, limits, weights: [1, 0] });
  if (!west) return [];
  const chain = [west],
    ahead = [await oracle.minimizeFeasible({ ...rest, limits, weights: [0, 1] })];
  while (ahead.length > 0) {
    const [left, right] = [chain.at(-1)!.point, ahead.at(-1)!.point];
    // The two optima may be only weakly efficient, which shows as a level or upright edge.
    if (left[1] - right[1] <= tolerance[1]) ahead.pop();
    else if (right[0] - left[0] <= tolerance[0]) chain[chain.length - 1] = ahead.pop()!;
    else {
      const weights = normalOf(left, right);
      const best = await oracle.minimizeFeasible({ ...rest, limits, weights });
      const depth = dot(weights, [left[0] - best.point[0], left[1] - best.point[1]]);
      if (depth > dot(weights, tolerance)) ahead.push(best);
      else chain.push(ahead.pop()!);
    }
  }
  return chain;
}
