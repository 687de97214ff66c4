// Algorithm 3: each subproblem goes to the global oracle as it is.
import type { Corner } from "../../../frontier/enclosure/corner-tree.ts";
import type { Bracket } from "../../../oracle/nonlinear/task.ts";
import type { EnclosureSearch } from "../search.ts";
import { isOpen } from "./selection.ts";
import { provenPoint, type Settings, subproblemBelow } from "./subproblem.ts";

/** Finds a solution well below an upper bound, or closes its boxes. Returns false if neither worked. */
export async function treatDirectly(
  search: EnclosureSearch,
  upper: Corner,
  epsilon: readonly number[],
  settings: Settings,
): Promise<boolean> {
  const { bounds, oracle } = search;
  // Limits that just touch the feasible set can leave the oracle undecided. Others then do not.
  for (const offset of [settings.offset, (settings.offset + 1) / 2]) {
    const subproblem = subproblemBelow(search, upper, epsilon, { ...settings, offset });
    const take = (bracket: Bracket): void => {
      bounds.excludeBelow(provenPoint(subproblem, bracket, epsilon));
      if (bracket.best) search.add(bracket.best);
    };
    // With one objective a single solve can be most of the run, so a stop must not lose its work.
    const onPause = upper.length === 1 ? take : undefined;
    take(await oracle.minimize({ ...subproblem, onPause }));
    if (!bounds.upper.has(upper) || !isOpen(bounds, upper, epsilon)) return true;
  }
  return false;
}
