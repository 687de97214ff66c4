// What surrounds either method: its class, its reports along the way, and what it may claim.
import type { Whole } from "../../frontier/hull/whole-vectors.ts";
import { quote } from "../../input-error.ts";
import { classify } from "../../model/classify.ts";
import { firstNonlinear } from "../../model/expression.ts";
import type { Model } from "../../model/model.ts";
import { Halt } from "../../oracle/halt.ts";
import type { EitherSearch } from "../method.ts";
import { conclude, reportingOf } from "./conclusion.ts";
import type { Ties } from "./ties.ts";
import { UpperImage } from "./upper-image.ts";
import type { WeightedSums } from "./weighted-sums.ts";

export function refuseUnlessLinear(model: Model): string | undefined {
  const nonlinear = firstNonlinear(model);
  return nonlinear && `it needs a linear model, but ${quote(nonlinear.name)} is not linear`;
}

export const hasIntegers = (model: Model): boolean => classify(model) !== "linear";

export type Plan = {
  readonly sums: WeightedSums;
  readonly ties: Ties;
  /** Asks for no more than the point that is best for these weights. */
  readonly only?: Whole;
  /** Returns once every facet is confirmed; with `only`, every facet at that point. */
  explore(upper: UpperImage): Promise<void>;
};

/** Returns only with the whole frontier. With integers, weighted sums seldom prove that. */
export async function searchByWeights(search: EitherSearch, plan: Plan): Promise<void> {
  const { report, track } = reportingOf(search), { sums, ties, only } = plan;
  // After a failure, the other workers' solves may still end.
  let isOver = false;
  const upper = new UpperImage(sums, {
    ties,
    onEfficient: ({ solution }) => isOver || only || report(solution),
  });
  track({
    regions: () => [{ lower: upper.ideal, upper: upper.ideal.map(() => Infinity) }],
    progress: () => upper.progress(),
  });
  try {
    await plan.explore(upper);
  } catch (ending) {
    isOver = true;
    if (ending instanceof Halt) conclude(search, upper, only);
    throw ending;
  }
  const isWholeFrontier = conclude(search, upper, only);
  if (only) throw new Halt("stopped", "only one point's region was asked for");
  if (!isWholeFrontier) throw new Halt("supported-only");
}
