// Lexicographic weighted sums, as the papers pose them: M times the sum, plus the objective that
// breaks the tie. No M need be known in advance, because the optimum shows whether it sufficed.
import {
  bitLength,
  combination,
  inFloats,
  unitVector,
  type Whole,
} from "../../frontier/hull/whole-vectors.ts";
import { beats, type Image } from "./image.ts";
import type { WeightedSums } from "./weighted-sums.ts";

/** Which objectives break ties: none, those without weight, or all. */
export type Ties = "none" | "unweighted" | "all";

/** An optimum, and weights at which it is one. */
export type Optimum = { readonly image: Image; readonly weights: Whole };

/** In bits: how much less than the sum the tie-breaker counts at first, and less on each retry. */
const FAINTNESS = { first: 10, step: 6 };

export async function breakTies(sums: WeightedSums, best: Optimum, ties: Ties): Promise<Optimum> {
  const { weights } = best;
  // Once the other objectives are settled, the sum itself settles one that has weight.
  const implied = weights.findLastIndex((weight) => weight > 0n);
  for (const [k, weight] of weights.entries()) {
    if (ties === "all" ? k !== implied : ties === "unweighted" && weight === 0n) {
      best = await thenBy(sums, best, k);
    }
  }
  return best;
}

async function thenBy(sums: WeightedSums, tied: Optimum, objective: number): Promise<Optimum> {
  const { weights } = tied, unit = unitVector(weights.length, objective);
  const sizes = sums.magnitudes.map((size) => size || 1);
  const total = inFloats(weights).reduce((sum, weight, k) => sum + weight * sizes[k], 0);
  const parity = bitLength(weights) + Math.round(Math.log2(total) - Math.log2(sizes[objective]));
  const nudged = (bits: number): Whole =>
    combination(1n << BigInt(Math.max(0, -bits)), weights, 1n << BigInt(Math.max(0, bits)), unit);
  for (let bits = parity - FAINTNESS.first;; bits -= FAINTNESS.step) {
    const image = await sums.minimize(nudged(bits));
    // Halfway back, the optima are those that the two weightings share.
    if (!beats(weights, tied.image, image)) return { image, weights: nudged(bits - 1) };
  }
}
