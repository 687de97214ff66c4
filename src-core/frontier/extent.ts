import type { Goal } from "../model/classify.ts";
import type { Extent } from "./answer.ts";

/** The best and the worst of these objective values. */
export function extentOf(
  values: readonly (readonly number[])[],
  goals: readonly Pick<Goal, "sense">[],
  isEstimate: boolean,
): Extent {
  const extremes = (best: boolean): number[] =>
    goals.map(({ sense }, k) => {
      const pick = (sense === "min") === best ? Math.min : Math.max;
      return values.reduce((extreme, point) => pick(extreme, point[k]), values[0][k]);
    });
  return { ideal: extremes(true), nadir: extremes(false), isEstimate };
}
