// Where HiGHS's floating-point tolerances are smaller than one step, and its word can be taken.
import { largestMagnitude } from "../model/fraction.ts";
import type { IntegerProblem, IntegerRow } from "../model/integer-problem.ts";
import { TRUSTED_COEFFICIENT, TRUSTED_COST } from "../tolerances.ts";

export function hasSafeRows({ constraints, objectives }: IntegerProblem): boolean {
  const isSafe = (row: IntegerRow): boolean =>
    largestMagnitude(row.coefficients) <= TRUSTED_COEFFICIENT;
  return constraints.every(isSafe) && objectives.every(isSafe);
}

export function isSafeCost(cost: IntegerRow): boolean {
  return largestMagnitude(cost.coefficients) <= TRUSTED_COST;
}
