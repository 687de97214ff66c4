// A box of decisions, with what is proven about the goals' levels in it.
import type { Corner } from "../../../frontier/enclosure/corner-tree.ts";
import { down } from "../../../model/nonlinear/interval.ts";

/** `Σ weights[k] · level[k] ≥ least`. No weight is negative. */
export type Cut = { readonly weights: readonly number[]; readonly least: number };

export type Cell = {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  /** No level lies below it. */
  ideal: Corner;
  cuts: readonly Cut[];
};

/** As steps from an upper bound, in units of ε: a box is ruled out beyond one, and parked from the other. */
export const STEP = {
  // Not zero, since a solution keeps its rows only to a tolerance and may beat an exact one by a hair.
  excluded: 1e-4,
  parked: -0.5,
};

const MOST_CUTS = 8;
/** Of a run's boxes, in numbers held; each box also has a fixed cost. */
const MEMORY = { numbers: 8_000_000, perCell: 24 };

export function mostCells(variableCount: number): number {
  return MEMORY.numbers / (2 * variableCount + MEMORY.perCell);
}

export function centreOf({ lower, upper }: Cell): number[] {
  return lower.map((end, j) => end / 2 + upper[j] / 2);
}

export function raiseIdeal(cell: Cell, goal: number, bound: number): void {
  if (bound > cell.ideal[goal]) cell.ideal = cell.ideal.with(goal, bound);
}

/** Halves share their parent's list, so it is never changed in place. */
export function addCut(cell: Cell, cut: Cut | undefined): void {
  if (cut) cell.cuts = [cut, ...cell.cuts.slice(0, MOST_CUTS - 1)];
}

/** A proven bound on the least t for which the cell has levels of at most `origin + t · direction`. */
export function leastStep({ ideal, cuts }: Cell, origin: Corner, direction: Corner): number {
  const error = (ideal.length + 3) * Number.EPSILON;
  let step = -Infinity;
  const raise = (room: number, speed: number): void => {
    const own = speed > 0 ? down(room / speed, error) : room > 0 ? Infinity : -Infinity;
    if (own > step) step = own;
  };
  for (let k = 0; k < ideal.length; k++) raise(ideal[k] - origin[k], direction[k]);
  for (const { weights, least } of cuts) {
    let room = least, size = Math.abs(least), speed = 0;
    for (let k = 0; k < weights.length; k++) {
      if (weights[k] === 0) continue;
      room -= weights[k] * origin[k];
      size += Math.abs(weights[k] * origin[k]);
      speed += weights[k] * direction[k];
    }
    raise(room - error * size, speed);
  }
  return step;
}
