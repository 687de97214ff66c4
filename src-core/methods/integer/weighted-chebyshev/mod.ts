// The weighted Chebyshev norm algorithm and its variants, for two integer objectives. Ralphs,
// Saltzman and Wiecek, "An Improved Algorithm for Solving Biobjective Integer Programs", Annals of
// Operations Research 147(1), 2006.
//
// The weight at which two points tie is that of the box from the ideal point to the corner between
// them, and in whole steps the paper's cutoff is the inside of that box.
import { larger } from "../../../model/fraction.ts";
import { Halt } from "../../../oracle/halt.ts";
import type { Method, Search } from "../../method.ts";
import type { OptionValues } from "../../options.ts";
import { marginOf } from "../amounts.ts";
import { explore, hasRoom } from "../exploration.ts";
import {
  individualOptima,
  refuseUnlessTwoIntegerObjectives,
  secondStage,
} from "../scalarisation.ts";
import { type Norm, searchByNorm } from "../tchebychev.ts";
import { type Gap, interiorOf, reachesInto, readInterval, shortfalls } from "./gaps.ts";
import { breakpoints, globalTradeOff } from "./trade-offs.ts";

const TIE_REMEDIES: Record<string, Norm> = {
  acn: { augmentation: "plain" },
  wcn: {},
  hybrid: { augmentation: "plain", alwaysTwoStages: true },
};

export const weightedChebyshev: Method = {
  name: "weighted-chebyshev",
  summary:
    "Probes between neighbouring points with a Chebyshev norm (Ralphs, Saltzman and Wiecek).",
  scope: "integer variables, two objectives",
  takesEpsilon: true,
  options: {
    variant: {
      help: "against ties, acn augments the norm, wcn solves once more per point, hybrid does both",
      default: "acn",
      choices: Object.keys(TIE_REMEDIES),
    },
    cutoff: {
      help: "forbid solutions that are not between the two points",
      default: "true",
      choices: ["true", "false"],
    },
    order: {
      help: "the next gap to probe; fifo spreads the points",
      default: "fifo",
      choices: ["fifo", "lifo"],
    },
    points: {
      help: "stop after this many points",
      default: "all",
      expects: "all | a whole number from 2",
      accepts: (text) => text === "all" || (/^\d+$/.test(text) && Number(text) >= 2),
    },
    interval: {
      help: "refine only between these values of the first objective; one may be left out",
      default: "all",
      expects: "all | LOW:HIGH",
      accepts: (text) => readInterval(text) !== undefined,
    },
  },

  refusal: refuseUnlessTwoIntegerObjectives,

  details(points) {
    const ideal = [points[0][0], points[points.length - 1][1]];
    return {
      breakpoints: breakpoints(points, ideal).reverse(),
      tradeOffs: points.map((point) =>
        ([0, 1] as const).map((gained) => globalTradeOff(points, ideal, point, gained) ?? null)
      ),
    };
  },

  async run(search, options) {
    const ends: (readonly bigint[])[] = [];
    for (const optimum of await individualOptima(search.oracle)) {
      const end = await secondStage(search.oracle, optimum);
      search.report(end);
      ends.push(end.point);
    }
    const [left, right] = ends;
    if (left[0] !== right[0]) await probeGaps(search, { left, right }, options);
  },
};

async function probeGaps(search: Search, whole: Gap, options: OptionValues): Promise<void> {
  const { oracle, epsilon } = search, { objectives } = oracle.problem;
  const ideal = [whole.left[0], whole.right[1]];
  const ranges = shortfalls(whole).map((steps) => steps + 1n);
  const allowed = epsilon && objectives.map((row, k) => marginOf(epsilon, row, ranges[k]));
  const norm = { ...TIE_REMEDIES[options.variant], cutoff: options.cutoff === "true" };
  const interval = readInterval(String(options.interval));
  let pointsLeft = options.points === "all" ? Infinity : Number(options.points) - 2;

  const open = new Set([whole]);
  const unproven = (): Gap[] => [...open].filter((gap) => hasRoom(interiorOf(gap)));
  const isWanted = (gap: Gap): boolean =>
    (!interval || reachesInto(gap, interval, objectives[0])) &&
    (!allowed || shortfalls(gap).every((steps, k) => steps > allowed[k]));

  await explore(search, {
    open,
    regions: () => unproven().map(interiorOf),
    margins: () => marginsOf(unproven(), ranges, allowed),
    choose(free, busy) {
      if (busy >= pointsLeft) return undefined;
      return options.order === "fifo" ? free.find(isWanted) : free.findLast(isWanted);
    },
    async visit(gap) {
      const solution = await searchByNorm(oracle, ideal, [gap.right[0], gap.left[1]], norm);
      if (solution) {
        search.report(solution);
        pointsLeft--;
        open.add({ ...gap, left: solution.point }).add({ ...gap, right: solution.point });
      }
      open.delete(gap);
    },
  });
  if (unproven().length > 0) throw new Halt("epsilon");
}

/** Each gap is charged to one objective: one that allows for it, or else where it is narrower. */
function marginsOf(
  gaps: readonly Gap[],
  ranges: readonly bigint[],
  allowed?: readonly bigint[],
): bigint[] {
  const margins = [0n, 0n];
  for (const steps of gaps.map(shortfalls)) {
    const narrower = steps[0] * ranges[1] <= steps[1] * ranges[0] ? 0 : 1;
    const k = [narrower, 1 - narrower].find((k) => allowed && steps[k] <= allowed[k]) ?? narrower;
    margins[k] = larger(margins[k], steps[k]);
  }
  return margins;
}
