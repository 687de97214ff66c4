// How some options are spread over one goal: a histogram, and the values that they reach.
import type { GoalScale } from "../../src-core/frontier/goal-scale.ts";
import type { Part, Range } from "../../src-core/frontier/limits.ts";
import { between } from "../../src-core/frontier/segments.ts";
import type { Piece } from "../explore/options.ts";

export const BINS = 32;

/** Without options, `reach` runs from infinity down to minus infinity. */
export type Spread = { bins: Float64Array; reach: Range };

export function extentOf({ best, worst }: GoalScale): Range {
  return { min: Math.min(best, worst), max: Math.max(best, worst) };
}

/** Counts the single options at these places of a column. */
export function spreadOfPoints(column: Float64Array, indices: Uint32Array, extent: Range): Spread {
  const bins = new Float64Array(BINS), least = extent.min, density = densityOf(extent);
  let min = Infinity, max = -Infinity;
  for (let i = 0; i < indices.length; i++) {
    const value = column[indices[i]];
    bins[Math.min(BINS - 1, (value - least) * density | 0)]++;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { bins, reach: { min, max } };
}

/** A stretch has countless options, so it counts by its length: one for each bin's width. */
export function spreadOfParts(
  pieces: readonly Piece[],
  partOf: (piece: Piece) => Part | undefined,
  goal: number,
  extents: readonly Range[],
): Spread {
  const bins = new Float64Array(BINS), reach = { min: Infinity, max: -Infinity };
  const densities = extents.map(densityOf);
  const place = (value: number): number => (value - extents[goal].min) * densities[goal];
  for (const piece of pieces) {
    const part = partOf(piece), starts = piece.values, ends = piece.segment?.to.values ?? starts;
    if (!part) continue;
    const [a, b] = part.map((share) => between(starts[goal], ends[goal], share));
    const [low, high] = [Math.min(a, b), Math.max(a, b)];
    [reach.min, reach.max] = [Math.min(reach.min, low), Math.max(reach.max, high)];
    const length = Math.hypot(...densities.map((density, k) => (ends[k] - starts[k]) * density));
    const weight = piece.segment ? length * (part[1] - part[0]) : 1;
    const [from, to] = [place(low), place(high)];
    if (from === to) bins[Math.min(BINS - 1, from | 0)] += weight;
    for (let bin = from | 0; from < to && bin < Math.min(BINS, to); bin++) {
      bins[bin] += weight * (Math.min(to, bin + 1) - Math.max(from, bin)) / (to - from);
    }
  }
  return { bins, reach };
}

function densityOf({ min, max }: Range): number {
  return max > min ? BINS / (max - min) : 0;
}
