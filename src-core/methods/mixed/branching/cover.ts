import { isPoint, type Pair, type ParetoTree } from "../../../frontier/pareto-tree/mod.ts";
import { stepBetween } from "../../../frontier/pareto-tree/outline.ts";
import { mix } from "../../../frontier/pareto-tree/piece.ts";
import { gcd, toFraction, toNumber } from "../../../model/fraction.ts";
import type { FloatSolution } from "../../../oracle/float/ledger.ts";
import type { FloatProblem } from "../../../oracle/float/problem.ts";
import { Sum } from "../../../oracle/float/sum.ts";
import { STEP_MARGIN } from "../../../tolerances.ts";
import type { Floor } from "./floor.ts";

export const plus = (a: Pair, b: Pair): Pair => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Pair, b: Pair): Pair => [a[0] - b[0], a[1] - b[1]];

/** The part of objective space in which no solution could beat a front by more than `slack`. */
export class Cover {
  constructor(readonly front: ParetoTree<unknown>, readonly slack: Pair = [0, 0]) {}

  covers(a: Pair, b: Pair = a): boolean {
    return this.front.covers(plus(a, this.slack), plus(b, this.slack));
  }

  coversFloor(floor: Floor): boolean {
    return floor.edges().every(([a, b]) => this.covers(a, b));
  }

  /** A floor for each connected stretch that is not covered, with limits drawn as tight as can be. */
  openParts(floor: Floor): Floor[] {
    const { front, slack } = this;
    const pieces = floor.edges().flatMap(([a, b]) =>
      front.uncovered(plus(a, slack), plus(b, slack))
    );
    const parts: Floor[] = [];
    let first = 0;
    pieces.forEach((last, i) => {
      const step = pieces[i + 1] && stepBetween(last, pieces[i + 1], front.tolerance);
      if (step && !step.east && !step.south) return;
      const corner = [this.#leastOther(1, last.y2), this.#leastOther(0, pieces[first].x1)];
      parts.push(floor.within(minus(corner, slack)));
      first = i + 1;
    });
    return parts.filter(({ isEmpty }) => !isEmpty);
  }

  /** The least that the other objective is on the front, while objective k is at most `level`. */
  #leastOther(k: number, level: number): number {
    const reach = level + this.front.tolerance[k], sign = k === 0 ? 1 : -1;
    const near = this.front.pieces((x, y) => k === 0 ? x : -y, sign * reach, sign * reach);
    return near.reduce((least, piece) => {
      const { x1, y1, x2, y2 } = piece;
      const [best, worst, high, low] = k === 0 ? [x1, x2, y1, y2] : [y2, y1, x2, x1];
      if (best > reach) return least;
      const share = isPoint(piece) ? 0 : (level - best) / (worst - best);
      return Math.min(least, mix(high, low, Math.max(0, Math.min(1, share))));
    }, Infinity);
  }
}

/**
 * Per objective, a little less than the step in which it moves, or 0 if it has continuous terms.
 * The solutions show how large its terms are.
 */
export function stepSlack(problem: FloatProblem, solutions: readonly FloatSolution[]): Pair {
  const { lower, upper, integer, objectives } = problem;
  return objectives.map((row) => {
    let [numerator, denominator] = [0n, 1n];
    for (const [i, j] of row.indices.entries()) {
      if (lower[j] === upper[j]) continue;
      if (!integer[j]) return 0;
      const term = toFraction(row.values[i]);
      numerator = gcd(numerator, term.numerator);
      denominator *= term.denominator / gcd(denominator, term.denominator);
    }
    const step = toNumber({ numerator, denominator });
    const size = Math.max(...solutions.map(({ values }) => Sum.of(row, values).size));
    return Math.max(0, step - STEP_MARGIN.step * step - STEP_MARGIN.terms * size);
  });
}
