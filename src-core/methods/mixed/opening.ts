// What the methods for two objectives and continuous variables have in common: their class, and
// how they begin.
import type { Pair } from "../../frontier/pareto-tree/mod.ts";
import { quote } from "../../input-error.ts";
import { firstNonlinear } from "../../model/expression.ts";
import type { Model } from "../../model/model.ts";
import type { CheckedFloatOracle } from "../../oracle/float/checked-oracle.ts";
import { Front } from "../../oracle/float/front.ts";
import type { FloatSolution } from "../../oracle/float/ledger.ts";
import type { FloatProblem, Restriction } from "../../oracle/float/problem.ts";
import { Sum } from "../../oracle/float/sum.ts";
import { surely } from "../../oracle/halt.ts";
import { FRONT_RESOLUTION, STRICT_STEP } from "../../tolerances.ts";
import type { FloatSearch } from "../method.ts";

export type Opening = {
  /** The lexicographic optima: best in the first objective, and in the second. */
  readonly west: FloatSolution;
  readonly east: FloatSolution;
  /** The distances between them. */
  readonly ranges: Pair;
  /** Holds the two, and is the run's result from now on. With one piece, it is already complete. */
  readonly front: Front;
};

export function refuseUnlessTwoLinear(model: Model): string | undefined {
  const count = model.objectives.length, nonlinear = firstNonlinear(model);
  if (count !== 2) return `it needs two objectives, the model has ${count}`;
  return nonlinear && `it needs a linear model, but ${quote(nonlinear.name)} is not linear`;
}

/** @throws {Halt | Infeasible | Unbounded} */
export async function openFront({ oracle, show }: FloatSearch): Promise<Opening> {
  const [west, east] = await Promise.all(
    [0, 1].map(async (k) => (await lexicographic(oracle, k))!),
  );
  const opening = openingBetween(oracle.problem, west, east);
  show(opening.front);
  return opening;
}

export function openingBetween(
  problem: FloatProblem,
  west: FloatSolution,
  east: FloatSolution,
): Opening {
  const ranges = [east.point[0] - west.point[0], west.point[1] - east.point[1]].map(Math.abs);
  const front = new Front(problem.objectives.map((row, k) => {
    const size = Math.max(Sum.of(row, west.values).size, Sum.of(row, east.values).size);
    return FRONT_RESOLUTION.range * ranges[k] + FRONT_RESOLUTION.terms * size || NO_SCALE;
  }));
  front.add(west);
  front.add(east);
  return { west, east, ranges, front };
}

/** Per objective, what is taken off a limit to make it strict. */
export function strictSteps(problem: FloatProblem, { west, east, ranges, front }: Opening): Pair {
  return problem.objectives.map(({ indices, values }, k) => {
    const terms = (solution: FloatSolution): number =>
      indices.reduce(
        (sum, j, i) => problem.integer[j] ? sum : sum + Math.abs(values[i] * solution.values[j]),
        0,
      );
    return STRICT_STEP.range * ranges[k] + STRICT_STEP.terms * Math.max(terms(west), terms(east)) +
      4 * front.tolerance[k];
  });
}

/** Stands in for the tolerance of an objective that is zero throughout. */
const NO_SCALE = 1e-100;

/** Minimises objective `first`, and then the other. Undefined if there is no solution. */
export async function lexicographic(
  oracle: CheckedFloatOracle,
  first: number,
  { limits = [Infinity, Infinity], ...rest }: Restriction = {},
): Promise<FloatSolution | undefined> {
  const best = await oracle.minimize({ ...rest, limits, weights: [0, 0].with(first, 1) });
  if (!best) return undefined;
  const reached = limits.with(first, limitReachedBy(oracle.problem, best, first));
  const weights = [1, 1].with(first, 0);
  return await oracle.minimizeFeasible({ ...rest, limits: reached, weights });
}

/** As `lexicographic`, where the method knows of a solution. */
export function lexicographicFeasible(
  oracle: CheckedFloatOracle,
  first: number,
  restriction: Restriction,
): Promise<FloatSolution> {
  return surely(lexicographic(oracle, first, restriction));
}

/** A solution's level in objective k, which may have been rounded to a short decimal just out of reach. */
export function limitReachedBy(problem: FloatProblem, solution: FloatSolution, k: number): number {
  const { value, noise } = Sum.of(problem.objectives[k], solution.values);
  return Math.max(value, solution.point[k]) + noise;
}
