// Section 5.3: objective space is divided at the wide gaps of the front, and each region is shrunk.
import type { Pair } from "../../../../frontier/pareto-tree/mod.ts";
import type { Floor } from "../floor.ts";
import type { Bounds } from "../slices.ts";
import type { Tree } from "../tree.ts";
import { AXES } from "./subproblem.ts";

/** A box of objective space, with infinite sides where no gap bounds it. */
export type Region = { readonly lower: Pair; readonly upper: Pair };

const EVERYWHERE: Region = { lower: [-Infinity, -Infinity], upper: [Infinity, Infinity] };

/**
 * Regions that hold all that the front does not cover. They meet halfway across each gap that is
 * wider than `width` of an objective's range: a border at its rim would leave nothing to shrink.
 */
export function regionsBetweenGaps({ front, opening: { ranges } }: Tree, width: number): Region[] {
  const pieces = front.pieces(), regions: Region[] = [];
  let { lower, upper } = EVERYWHERE;
  pieces.slice(1).forEach(({ x1, y1 }, i) => {
    const { x2, y2 } = pieces[i];
    const [across, down] = [(x1 - x2) / ranges[0], (y2 - y1) / ranges[1]];
    if (Math.max(across, down) <= width) return;
    const [x, y] = [(x1 + x2) / 2, (y1 + y2) / 2], isAcross = across > down;
    regions.push({
      lower: isAcross ? lower : lower.with(1, y),
      upper: upper.with(0, isAcross ? x : x1),
    });
    [lower, upper] = [[isAcross ? x : -Infinity, -Infinity], [Infinity, isAcross ? y2 : y]];
  });
  return [...regions, { lower, upper }];
}

export function floorIn(floor: Floor, { lower, upper }: Region): Floor {
  return AXES.reduce(
    (rest, axis, k) => lower[k] > -Infinity ? rest.raisedTo(axis, [lower[k], lower[k]]) : rest,
    floor.within(upper),
  );
}

/** Raises a region's floor to the least value that each objective takes in it. */
export async function shrink(
  { oracle, slices }: Tree,
  bounds: Bounds,
  region: Region,
  floor: Floor,
): Promise<Floor> {
  const rows = oracle.problem.objectives
    .map(({ indices, values }, k) => ({ indices, values, lower: region.lower[k], upper: Infinity }))
    .filter(({ lower }) => lower > -Infinity);
  for (const weights of AXES) {
    if (floor.isEmpty) break;
    const optimum = await oracle.minimize({ weights, limits: floor.limits, bounds, rows });
    if (optimum) await slices.archive(optimum.values);
    floor = floor.raisedTo(weights, optimum?.point);
  }
  return floor;
}
