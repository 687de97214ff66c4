// Local upper bounds by elimination of redundant ones (Klamroth, Lacour and Vanderpooten 2015), and
// local lower bounds as their mirror image. Coordinates are only copied and compared, never computed.
import { type Corner, CornerTree } from "./corner-tree.ts";

export class LocalBounds extends CornerTree {
  readonly #sign: 1 | -1;

  /** No corner may lie beyond another. */
  constructor(
    side: "lower" | "upper",
    corners: readonly Corner[],
    dimension: number = corners[0].length,
  ) {
    super(dimension, side === "upper" ? 1 : -1);
    this.#sign = side === "upper" ? 1 : -1;
    for (const corner of corners) this.add(corner);
  }

  /**
   * Upper bounds give up what a point dominates; lower bounds, what strictly dominates it. New bounds
   * that fail `isWanted` are left out. Returns whether anything changed.
   */
  update(point: Corner, isWanted?: (corner: Corner) => boolean): boolean {
    const sign = this.#sign, beyond = this.above(point);
    const ties = (corner: Corner): number =>
      corner.reduce((count, value, k) => count + +(value === point[k]), 0);
    const replaced = beyond.filter((corner) => ties(corner) === 0);
    if (replaced.length === 0) return false;
    const touching = beyond.filter((corner) => ties(corner) === 1);
    for (const corner of replaced) this.remove(corner);
    point.forEach((value, k) => {
      const rivals = [...replaced, ...touching.filter((corner) => corner[k] === value)];
      for (const parent of replaced) {
        const isRedundant = rivals.some((rival) => {
          for (let i = 0; i < parent.length; i++) {
            if (i !== k && sign * rival[i] < sign * parent[i]) return false;
          }
          return rival !== parent;
        });
        if (isRedundant) continue;
        const child = parent.with(k, value);
        if (!isWanted || isWanted(child)) this.add(child);
      }
    });
    return true;
  }
}

/** The lower bounds that are left of these once each that lies above another is dropped. */
export function leastCorners(corners: Iterable<Corner>, dimension: number): LocalBounds {
  const least = new LocalBounds("lower", [], dimension);
  const sorted = [...corners].sort((a, b) => {
    const k = a.findIndex((value, k) => value !== b[k]);
    return k < 0 ? 0 : a[k] - b[k];
  });
  const units = Array(dimension).fill(1);
  for (const corner of sorted) if (!least.farthest(corner, units, -1)) least.add(corner);
  return least;
}
