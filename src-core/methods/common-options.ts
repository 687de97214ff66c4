import { InputError } from "../input-error.ts";
import { SOLVERS } from "../oracle/oracle.ts";
import type { OptionSpecs, OptionValues } from "./options.ts";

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

/** For work in floats. @throws {InputError} */
export function refuseExactArithmetic({ arithmetic }: OptionValues): void {
  if (arithmetic !== "exact") return;
  throw new InputError("option arithmetic: exact needs every variable to be integer");
}
