// The true nadir point: each objective's worst value over the efficient set.
import type { Extent } from "../frontier/answer.ts";
import { extentOf } from "../frontier/extent.ts";
import type { LinearModel } from "../model/model.ts";
import type { Candidate } from "../run/engine.ts";
import type { Context } from "./context.ts";
import { Standing } from "./optimum/standing.ts";
import { anchorsOf, areOnePoint } from "./space/efficient.ts";
import type { Space } from "./space/space.ts";

export async function nadir(
  { space, stored, optimiser, toPoint, report }: Context,
): Promise<Extent> {
  const { objectives } = space.model, { anchors, minimize, survey } = await optimiser();
  let seen = [...anchors];
  const tell = (isEstimate: boolean, share?: number): Extent => {
    const worst = objectives.map((_, k) => seen.reduce((a, b) => b.point[k] > a.point[k] ? b : a));
    const extent = extentAt(space, seen = [...anchors, ...worst], isEstimate);
    report({ extent, others: worst.map(toPoint) }, share);
    return extent;
  };
  if (arePayoffsExact(space, anchors)) return tell(false);
  tell(true, 0);
  // A whole frontier shows it at once, and a linear program has no quicker way.
  if (stored?.status === "complete" || !space.columns.integer.includes(true)) {
    seen = [...anchors, ...await survey()];
    return tell(false);
  }
  for (const [k, { expression, sense }] of (space.model as LinearModel).objectives.entries()) {
    const standing: Standing = new Standing(() => {
      if (standing.best) seen.push(standing.best.found);
      tell(true, k / objectives.length);
    });
    await minimize(space.cost(expression, sense === "min" ? "max" : "min"), standing);
  }
  return tell(false);
}

/** The payoff table's ranges. From three objectives on, its nadir is only an estimate. */
export async function payoffExtent(space: Space): Promise<Extent> {
  const anchors = await anchorsOf(space);
  return extentAt(space, anchors, !arePayoffsExact(space, anchors));
}

function arePayoffsExact(space: Space, anchors: readonly Candidate[]): boolean {
  return anchors.length <= 2 || areOnePoint(space, anchors);
}

/** The anchors come first. */
function extentAt(space: Space, solutions: readonly Candidate[], isEstimate: boolean): Extent {
  const values = solutions.map((found) =>
    found.point.map((level, k) => {
      // What differs from the best by rounding alone would make a range of nearly nothing.
      const isWorse = space.isBetter(k, solutions[k], found);
      return space.userValue(k, isWorse ? level : solutions[k].point[k]);
    })
  );
  return extentOf(values, space.model.objectives, isEstimate);
}
