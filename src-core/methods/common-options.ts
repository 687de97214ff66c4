import { SOLVERS } from "../oracle/oracle.ts";
import type { OptionSpecs } from "./options.ts";

/** Options that every method takes. */
export const COMMON_OPTIONS: OptionSpecs = {
  oracle: {
    help: "the solver of the subproblems; auto shares the time between the two by their progress",
    default: "auto",
    choices: SOLVERS,
  },
  arithmetic: {
    help: "exact proves every subproblem in whole numbers; auto does so where floats are unsafe",
    default: "auto",
    choices: ["auto", "exact"],
  },
};
