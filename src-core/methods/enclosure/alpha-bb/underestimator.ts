// The αBB underestimator of a function on a box: f(x) − Σ αⱼ/2 · (xⱼ − lⱼ)(uⱼ − xⱼ), which is convex.
import {
  type Interval,
  interval,
  magnitude,
  middle,
  minus,
  plus,
  productUp,
  scaled,
  sumDown,
  sumUp,
  times,
  up,
} from "../../../model/nonlinear/interval.ts";
import type { Box } from "../../../model/nonlinear/ranges.ts";
import type { Definition } from "../../../oracle/nonlinear/linear/system.ts";
import type { Calculus, Combination } from "./calculus.ts";

/** One α for each variable, or the papers' one for all. */
export type AlphaRule = "per-variable" | "uniform";

/** Products of two such numbers are still finite. */
const LARGEST_SLOPE = 1e100;

export class Underestimator {
  /** How far it lies below the function at most, which is at the centre. */
  readonly gap: number;

  private constructor(
    private readonly calculus: Calculus,
    private readonly combination: Combination,
    private readonly box: Box,
    private readonly alphas: readonly number[],
  ) {
    this.gap = this.dropAt(alphas.map((_, j) => box.lower[j] / 2 + box.upper[j] / 2));
  }

  /** Undefined where the curvature has no bound, as near a pole. */
  static on(
    calculus: Calculus,
    combination: Combination,
    box: Box,
    rule: AlphaRule,
  ): Underestimator | undefined {
    const { variableCount } = calculus.problem.graph;
    const edges = Array.from({ length: variableCount }, (_, j) => box.upper[j] - box.lower[j]);
    if (calculus.isConvex(combination)) {
      return new Underestimator(calculus, combination, box, edges.fill(0));
    }
    const hessian = calculus.hessian(combination, box);
    if (!hessian) return undefined;
    const alphas = gerschgorin(hessian, rule === "uniform" ? edges.map(Math.sign) : edges);
    if (rule === "uniform") alphas.fill(Math.max(...alphas));
    const isFinite = alphas.every(Number.isFinite);
    return isFinite ? new Underestimator(calculus, combination, box, alphas) : undefined;
  }

  /** How far it lies below the function at a point, in floats. */
  dropAt(x: ArrayLike<number>): number {
    const { alphas, box: { lower, upper } } = this;
    let drop = 0;
    for (let j = 0; j < alphas.length; j++) {
      drop += alphas[j] / 2 * (x[j] - lower[j]) * (upper[j] - x[j]);
    }
    return drop;
  }

  /**
   * A linear function that is proven to lie below it throughout the box, and all but touches it at
   * `x`, a point of the box and of the function's domain. Undefined where the slope is not finite.
   */
  tangentAt(x: ArrayLike<number>): Definition | undefined {
    const { alphas, box: { lower, upper } } = this, indices: number[] = [], values: number[] = [];
    const { value, gradient } = this.calculus.firstOrder(this.combination, { lower: x, upper: x });
    let constant = value.lower;
    for (let j = 0; j < alphas.length; j++) {
      let slopes = gradient[j];
      if (alphas[j] > 0) {
        const [past, short] = [lower[j], upper[j]].map((end) =>
          minus(interval(x[j]), interval(end))
        );
        constant = sumDown(constant, scaled(scaled(times(past, short), alphas[j]), 0.5).lower);
        slopes = plus(slopes, scaled(scaled(plus(past, short), alphas[j]), 0.5));
      }
      if (lower[j] === upper[j] || magnitude(slopes) === 0) continue;
      if (!(Math.abs(slopes.lower) + Math.abs(slopes.upper) < LARGEST_SLOPE)) return undefined;
      const slope = middle(slopes), reach = sumUp(upper[j], -lower[j]);
      const doubt = productUp(magnitude(minus(slopes, interval(slope))), reach);
      constant = sumDown(constant, -sumUp(productUp(slope, x[j]), doubt));
      indices.push(j);
      values.push(slope);
    }
    return Number.isFinite(constant) ? { indices, values, constant } : undefined;
  }
}

/**
 * What makes each row diagonally dominant once the variables are counted in `units`. With the box's
 * edges for units, the gap is least and does not depend on the user's units.
 */
function gerschgorin(hessian: readonly Interval[][], units: readonly number[]): number[] {
  return hessian.map((row, i) => {
    if (units[i] === 0) return 0;
    const lack = row.reduce(
      (sum, entry, k) => sumUp(sum, productUp(k === i ? -entry.lower : magnitude(entry), units[k])),
      0,
    );
    return lack <= 0 ? 0 : up(lack / units[i]);
  });
}
