// A node's bounds on the variables, with what they imply for each row, and the way back.
import type { Matrix } from "./matrix.ts";

/** Keeps the rounding that inexact rows gather within the matrix's allowance for drift. */
const CHANGES_PER_REFRESH = 1024;
/** Two rows can push wide bounds past each other one step at a time. */
const MOST_ROW_VISITS = 2000;

export class Domain {
  /** The variables' bounds, then those of the rows' scaled activities, which the simplex sets. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Per row: its activity with every variable at its lower bound, and its least and most. */
  readonly atLower: Float64Array;
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** The trail's length, to which `undo` can return. */
  mark = 0;
  /** Entries of rows that propagation has read. */
  work = 0;

  #trail = new Float64Array(3 * 1024);
  readonly #queue: Int32Array;
  readonly #queued: Uint8Array;
  #queueLength = 0;
  readonly #refreshes: boolean;
  #changes = 0;

  constructor(readonly matrix: Matrix) {
    const { variableCount, rowCount, constraintCount, problem } = matrix;
    this.lower = new Float64Array(variableCount + rowCount);
    this.upper = new Float64Array(variableCount + rowCount);
    this.lower.set(problem.lower);
    this.upper.set(problem.upper);
    this.atLower = new Float64Array(rowCount);
    this.least = new Float64Array(rowCount);
    this.most = new Float64Array(rowCount);
    this.#queue = new Int32Array(rowCount);
    this.#queued = new Uint8Array(rowCount);
    this.#refreshes = !matrix.isExact;
    this.#refresh();
    for (let i = 0; i < constraintCount; i++) this.#enqueue(i);
  }

  restrict(j: number, lower: number, upper: number): void {
    if (this.mark === this.#trail.length) {
      const longer = new Float64Array(2 * this.mark);
      longer.set(this.#trail);
      this.#trail = longer;
    }
    const trail = this.#trail;
    trail[this.mark] = j;
    trail[this.mark + 1] = this.lower[j];
    trail[this.mark + 2] = this.upper[j];
    this.mark += 3;
    this.#move(j, lower, upper, true);
  }

  undo(mark: number): void {
    const trail = this.#trail;
    for (let at = this.mark - 3; at >= mark; at -= 3) {
      this.#move(trail[at] | 0, trail[at + 1], trail[at + 2], false);
    }
    this.mark = mark;
  }

  /** Tightens integer bounds by the rows that changed. False if a row can no longer be met. */
  propagate(): boolean {
    let feasible = true;
    for (let visits = 0; this.#queueLength > 0; visits++) {
      const i = this.#queue[--this.#queueLength];
      this.#queued[i] = 0;
      if (feasible && visits < MOST_ROW_VISITS + this.#queue.length) feasible = this.#tighten(i);
    }
    return feasible;
  }

  #tighten(i: number): boolean {
    const { rowStart, rowVariable, rowValue, rowLower, rowUpper, drift, isInteger } = this.matrix;
    const { lower, upper } = this;
    const above = rowUpper[i] - this.least[i] + drift[i];
    const below = this.most[i] - rowLower[i] + drift[i];
    if (above < 0 || below < 0) return false;
    const room = Math.min(above, below);
    if (room >= this.most[i] - this.least[i]) return true;
    this.work += rowStart[i + 1] - rowStart[i];
    for (let e = rowStart[i], end = rowStart[i + 1]; e < end; e++) {
      const j = rowVariable[e], a = rowValue[e], size = Math.abs(a);
      const range = upper[j] - lower[j];
      if (size * range <= room || isInteger[j] === 0) continue;
      // Rounding a quotient of whole numbers below 2^53 never takes it under a whole number.
      const rise = Math.min(range, Math.floor((a > 0 ? above : below) / size));
      const fall = Math.min(range, Math.floor((a > 0 ? below : above) / size));
      if (rise + fall < range) return false;
      this.restrict(j, upper[j] - fall, lower[j] + rise);
    }
    return true;
  }

  #move(j: number, lower: number, upper: number, notify: boolean): void {
    const {
      columnStart,
      columnRow,
      columnValue,
      rowLower,
      rowUpper,
      largestMove,
      constraintCount,
    } = this.matrix;
    const { atLower, least, most } = this;
    const lowerStep = lower - this.lower[j], upperStep = upper - this.upper[j];
    this.lower[j] = lower;
    this.upper[j] = upper;
    for (let e = columnStart[j], end = columnStart[j + 1]; e < end; e++) {
      const i = columnRow[e], a = columnValue[e];
      atLower[i] += a * lowerStep;
      if (i >= constraintCount) continue;
      const rise = a * (a > 0 ? lowerStep : upperStep), fall = a * (a > 0 ? upperStep : lowerStep);
      least[i] += rise;
      most[i] += fall;
      if (!notify) continue;
      if (
        (rise !== 0 && rowUpper[i] - least[i] < largestMove[i]) ||
        (fall !== 0 && most[i] - rowLower[i] < largestMove[i])
      ) this.#enqueue(i);
    }
    if (this.#refreshes && ++this.#changes % CHANGES_PER_REFRESH === 0) this.#refresh();
  }

  #enqueue(i: number): void {
    if (this.#queued[i] === 1) return;
    this.#queued[i] = 1;
    this.#queue[this.#queueLength++] = i;
  }

  #refresh(): void {
    const { rowStart, rowVariable, rowValue, rowCount } = this.matrix;
    for (let i = 0; i < rowCount; i++) {
      let atLower = 0, least = 0, most = 0;
      for (let e = rowStart[i]; e < rowStart[i + 1]; e++) {
        const low = rowValue[e] * this.lower[rowVariable[e]];
        const high = rowValue[e] * this.upper[rowVariable[e]];
        atLower += low;
        least += Math.min(low, high);
        most += Math.max(low, high);
      }
      this.atLower[i] = atLower;
      this.least[i] = least;
      this.most[i] = most;
    }
  }
}
