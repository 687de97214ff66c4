import type { Relaxation } from "../../frontier/result.ts";
import type { Constraint, LinearExpression, LinearModel } from "../../model/model.ts";

/** One bound of a constraint, by index, at a new value in the constraint's own units. */
export type Move = {
  readonly constraint: number;
  readonly bound: Relaxation["bound"];
  readonly to: number;
};

/** Some of a model's constraints, by index, with some of their bounds moved. */
export type Trial = { readonly constraints: readonly number[]; readonly moves: readonly Move[] };

/** The questions that explaining asks of a model. Each answer is proven, or a `Halt` is thrown. */
export type Probe = {
  /** The variables whose own bounds leave them no value. */
  readonly crossedVariables: readonly number[];
  /** Those of the constraints that seem to conflict even without integrality. Only a hint. */
  suspects(constraints: readonly number[]): Promise<number[] | undefined>;
  isFeasible(constraints: readonly number[]): Promise<boolean>;
  /** The tightest value of one bound at which the trial has a solution; undefined if at none. */
  tightest(trial: Trial, constraint: number, bound: Move["bound"]): Promise<number | undefined>;
};

/** The constraints that the moves change, as they then read. */
export function movedConstraints(
  { constraints }: LinearModel,
  moves: readonly Move[],
): Map<number, Constraint<LinearExpression>> {
  const moved = new Map<number, Constraint<LinearExpression>>();
  for (const { constraint, bound, to } of moves) {
    moved.set(constraint, { ...moved.get(constraint) ?? constraints[constraint], [bound]: to });
  }
  return moved;
}

/** 1 for a bound that is relaxed upwards, −1 for one that is relaxed downwards. */
export const outwards = (bound: Move["bound"]): 1 | -1 => bound === "upper" ? 1 : -1;

export function lifted(constraint: number, bound: Move["bound"]): Move {
  return { constraint, bound, to: outwards(bound) * Infinity };
}
