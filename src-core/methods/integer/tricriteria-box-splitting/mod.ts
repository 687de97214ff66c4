// Box splitting: the v-split for three integer objectives, and the full split for any number.
// Dächert and Klamroth, "A linear bound on the number of scalarizations needed to solve discrete
// tricriteria optimization problems", Journal of Global Optimization 61(4), 2015.
import { isFiniteLevel, type Level } from "../../../model/integer-problem.ts";
import type { CheckedOracle } from "../../../oracle/checked-oracle.ts";
import type { Solution } from "../../../oracle/ledger.ts";
import type { Method } from "../../method.ts";
import { boxesBelow, explore } from "../exploration.ts";
import {
  ceilingOf,
  idealPoint,
  individualOptima,
  limitsBelow,
  priorityWeights,
  refuseUnlessLinearInteger,
  secondStage,
  singleObjective,
} from "../scalarisation.ts";
import { searchByNorm } from "../tchebychev.ts";
import { Decomposition, type Split } from "./decomposition.ts";

export const tricriteriaBoxSplitting: Method = {
  name: "tricriteria-box-splitting",
  summary: "Splits boxes so that three objectives take two solves a point (Dächert and Klamroth).",
  scope: "integer variables, any number of objectives; the v-split needs three",
  options: {
    variant: {
      help:
        "filtered is the full split without nested boxes; auto is v-split where it fits, or that",
      default: "auto",
      choices: ["auto", "v-split", "filtered", "full"],
      refusal: (value, { objectives }) =>
        value === "v-split" && objectives.length !== 3
          ? `v-split needs three objectives, the model has ${objectives.length}`
          : undefined,
    },
    scalarisation: {
      help: "how a box is searched",
      default: "epsilon-constraint",
      choices: ["epsilon-constraint", "tchebychev"],
    },
    formulation: {
      help:
        "augmented needs one solve per box; it uses two stages where its weight would be unsafe",
      default: "augmented",
      choices: ["augmented", "two-stage"],
    },
    start: {
      help: "extremes first splits at an efficient optimum of each objective",
      default: "empty",
      choices: ["empty", "extremes"],
    },
  },

  refusal: refuseUnlessLinearInteger,

  async run(search, options) {
    const { oracle } = search;
    const optima = await individualOptima(oracle);
    if (optima.length === 1) return void search.report(optima[0]);
    const ideal = idealPoint(optima);
    const fitting = ideal.length === 3 ? "v-split" : "filtered";
    const split = options.variant === "auto" ? fitting : options.variant as Split;
    const decomposition = new Decomposition(split, ideal, await startingBound(oracle));
    for (const optimum of options.start === "extremes" ? optima : []) {
      const extreme = await secondStage(oracle, optimum);
      search.report(extreme);
      decomposition.insert(extreme.point);
    }

    const { boxes } = decomposition;
    const augmented = options.formulation === "augmented";
    const byNorm = options.scalarisation === "tchebychev";
    await explore(search, {
      open: boxes,
      regions: () => boxesBelow(boxes, ideal),
      // The ε-constraint method saves a box per point only if it has no neighbour in this direction.
      choose: (free) =>
        byNorm ? free[0] : free.reduce((a, b) => b.ownFrom[0] < a.ownFrom[0] ? b : a),
      async visit(box) {
        const solution = await (byNorm
          ? searchByNorm(oracle, ideal, box.bound, augmented ? { augmentation: "plain" } : {})
          : searchByConstraints(oracle, ideal, box.bound, augmented));
        if (!solution) {
          return void boxes.delete(box);
        }
        search.report(solution);
        decomposition.insert(solution.point, byNorm ? undefined : box);
      },
    });
  },
};

/** One more than each objective's worst value; infinite where the variables' bounds give it none. */
function startingBound(oracle: CheckedOracle): Promise<Level[]> {
  const { weights, limits } = oracle.anySolution();
  return Promise.all(
    ceilingOf(oracle).map(async (ceiling, k) => {
      if (!isFiniteLevel(ceiling)) return ceiling;
      const worst = await oracle.minimizeFeasible({ weights: weights.with(k, -1n), limits });
      return worst.point[k] + 1n;
    }),
  );
}

/** Problem 4.1: an efficient solution that is the box's best in the first objective, if it has any. */
async function searchByConstraints(
  oracle: CheckedOracle,
  ideal: readonly bigint[],
  bound: readonly Level[],
  augmented: boolean,
): Promise<Solution | undefined> {
  const limits = limitsBelow(bound).with(0, Infinity), others = limits.slice(1);
  const span = others.every(isFiniteLevel)
    ? others.reduce((sum, limit, k) => sum + limit - ideal[k + 1], 0n)
    : Infinity;
  const weights = augmented ? priorityWeights(oracle, 0, span) : undefined;
  const first = await oracle.minimize(weights ? { weights, limits } : singleObjective(0, limits));
  if (!first || first.point[0] >= bound[0]) return undefined;
  return weights ? first : secondStage(oracle, first);
}
