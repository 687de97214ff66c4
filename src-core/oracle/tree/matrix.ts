// The kernel's copy of a problem, on typed arrays. Rows are the constraints, then the goals.

export type TreeRow = { readonly indices: readonly number[]; readonly values: readonly number[] };

export type TreeProblem = {
  /** Finite. */
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  /** By default all are. */
  readonly integer?: readonly boolean[];
  readonly constraints: readonly (TreeRow & { readonly lower: number; readonly upper: number })[];
  /** Minimised. */
  readonly goals: readonly TreeRow[];
  /** The goals keep their units, and no side that we add lies near enough to pass for a vertex. */
  readonly tracesFront?: boolean;
};

/** Sums of a few such magnitudes stay below 2^53, where floats are exact. */
const EXACT_MAGNITUDE = 2 ** 50;

/** Relative to a row's magnitude: what its activity may be off by, unless it is all whole numbers. */
const DRIFT = 1e-12;
const CLEARANCE = 0.01;

/** Each tableau entry takes 8 bytes, and a search holds about four times the first tableau. */
const LARGEST_TABLEAU = 4e6;
/** Integers keep a fractional part that floats can see. */
const LARGEST_BOUND = 2 ** 40;

/** Whether the kernel can take on a problem of these bounds and this many rows. */
export function suitsTree(
  lower: readonly number[],
  upper: readonly number[],
  rows: number,
): boolean {
  const isModest = (bound: number): boolean => Math.abs(bound) <= LARGEST_BOUND;
  return rows * lower.length <= LARGEST_TABLEAU && lower.every(isModest) && upper.every(isModest);
}

export class Matrix {
  readonly variableCount: number;
  readonly constraintCount: number;
  readonly rowCount: number;
  readonly isInteger: Uint8Array;

  readonly rowStart: Int32Array;
  readonly rowVariable: Int32Array;
  readonly rowValue: Float64Array;
  readonly columnStart: Int32Array;
  readonly columnRow: Int32Array;
  readonly columnValue: Float64Array;

  /** A side that no solution can pass is replaced by the activity that one can reach. */
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  /** Bounds the row's activity, its sides and every partial sum of it. */
  readonly magnitude: Float64Array;
  /** Zero for a row that is computed exactly. */
  readonly drift: Float64Array;
  /** The most that one variable can move the row. */
  readonly largestMove: Float64Array;
  /** Brings the row's coefficients near 1. */
  readonly scale: Float64Array;

  /** Whether every variable is an integer, and every row is computed without rounding. */
  readonly isExact: boolean;

  constructor(readonly problem: TreeProblem) {
    const rows = [...problem.constraints, ...problem.goals];
    const n = this.variableCount = problem.lower.length;
    this.constraintCount = problem.constraints.length;
    this.rowCount = rows.length;
    this.isInteger = problem.integer
      ? Uint8Array.from(problem.integer, Number)
      : new Uint8Array(n).fill(1);

    this.rowStart = new Int32Array(rows.length + 1);
    rows.forEach((row, i) => this.rowStart[i + 1] = this.rowStart[i] + row.indices.length);
    const nonzeros = this.rowStart[rows.length];
    this.rowVariable = new Int32Array(nonzeros);
    this.rowValue = new Float64Array(nonzeros);
    rows.forEach((row, i) => {
      this.rowVariable.set(row.indices, this.rowStart[i]);
      this.rowValue.set(row.values, this.rowStart[i]);
    });
    this.columnStart = new Int32Array(n + 1);
    this.columnRow = new Int32Array(nonzeros);
    this.columnValue = new Float64Array(nonzeros);
    this.#transpose();

    const perRow = (): Float64Array => new Float64Array(rows.length);
    [this.rowLower, this.rowUpper, this.magnitude] = [perRow(), perRow(), perRow()];
    [this.drift, this.largestMove, this.scale] = [perRow(), perRow(), perRow()];
    for (let i = 0; i < rows.length; i++) this.#measure(i);
    if (problem.tracesFront) this.scale.fill(1, this.constraintCount);
    this.isExact = !problem.tracesFront && !this.isInteger.includes(0) &&
      this.drift.every((drift) => drift === 0);
  }

  #transpose(): void {
    const { columnStart, rowStart, rowVariable } = this;
    for (let e = 0; e < rowVariable.length; e++) columnStart[rowVariable[e] + 1]++;
    for (let j = 0; j < this.variableCount; j++) columnStart[j + 1] += columnStart[j];
    const next = columnStart.slice();
    for (let i = 0; i < this.rowCount; i++) {
      for (let e = rowStart[i]; e < rowStart[i + 1]; e++) {
        const place = next[rowVariable[e]]++;
        this.columnRow[place] = i;
        this.columnValue[place] = this.rowValue[e];
      }
    }
  }

  #measure(i: number): void {
    const { lower, upper, constraints } = this.problem;
    let least = 0, most = 0, magnitude = 0, move = 0, smallest = Infinity, largest = 0;
    let whole = true;
    for (let e = this.rowStart[i]; e < this.rowStart[i + 1]; e++) {
      const j = this.rowVariable[e], a = this.rowValue[e], size = Math.abs(a);
      least += a * (a > 0 ? lower[j] : upper[j]);
      most += a * (a > 0 ? upper[j] : lower[j]);
      magnitude += size * Math.max(Math.abs(lower[j]), Math.abs(upper[j]));
      move = Math.max(move, size * (upper[j] - lower[j]));
      smallest = Math.min(smallest, size);
      largest = Math.max(largest, size);
      whole &&= this.isInteger[j] === 1 && Number.isInteger(a);
    }
    const drift = this.drift[i] = whole && magnitude <= EXACT_MAGNITUDE ? 0 : DRIFT * magnitude;
    const sides = constraints[i] ?? { lower: -Infinity, upper: Infinity };
    // A side beyond reach is drawn in no further than to where it is still beyond reach.
    const spare = this.problem.tracesFront ? CLEARANCE * magnitude : drift, beyond = 1 + 4 * spare;
    this.rowLower[i] = Math.min(Math.max(sides.lower, least - spare), most + beyond);
    this.rowUpper[i] = Math.max(Math.min(sides.upper, most + spare), least - beyond);
    this.magnitude[i] = magnitude + beyond;
    this.largestMove[i] = move;
    const typical = i < this.constraintCount ? Math.sqrt(smallest * largest) : largest;
    this.scale[i] = largest === 0
      ? 1
      : i < this.constraintCount
      ? 2 ** -Math.round(Math.log2(typical))
      : 1 / typical;
  }
}
