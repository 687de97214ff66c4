// Cabrera-Guerrero, Ehrgott, Mason and Raith (2022), "Bi-objective optimisation over a set of convex
// sub-problems". Two objectives. The model need only be convex once its integers are fixed.
import type { EnclosureMethod } from "../../../method.ts";
import { readNumber } from "../../../options.ts";
import { resumable } from "../../resumable.ts";
import { unlessListable } from "./assignments.ts";
import { Sweep } from "./sweep.ts";

const MOST_LEVELS = 10_000;

export const convexSubproblems: EnclosureMethod = {
  name: "convex-subproblems",
  summary:
    "Lists the integers' assignments, and solves each only at levels where it could be best.",
  scope: "two objectives, few assignments of the integers, each of them convex; an enclosure",
  numbers: "intervals",
  takesEpsilon: true,
  options: {
    variant: {
      help: "which assignments are solved at a level: those that bounds leave in doubt, or all",
      default: "bounded",
      choices: ["bounded", "naive"],
    },
    levels: {
      help: "how many evenly spaced levels of the second objective come before any refinement",
      default: "21",
      expects: `a whole number from 2 to ${MOST_LEVELS}`,
      accepts(text) {
        const count = readNumber(text);
        return Number.isInteger(count) && count >= 2 && count <= MOST_LEVELS;
      },
    },
  },

  refusal(model) {
    const count = model.objectives.length;
    return count === 2 ? unlessListable(model) : `it needs two objectives, the model has ${count}`;
  },

  run: resumable((search, { variant, levels }) =>
    new Sweep(search, Number(levels), variant === "naive")
  ),
};
