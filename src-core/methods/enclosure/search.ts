// What a method for enclosures is given, and the steps that several of them share.
import { InputError, quote } from "../../input-error.ts";
import type { Bounds } from "../../frontier/enclosure/bounds.ts";
import type { Corner } from "../../frontier/enclosure/corner-tree.ts";
import { isLinear } from "../../model/expression.ts";
import type { Model } from "../../model/model.ts";
import { down } from "../../model/nonlinear/interval.ts";
import { Halt } from "../../oracle/halt.ts";
import type { NonlinearOracle } from "../../oracle/nonlinear/oracle.ts";
import { analyse, type NonlinearProblem } from "../../oracle/nonlinear/problem.ts";
import type { Ray, Solution } from "../../oracle/nonlinear/task.ts";

/** A method's account of its own state. It must hold at every `await`. */
export type Account = {
  /** Every nondominated point lies above one of these, whatever `bounds.lower` says. */
  cover?(): Iterable<Corner>;
  /** For the result, in the user's terms. */
  details?(): Record<string, unknown>;
};

/**
 * All objectives are minimised. A method narrows `bounds`, which may be narrow already, and returns
 * once they are thin, with its cover counted. With no lower bound left, the model has no solution.
 */
export type EnclosureSearch = {
  readonly model: Model;
  readonly problem: NonlinearProblem;
  readonly oracle: NonlinearOracle;
  readonly bounds: Bounds;
  /** Those that were added and are not dominated. */
  readonly solutions: readonly Solution[];
  /**
   * Lists a verified solution, and lowers the upper bounds. Returns false if a listed one is as good.
   * @throws {Halt} if the enclosure has grown too large.
   */
  add(solution: Solution): boolean;
  track(account: Account): void;
};

/** A method's refusal, by a test of the analysed problem. A linear model is not analysed just for that. */
export function refusalOf(
  model: Model,
  test: (problem: NonlinearProblem) => string | undefined = () => undefined,
): string | undefined {
  if (isLinear(model)) return undefined;
  const problem = analyse(model);
  return problem instanceof InputError ? problem.message : test(problem);
}

export function unlessConvex(
  { nonconvex: { objective, constraint } }: NonlinearProblem,
): string | undefined {
  const name = objective ?? constraint;
  return name && `it needs a convex model, but ${quote(name)} is not proven convex`;
}

export function rayThrough(lower: Corner, upper: Corner): Ray {
  return { origin: lower, direction: upper.map((value, k) => value - lower[k]) };
}

/** Rounded down, so that a bound on the step is one on the point. */
export function pointOn({ origin, direction }: Ray, step: number): number[] {
  return origin.map((value, k) =>
    step === Infinity ? step : down(value + down(step * direction[k]))
  );
}

/** Moves a solution to where no nearby one dominates it, with the same integers. */
export function polished({ oracle, bounds }: EnclosureSearch, solution: Solution): Solution {
  return oracle.polish(solution, bounds.epsilon.map((edge) => 1 / edge), 1);
}

export function stalled(): Halt {
  return new Halt(
    "solver-fault",
    "rounding keeps the bounds from closing any further; ask for a wider epsilon",
  );
}
