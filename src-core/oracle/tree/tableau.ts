// A dense condensed tableau of the relaxation
//   minimise t  subject to  the constraints, and  scaled goal k − t ≤ scaled corner k.
// So t ≤ 0 where a node reaches into the zone below the corner. Row 0 is t, and therefore holds the
// reduced costs. Variable n + i is the scaled activity of row i.
//
// A tableau only guides the search: nothing is pruned on its word (see certificate.ts).
import type { Arena } from "./arena.ts";
import type { Domain } from "./domain.ts";

const NEGLIGIBLE = 1e-11;
/** In steps of a goal. Without it, ties among the costs stall the simplex on assignments. */
const TILT = 1e-6;
const WRONG_SIGN = 1e-9;
const CRASH_PIVOT = 1e-5;
/** Nothing can interrupt a factorisation, so the simplex is left to finish a long one. */
const MOST_CRASH_WORK = 1e8;

export class Tableau {
  rowCount = 0;
  columnCount = 0;
  /** By rows, `stride` apart: how each basic variable moves with each nonbasic one. */
  entries: Float64Array = new Float64Array(0);
  stride = 0;
  /** One plus the sum of each row's squares, for steepest-edge pricing. */
  weights: Float64Array = new Float64Array(0);
  basic = new Int32Array(0);
  basicValue = new Float64Array(0);
  nonbasic = new Int32Array(0);
  nonbasicValue = new Float64Array(0);
  /** Since it was built from the original data. */
  pivots = 0;
  /** About how many variables were free when it was made. */
  freeCount = 0;
  #kept = new Int32Array(0);
  #start = 0;
  #rowRoom = 0;

  constructor(private readonly arena: Arena) {}

  /** Builds the tableau from the original data, with only t and the rows basic. */
  factorise({ matrix, lower, upper }: Domain): void {
    const {
      variableCount: n,
      rowCount: m,
      constraintCount,
      rowStart,
      rowVariable,
      rowValue,
      scale,
    } = matrix;
    this.#reserve(0, m, n + 1);
    const { entries, stride, basic, basicValue, nonbasic, nonbasicValue } = this;
    entries.fill(0, 0, m * stride);
    for (let j = 0; j < n; j++) {
      nonbasic[j] = j;
      nonbasicValue[j] = lower[j];
    }
    nonbasic[n] = -1;
    nonbasicValue[n] = 0;
    for (let r = 0; r < m; r++) {
      const i = (r + constraintCount) % m;
      let activity = 0, weight = 1;
      for (let e = rowStart[i]; e < rowStart[i + 1]; e++) {
        entries[r * stride + rowVariable[e]] = scale[i] * rowValue[e];
        weight += (scale[i] * rowValue[e]) ** 2;
        activity += scale[i] * rowValue[e] * lower[rowVariable[e]];
      }
      if (i >= constraintCount) entries[r * stride + n] = -1;
      basic[r] = n + i;
      basicValue[r] = activity;
      this.weights[r] = weight;
    }
    this.pivot(0, n);
    const tilt = matrix.isExact ? TILT * Math.min(1, ...scale.subarray(constraintCount)) : 0;
    for (let j = 0; j < n; j++) {
      entries[j] += (entries[j] < 0 ? -tilt : tilt) * (1 + scatter(j)) /
        Math.max(1, upper[j] - lower[j]);
    }
    this.pivots = 0;
  }

  /** The least that t can be if only the nonbasic variables keep to their bounds. */
  dualBound({ lower, upper }: Domain): number {
    const { entries, nonbasic, nonbasicValue } = this;
    let bound = this.basicValue[0];
    for (let c = 0; c < this.columnCount; c++) {
      // A goal whose cost has the wrong sign has no bound to move to, and no pivot would mend that.
      if (lower[nonbasic[c]] === -Infinity && entries[c] > WRONG_SIGN) return -Infinity;
      const v = nonbasic[c], best = entries[c] < 0 || lower[v] === -Infinity ? upper[v] : lower[v];
      bound += entries[c] * (best - nonbasicValue[c]);
    }
    return bound;
  }

