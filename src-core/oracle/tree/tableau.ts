// A dense condensed tableau of the relaxation
//   minimise t  subject to  the constraints, and  scaled goal k − t ≤ scaled corner k.
// So t ≤ 0 where a node reaches into the zone below the corner. Row 0 is t, and therefore holds the
// reduced costs. Variable n + i is the scaled activity of row i.
//
// A tableau only guides the search: nothing is pruned on its word (see certificate.ts).
import type { Domain } from "./domain.ts";

const NEGLIGIBLE = 1e-11;
const CRASH_PIVOT = 1e-5;
/** Nothing can interrupt a factorisation, so the simplex is left to finish a long one. */
const MOST_CRASH_WORK = 1e8;

export class Tableau {
  rowCount = 0;
  columnCount = 0;
  /** By rows: how each basic variable moves with each nonbasic one. */
  entries = new Float64Array(0);
  basic = new Int32Array(0);
  basicValue = new Float64Array(0);
  nonbasic = new Int32Array(0);
  nonbasicValue = new Float64Array(0);
  /** Since it was built from the original data. */
  pivots = 0;
  /** About how many variables were free when it was made. */
  freeCount = 0;
  #kept = new Int32Array(0);

  /** Builds the tableau from the original data, with as many of `basis` basic as is stable. */
  factorise({ matrix, lower }: Domain, basis: ArrayLike<number>): void {
    const {
      variableCount: n,
      rowCount: m,
      constraintCount,
      rowStart,
      rowVariable,
      rowValue,
      scale,
    } = matrix;
    this.#reserve(m, n + 1);
    const { entries, basic, basicValue, nonbasic, nonbasicValue } = this;
    entries.fill(0, 0, m * (n + 1));
    for (let j = 0; j < n; j++) {
      nonbasic[j] = j;
      nonbasicValue[j] = lower[j];
    }
    nonbasic[n] = -1;
    nonbasicValue[n] = 0;
    for (let r = 0; r < m; r++) {
      const i = (r + constraintCount) % m;
      let activity = 0;
      for (let e = rowStart[i]; e < rowStart[i + 1]; e++) {
        entries[r * (n + 1) + rowVariable[e]] = scale[i] * rowValue[e];
        activity += scale[i] * rowValue[e] * lower[rowVariable[e]];
      }
      if (i >= constraintCount) entries[r * (n + 1) + n] = -1;
      basic[r] = n + i;
      basicValue[r] = activity;
    }
    this.pivot(0, n);
    this.#crash(basis, n + m);
    this.pivots = 0;
  }

  /** Copies `parent` without the rows and columns that the domain has made idle. */
  shrink(parent: Tableau, domain: Domain): void {
    const { lower, upper, least, most, matrix } = domain;
    const { variableCount: n, constraintCount, rowLower, rowUpper, scale } = matrix;
    const width = parent.columnCount, from = parent.entries;
    this.#reserve(parent.rowCount, 0);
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
    this.#reserve(parent.rowCount, columns);
    const { entries, basic, basicValue, nonbasic, nonbasicValue } = this;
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
      const source = r * width, target = rows * columns;
      for (let c = 0; c < columns; c++) entries[target + c] = from[source + kept[c]];
      basic[rows] = v;
      basicValue[rows] = parent.basicValue[r];
      const isPinned = r > 0 && lower[v] === upper[v] &&
        Math.abs(basicValue[rows] - lower[v]) < 1e-9;
      if (!isPinned || this.#canMove(rows, domain)) rows++;
    }
    this.rowCount = rows;
    this.pivots = parent.pivots;
  }

  moveNonbasic(c: number, value: number): void {
    const { entries, basicValue, rowCount, columnCount } = this;
    const step = value - this.nonbasicValue[c];
    this.nonbasicValue[c] = value;
    for (let r = 0, at = c; r < rowCount; r++, at += columnCount) {
      basicValue[r] += step * entries[at];
    }
  }

  /** Exchanges a basic and a nonbasic variable, changing no value. Returns the entries touched. */
  pivot(row: number, column: number): number {
    const { entries, rowCount, columnCount: width } = this;
    const start = row * width, inverse = 1 / entries[start + column];
    if (this.#kept.length < width) this.#kept = new Int32Array(width);
    const filled = this.#kept;
    let count = 0, touched = width;
    entries[start + column] = -1;
    for (let c = 0; c < width; c++) {
      const value = -inverse * entries[start + c];
      const matters = Math.abs(value) > NEGLIGIBLE;
      entries[start + c] = matters ? value : 0;
      filled[count] = c;
      count += +matters;
    }
    for (let r = 0, offset = 0; r < rowCount; r++, offset += width) {
      const factor = entries[offset + column];
      if (r === row || factor === 0) continue;
      entries[offset + column] = 0;
      if (Math.abs(factor) < NEGLIGIBLE && r > 0) continue;
      touched += count;
      for (let f = 0; f < count; f++) {
        const c = filled[f];
        entries[offset + c] += factor * entries[start + c];
      }
    }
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
      if (Math.abs(entries[row * columnCount + c]) > NEGLIGIBLE && lower[v] < upper[v]) return true;
    }
    return false;
  }

  #crash(basis: ArrayLike<number>, variableCount: number): void {
    const { entries, basic, nonbasic, rowCount, columnCount } = this;
    const wanted = new Uint8Array(variableCount);
    for (let b = 0; b < basis.length; b++) if (basis[b] >= 0) wanted[basis[b]] = 1;
    for (let c = 0, work = 0; c < columnCount && work < MOST_CRASH_WORK; c++) {
      if (wanted[nonbasic[c]] === 0) continue;
      let best = -1, largest = CRASH_PIVOT;
      for (let r = 1; r < rowCount; r++) {
        const size = Math.abs(entries[r * columnCount + c]);
        if (size > largest && wanted[basic[r]] === 0) {
          best = r;
          largest = size;
        }
      }
      if (best > 0) work += this.pivot(best, c);
    }
  }

  #reserve(rows: number, columns: number): void {
    if (this.entries.length < rows * columns) {
      this.entries = new Float64Array(Math.ceil(1.25 * rows * columns));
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
  }
}
