// Eichfelder and Warnow (2021), "An approximation algorithm for multi-objective optimization problems
// using a box-coverage". Any number of objectives. Its subproblems are solved globally, so any class fits.
import type { Corner } from "../../frontier/enclosure/corner-tree.ts";
import type { Bracket, Solution } from "../../oracle/nonlinear/task.ts";
import type { EnclosureMethod } from "../method.ts";
import {
  type EnclosureSearch,
  pointOn,
  polished,
  rayThrough,
  refusalOf,
  stalled,
} from "./search.ts";

export const boxCoverage: EnclosureMethod = {
  name: "box-coverage",
  summary: "Halves each open box by a search along its diagonal.",
  scope: "any model with bounded variables, any number of objectives; an enclosure",
  numbers: "intervals",
  takesEpsilon: true,
  options: {
    boxes: {
      help: "which open boxes of a lower bound a sweep treats: the widest (BAMOPS), or all (BAMOP)",
      default: "widest",
      choices: ["widest", "all"],
    },
    gap: {
      help: "how closely each search is solved, as a share of its diagonal",
      default: 0.1,
      min: 1e-9,
      max: 0.5,
    },
  },

  refusal: (model) => refusalOf(model),
  isOnlyByName: ({ variables }) => variables.some(({ integer }) => integer),

  async run(search, options) {
    const { bounds } = search;
    let sweeps = 0;
    search.track({ details: () => ({ sweeps }) });
    const uppersOf = (lower: Corner): Corner[] => {
      if (options.boxes === "all") return bounds.openUppers(lower);
      const widest = bounds.lower.has(lower) && bounds.widestUpper(lower);
      return widest ? [widest] : [];
    };
    for (;;) {
      let [searched, halved] = [0, 0];
      for (const lower of bounds.lower.all()) {
        for (const upper of uppersOf(lower)) {
          searched++;
          halved += +await halve(search, lower, upper, Number(options.gap));
        }
      }
      sweeps++;
      if (searched === 0) return;
      if (halved === 0) throw stalled();
    }
  },
};

/**
 * The paper puts the solution into both sets of bounds, which needs it to be exactly nondominated.
 * Here the lower bounds take the proven point of the diagonal. Returns whether the box has shrunk.
 */
export async function halve(
  search: EnclosureSearch,
  lower: Corner,
  upper: Corner,
  gap: number,
): Promise<boolean> {
  const ray = rayThrough(lower, upper);
  let taken: Solution | undefined, hasChanged = false;
  const take = ({ bound, best }: Bracket): void => {
    if (best && best !== taken && search.add(polished(search, taken = best))) hasChanged = true;
    if (search.bounds.excludeBelow(pointOn(ray, bound))) hasChanged = true;
  };
  const cutoff = search.solutions.length > 0 ? 1 : undefined;
  // With one objective a single search can be most of the run, and little is lost by its early bounds.
  const onPause = lower.length === 1 ? take : undefined;
  const bracket = await search.oracle.minimize({ ...ray, gap, cutoff, onPause }),
    { bound, value } = bracket;
  take(bracket);
  return hasChanged && (bound > 0.1 || value < 0.9);
}
