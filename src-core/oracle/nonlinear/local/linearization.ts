// A smooth program's tangents at a point, as the rows of a quadratic program over steps. Fixed
// variables are left out, the others are counted in units of their own, and rows have length 1.
import { type Iterate, ROW_HOLDS, withinBounds } from "./iterate.ts";
import { QuadraticSolver, type SparseRows } from "./quadratic.ts";
import type { SmoothProgram } from "./smooth-program.ts";

/** The error of a step's entries, as a share of the largest. */
const STEP_NOISE = 1e-14;
/** How many units from a point of infinite slope the slope is taken instead. */
const NUDGE = 1e-10;
/** A box this many times wider than its variable's value may say nothing of that one's scale. */
const LOOSE_BOX = 300;

export class Linearization {
  readonly program: SmoothProgram;
  /** The variable of each column. */
  readonly free: Int32Array;
  readonly units: Float64Array;
  /** The program's rows, the cost included, and then one for each column's bounds. */
  readonly rows: SparseRows;
  /** What each row of the program was divided by. */
  readonly lengths: Float64Array;
  readonly solver: QuadraticSolver;
  /** For each entry, its place among its row's indices. */
  readonly #places: Int32Array;
  readonly #derivatives: Float64Array;

  constructor(program: SmoothProgram) {
    const { lower, upper, rows } = program;
    const free: number[] = [], columnOf: number[] = [];
    for (let j = 0; j < lower.length; j++) {
      columnOf.push(lower[j] < upper[j] ? free.push(j) - 1 : -1);
    }
    const starts = [0], columns: number[] = [], places: number[] = [];
    let longest = 0;
    for (const { indices } of rows) {
      for (let place = 0; place < indices.length; place++) {
        if (columnOf[indices[place]] < 0) continue;
        columns.push(columnOf[indices[place]]);
        places.push(place);
      }
      starts.push(columns.length);
      longest = Math.max(longest, indices.length);
    }
    for (let column = 0; column < free.length; column++) starts.push(columns.push(column));
    this.program = program;
    this.free = new Int32Array(free);
    this.units = new Float64Array(free.map((j) => upper[j] - lower[j]));
    this.rows = {
      starts: new Int32Array(starts),
      columns: new Int32Array(columns),
      entries: new Float64Array(columns.length).fill(1),
    };
    this.lengths = new Float64Array(rows.length);
    this.solver = new QuadraticSolver(free.length, this.rows);
    this.#places = new Int32Array(places);
    this.#derivatives = new Float64Array(longest);
  }

  /** Units start as the box's edges. Takes those far too long from `x`; false if none is. */
  shrinkLooseUnits(x: Float64Array): boolean {
    let isChanged = false;
    for (let column = 0; column < this.free.length; column++) {
      const size = Math.max(1, Math.abs(x[this.free[column]]));
      if (this.units[column] <= LOOSE_BOX * size) continue;
      this.units[column] = size;
      isChanged = true;
    }
    return isChanged;
  }

