import type { Pair } from "../../../frontier/pareto-tree/mod.ts";
import type { CheckedFloatOracle } from "../../../oracle/float/checked-oracle.ts";
import type { Front } from "../../../oracle/float/front.ts";
import type { FloatSolution } from "../../../oracle/float/ledger.ts";
import type { Sides } from "../../../oracle/oracle.ts";
import { GUIDE_INTEGRALITY } from "../../../tolerances.ts";
import { linearFront, sliceOf } from "../linear-front.ts";
import { sliceKey, varyingObjectives } from "../slices.ts";

export type Bounds = Sides<readonly number[]>;

export const fractionOf = (value: number): number => Math.abs(value - Math.round(value));
export const isWhole = (value: number): boolean => fractionOf(value) <= GUIDE_INTEGRALITY;

export function narrowed({ lower, upper }: Bounds, j: number, from: number, to: number): Bounds {
  return {
    lower: lower[j] === from ? lower : lower.with(j, from),
    upper: upper[j] === to ? upper : upper.with(j, to),
  };
}

/**
 * The only way into the front: each integer assignment that is met has its continuous variables
 * optimised afresh, once. So a relaxed solution that only looks whole can do no harm.
 */
export class SliceArchive {
  /** The indices of the integer variables. */
  readonly integers: readonly number[];
  readonly #archived = new Map<string, Promise<Pair | undefined>>();
  /** Per objective, 1 if it can vary within a slice, and otherwise 0. */
  readonly #varying: Pair;

  constructor(private readonly oracle: CheckedFloatOracle, private readonly front: Front) {
    const { integer } = oracle.problem;
    this.integers = [...integer.keys()].filter((j) => integer[j]);
    this.#varying = varyingObjectives(oracle.problem).map(Number);
  }

  get count(): number {
    return this.#archived.size;
  }

  freeIn({ lower, upper }: Bounds): number[] {
    return this.integers.filter((j) => lower[j] < upper[j]);
  }

  isIntegral({ values }: FloatSolution): boolean {
    return this.integers.every((j) => isWhole(values[j]));
  }

  /** Adds the front of the slice nearest to the values. Gives its west end, if it is feasible. */
  archive(values: ArrayLike<number>): Promise<Pair | undefined> {
    const rounded = Float64Array.from(values, (value) => Math.round(value) + 0);
    const key = sliceKey(this.oracle.problem, rounded);
    const archived = this.#archived.get(key) ?? this.#solve(rounded);
    this.#archived.set(key, archived);
    return archived;
  }

  async #solve(values: Float64Array): Promise<Pair | undefined> {
    const { oracle, front } = this, slice = sliceOf(oracle.problem, values);
    const weights = this.#varying;
    const chain = weights.every(Boolean)
      ? await linearFront(oracle, slice, front.tolerance)
      : [await oracle.minimize({ ...slice, weights, limits: [Infinity, Infinity] }) ?? []].flat();
    front.addChain(chain);
    return chain[0]?.point;
  }
}
