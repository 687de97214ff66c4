// Section 5.1: the variable to branch on.
import type { FloatSolution } from "../../../../oracle/float/ledger.ts";
import { isWhole } from "../slices.ts";
import type { Tree } from "../tree.ts";
import type { Subproblem } from "./subproblem.ts";

/** One child has the variable at most `below`, and the other above it. */
export type Split = { readonly variable: number; readonly below: number };

/** The paper gives no increments. What is covered already need not be cut off. */
const SCORES = { uncovered: 4, covered: 1, differing: 2 };

/**
 * A variable scores for each vertex of the LP front at which it is fractional, and for each change
 * between neighbouring integral solutions. The top score wins, and then the highest index.
 */
export function chooseSplit(
  { cover, slices }: Tree,
  { bounds, hull }: Subproblem,
  milpOptima: readonly FloatSolution[],
): Split {
  const worth = hull.map(({ point }) => cover.covers(point) ? SCORES.covered : SCORES.uncovered);
  const walks = [hull, milpOptima].map((all) => all.filter((x) => slices.isIntegral(x)));
  let best = { variable: -1, score: -1, near: 0 };
  for (const variable of slices.freeIn(bounds)) {
    let [score, strongest, near] = [0, 0, hull[0]?.values[variable] ?? 0];
    const award = (points: number, value: number): void => {
      score += points;
      if (points > strongest) [strongest, near] = [points, value];
    };
    hull.forEach(({ values }, i) => isWhole(values[variable]) || award(worth[i], values[variable]));
    for (const walk of walks) {
      const steps = walk.map(({ values }) => Math.round(values[variable]));
      steps.slice(1).forEach((value, i) =>
        value === steps[i] || award(SCORES.differing, (value + steps[i]) / 2)
      );
    }
    if (score >= best.score) best = { variable, score, near };
  }
  const { variable, near } = best;
  const below = Math.min(bounds.upper[variable] - 1, Math.floor(near));
  return { variable, below: Math.max(bounds.lower[variable], below) };
}
