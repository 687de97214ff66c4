// The modified augmented weighted Tchebychev search, for any number of integer objectives.
// Holzmann and Smith, "Solving discrete multi-objective optimization problems using modified
// augmented weighted Tchebychev scalarizations", European Journal of Operational Research, 2018.
import type { Vector } from "../../frontier/dominance.ts";
import { LocalUpperBounds, type Zone } from "../../frontier/local-upper-bounds.ts";
import { isFiniteLevel } from "../../model/integer-problem.ts";
import type { Method, Search } from "../method.ts";
import { boxesBelow, explore } from "./exploration.ts";
import {
  ceilingOf,
  idealPoint,
  individualOptima,
  refuseUnlessLinearInteger,
} from "./scalarisation.ts";
import { searchByNorm } from "./tchebychev.ts";

/** A component of the bound is infinite where no point limits it. */
type Box = { readonly bound: Vector };

type BoxList<Kept extends Box> = {
  readonly open: ReadonlySet<Kept>;
  split(box: Kept, point: Vector): void;
  discard(box: Kept): void;
};

export const augmentedTchebychev: Method = {
  name: "augmented-tchebychev",
  summary: "Searches each box with one augmented Tchebychev norm (Holzmann and Smith).",
  scope: "integer variables, any number of objectives",
  options: {
    variant: {
      help: "box splits only the box that was searched; box-nbr keeps no box inside another",
      default: "box-nbr",
      choices: ["box-nbr", "box"],
    },
  },

  refusal: refuseUnlessLinearInteger,

  async run(search, options) {
    const optima = await individualOptima(search.oracle);
    if (optima.length === 1) return void search.report(optima[0]);
    const ideal = idealPoint(optima);
    if (options.variant === "box") await searchBoxes(search, ideal, nestedBoxes(ideal));
    else await searchBoxes(search, ideal, maximalBoxes(ideal));
  },
};

/** Algorithm 2, depth first. */
function searchBoxes<Kept extends Box>(
  search: Search,
  ideal: readonly bigint[],
  boxes: BoxList<Kept>,
): Promise<void> {
  const ceiling = ceilingOf(search.oracle);
  return explore(search, {
    open: boxes.open,
    regions: () => boxesBelow(boxes.open, ideal),
    choose: (free) => free.at(-1),
    async visit(box) {
      const bound = box.bound.map((level, k) => isFiniteLevel(level) ? level : ceiling[k]);
      const hit = await searchByNorm(search.oracle, ideal, bound, { augmentation: "weighted" });
      if (!hit) return boxes.discard(box);
      search.report(hit);
      boxes.split(box, hit.point);
    },
  });
}

/** BOX. From three objectives on, it meets a point again in other boxes. */
function nestedBoxes(ideal: Vector): BoxList<Box> {
  const open = new Set<Box>([{ bound: ideal.map(() => Infinity) }]);
  return {
    open,
    discard: (box) => void open.delete(box),
    split(box, point) {
      open.delete(box);
      for (let k = point.length - 1; k >= 0; k--) {
        if (point[k] > ideal[k]) open.add({ bound: box.bound.with(k, point[k]) });
      }
    },
  };
}

/** BOX-NBR: the boxes are the local upper bounds. */
function maximalBoxes(ideal: Vector): BoxList<Zone> {
  const region = new LocalUpperBounds(ideal.length);
  return {
    open: region.zones,
    discard: (zone) => region.discard(zone),
    split(_, point) {
      for (const zone of region.update(point)) {
        if (zone.bound.some((level, k) => level <= ideal[k])) region.discard(zone);
      }
    },
  };
}
