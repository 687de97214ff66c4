// Algorithm 3: each subproblem goes to the global oracle as it is.
import type { Corner } from "../../../frontier/enclosure/corner-tree.ts";
import type { EnclosureSearch } from "../search.ts";
import { isOpen } from "./selection.ts";
import { provenPoint, type Settings, subproblemBelow } from "./subproblem.ts";

/** Finds a solution well below an upper bound, or closes its boxes. Returns false if neither worked. */
export async function treatDirectly(
  search: EnclosureSearch,
  upper: Corner,
  settings: Settings,
): Promise<boolean> {
  const { bounds, oracle } = search;
  // Limits that just touch the feasible set can leave the oracle undecided. Others then do not.
  for (const offset of [settings.offset, (settings.offset + 1) / 2]) {
    const subproblem = subproblemBelow(search, upper, { ...settings, offset });
    const bracket = await oracle.minimize(subproblem);
    bounds.excludeBelow(provenPoint(subproblem, bracket, bounds.epsilon));
    if (bracket.best) search.add(bracket.best);
    if (!bounds.upper.has(upper) || !isOpen(bounds, upper)) return true;
  }
  return false;
}
