// Region enumeration, for any number of integer objectives. Sylva and Crema, "Enumerating the set of
// non-dominated vectors in multiple objective integer linear programming", 2008.
//
// A region has only upper limits, so a positive weighted sum over it is infeasible or efficient.
import { larger } from "../../../model/fraction.ts";
import { Halt } from "../../../oracle/halt.ts";
import type { Solution } from "../../../oracle/ledger.ts";
import type { LevelBox, Method, Search } from "../../method.ts";
import { boxesBelow, explore } from "../exploration.ts";
import {
  idealPoint,
  individualOptima,
  limitsBelow,
  refuseUnlessLinearInteger,
  secondStage,
} from "../scalarisation.ts";
import { Selector } from "./selector.ts";
import { OPTIONS, readSizes, stepSizes, wholeWeights } from "./settings.ts";
import { Unsearched } from "./unsearched.ts";

type Plan = {
  readonly ideal: readonly bigint[];
  readonly weights: readonly bigint[];
  readonly steps: readonly bigint[];
  /** Points that are reported already. */
  readonly known: readonly Solution[];
};

export const regionEnumeration: Method = {
  name: "region-enumeration",
  summary: "Minimises one weighted sum over regions that beat every known point (Sylva and Crema).",
  scope: "integer variables, any number of objectives",
  takesEpsilon: true,
  options: OPTIONS,
  refusal: refuseUnlessLinearInteger,

  async run(search, options) {
    const { oracle, epsilon } = search, { objectives } = oracle.problem;
    const optima = await individualOptima(oracle);
    if (optima.length === 1) return void search.report(optima[0]);
    const ideal = idealPoint(optima);
    const sizes = readSizes(String(options.step));
    // A share needs a range, which the extreme points give.
    const needsRanges = epsilon?.relative || sizes.some(({ relative }) => relative);
    const known: Solution[] = [];
    for (const optimum of needsRanges ? optima : []) {
      const extreme = await secondStage(oracle, optimum);
      if (search.report(extreme)) known.push(extreme);
    }
    const ranges = ideal.map((best, k) =>
      known.map(({ point }) => point[k] - best).reduce(larger, 0n)
    );
    const steps = stepSizes(objectives, ranges, sizes, epsilon);
    const weights = wholeWeights(objectives, String(options.weights));
    await enumerate(search, { ideal, weights, steps, known });
  },
};

async function enumerate(search: Search, { ideal, weights, steps, known }: Plan): Promise<void> {
  const selector = new Selector(steps);
  const unsearched = steps.some((step) => step > 1n) ? new Unsearched(ideal) : undefined;
  const regions = (): LevelBox[] => unsearched?.regions() ?? boxesBelow(selector.regions, ideal);
  const add = ({ point }: Solution): void => {
    selector.add(point);
    unsearched?.addPoint(point);
  };
  known.forEach(add);

  await explore(search, {
    open: selector.regions,
    regions,
    choose: (free) => selector.leastDemanding(free),
    async visit(region) {
      const limits = limitsBelow(region.bound);
      const solution = await search.oracle.minimize({ weights, limits });
      if (!solution) {
        unsearched?.addEmpty(limits);
        return selector.ban(region);
      }
      // Another worker's point may be within a step of it, and has then replaced this region.
      if (!selector.admits(solution.point)) return;
      search.report(solution);
      add(solution);
    },
  });
  if (regions().length === 0) return;
  search.track({ regions, margins: () => steps.map((step) => step - 1n), progress: () => 1 });
  throw new Halt("epsilon");
}
