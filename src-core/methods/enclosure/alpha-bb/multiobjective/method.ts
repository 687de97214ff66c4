// Niebling and Eichfelder (2019), "A branch-and-bound-based algorithm for nonconvex multiobjective
// optimization". Smooth objectives over convex constraints, without integers.
import type { Bounds } from "../../../../frontier/enclosure/bounds.ts";
import type { Corner } from "../../../../frontier/enclosure/corner-tree.ts";
import { quote } from "../../../../input-error.ts";
import { Halt } from "../../../../oracle/halt.ts";
import type { EnclosureMethod } from "../../../method.ts";
import type { EnclosureSearch } from "../../search.ts";
import { BOX_OPTIONS, Columns } from "../decisions.ts";
import { readLength } from "../ruler.ts";
import { unlessSmooth } from "../smoothness.ts";
import type { AlphaRule } from "../underestimator.ts";
import type { LowerBound } from "./discarding.ts";
import { Loops } from "./loops.ts";

export const alphaBbBranchAndBound: EnclosureMethod = {
  name: "alpha-bb-branch-and-bound",
  summary: "Halves boxes of decisions, and discards them by convex underestimators.",
  scope: "smooth objectives over convex constraints, no integers; an enclosure, and boxes around " +
    "the efficient decisions",
  numbers: "intervals",
  takesEpsilon: true,
  options: {
    bound: {
      help:
        "a box's lower bound: by intervals, the underestimators' ideal point, or that with cuts",
      default: "cuts",
      choices: ["cuts", "ideal-point", "intervals"],
    },
    ...BOX_OPTIONS,
    select: {
      help:
        "the next box: the farthest from the solutions found, or the least in a sum or an objective",
      default: "widest",
      expects: "widest, sum, or an objective's number",
      accepts: (text) => /^(widest|sum|[1-9]\d*)$/.test(text),
      refusal: (text, { objectives: { length } }) =>
        Number(text) > length ? `the model's last objective is number ${length}` : undefined,
    },
    split: {
      help:
        "the edge to halve: one along which the objectives vary far more, or always the longest",
      default: "steep",
      choices: ["steep", "longest"],
    },
    loops: {
      help: "all three loops, or only the first, which then stops at delta and not at epsilon",
      default: "all",
      choices: ["all", "first"],
    },
  },

  refusal: (model) =>
    unlessSmooth(
      model,
      ({ nonconvex: { constraint } }) =>
        constraint && `it needs convex constraints, but ${quote(constraint)} is not proven convex`,
    ),

  async run(search, options) {
    const { bounds, oracle: { pacer } } = search, isFirstOnly = options.loops === "first";
    const loops = new Loops(search, {
      lowerBound: options.bound as LowerBound,
      alpha: options.alpha as AlphaRule,
      delta: readLength(String(options.delta)),
      prefersSteep: options.split === "steep",
      isFirstOnly,
      rankOf: ranking(String(options.select), bounds),
    });
    let hasEnded = false;
    search.track({
      cover: () => loops.cover(),
      details: () => ({ finished: hasEnded && loops.isResolved, ...detailsOf(search, loops) }),
    });
    for (const _ of loops.steps()) if (pacer.isDue) await pacer.pause();
    hasEnded = true;
    if (!isFirstOnly) return;
    bounds.lower = bounds.lowerWithin(loops.cover());
    if (!bounds.isThin) {
      throw new Halt("stopped", "every box is smaller than delta, which ends the first loop");
    }
  },
};

function ranking(rule: string, { epsilon, upper }: Bounds): (ideal: Corner) => number {
  if (rule === "widest") return (ideal) => -(upper.farthest(ideal, epsilon, 0)?.edge ?? 0);
  if (rule === "sum") return (ideal) => ideal.reduce((sum, y, k) => sum + y / epsilon[k], 0);
  return (ideal) => ideal[Number(rule) - 1];
}

function detailsOf({ model, problem }: EnclosureSearch, loops: Loops): Record<string, unknown> {
  const columns = new Columns(model, problem), members = loops.efficientSet;
  return {
    loops: loops.counts,
    boxes: columns.boxes(loops.cells),
    efficientSet: {
      epsilon: loops.epsilon,
      solutions: members.map(({ values }) => columns.of(values)),
      values: members.map(({ point }) => point.map((level, k) => problem.signs[k] * level + 0)),
    },
  };
}
