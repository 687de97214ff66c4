import type { Box } from "../../model/nonlinear/ranges.ts";

/** Verified: bounds and integrality hold exactly, and the rows within the tolerance. */
export type Solution = { readonly values: Float64Array; readonly point: readonly number[] };

/** The least t with `y ≤ origin + t · direction`. An infinite origin leaves its objective out. */
export type Ray = { readonly origin: readonly number[]; readonly direction: readonly number[] };

/** What is minimised: `Σ weights[k] · y[k]`, or the t of a ray whose direction is positive. */
export type Aim = ({ readonly weights: readonly number[] } | Ray) & {
  /** Upper limits on the objectives. */
  readonly limits?: readonly number[];
};

export type Task = Aim & {
  /** Narrower bounds on the variables. */
  readonly box?: Box;
  /** The search ends once the bound is this close to the best value, or within that share of it. */
  readonly gap: number;
  readonly relativeGap?: number;
  /** Solutions worse than this are of no interest, so a bound within the gap of it ends the search. */
  readonly cutoff?: number;
  /** It ends after this many nodes, whatever the gap. */
  readonly mostNodes?: number;
  /** Known solutions. The best of them that fits the task is the one to beat. */
  readonly known?: readonly Solution[];
  /**
   * Solves only the linear relaxation as it stands, with integrality, and adds no cuts. Then `best` is
   * no solution, but that program's optimum with its own estimate of the objectives.
   */
  readonly isOuter?: boolean;
  onSolution?(solution: Solution): void;
  /** What a long search has so far, each time that it pauses and so might be halted. */
  onPause?(bracket: Bracket): void;
};

/** Whatever ended the search, no solution is better than `bound`. Infinity proves that there is none. */
export type Bracket = {
  readonly bound: number;
  /** Infinity without a solution. */
  readonly value: number;
  readonly best?: Solution;
  readonly nodes: number;
};

export function valueOf(aim: Aim, point: readonly number[]): number {
  if ("weights" in aim) return aim.weights.reduce((sum, weight, k) => sum + weight * point[k], 0);
  return Math.max(...point.map((level, k) => (level - aim.origin[k]) / aim.direction[k]));
}
