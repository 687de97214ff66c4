// Eichfelder, Klamroth and Niebling (2021), "Nonconvex constrained optimization by a filtering branch
// and bound". One smooth objective under smooth constraints, without integers.
import type { Box } from "../../../../model/nonlinear/ranges.ts";
import { Halt } from "../../../../oracle/halt.ts";
import type { Task } from "../../../../oracle/nonlinear/task.ts";
import type { EnclosureMethod } from "../../../method.ts";
import type { EnclosureSearch } from "../../search.ts";
import { Calculus } from "../calculus.ts";
import { boundsOf, BOX_OPTIONS, Columns } from "../decisions.ts";
import { readLength } from "../ruler.ts";
import { unlessSmooth } from "../smoothness.ts";
import type { AlphaRule } from "../underestimator.ts";
import { Filtering } from "./filtering.ts";
import { AIM, BREACH } from "./recast.ts";
import type { TradeOff } from "./trade-offs.ts";

/** A stated bound that lies this many times farther out than the rows allow only means "no bound". */
const FARTHEST_BOUND = 100;

export const filteringBranchAndBound: EnclosureMethod = {
  name: "filtering-branch-and-bound",
  summary: "Trades the objective against the largest breach of a constraint, near feasibility.",
  scope: "one smooth objective under smooth constraints, no integers; a global optimum, and what " +
    "breaking the constraints would gain",
  numbers: "intervals",
  takesEpsilon: true,
  options: {
    ...BOX_OPTIONS,
    local: {
      help: "when the local solver runs: now and then from the start, or only after the refinement",
      default: "throughout",
      choices: ["throughout", "last"],
    },
  },

  refusal: (model) =>
    model.objectives.length === 1
      ? unlessSmooth(model)
      : `it needs one objective, the model has ${model.objectives.length}`,

  async run(search, options) {
    const { problem, oracle, bounds } = search, whole = statedBox(search);
    const task: Task = {
      weights: [1],
      gap: bounds.epsilon[0] / 2,
      known: [...search.solutions],
      onSolution: (solution) => search.add(solution),
    };
    const filtering = new Filtering(oracle, task, {
      calculus: new Calculus(problem, whole),
      whole,
      alpha: options.alpha as AlphaRule,
      searchesEarly: options.local === "throughout",
      delta: readLength(String(options.delta)),
    });
    let finished = false;
    search.track({
      cover: () => [[filtering.bracket.bound]].filter(([bound]) => bound < Infinity),
      details: () => ({ finished, ...detailsOf(search, filtering) }),
    });
    for (const _ of filtering.steps()) {
      if (filtering.isTooLarge) throw new Halt("too-large");
      if (oracle.pacer.isDue) await oracle.pacer.pause();
    }
    finished = !filtering.hasStalled;
  },
};

/** Bounds that the rows have tightened would cut off the very points that break those rows. */
function statedBox({ model, problem }: EnclosureSearch): Box {
  const { lower, upper } = boundsOf(problem);
  for (const j of problem.tape.variables) {
    const stated = model.variables[j];
    const reach = FARTHEST_BOUND * Math.max(upper[j] - lower[j], -lower[j], upper[j]);
    if (lower[j] - stated.lower <= reach) lower[j] = stated.lower;
    if (stated.upper - upper[j] <= reach) upper[j] = stated.upper;
  }
  return { lower, upper };
}

function detailsOf(
  { model, problem }: EnclosureSearch,
  filtering: Filtering,
): Record<string, unknown> {
  const columns = new Columns(model, problem), { tradeOffs, recast } = filtering;
  const table = (entries: readonly TradeOff[]): Record<string, unknown> => ({
    values: entries.map(({ point }) => problem.signs[0] * point[AIM] + 0),
    breaches: entries.map(({ point }) => point[BREACH]),
    solutions: entries.map(({ values }) => columns.of(values)),
  });
  const { entries, leastInfeasible, bestFeasible } = tradeOffs;
  const placeOf = (entry?: TradeOff): number | null => entry ? entries.indexOf(entry) : null;
  return {
    counts: filtering.counts,
    boxes: columns.boxes(filtering.cells),
    tradeOffs: {
      ...table(entries),
      leastInfeasible: placeOf(leastInfeasible),
      bestFeasible: placeOf(bestFeasible),
      constraints: model.constraints.map(({ name }) => name),
      units: problem.rows.map(({ node }) => recast.unitOf(node)),
    },
    representatives: table(filtering.representatives),
  };
}
