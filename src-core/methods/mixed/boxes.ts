// Boxes of objective space between two efficient solutions.
import type { Pair } from "../../frontier/pareto-tree/mod.ts";
import type { FloatSolution } from "../../oracle/float/ledger.ts";
import type { LevelBox, Remainder } from "../method.ts";

export type Box = { readonly west: FloatSolution; readonly east: FloatSolution };

export const idealOf = ({ west, east }: Box): Pair => [west.point[0], east.point[1]];
export const nadirOf = ({ west, east }: Box): Pair => [east.point[0], west.point[1]];
export const regionOf = (box: Box): LevelBox => ({ lower: idealOf(box), upper: nadirOf(box) });

/** The mean of a region's sides, as shares of the objectives' ranges. */
export function extentOf({ lower, upper }: LevelBox, ranges: Pair): number {
  const share = (k: number): number => (Number(upper[k]) - Number(lower[k])) / ranges[k];
  return (share(0) + share(1)) / 2;
}

export function remainderOf(regions: () => LevelBox[], ranges: Pair): Remainder {
  const left = (): number => regions().reduce((sum, region) => sum + extentOf(region, ranges), 0);
  return { regions, progress: () => Math.max(0, 1 - left()) };
}
