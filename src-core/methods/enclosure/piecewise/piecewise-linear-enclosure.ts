// Link and Volkwein (2022), "Computing an enclosure for multiobjective mixed-integer nonconvex
// optimization problems using piecewise linear relaxations". Any number of objectives.
import type { EnclosureMethod } from "../../method.ts";
import { resumable } from "../resumable.ts";
import { refusalOf } from "../search.ts";
import { Rounds } from "./rounds.ts";

export const piecewiseLinearEnclosure: EnclosureMethod = {
  name: "piecewise-linear-enclosure",
  summary:
    "Searches below each upper bound by a weighted sum, exact or relaxed (Link and Volkwein).",
  scope: "any model with bounded variables, any number of objectives; an enclosure",
  numbers: "intervals",
  takesEpsilon: true,
  options: {
    scheme: {
      help: "direct solves each subproblem globally; relaxation solves piecewise linear MILPs",
      default: "direct",
      choices: ["direct", "relaxation"],
    },
    boxes: {
      help: "which upper bounds a round treats: that of the widest box, or all with an open one",
      default: "widest",
      choices: ["widest", "all"],
    },
    weighting: {
      help: "adaptive weights follow the solutions around an upper bound",
      default: "equal",
      choices: ["equal", "adaptive"],
    },
    stages: {
      help: "coarse-first reaches epsilon by way of wider ones; single goes straight for it",
      default: "coarse-first",
      choices: ["coarse-first", "single"],
    },
    offset: {
      help: "how far below an upper bound a search begins, as a share of epsilon",
      default: 0.95,
      min: 0.01,
      max: 0.99,
    },
    gap: {
      help: "how closely each subproblem is solved, as a share of epsilon",
      default: 0.25,
      min: 1e-6,
      max: 10,
    },
    "local-offset": {
      help: "relaxation: the offset of the local solve, if less",
      default: 0.8,
      min: 0.01,
      max: 0.99,
    },
    strict: {
      help: "relaxation: a relaxed optimum far below an upper bound calls for a finer relaxation",
      default: "true",
      choices: ["true", "false"],
    },
    error: {
      help: "relaxation: below this relative error, a relaxation is refined only where it fails",
      default: 0.01,
      min: 1e-9,
      max: 1,
    },
  },

  refusal: (model) => refusalOf(model),

  run: resumable((search, options) => new Rounds(search, options)),
};
