// Link and Volkwein (2022), "Computing an enclosure for multiobjective mixed-integer nonconvex
// optimization problems using piecewise linear relaxations". Any number of objectives.
import type { EnclosureMethod } from "../../method.ts";
import { refusalOf, stalled } from "../search.ts";
import { treatDirectly } from "./direct-scheme.ts";
import { RelaxationScheme } from "./relaxation-scheme.ts";
import { isOpen, sweeps, widestBoxes } from "./selection.ts";
import type { Settings } from "./subproblem.ts";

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
      default: "adaptive",
      choices: ["adaptive", "equal"],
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

  async run(search, options) {
    const { bounds } = search, offset = Number(options.offset);
    const settings: Settings = {
      isAdaptive: options.weighting === "adaptive",
      offset,
      localOffset: Math.min(offset, Number(options["local-offset"])),
      gap: Number(options.gap),
      isStrict: options.strict === "true",
      error: Number(options.error),
    };
    const scheme = options.scheme === "relaxation" && new RelaxationScheme(search, settings);
    let rounds = 0;
    search.track({
      details: () => ({ rounds, ...scheme && { pieces: Object.fromEntries(scheme.usage) } }),
    });
    for (const uppers of options.boxes === "all" ? sweeps(bounds) : widestBoxes(bounds)) {
      let hasAdvanced = false;
      for (const upper of uppers) {
        if (!isOpen(bounds, upper)) continue;
        const treating = scheme ? scheme.treat(upper) : treatDirectly(search, upper, settings);
        if (await treating) hasAdvanced = true;
      }
      if (!hasAdvanced) throw stalled();
      rounds++;
    }
  },
};
