// What is left to prove, as boxes that hold every efficient point not yet reported.
import type { Zones } from "../../../frontier/zones.ts";
import type { Level } from "../../../model/integer-problem.ts";
import type { LevelBox } from "../../method.ts";

/** A step wider than the zones, to take in the unproven solutions that they lie below. */
export function boxesAround(zones: Zones, ideal: readonly bigint[]): LevelBox[] {
  return zones.live().map((zone) => ({
    lower: ideal,
    upper: [...zones.corner(zone)].map((level): Level =>
      level < Infinity ? BigInt(level) + 1n : level
    ),
  }));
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
