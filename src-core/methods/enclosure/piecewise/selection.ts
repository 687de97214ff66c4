// The order in which upper bounds are treated.
import type { Bounds } from "../../../frontier/enclosure/bounds.ts";
import type { Corner } from "../../../frontier/enclosure/corner-tree.ts";

/** Whether an upper bound makes an open box with some lower one. It need not be current. */
export function isOpen({ lower, epsilon, focus }: Bounds, upper: Corner): boolean {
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
  // A lower bound's boxes only shrink, so one that was too narrow to win need not be measured again.
  const edges = new WeakMap<Corner, number>();
  for (;;) {
    let widest: Corner | undefined, longest = 0;
    for (const lower of bounds.lower.all()) {
      if ((edges.get(lower) ?? Infinity) <= longest) continue;
      const upper = bounds.widestUpper(lower);
      const edge = upper
        ? Math.min(...upper.map((level, k) => (level - lower[k]) / bounds.epsilon[k]))
        : 0;
      edges.set(lower, edge);
      if (edge > longest) [widest, longest] = [upper, edge];
    }
    if (!widest) return;
    yield [widest];
  }
}
