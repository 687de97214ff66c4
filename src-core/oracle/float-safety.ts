// Where HiGHS's floating-point tolerances are smaller than one step, and its word can be taken.
import { abs, largestMagnitude } from "../model/fraction.ts";
import {
  activityRange,
  type BoundedRow,
  type IntegerProblem,
  type IntegerRow,
  isFiniteLevel,
} from "../model/integer-problem.ts";
import {
  TRUSTED_ACTIVITY,
  TRUSTED_COEFFICIENT,
  TRUSTED_COST,
  TRUSTED_VALUE,
} from "../tolerances.ts";
import { copyBox, propagate } from "./exact/propagation.ts";
import type { Program } from "./program.ts";

export function hasSafeRows({ constraints, objectives }: IntegerProblem): boolean {
  return constraints.every(isSafeRow) && objectives.every(isSafeRow);
}

export function isSafeRow(row: IntegerRow): boolean {
  return largestMagnitude(row.coefficients) <= TRUSTED_COEFFICIENT;
}

export function isSafeCost(cost: IntegerRow): boolean {
  return largestMagnitude(cost.coefficients) <= TRUSTED_COST;
}

export const isSafeValue = (value: number): boolean => Math.abs(value) <= TRUSTED_VALUE;

/** Whether no finite bound, stated or implied, and no side that a row can reach is too large. */
export function hasSafeValues(program: Program): boolean {
  const box = copyBox(program);
  if (!box.lower.every(isSafeValue) || !box.upper.every(isSafeValue)) {
    if (!propagate(program.rows, box)) return false;
    if (![...box.lower, ...box.upper].filter(Number.isFinite).every(isSafeValue)) return false;
  }
  const reachesHugeSide = (row: BoundedRow): boolean =>
    [row.lower, row.upper].some((side) => {
      if (!isFiniteLevel(side) || abs(side) <= TRUSTED_ACTIVITY) return false;
      const [lowest, highest] = activityRange(row, box);
      return lowest <= side && side <= highest;
    });
  return !program.rows.some(reachesHugeSide);
}
