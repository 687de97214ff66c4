import type { Enclosure, Region } from "../result.ts";
import type { GoalScale } from "../goal-scale.ts";

/** The values of one goal that a view shows. */
export type Span = { min: number; max: number };

/** Room beside the options, as a share of their extent. */
const MARGIN = { least: 0.04, most: 0.25 };

/**
 * The options' extent with room for the enclosure's width, or else the sides of `box`. The outermost
 * corners can lie so far out that everything else would shrink to a dot.
 */
export function frameOf(
  scales: readonly Pick<GoalScale, "best" | "worst">[],
  enclosure: Pick<Enclosure, "share"> | null,
  box?: Region,
): Span[] {
  const margin = Math.min(MARGIN.most, Math.max(MARGIN.least, enclosure?.share ?? MARGIN.most));
  return scales.map(({ best, worst }, k) => {
    const size = Math.abs(best - worst) || Math.abs(best) || 1;
    const whole = {
      min: Math.min(best, worst) - margin * size,
      max: Math.max(best, worst) + margin * size,
    };
    const part = { min: box?.lower[k] ?? whole.min, max: box?.upper[k] ?? whole.max };
    return part.min < part.max ? part : whole;
  });
}

export const isWithin = ({ min, max }: Span, value: number): boolean =>
  value >= min && value <= max;
