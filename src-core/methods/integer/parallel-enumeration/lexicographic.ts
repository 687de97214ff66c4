import { larger } from "../../../model/fraction.ts";
import { isFiniteLevel, type Level } from "../../../model/integer-problem.ts";
import type { CheckedOracle } from "../../../oracle/checked-oracle.ts";
import { isSafeCost } from "../../../oracle/float-safety.ts";
import type { Solution } from "../../../oracle/ledger.ts";
import { weightedCost } from "../../../oracle/program.ts";
import { ceilingOf, limitsBelow } from "../scalarisation.ts";

/** Minimises the objectives in a given order. Each solve ranks as many as floats allow. */
export class Lexicographic {
  readonly #worst: Level[];

  constructor(private readonly oracle: CheckedOracle, private readonly ideal: readonly bigint[]) {
    this.#worst = limitsBelow(ceilingOf(oracle));
  }

  /** Undefined if no solution is within the limits. */
  async minimize(
    order: readonly number[],
    limits: readonly Level[],
  ): Promise<Solution | undefined> {
    let solution: Solution | undefined;
    for (let ranked = 0; ranked < order.length;) {
      const { weights, count } = this.#leadingWeights(order.slice(ranked), limits);
      solution = solution
        ? await this.oracle.minimizeFeasible({ weights, limits })
        : await this.oracle.minimize({ weights, limits });
      if (!solution) return undefined;
      for (const k of order.slice(ranked, ranked + count)) {
        limits = limits.with(k, solution.point[k]);
      }
      ranked += count;
    }
    return solution;
  }

  /** Weights that rank the first `count` objectives of the order. */
  #leadingWeights(
    [first, ...others]: readonly number[],
    limits: readonly Level[],
  ): { weights: bigint[]; count: number } {
    let weights = limits.map((_, k): bigint => k === first ? 1n : 0n), count = 1;
    for (const k of others) {
      const worst = limits[k] < this.#worst[k] ? limits[k] : this.#worst[k];
      if (!isFiniteLevel(worst)) break;
      const levels = larger(1n, worst - this.ideal[k] + 1n);
      const extended = weights.map((weight) => weight * levels).with(k, 1n);
      if (!isSafeCost(weightedCost(this.oracle.problem, extended))) break;
      [weights, count] = [extended, count + 1];
    }
    return { weights, count };
  }
}
