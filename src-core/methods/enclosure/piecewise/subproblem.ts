// The restricted weighted sum below an upper bound, and what a bound on it proves.
import type { Corner } from "../../../frontier/enclosure/corner-tree.ts";
import { productDown, productUp, sumDown, sumUp, up } from "../../../model/nonlinear/interval.ts";
import type { Bracket } from "../../../oracle/nonlinear/task.ts";
import type { EnclosureSearch } from "../search.ts";
import { adaptiveWeights, equalWeights } from "./weights.ts";

export type Settings = {
  readonly isAdaptive: boolean;
  /** These three are shares of epsilon. */
  readonly offset: number;
  readonly localOffset: number;
  readonly gap: number;
  /** Whether a relaxed optimum far below an upper bound calls for a finer relaxation than its own. */
  readonly isStrict: boolean;
  /** A relaxation whose relative error is below this is refined only if it fails. */
  readonly error: number;
};

export type Subproblem = {
  readonly weights: readonly number[];
  readonly limits: readonly number[];
  readonly gap: number;
};

export function subproblemBelow(
  { solutions }: EnclosureSearch,
  upper: Corner,
  epsilon: readonly number[],
  { isAdaptive, offset, gap }: Settings,
): Subproblem {
  return {
    weights: isAdaptive ? adaptiveWeights(upper, solutions, epsilon) : equalWeights(epsilon),
    limits: below(upper, offset, epsilon),
    gap,
  };
}

export function below(upper: Corner, share: number, epsilon: readonly number[]): number[] {
  return upper.map((level, k) => level - share * epsilon[k]);
}

/**
 * A point that no solution beats in every objective. The paper takes the optimum, which must then be
 * exact. Here it is moved down the diagonal until the dual bound covers it.
 */
export function provenPoint(
  { weights, limits }: Subproblem,
  { bound, best }: Bracket,
  epsilon: readonly number[],
): number[] {
  const start = limits.map((limit, k) => Math.min(limit, best?.point[k] ?? limit));
  if (bound === Infinity) return start;
  const cost = weights.reduce((sum, weight, k) => sumUp(sum, productUp(weight, start[k])), 0);
  const rate = weights.reduce((sum, weight, k) => sumDown(sum, productDown(weight, epsilon[k])), 0);
  const step = Math.max(0, up(sumUp(cost, -bound) / rate));
  return start.map((level, k) => sumDown(level, -productUp(step, epsilon[k])));
}
