// Proposition 4: a bound of an integer variable moves past values that lead to nothing new.
import { narrowed } from "../slices.ts";
import type { Tree } from "../tree.ts";
import { fathomByRelaxation, isSurelyOpen } from "./fathoming.ts";
import type { Subproblem } from "./subproblem.ts";

/** Branching halves a wide range sooner than probing could walk it. */
const MOST_STEPS = 8;

/** The subproblem with narrower bounds on variable j, or undefined if no value is left. */
export async function probe(
  tree: Tree,
  part: Subproblem,
  j: number,
): Promise<Subproblem | undefined> {
  for (const side of ["lower", "upper"] as const) {
    for (let step = 0; step < MOST_STEPS && Number.isFinite(part.bounds[side][j]); step++) {
      const { bounds } = part,
        [from, to, value] = [bounds.lower, bounds.upper, bounds[side]]
          .map((levels) => levels[j]);
      if (from === to) return await isBarren(tree, part) ? undefined : part;
      const fixed = part.part(narrowed(bounds, j, value, value));
      if (!await isBarren(tree, fixed)) {
        part.learn(fixed.hull);
        break;
      }
      part = part.part(narrowed(bounds, j, from + +(value === from), to - +(value === to)));
    }
  }
  return part;
}

async function isBarren(tree: Tree, part: Subproblem): Promise<boolean> {
  if (isSurelyOpen(tree, part)) return false;
  const { rule } = await fathomByRelaxation(tree, part);
  if (rule) tree.fathom(rule);
  return rule !== undefined;
}
