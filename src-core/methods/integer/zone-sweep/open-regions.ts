// What is left to prove, as boxes that hold every efficient point not yet reported.
import type { Zones } from "../../../frontier/zones.ts";
import { larger } from "../../../model/fraction.ts";
import type { Level } from "../../../model/integer-problem.ts";
import type { LevelBox } from "../../method.ts";

/**
 * One box per point near which work remains. A missing point is within the margins of one of `points`,
 * and in an open zone or, if it is met but unproven, a step above one.
 */
export function boxesAround(
  zones: Zones,
  points: readonly (readonly bigint[])[],
  margins: readonly bigint[],
  ideal: readonly bigint[],
): LevelBox[] {
  const { corners, dimension } = zones;
  return points.flatMap((point) => {
    const lower = point.map((level, k) => larger(level - margins[k], ideal[k]));
    const floor = Float64Array.from(lower, (level) => Number(level) - 1);
    const upper = floor.map(() => -Infinity);
    for (const zone of zones.holding(floor)) {
      for (let k = 0; k < dimension; k++) {
        upper[k] = Math.max(upper[k], corners[zone * dimension + k] + 1);
      }
    }
    if (upper[0] === -Infinity) return [];
    return [{
      lower,
      upper: [...upper].map((level): Level => level < Infinity ? BigInt(level) : level),
    }];
  });
}

/** With two objectives: the gaps between neighbouring proven points that hold an open zone. */
export function openGaps(zones: Zones, proven: readonly (readonly bigint[])[]): LevelBox[] {
  const points = proven.toSorted((a, b) => a[0] < b[0] ? -1 : 1);
  const firsts = Float64Array.from(
    zones.live(),
    (zone) => zones.corners[2 * zone],
  ).sort();
  const gaps: LevelBox[] = [];
  let next = 0;
  for (let i = 1; i < points.length; i++) {
    const [left, right] = [points[i - 1], points[i]];
    if (!(firsts[next] < right[0])) continue;
    while (firsts[next] < right[0]) next++;
    const box = { lower: [left[0] + 1n, right[1] + 1n], upper: [right[0] - 1n, left[1] - 1n] };
    if (box.lower.every((level, k) => level <= box.upper[k])) gaps.push(box);
  }
  return gaps;
}
