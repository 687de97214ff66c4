// The paper's grid of levels on the second objective, and the order in which it is explored.
import type { Corner } from "../../../../frontier/enclosure/corner-tree.ts";

/** From the lowest end to the highest that no other end dominates. */
export function spanOf(ends: readonly Corner[]): [least: number, most: number] {
  const leftmost = ends.reduce((a, b) => (a[0] - b[0] || a[1] - b[1]) <= 0 ? a : b);
  return [Math.min(...ends.map((end) => end[1])), leftmost[1]];
}

/**
 * Evenly spaced, the two ends first. A level far from those explored moves the bounds most, so each
 * halves the unexplored run below the last; where there is none, the highest run that is left.
 */
export function gridOver(least: number, most: number, count: number): number[] {
  if (!(least < most)) return least === most ? [least] : [];
  const last = count - 1, levels = [most, least];
  const isExplored = Array.from({ length: count }, (_, i) => i === 0 || i === last);
  for (let current = last; levels.length < count;) {
    if (isExplored[current - 1]) current = isExplored.lastIndexOf(false) + 1;
    current = isExplored.lastIndexOf(true, current - 1) + current >> 1;
    isExplored[current] = true;
    levels.push(least + (most - least) * current / last);
  }
  return levels;
}
