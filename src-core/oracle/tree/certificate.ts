// The only ground on which the tree prunes. Any multipliers of the rows, however they were rounded,
// give an inequality that every solution in a node meets:
//   Σ weights[k] · goal k  ≥  bound + Σ |reducedCosts[j]| · (distance of j from its better bound).
// It is recomputed from the original data, less the most that rounding can have added.
import type { Domain } from "./domain.ts";
import type { Tableau } from "./tableau.ts";

const LARGEST_BOUND = 1e200;

export class Certificate {
  readonly weights: Float64Array;
  bound = 0;
  /** The node's variables that are not fixed, with their reduced costs. */
  readonly free: Int32Array;
  readonly reducedCosts: Float64Array;
  freeCount = 0;

  readonly multipliers: Float64Array;
  /** Per row: how far a unit of its multiplier can put a bound, a gap or a reduced cost off. */
  readonly #error: Float64Array;

  constructor(private readonly domain: Domain) {
    const { variableCount, rowCount, constraintCount, magnitude, drift } = domain.matrix;
    this.weights = new Float64Array(rowCount - constraintCount);
    this.free = new Int32Array(variableCount);
    this.reducedCosts = new Float64Array(variableCount);
    this.multipliers = new Float64Array(rowCount);
    // A sum of s terms is off by at most s · EPSILON / 2 times their total size. A row enters with
    // its side, its activity, a corner, and twice with the ranges: under 8 magnitudes in all.
    const terms = variableCount + 2 * rowCount + 8;
    this.#error = magnitude.map((size, i) => 4 * terms * Number.EPSILON * size + 2 * drift[i]);
  }

  /** From the reduced costs of a dual feasible tableau. */
  fromCosts(tableau: Tableau): void {
    this.#readMultipliers(tableau, 0, -1);
    this.#derive(tableau);
  }

  /** Whether a row that the simplex could not meet proves that the node has no solution. */
  refutes(tableau: Tableau, row: number, sign: number): boolean {
    const { variableCount, constraintCount, scale } = this.domain.matrix;
    this.#readMultipliers(tableau, row, -sign);
    const own = tableau.basic[row] - variableCount;
    if (own >= 0) this.multipliers[own] = sign * scale[own];
    this.multipliers.fill(0, constraintCount);
    this.#derive(tableau);
    return this.bound > 0;
  }

  /** How far the inequality leaves a zone open. Below zero, the node has no solution in it. */
  gap(corners: Float64Array, zone: number): number {
    const { weights } = this;
    let sum = -this.bound;
    for (let k = 0, at = zone * weights.length; k < weights.length; k++) {
      sum += weights[k] * corners[at + k];
    }
    return sum;
  }

  meanCost(): number {
    let sum = 0;
    for (let f = 0; f < this.freeCount; f++) sum += Math.abs(this.reducedCosts[f]);
    return sum / Math.max(1, this.freeCount);
  }

  /** Narrows each integer variable to what `gap` can pay for, and returns how many stay free. */
  fixVariables(gap: number): number {
    const { domain, free, reducedCosts } = this;
    const { lower, upper, matrix: { isInteger } } = domain;
    let remaining = this.freeCount;
    for (let f = 0; f < this.freeCount; f++) {
      const j = free[f], cost = reducedCosts[f], range = upper[j] - lower[j];
      if (!(Math.abs(cost) * range > gap) || isInteger[j] === 0) continue;
      const steps = Math.floor(gap / Math.abs(cost));
      if (steps >= range) continue;
      if (cost > 0) domain.restrict(j, lower[j], lower[j] + steps);
      else domain.restrict(j, upper[j] - steps, upper[j]);
      if (steps === 0) remaining--;
    }
    return remaining;
  }

  #readMultipliers(
    { entries, nonbasic, columnCount, stride }: Tableau,
    row: number,
    sign: number,
  ): void {
    const { variableCount, scale } = this.domain.matrix;
    const multipliers = this.multipliers, start = row * stride;
    for (let i = 0; i < multipliers.length; i++) multipliers[i] = 0;
    for (let c = 0; c < columnCount; c++) {
      const i = nonbasic[c] - variableCount;
      if (i >= 0) multipliers[i] = sign * entries[start + c] * scale[i];
    }
  }

  /** Relies on the tableau only to list the free variables: `shrink` drops none of them. */
  #derive({ basic, nonbasic, rowCount, columnCount }: Tableau): void {
    const { lower, upper, atLower, matrix } = this.domain;
    const { variableCount, constraintCount, rowLower, rowUpper } = matrix;
    const { columnStart, columnRow, columnValue } = matrix;
    const { free, reducedCosts, weights } = this;
    const multipliers = this.multipliers, error = this.#error;

    let bound = 0;
    for (let i = 0; i < constraintCount; i++) {
      const y = multipliers[i];
      if (y > 0) bound += y * (atLower[i] - rowUpper[i] - error[i]);
      else if (y !== 0) bound += y * (atLower[i] - rowLower[i] + error[i]);
    }
    for (let k = 0; k < weights.length; k++) {
      const i = constraintCount + k;
      const y = weights[k] = multipliers[i] = Math.max(0, multipliers[i]);
      bound += y * (atLower[i] - error[i]);
    }

    let count = 0;
    for (let place = 1 - rowCount; place < columnCount; place++) {
      const j = place < 0 ? basic[-place] : nonbasic[place];
      if (j >= variableCount || lower[j] === upper[j]) continue;
      let cost = 0;
      for (let e = columnStart[j], end = columnStart[j + 1]; e < end; e++) {
        cost += multipliers[columnRow[e]] * columnValue[e];
      }
      if (cost < 0) bound += cost * (upper[j] - lower[j]);
      free[count] = j;
      reducedCosts[count++] = cost;
    }
    this.freeCount = count;
    this.bound = bound;
    if (Math.abs(bound) < LARGEST_BOUND) return;
    // A tableau that has overflowed proves nothing.
    this.bound = -1;
    weights.fill(0);
    multipliers.fill(0);
    reducedCosts.fill(0);
  }
}
