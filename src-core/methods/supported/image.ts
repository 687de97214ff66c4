// A solution's place in objective space, as the exact hull takes it. With continuous variables it
// is known only to a tolerance, which each image takes from its own terms: a far-off vertex then
// blurs no detail elsewhere.
import type { Generator } from "../../frontier/hull/hull.ts";
import { dot, inFloats, type Whole, wholeMultiple } from "../../frontier/hull/whole-vectors.ts";
import { fraction, toFraction } from "../../model/fraction.ts";
import type { FloatSolution } from "../../oracle/float/ledger.ts";
import type { Solution } from "../../oracle/ledger.ts";
import { VERTEX_RESOLUTION } from "../../tolerances.ts";

export type Image = Generator & {
  readonly solution: Solution | FloatSolution;
  readonly levels: readonly number[];
  /** Per objective, the size of its terms. Integer models have no use for it. */
  readonly sizes?: readonly number[];
};

export const isImage = (member: Generator): member is Image => "solution" in member;

export function exactImage(solution: Solution): Image {
  return { solution, levels: solution.point.map(Number), vector: [...solution.point, 1n] };
}

export function floatImage(solution: FloatSolution, sizes: readonly number[]): Image {
  return { solution, sizes, levels: solution.point, ...pointAt(solution.point) };
}

export function pointAt(levels: readonly number[]): Generator {
  return { vector: wholeMultiple([...levels.map(toFraction), fraction(1n)]) };
}

export function toleranceOf({ sizes }: Image, objective: number): number {
  return VERTEX_RESOLUTION * (sizes?.[objective] ?? 0);
}

/** Exact, with the sign of `a`'s weighted sum less `b`'s. */
export function compareAt(weights: Whole, a: Generator, b: Generator): bigint {
  return dot(weights, a.vector) * b.vector.at(-1)! - dot(weights, b.vector) * a.vector.at(-1)!;
}

/** Whether `a` has the smaller weighted sum, by more than the two tolerances. */
export function beats(weights: Whole, a: Image, b: Image): boolean {
  return compareAt(weights, a, b) < 0n && (!a.sizes || clearlyBeats(inFloats(weights), a, b));
}

export function clearlyBeats(weights: readonly number[], a: Image, b: Image): boolean {
  let lead = 0;
  weights.forEach((weight, k) => {
    lead += weight * (b.levels[k] - a.levels[k]) -
      Math.abs(weight) * (toleranceOf(a, k) + toleranceOf(b, k));
  });
  return lead > 0;
}