  /** Copies `parent` without the rows and columns that the domain has made idle, if there is room. */
  shrink(parent: Tableau, domain: Domain): boolean {
    const { lower, upper, least, most, matrix } = domain;
    const { variableCount: n, constraintCount, rowLower, rowUpper, scale } = matrix;
    const width = parent.columnCount, from = parent.entries;
    if (this.#kept.length < width) this.#kept = new Int32Array(width);
    const kept = this.#kept;
    let columns = 0;
    for (let c = 0; c < width; c++) {
      const v = parent.nonbasic[c], at = parent.nonbasicValue[c];
      if (v >= n) {
        // A row's column carries its multiplier, which matters while the row has a free variable.
        const i = v - n;
        if (i >= constraintCount || least[i] < most[i] || at !== scale[i] * least[i]) {
          kept[columns++] = c;
        }
      } else if (lower[v] < upper[v]) kept[columns++] = c;
      else if (at !== lower[v]) parent.moveNonbasic(c, lower[v]);
    }
    if (!this.#reserve(parent.#start + parent.#rowRoom + from.length, parent.rowCount, columns)) {
      return false;
    }
    const { entries, stride, basic, basicValue, nonbasic, nonbasicValue } = this;
    for (let c = 0; c < columns; c++) {
      nonbasic[c] = parent.nonbasic[kept[c]];
      nonbasicValue[c] = parent.nonbasicValue[kept[c]];
    }
    let rows = 0;
    for (let r = 0; r < parent.rowCount; r++) {
      const v = parent.basic[r], i = v - n;
      if (i >= 0 && i < constraintCount && least[i] >= rowLower[i] && most[i] <= rowUpper[i]) {
        continue;
      }
      const source = r * parent.stride, target = rows * stride;
      for (let c = 0; c < columns; c++) entries[target + c] = from[source + kept[c]];
      for (let c = columns; c < stride; c++) entries[target + c] = 0;
      this.weights[rows] = parent.weights[r];
      basic[rows] = v;
      basicValue[rows] = parent.basicValue[r];
      const isPinned = r > 0 && lower[v] === upper[v] &&
        Math.abs(basicValue[rows] - lower[v]) < 1e-9;
      if (!isPinned || this.#canMove(rows, domain)) rows++;
    }
    this.rowCount = rows;
    this.pivots = parent.pivots;
    return true;
  }

  moveNonbasic(c: number, value: number): void {
    const { entries, basicValue, rowCount, stride } = this;
    const step = value - this.nonbasicValue[c];
    this.nonbasicValue[c] = value;
    for (let r = 0, at = c; r < rowCount; r++, at += stride) {
      basicValue[r] += step * entries[at];
    }
  }

  /** Exchanges a basic and a nonbasic variable, changing no value. Returns the entries touched. */
  pivot(row: number, column: number): number {
    const { rowCount, stride } = this,
      weights = 8 * this.#start,
      entries = weights + 8 * this.#rowRoom;
    const touched = stride *
      this.arena.pivot(
        entries,
        weights,
        rowCount,
        8 * stride,
        entries + 8 * row * stride,
        8 * column,
        NEGLIGIBLE,
      );
    const entering = this.nonbasic[column], value = this.nonbasicValue[column];
    this.nonbasic[column] = this.basic[row];
    this.nonbasicValue[column] = this.basicValue[row];
    this.basic[row] = entering;
    this.basicValue[row] = value;
    this.pivots++;
    return touched;
  }

  #canMove(row: number, { lower, upper }: Domain): boolean {
    const { entries, nonbasic, columnCount } = this;
    for (let c = 0; c < columnCount; c++) {
      const v = nonbasic[c];
      if (Math.abs(entries[row * this.stride + c]) > NEGLIGIBLE && lower[v] < upper[v]) return true;
    }
    return false;
  }

  /** Pivots in as many of `basis` as is stable. */
  adopt(basis: ArrayLike<number>): void {
    const { entries, basic, nonbasic, rowCount, columnCount } = this;
    const wanted = new Uint8Array(rowCount + columnCount);
    for (let b = 0; b < basis.length; b++) if (basis[b] >= 0) wanted[basis[b]] = 1;
    for (let c = 0, work = 0; c < columnCount && work < MOST_CRASH_WORK; c++) {
      if (wanted[nonbasic[c]] === 0) continue;
      let best = -1, largest = CRASH_PIVOT;
      for (let r = 1; r < rowCount; r++) {
        const size = Math.abs(entries[r * this.stride + c]);
        if (size > largest && wanted[basic[r]] === 0) {
          best = r;
          largest = size;
        }
      }
      if (best > 0) work += this.pivot(best, c);
    }
    this.pivots = 0;
  }

  /** Takes a place in the arena at or after `from`, keeping the old one if that will do. */
  #reserve(from: number, rows: number, columns: number): boolean {
    const stride = padded(columns);
    if (this.#start < from || this.#rowRoom < rows || this.entries.length < rows * stride) {
      if (from + padded(rows) + rows * stride > this.arena.size) return false;
      this.#start = from;
      this.#rowRoom = padded(rows);
      this.weights = this.arena.view(from, this.#rowRoom);
      this.entries = this.arena.view(from + this.#rowRoom, rows * stride);
    }
    if (this.basic.length < rows) {
      this.basic = new Int32Array(rows);
      this.basicValue = new Float64Array(rows);
    }
    if (this.nonbasic.length < columns) {
      this.nonbasic = new Int32Array(columns);
      this.nonbasicValue = new Float64Array(columns);
    }
    this.rowCount = rows;
    this.columnCount = columns;
    this.stride = stride;
    return true;
  }
}

/** Looks random, between 0 and 1. */
export function scatter(seed: number): number {
  const mixed = Math.imul(seed ^ seed >>> 7, 0x9e3779b1);
  return (Math.imul(mixed ^ mixed >>> 15, 0x85ebca6b) >>> 0) / 2 ** 32;
}

function padded(count: number): number {
  return (count + 3) & ~3;
}
