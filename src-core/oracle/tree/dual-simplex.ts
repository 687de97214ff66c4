// The bounded dual simplex, with steepest-edge pricing and the bound-flipping ratio test. Any change
// of bounds keeps a basis dual feasible, so every node and every zone starts from the last basis.
import type { Domain } from "./domain.ts";
import { scatter, type Tableau } from "./tableau.ts";

export const OPTIMAL = 0, CUT_OFF = 1, INFEASIBLE = 2, UNFINISHED = 3;
export type SimplexStatus = typeof OPTIMAL | typeof CUT_OFF | typeof INFEASIBLE | typeof UNFINISHED;

const PRIMAL_TOLERANCE = 1e-8;
const DUAL_TOLERANCE = 1e-11;
const SMALLEST_PIVOT = 1e-8;
/** After so many flips in one ratio test, sorting beats searching for each. */
const SORT_AFTER = 12;
const STALL_PIVOTS = 30;
const PERTURBATION = 1e-9;

export class DualSimplex {
  /** After INFEASIBLE: the row that cannot be met, and +1 if it is too high or −1 if too low. */
  blockedRow = 0;
  blockedSign = 1;
  /** Tableau entries touched so far, as a clock that is cheap to read. */
  work = 0;

  readonly #lower: Float64Array;
  readonly #upper: Float64Array;
  readonly #candidates: Int32Array;
  readonly #ratios: Float64Array;
  #stalled = 0;

  constructor({ lower, upper, matrix }: Domain) {
    this.#lower = lower;
    this.#upper = upper;
    this.#candidates = new Int32Array(matrix.variableCount + 1);
    this.#ratios = new Float64Array(matrix.variableCount + 1);
    const { variableCount: n, constraintCount, rowCount, rowLower, rowUpper, scale } = matrix;
    for (let i = 0; i < rowCount; i++) {
      lower[n + i] = i < constraintCount ? scale[i] * rowLower[i] : -Infinity;
      upper[n + i] = scale[i] * rowUpper[i];
    }
  }

  /** Stops early once t exceeds `cutoff`, or after `mostPivots`. */
  solve(tableau: Tableau, cutoff: number, mostPivots: number): SimplexStatus {
    this.#placeNonbasic(tableau);
    this.#stalled = 0;
    for (let pivots = 0;; pivots++) {
      this.work += tableau.rowCount * tableau.columnCount;
      const row = this.#leavingRow(tableau);
      if (row < 0) return OPTIMAL;
      if (tableau.basicValue[0] > cutoff) return CUT_OFF;
      if (pivots >= mostPivots) return UNFINISHED;
      if (!this.#iterate(tableau, row)) return INFEASIBLE;
      if (this.#stalled > STALL_PIVOTS) this.#perturb(tableau);
    }
  }

  /** Puts each nonbasic variable at the bound that its reduced cost asks for. */
  #placeNonbasic(tableau: Tableau): void {
    const { entries, nonbasic, nonbasicValue, columnCount } = tableau;
    const lower = this.#lower, upper = this.#upper;
    for (let c = 0; c < columnCount; c++) {
      const v = nonbasic[c], at = nonbasicValue[c], cost = entries[c];
      if (at === lower[v] ? cost >= -DUAL_TOLERANCE : at === upper[v] && cost <= DUAL_TOLERANCE) {
        continue;
      }
      const target = cost < 0 || lower[v] === -Infinity ? upper[v] : lower[v];
      if (target !== at) tableau.moveNonbasic(c, target);
    }
  }

  #leavingRow({ basic, basicValue, weights, rowCount }: Tableau): number {
    const lower = this.#lower, upper = this.#upper;
    let best = -1, bestScore = -1;
    for (let r = 1; r < rowCount; r++) {
      const v = basic[r], below = lower[v] - basicValue[r], above = basicValue[r] - upper[v];
      if (!(below > PRIMAL_TOLERANCE || above > PRIMAL_TOLERANCE)) continue;
      const score = (below > above ? below * below : above * above) / weights[r];
      if (score > bestScore) {
        best = r;
        bestScore = score;
      }
    }
    return best;
  }

