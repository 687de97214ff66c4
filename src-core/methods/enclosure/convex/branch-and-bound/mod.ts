// MOMIX: De Santis, Eichfelder, Niebling and Rocktäschel (2020), "Solving multiobjective mixed integer
// convex optimization problems". Any number of objectives. It also covers the efficient decisions.
import type { EnclosureMethod } from "../../../method.ts";
import { refusalOf, unlessConvex } from "../../search.ts";
import { resumable } from "../../resumable.ts";
import { Bisection, readDiameter } from "./bisection.ts";
import { Bounding } from "./bounding.ts";
import { Tree } from "./tree.ts";
import { WorkingList } from "./working-list.ts";

export const convexBranchAndBound: EnclosureMethod = {
  name: "convex-branch-and-bound",
  summary:
    "Bisects the variables' ranges, and keeps small boxes that cover the efficient decisions.",
  scope: "convex models, any number of objectives; an enclosure, and boxes of decisions",
  numbers: "intervals",
  takesEpsilon: true,
  options: {
    variant: {
      help: "whether a box is also bounded by an integer solve (MOMIX), or not (MOMIX light)",
      default: "full",
      choices: ["full", "light"],
    },
    branching: {
      help: "which edge is halved: integers until all are fixed (br1), or the longest of all (br2)",
      default: "integers-first",
      choices: ["integers-first", "longest-edge"],
    },
    order: {
      help: "which box is next: the least ideal point (the paper's), or now and then the widest",
      default: "mixed",
      choices: ["mixed", "lexicographic"],
    },
    delta: {
      help:
        "the diameter below which a box is kept: in the variables' units, or against their ranges",
      default: "10%",
      expects: "a positive amount or percentage, such as 0.1 or 10%",
      accepts: (text) => readDiameter(text).amount > 0,
    },
  },

  refusal: (model) => refusalOf(model, unlessConvex),

  run: resumable((search, { variant, branching, order, delta }) =>
    new Tree(
      search,
      new Bounding(search, variant === "full"),
      new Bisection(search.problem, readDiameter(String(delta)), branching === "integers-first"),
      new WorkingList(search.bounds, order === "mixed"),
    )
  ),
};
