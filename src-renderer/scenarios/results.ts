// What a frontier says of each goal, and whether two frontiers can be compared.
import {
  enclosedScale,
  type GoalScale,
  goalScale,
  slidingScale,
} from "../../src-core/frontier/goal-scale.ts";
import { type Verdict, verdictOf } from "../../src-core/frontier/wording/verdict.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import type { RunView, ScenarioFrontier } from "../../src-main/api/views.ts";

export function haveSameGoals(some: readonly Goal[], others: readonly Goal[]): boolean {
  return some.length === others.length &&
    some.every(({ name, sense }, k) => name === others[k].name && sense === others[k].sense);
}

/** The goal values of its points, and of its segments' ends. */
export function cornersOf({ points, segments }: ScenarioFrontier): number[][] {
  return points.map(({ values }) => values)
    .concat(segments.flatMap(({ from, to }) => [from.values, to.values]));
}

export type Bests = { values: number[]; areProven: boolean };

/** Only a whole, listed frontier is known to hold each goal's best value. */
export function bestsOf(frontier: ScenarioFrontier): Bests | undefined {
  const { run: { goals, outcome, pointCount, segmentCount }, points, segments } = frontier;
  const corners = cornersOf(frontier);
  if (corners.length === 0 || outcome?.status === "unbounded") return undefined;
  return {
    values: goals.map(({ sense }, k) =>
      corners.reduce((best, values) => Math[sense](best, values[k]), corners[0][k])
    ),
    areProven: outcome?.status === "complete" && !outcome.enclosure &&
      points.length === pointCount && segments.length === segmentCount,
  };
}

/** A frontier that is shown speaks for itself, though the host may already know more. */
export function stateOf(run: RunView | undefined, shown?: ScenarioFrontier): Verdict {
  if (!shown) return verdictOf(run, []);
  const stretches = shown.segments.map((segment) => ({ proven: segment.proven, segment }));
  return verdictOf(shown.run, [...shown.points, ...stretches], undefined, shown.enclosure);
}

/** Two sums of the same terms may differ by this share through rounding alone. */
const ROUNDING = 1e-9;

export function hasMoved(from: number, to: number): boolean {
  const areExact = Number.isInteger(from) && Number.isInteger(to);
  return Math.abs(to - from) > (areExact ? 0 : ROUNDING * Math.abs(from));
}

/** One way to write each goal for all of these, as precise as the values need and deserve. */
export function scalesOver(
  goals: readonly Goal[],
  frontiers: readonly ScenarioFrontier[],
): GoalScale[] {
  const corners = frontiers.flatMap(cornersOf);
  const slides = frontiers.some(({ run, segments }) => segments.length > 0 || run.outcome?.faces);
  const enclosure = frontiers.find(({ enclosure }) => enclosure)?.enclosure;
  return goals.map((goal, k) => {
    const values = corners.map((corner) => corner[k]);
    if (enclosure) return enclosedScale(goal, values, enclosure.epsilon[k]);
    return slides ? slidingScale(goal, values) : goalScale(goal, values);
  });
}
