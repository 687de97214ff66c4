// The lines along which a component is searched, in the triangle of weights.
import { cross } from "../../../frontier/hull/polygon.ts";
import {
  bitLength,
  combination,
  dot,
  negated,
  reduced,
  sumOf,
  type Whole,
} from "../../../frontier/hull/whole-vectors.ts";

/** A direction sums to zero. */
export type HalfLine = { readonly start: Whole; readonly direction: Whole };

const FEWEST_BITS = 4;

export function directionBetween(from: Whole, to: Whole): Whole {
  return combination(sumOf(from), to, -sumOf(to), from);
}

/** From `end`, straight on from `origin`. */
export function prolongation(origin: Whole, end: Whole): HalfLine {
  return { start: end, direction: directionBetween(origin, end) };
}

/**
 * From the middle of an edge to its right. The exact bisector would multiply the digits of the
 * weights with each search, so this is its shortest rounding that starts in the middle third.
 */
export function perpendicular(from: Whole, to: Whole): HalfLine {
  const [a, b] = [from.map((x) => x * sumOf(to)), to.map((x) => x * sumOf(from))];
  const along = b.map((x, k) => x - a[k]), middle = dot(along, b.map((x, k) => x + a[k]));
  const bisector = reduced(along.map((x) => 2n * sumOf(a) * x - middle));
  for (let dropped = bitLength(bisector) - FEWEST_BITS;; dropped--) {
    const line = bisector.map((x) => x >> BigInt(Math.max(0, dropped)));
    const [before, after] = [-dot(line, a), dot(line, b)];
    if (before <= 0n || before > 2n * after || after > 2n * before) continue;
    const direction = cross(line, [1n, 1n, 1n]);
    return {
      start: combination(after, a, before, b),
      direction: dot(cross(from, to), direction) < 0n ? direction : negated(direction),
    };
  }
}

/** Where a half-line leaves the polygon on the left of these lines. Undefined if it starts outside. */
export function exit({ start, direction }: HalfLine, limits: readonly Whole[]): Whole | undefined {
  let [room, speed] = [1n, 0n];
  for (const limit of limits) {
    const [distance, approach] = [dot(limit, start), -dot(limit, direction)];
    if (distance < 0n) return undefined;
    if (approach > 0n && distance * speed < room * approach) [room, speed] = [distance, approach];
  }
  return combination(speed, start, room, direction);
}
