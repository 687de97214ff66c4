// Which edge to halve. Always taking the longest makes every edge as short as the narrowest valley.
import type { Corner } from "../../../../frontier/enclosure/corner-tree.ts";
import { type Cell, centreOf } from "../cell.ts";
import type { Goals } from "../goals.ts";

/** How many times more the goals must vary along an edge than along the longest one. */
const STEEPER = 4;

/**
 * The first of `axes`, unless the goals vary far more along another, and by more than ε. Halving
 * brings that below ε, so the longest edge always gets its turn.
 */
export function steepAxis(
  goals: Goals,
  epsilon: Corner,
  cell: Cell,
  axes: readonly number[],
): number | undefined {
  const centre = centreOf(cell);
  const variations = axes.map((j) => {
    const line = { lower: centre.with(j, cell.lower[j]), upper: centre.with(j, cell.upper[j]) };
    const ranges = goals.rangesOver(line);
    if (!ranges) return NaN;
    return Math.max(
      ...goals.terms.flatMap((terms, k) =>
        terms.map((term) => (ranges.get(term)!.upper - ranges.get(term)!.lower) / epsilon[k])
      ),
    );
  });
  // A line that misses the solutions says nothing, and its NaN fails this test.
  const most = Math.max(...variations);
  return most > Math.max(1, STEEPER * variations[0]) ? axes[variations.indexOf(most)] : axes[0];
}