  /** Takes the tangents at the point last evaluated. */
  differentiate(point: Iterate): void {
    const { starts, columns, entries } = this.rows;
    let nudged: Float64Array | undefined;
    const steep: number[] = [];
    for (let row = 0; row < this.lengths.length; row++) {
      if (this.#readRow(row)) continue;
      steep.push(row);
      nudged ??= point.x.slice();
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        if (Number.isFinite(entries[at])) continue;
        const j = this.free[columns[at]], shift = NUDGE * this.units[columns[at]];
        nudged[j] = point.x[j] + (point.x[j] + shift <= this.program.upper[j] ? shift : -shift);
      }
    }
    if (nudged === undefined) return;
    this.program.evaluate(nudged, point.values.slice(), point.sizes.slice());
    for (const row of steep) {
      if (this.#readRow(row)) continue;
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        if (!Number.isFinite(entries[at])) entries[at] = 0;
      }
      if (this.#normalize(row)) continue;
      entries.fill(0, starts[row], starts[row + 1]);
      this.lengths[row] = 1;
    }
  }

  /** Asks of a step that it mend the broken rows, worsen none past its side, and keep the bounds. */
  aimFrom(point: Iterate): void {
    const { program, lengths, free, units } = this, { lower, upper, tolerances } = this.solver;
    lower[0] = -Infinity;
    upper[0] = Infinity;
    for (let row = 1; row < lengths.length; row++) {
      const sides = program.rows[row];
      lower[row] = (sides.lower - point.values[row]) / lengths[row];
      upper[row] = (sides.upper - point.values[row]) / lengths[row];
      tolerances[row] = 0.01 * ROW_HOLDS * point.sizes[row] / lengths[row] || 0;
      if (point.excesses[row] > 0) {
        // Where the terms vanish, as log(x) does at 1, a step to the side itself is rounded away.
        const margin = this.#rounding(row, point);
        if (margin > 10 * tolerances[row] && upper[row] - lower[row] > 2 * margin) {
          lower[row] += margin;
          upper[row] -= margin;
        }
        continue;
      }
      // Chasing the last digits of rows that hold would make dependent ones inconsistent.
      if (sides.lower === sides.upper) lower[row] = upper[row] = 0;
      lower[row] = Math.min(lower[row], 0);
      upper[row] = Math.max(upper[row], 0);
    }
    for (let column = 0; column < free.length; column++) {
      const j = free[column];
      lower[lengths.length + column] = (program.lower[j] - point.x[j]) / units[column];
      upper[lengths.length + column] = (program.upper[j] - point.x[j]) / units[column];
    }
  }

  /** Moves the sides by what the tangents missed at `reached`, where the last solution led. */
  correctFor(origin: Iterate, reached: Iterate): void {
    const { solver, lengths } = this;
    for (let row = 1; row < lengths.length; row++) {
      const change = (reached.values[row] - origin.values[row]) / lengths[row];
      const missed = change - solver.activity(row);
      const tolerance = 0.01 * ROW_HOLDS * reached.sizes[row] / lengths[row];
      if (Math.abs(missed) <= tolerance) continue;
      solver.lower[row] -= missed;
      solver.upper[row] -= missed;
    }
  }

  /** Evaluates `into` a share of a step from `origin`. False if that is no move at all. */
  advance(origin: Iterate, step: Float64Array, share: number, into: Iterate): boolean {
    const { free, units } = this, { lower, upper } = this.program;
    const noise = STEP_NOISE * share * largestOf(step);
    let isMoved = false;
    into.x.set(origin.x);
    for (let column = 0; column < free.length; column++) {
      const j = free[column], value = origin.x[j] + share * step[column] * units[column];
      into.x[j] = withinBounds(value, lower[j], upper[j], noise * units[column]);
      isMoved ||= into.x[j] !== origin.x[j];
    }
    if (isMoved) into.evaluate();
    return isMoved;
  }

  /** Adds a multiple of a row of unit length to a dense vector. */
  addRow(row: number, weight: number, into: Float64Array): void {
    if (weight === 0) return;
    const { starts, columns, entries } = this.rows;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      into[columns[at]] += weight * entries[at];
    }
  }

  /** How much the last digits of the variables move a row. */
  #rounding(row: number, { x }: Iterate): number {
    const { starts, columns, entries } = this.rows;
    let sum = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      sum += Math.abs(entries[at] * x[this.free[columns[at]]]) / this.units[columns[at]];
    }
    return 2 * Number.EPSILON * sum;
  }

  #readRow(row: number): boolean {
    const { starts, columns, entries } = this.rows;
    if (starts[row] < starts[row + 1]) this.program.gradient(row, this.#derivatives);
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      entries[at] = this.#derivatives[this.#places[at]] * this.units[columns[at]];
    }
    return this.#normalize(row);
  }

  #normalize(row: number): boolean {
    const { starts, entries } = this.rows;
    let squares = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) squares += entries[at] * entries[at];
    if (!(squares < Infinity)) return false;
    const length = this.lengths[row] = Math.sqrt(squares) || 1;
    for (let at = starts[row]; at < starts[row + 1]; at++) entries[at] /= length;
    return true;
  }
}

export function largestOf(vector: Float64Array): number {
  let largest = 0;
  for (let j = 0; j < vector.length; j++) largest = Math.max(largest, Math.abs(vector[j]));
  return largest;
}
