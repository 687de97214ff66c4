// The order in which upper bounds are treated.
import type { Bounds } from "../../../frontier/enclosure/bounds.ts";
import type { Corner } from "../../../frontier/enclosure/corner-tree.ts";
import { Heap } from "../../../oracle/nonlinear/heap.ts";

/** Whether an upper bound makes an open box with some lower one. It need not be current. */
export function isOpen(
  { lower, focus }: Bounds,
  upper: Corner,
  epsilon: readonly number[],
): boolean {
  return lower.above(upper).some((corner) =>
    corner.every((level, k) => upper[k] - level > epsilon[k] && level <= focus.upper[k])
  );
}

/** Each round is a snapshot of the upper bounds that have an open box. */
export function* sweeps(bounds: Bounds): Generator<Corner[]> {
  for (;;) {
    const uppers = new Set(bounds.lower.all().flatMap((lower) => bounds.openUppers(lower)));
    if (uppers.size === 0) return;
    yield [...uppers];
  }
}

/** Each round is the upper bound of the widest box alone. */
export function* widestBoxes(bounds: Bounds): Generator<Corner[]> {
  // A lower bound's boxes only shrink, so it is measured again only when its last edge would win.
  const heap = new Heap<{ lower: Corner; edge: number }>(({ edge }) => -edge);
  const met = new WeakSet<Corner>();
  const meet = (lower: Corner): void => {
    if (!met.has(lower)) heap.push({ lower, edge: Infinity });
    met.add(lower);
  };
  bounds.lower.all().forEach(meet);
  for (let lower; (lower = heap.pop()?.lower);) {
    const upper = bounds.lower.has(lower) && bounds.widestUpper(lower);
    if (!upper) continue;
    const edge = shortestEdge(lower, upper, bounds.epsilon), isWidest = -edge <= heap.leastKey;
    heap.push({ lower, edge });
    if (!isWidest) continue;
    yield [upper];
    // All the lower bounds that its treatment has made lie below it.
    bounds.lower.above(upper).forEach(meet);
  }
}

function shortestEdge(lower: Corner, upper: Corner, units: readonly number[]): number {
  return Math.min(...upper.map((level, k) => (level - lower[k]) / units[k]));
}
