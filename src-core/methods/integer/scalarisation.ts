// Subproblems that the integer methods share.
import { quote } from "../../input-error.ts";
import { isContinuous } from "../../model/classify.ts";
import { firstNonlinear } from "../../model/expression.ts";
import { activityRange, isFiniteLevel, type Level, shift } from "../../model/integer-problem.ts";
import type { Model } from "../../model/model.ts";
import type { CheckedOracle } from "../../oracle/checked-oracle.ts";
import { isSafeCost } from "../../oracle/float-safety.ts";
import type { Solution } from "../../oracle/ledger.ts";
import type { Subproblem } from "../../oracle/oracle.ts";
import { weightedCost } from "../../oracle/program.ts";

/** What the linear and the quadratic oracle have in common. */
export type StepOracle = Pick<
  CheckedOracle,
  "concurrency" | "minimize" | "minimizeFeasible" | "anySolution"
>;

/** The integer methods need a gap between an objective's values, which only whole numbers give. */
export function refuseUnlessLinearInteger(model: Model): string | undefined {
  const nonlinear = firstNonlinear(model);
  if (nonlinear) return `it needs a linear model, but ${quote(nonlinear.name)} is not linear`;
  return refuseUnlessInteger(model);
}

export function refuseUnlessInteger(model: Model): string | undefined {
  const continuous = model.variables.filter(isContinuous);
  if (continuous.length === 0) return undefined;
  const subject = continuous.length === 1 ? "is" : `and ${continuous.length - 1} more are`;
  return `it needs every variable to be integer, but ${
    quote(continuous[0].name)
  } ${subject} continuous`;
}

export function refuseUnlessTwoIntegerObjectives(model: Model): string | undefined {
  const count = model.objectives.length;
  return count === 2
    ? refuseUnlessLinearInteger(model)
    : `it needs two objectives, the model has ${count}`;
}

export function singleObjective(objective: number, limits: readonly Level[]): Subproblem {
  return { weights: limits.map((_, k) => k === objective ? 1n : 0n), limits };
}

/** A minimiser of each objective alone. This is where an unbounded objective shows. */
export function individualOptima(oracle: StepOracle): Promise<Solution[]> {
  const { limits } = oracle.anySolution();
  return Promise.all(limits.map((_, k) => oracle.minimizeFeasible(singleObjective(k, limits))));
}

export function idealPoint(optima: readonly Solution[]): bigint[] {
  return optima.map(({ point }, k) => point[k]);
}

/** Per objective, one more than the variables' bounds allow; infinite if they set no limit. */
export function ceilingOf({ problem }: CheckedOracle): Level[] {
  return problem.objectives.map((row) => shift(activityRange(row, problem)[1], 1n));
}

/** A box is open at its bound; in whole steps that is closed one step below. */
export function limitsBelow(bound: readonly Level[]): Level[] {
  return bound.map((level) => shift(level, -1n));
}

/** Turns the minimiser of one objective into an efficient solution that is nowhere worse. */
export function secondStage(oracle: StepOracle, { point }: Solution): Promise<Solution> {
  return oracle.minimizeFeasible({ weights: point.map(() => 1n), limits: point });
}

/**
 * Weights that put `primary` first and the sum of the others second, where that sum varies by at
 * most `span`. Undefined if they are too large for floats, and two stages must do.
 */
export function priorityWeights(
  { problem }: CheckedOracle,
  primary: number,
  span: Level,
): bigint[] | undefined {
  if (!isFiniteLevel(span)) return undefined;
  const weights = problem.objectives.map((_, k) => k === primary ? span + 1n : 1n);
  return isSafeCost(weightedCost(problem, weights)) ? weights : undefined;
}
