// How far a front may be from the frontier, given the floors of the open nodes.
import { type Pair, ParetoTree } from "../../../frontier/pareto-tree/mod.ts";
import { dominatedArea } from "../../../frontier/pareto-tree/outline.ts";
import { Cover } from "./cover.ts";
import type { Floor } from "./floor.ts";

const BISECTIONS = 24;

/** The percentage of the area under `reference` that the floors dominate and the front does not. */
export function hypervolumeGap(
  front: ParetoTree<unknown>,
  floors: readonly Floor[],
  reference: Pair,
): number {
  if (floors.length === 0) return 0;
  const pieces = front.pieces(), bound = new ParetoTree<undefined>(front.tolerance);
  for (const { x1, y1, x2, y2 } of pieces) bound.insert([x1, y1], [x2, y2], undefined);
  for (const [a, b] of floors.flatMap((floor) => floor.edges())) bound.insert(a, b, undefined);
  const possible = dominatedArea(bound.pieces(), reference);
  return possible > 0 ? 100 * Math.max(0, 1 - dominatedArea(pieces, reference) / possible) : 0;
}

/**
 * The one-sided Hausdorff distance from the floors to what the front dominates, rounded up: the
 * multiple of `units` by which they must be raised to be covered. It is at most `guess` if that will do.
 */
export function distanceGap(
  front: ParetoTree<unknown>,
  floors: readonly Floor[],
  units: Pair,
  guess: number = 1,
): number {
  return floors.reduce((distance, floor) => {
    const suffices = (multiple: number): boolean =>
      new Cover(front, units.map((unit) => multiple * unit)).coversFloor(floor);
    if (suffices(distance)) return distance;
    let [low, high] = [distance, Math.max(distance, guess)];
    while (!suffices(high)) [low, high] = [high, 2 * high];
    for (let i = 0; i < BISECTIONS; i++) {
      const middle = (low + high) / 2;
      if (suffices(middle)) high = middle;
      else low = middle;
    }
    return high;
  }, 0);
}
