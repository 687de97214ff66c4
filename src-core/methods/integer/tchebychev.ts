// The weighted Tchebychev norm of a box, in whole numbers.
//
// The papers measure from the ideal point, with weights that are inverse to the box's widths. Up to
// a constant that is max w·(y − bound), which is negative exactly inside the box for any positive
// weights. So weights that are too large for floats can be rounded without losing a point.
import { strictlyDominates } from "../../frontier/dominance.ts";
import { gcd, larger, largestMagnitude } from "../../model/fraction.ts";
import { isFiniteLevel, type Level } from "../../model/integer-problem.ts";
import type { CheckedOracle } from "../../oracle/checked-oracle.ts";
import { type Solution, weightedSum } from "../../oracle/ledger.ts";
import type { Subproblem } from "../../oracle/oracle.ts";
import { TRUSTED_COEFFICIENT, TRUSTED_COST } from "../../tolerances.ts";
import { limitsBelow, secondStage } from "./scalarisation.ts";

export type Norm = {
  /** The sum that is added to rule out weakly efficient optima: with the norm's weights or none. */
  readonly augmentation?: "plain" | "weighted";
  /** Follows a hit with a second stage, even after an augmented first. */
  readonly alwaysTwoStages?: boolean;
  /** Forbids solutions outside the box, so that an empty one shows as infeasible. */
  readonly cutoff?: boolean;
};

/** The cost `factor · max weights · (y − bound) + Σ sum · y`. */
type Scaling = { weights: bigint[]; sum: bigint[]; factor: bigint };

/** An efficient solution below `bound`, or undefined if there is none. */
export async function searchByNorm(
  oracle: CheckedOracle,
  ideal: readonly bigint[],
  bound: readonly Level[],
  norm: Norm,
): Promise<Solution | undefined> {
  const { limits } = oracle.anySolution();
  if (!bound.some(isFiniteLevel)) {
    return oracle.minimizeFeasible({ weights: ideal.map(() => 1n), limits });
  }
  const widths = bound.map((level, k) => isFiniteLevel(level) ? level - ideal[k] : undefined);
  const sizes = oracle.problem.objectives.map((row) => largestMagnitude(row.coefficients));
  const augmented = norm.augmentation && augmentedScaling(widths, sizes, norm.augmentation);
  const cost = costOf(augmented ?? plainScaling(widths, sizes), bound);
  const first = norm.cutoff
    ? await oracle.minimize({ ...cost, limits: limitsBelow(bound) })
    : await oracle.minimizeFeasible({ ...cost, limits });
  if (!first || !strictlyDominates(first.point, bound)) return undefined;
  return augmented && !norm.alwaysTwoStages ? first : secondStage(oracle, first);
}

function costOf(
  { weights, sum, factor }: Scaling,
  bound: readonly Level[],
): Omit<Subproblem, "limits"> {
  const pieces = bound.flatMap((level, k) => {
    if (!isFiniteLevel(level)) return [];
    const weight = factor * weights[k];
    return { weights: weights.map((_, i) => i === k ? weight : 0n), offset: -weight * level };
  });
  return { weights: sum, pieces };
}

function plainScaling(widths: readonly (bigint | undefined)[], sizes: readonly bigint[]): Scaling {
  const [weights] = safeWeights(widths, sizes);
  return { weights, sum: weights.map(() => 0n), factor: 1n };
}

/** Undefined if the box has no end, or the factor is too large for floats with any weights. */
function augmentedScaling(
  widths: readonly (bigint | undefined)[],
  sizes: readonly bigint[],
  augmentation: "plain" | "weighted",
): Scaling | undefined {
  if (!widths.every((width) => width !== undefined)) return undefined;
  for (const weights of safeWeights(widths, sizes)) {
    const sum = augmentation === "weighted" ? weights : weights.map(() => 1n);
    // Entering the box gains at least the lightest weight, which must outweigh all of the sum in it.
    const lightest = weights.reduce((a, b) => a < b ? a : b);
    const factor = weightedSum(sum, widths.map((width) => width - 1n)) / lightest + 1n;
    const steepest = weights.map((weight, k) => weight * sizes[k]).reduce(larger);
    if (factor * steepest + weightedSum(sum, sizes) <= TRUSTED_COST) {
      return { weights, sum, factor };
    }
  }
  return undefined;
}

/** Weights inverse to the widths that keep rows safe: exact if possible, then coarser down to 1. */
function* safeWeights(
  widths: readonly (bigint | undefined)[],
  sizes: readonly bigint[],
): Generator<bigint[]> {
  const finite = widths.filter((width) => width !== undefined);
  for (let scale = finite.reduce((a, b) => a / gcd(a, b) * b);; scale /= 2n) {
    const weights = widths.map((width) => width ? larger(1n, (scale + width / 2n) / width) : 0n);
    if (weights.every((weight, k) => weight <= 1n || weight * sizes[k] <= TRUSTED_COEFFICIENT)) {
      yield weights;
    }
    if (weights.every((weight) => weight <= 1n)) return;
  }
}
