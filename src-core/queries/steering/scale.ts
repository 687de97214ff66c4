// Puts the objectives on one scale, and compares solutions on it.
import type { Extent, Findings } from "../../frontier/answer.ts";
import { decimalSum } from "../../model/fraction.ts";
import { withoutDust } from "../../oracle/float/sum.ts";
import type { Candidate } from "../../run/engine.ts";
import type { Context } from "../context.ts";
import type { Aim } from "../space/space.ts";

/** An objective that does not vary is scaled by its size. */
export function rangesOf({ ideal, nadir }: Extent): number[] {
  return ideal.map((best, k) => Math.abs(decimalSum(nadir[k], -best)) || Math.abs(best) || 1);
}

/** The achievement function: the largest shortfall from an aim, as a share of its range. */
export function achievement({ space }: Context, aims: readonly Aim[], found: Candidate): number {
  return withoutDust(Math.max(...aims.map(({ objective: k, target, range }) => {
    const sign = space.model.objectives[k].sense === "min" ? 1 : -1;
    return sign * decimalSum(space.userValue(k, found.point[k]), -target) / range;
  })));
}

export function compared({ toPoint }: Context, start: number[], found: Candidate): Findings {
  const point = toPoint(found);
  return {
    point,
    start,
    changes: point.values.map((value, k) => decimalSum(value, -start[k]) + 0),
  };
}
