// Where the nondominated points that a search by weights did not list can lie: in the zones that no
// listed point dominates, and above the planes that its weighted sums have proven.
import type { Vector } from "../../frontier/dominance.ts";
import { inFloats } from "../../frontier/hull/whole-vectors.ts";
import { LocalUpperBounds, type Zone } from "../../frontier/local-upper-bounds.ts";
import { type Level, shift } from "../../model/integer-problem.ts";
import { OPTIMALITY_GAP } from "../../tolerances.ts";
import type { LevelBox } from "../method.ts";
import type { Image } from "./image.ts";
import type { UpperImage } from "./upper-image.ts";

/** Their number explodes with many objectives. Leaving points out only makes the zones larger. */
const MOST_ZONES = 5000;

export function openRegions(upper: UpperImage, listed: readonly Image[]): LevelBox[] {
  const bounds = new LocalUpperBounds(upper.sums.dimension), images = new Map<Vector, Image>();
  for (const image of listed) {
    if (bounds.zones.size > MOST_ZONES) break;
    images.set(image.solution.point, image);
    bounds.update(image.solution.point);
  }
  const boxOf = ({ bound, definingPoints }: Zone): LevelBox => {
    const box = { lower: [...upper.ideal], upper: bound.map((level) => shift(level, -1n)) };
    for (const image of new Set(definingPoints.flat().map((point) => images.get(point)!))) {
      for (const weights of upper.winsOf(image).map(inFloats)) {
        box.lower = box.lower.map((level, k) => {
          const floor = floorOn(k, weights, image, box.upper);
          return floor > level ? floor : level;
        });
      }
    }
    return box;
  };
  return [...bounds.zones].filter(({ bound }) => bound.every((level, k) => level > upper.ideal[k]))
    .map(boxOf).filter(({ lower, upper }) => lower.every((level, k) => level <= upper[k]));
}

/** How low one objective can be while the others stay below a ceiling, given an optimum. */
function floorOn(
  objective: number,
  weights: readonly number[],
  { levels, sizes }: Image,
  ceiling: readonly Level[],
): Level {
  let slack = 0;
  weights.forEach((weight, k) => {
    if (weight === 0) return;
    const rise = k === objective ? 0 : Number(ceiling[k]) - levels[k];
    // The widest gap that a solve may leave, which is also far more than these floats lose.
    const margin = OPTIMALITY_GAP.mixed * (Math.abs(rise) + Math.abs((sizes ?? levels)[k]));
    slack += weight * (rise + margin);
  });
  const floor = levels[objective] - slack / weights[objective];
  if (!Number.isFinite(floor)) return -Infinity;
  return sizes ? floor : BigInt(Math.ceil(floor));
}