  /** Brings a row to its violated bound. False if no column can. */
  #iterate(tableau: Tableau, row: number): boolean {
    const { entries, nonbasic, nonbasicValue, basicValue, columnCount } = tableau;
    const lower = this.#lower, upper = this.#upper;
    const candidates = this.#candidates, ratios = this.#ratios;
    const leaving = tableau.basic[row], start = row * tableau.stride;
    const sign = basicValue[row] > upper[leaving] ? 1 : -1;
    const target = sign > 0 ? upper[leaving] : lower[leaving];

    let count = 0;
    for (let c = 0; c < columnCount; c++) {
      const entry = sign * entries[start + c], v = nonbasic[c];
      if (
        entry > SMALLEST_PIVOT
          ? nonbasicValue[c] > lower[v]
          : entry < -SMALLEST_PIVOT && nonbasicValue[c] < upper[v]
      ) {
        ratios[c] = Math.max(0, -entries[c] / entry);
        candidates[count++] = c;
      }
    }

    let excess = sign * (basicValue[row] - target), flips = 0;
    for (;; flips++) {
      if (flips === count) {
        this.blockedRow = row;
        this.blockedSign = sign;
        return false;
      }
      if (flips < SORT_AFTER) this.#bringForward(entries, start, flips, count);
      else if (flips === SORT_AFTER) this.#sort(flips, count);
      const c = candidates[flips], v = nonbasic[c];
      excess -= Math.abs(entries[start + c]) * (upper[v] - lower[v]);
      if (excess <= PRIMAL_TOLERANCE) break;
    }
    for (let f = 0; f < flips; f++) {
      const c = candidates[f], v = nonbasic[c];
      tableau.moveNonbasic(c, nonbasicValue[c] === lower[v] ? upper[v] : lower[v]);
    }
    const column = candidates[flips];
    if (ratios[column] > DUAL_TOLERANCE) this.#stalled = 0;
    else this.#stalled++;
    // A reduced cost that is a shade on the wrong side would otherwise spread.
    if (ratios[column] === 0) entries[column] = 0;
    tableau.moveNonbasic(
      column,
      nonbasicValue[column] + (target - basicValue[row]) / entries[start + column],
    );
    basicValue[row] = target;
    tableau.pivot(row, column);
    return true;
  }

  /** Moves the least ratio to place `from`; of those that tie, the largest pivot. */
  #bringForward(entries: Float64Array, start: number, from: number, count: number): void {
    const candidates = this.#candidates, ratios = this.#ratios;
    let best = from, least = ratios[candidates[from]];
    for (let k = from + 1; k < count; k++) {
      const ratio = ratios[candidates[k]];
      if (ratio > least + DUAL_TOLERANCE) continue;
      if (
        ratio < least - DUAL_TOLERANCE ||
        Math.abs(entries[start + candidates[k]]) > Math.abs(entries[start + candidates[best]])
      ) {
        best = k;
        least = ratio;
      }
    }
    const chosen = candidates[best];
    candidates[best] = candidates[from];
    candidates[from] = chosen;
  }

  #sort(from: number, count: number): void {
    const ratios = this.#ratios;
    this.#candidates.subarray(from, count).sort((a, b) => ratios[a] - ratios[b]);
  }

  /** Breaks the ties among zero reduced costs, on which the method could cycle. */
  #perturb({ entries, nonbasic, nonbasicValue, columnCount, pivots }: Tableau): void {
    for (let c = 0; c < columnCount; c++) {
      if (Math.abs(entries[c]) > PERTURBATION) continue;
      const size = PERTURBATION * (1 + scatter(c + pivots));
      entries[c] = nonbasicValue[c] === this.#lower[nonbasic[c]] ? size : -size;
    }
    this.#stalled = 0;
  }
}
