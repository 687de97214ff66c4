// From amounts in the user's units, or shares of a range, to an objective's whole steps.
import { abs, type Fraction, fraction, toFraction } from "../../model/fraction.ts";
import type { IntegerObjective } from "../../model/integer-problem.ts";
import type { Epsilon } from "../method.ts";

/** `range` is the objective's, in steps. It matters only for a share. */
export function inSteps(
  { amount, relative }: Epsilon,
  { step }: IntegerObjective,
  range: bigint,
): Fraction {
  const { numerator, denominator } = toFraction(amount);
  return relative
    ? fraction(numerator * range, denominator)
    : fraction(numerator * step.denominator, denominator * abs(step.numerator));
}

/** The most whole steps that stay within an epsilon. */
export function marginOf(epsilon: Epsilon, objective: IntegerObjective, range: bigint): bigint {
  const { numerator, denominator } = inSteps(epsilon, objective, range);
  return numerator / denominator;
}
