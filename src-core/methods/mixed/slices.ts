// The frontiers of slices, each searched as far as it is asked about and no part of it twice.
import type { Pair } from "../../frontier/pareto-tree/mod.ts";
import type { CheckedFloatOracle } from "../../oracle/float/checked-oracle.ts";
import type { Edge } from "../../oracle/float/front.ts";
import type { FloatSolution } from "../../oracle/float/ledger.ts";
import type { FloatProblem } from "../../oracle/float/problem.ts";
import { surely } from "../../oracle/halt.ts";
import { Dichotomy, sliceOf } from "./linear-front.ts";

/** The same for all solutions of one slice. */
export function sliceKey({ integer }: FloatProblem, values: Float64Array): string {
  return values.filter((_, j) => integer[j]).join();
}

/** Per objective, whether it can vary within a slice. */
export function varyingObjectives({ lower, upper, integer, objectives }: FloatProblem): boolean[] {
  return objectives.map(({ indices }) => indices.some((j) => !integer[j] && lower[j] < upper[j]));
}

export class Slices {
  readonly #searches = new Map<string, Promise<Dichotomy | undefined>>();
  readonly #arePoints: boolean;

  constructor(private readonly oracle: CheckedFloatOracle, private readonly tolerance: Pair) {
    this.#arePoints = !varyingObjectives(oracle.problem).includes(true);
  }

  areSame(a: FloatSolution, b: FloatSolution): boolean {
    return sliceKey(this.oracle.problem, a.values) === sliceKey(this.oracle.problem, b.values);
  }

  /** Each objective's least level in the slice of a solution. */
  async ideal(member: FloatSolution): Promise<Pair> {
    return this.#arePoints ? member.point : (await this.#searchOf(member)).ideal;
  }

  /** From west to east, the vertices of those edges of a solution's slice that may meet the limits. */
  async chain(member: FloatSolution, limits: Pair): Promise<FloatSolution[]> {
    return this.#arePoints ? [member] : await (await this.#searchOf(member)).chain(limits);
  }

  /** The whole edge on which an efficient solution lies, the eastern of two. None at a lone point. */
  async edgeThrough(solution: FloatSolution): Promise<Edge | undefined> {
    const near = await this.chain(solution, solution.point);
    if (near.length < 2) return undefined;
    let [from, to] = near.slice(-2);
    const middle = (from.point[0] + to.point[0]) / 2;
    // A vertex may prove to lie inside the edge, once its other neighbour is known.
    for (;;) {
      const wider = await this.chain(solution, [to.point[0], from.point[1]]);
      const place = wider.findIndex(({ point }) => point[0] > middle);
      const isLonger = place > 0 &&
        wider[place].point[0] - wider[place - 1].point[0] > to.point[0] - from.point[0];
      if (!isLonger) return { from, to };
      [from, to] = wider.slice(place - 1);
    }
  }

  #searchOf({ values }: FloatSolution): Promise<Dichotomy> {
    const { oracle, tolerance } = this, key = sliceKey(oracle.problem, values);
    if (!this.#searches.has(key)) {
      this.#searches.set(key, Dichotomy.open(oracle, sliceOf(oracle.problem, values), tolerance));
    }
    return surely(this.#searches.get(key)!);
  }
}
