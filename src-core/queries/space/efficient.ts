// Efficient solutions of any linear model, by weighted sums within limits.
import type { Level } from "../../model/integer-problem.ts";
import { surely } from "../../oracle/halt.ts";
import type { Candidate } from "../../run/engine.ts";
import { noLimits, type Space, unitWeights } from "./space.ts";

/** An efficient solution within limits that some solution meets. Every weight must be positive. */
export function efficientWithin(
  space: Space,
  limits: readonly Level[],
  weights: readonly number[] = space.evenWeights,
): Promise<Candidate> {
  return surely(space.minimize(weights, { limits }));
}

/**
 * Per objective, an efficient solution that is best in it.
 * @throws {Halt | Infeasible | Unbounded}
 */
export function anchorsOf(space: Space): Promise<Candidate[]> {
  const { objectives } = space.model;
  return Promise.all(objectives.map(async (_, k) => {
    const best = await surely(space.minimize(unitWeights(space, k)));
    if (objectives.length === 1) return best;
    const limits = noLimits(space).with(k, space.limitsAt(best)[k]);
    return await efficientWithin(space, limits, space.evenWeights.with(k, 0));
  }));
}

/** Whether the first anchor is best in every objective, and so the whole frontier. */
export function areOnePoint(space: Space, anchors: readonly Candidate[]): boolean {
  return anchors.every((anchor, k) => !space.isBetter(k, anchor, anchors[0]));
}
