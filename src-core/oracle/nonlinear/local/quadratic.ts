// The dual active-set method for strictly convex quadratic programs: Goldfarb and Idnani, "A
// numerically stable dual method for solving strictly convex quadratic programs" (1983).

/** Row i has the entries from `starts[i]` up to `starts[i + 1]`. */
export type SparseRows = {
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly entries: Float64Array;
};

/** A normal with a smaller share outside the span of the active ones lies in that span. */
const DEPENDENT = 1e-11;
const NOISE = 16 * Number.EPSILON;

/**
 * Minimises ½ xᵀHx + gᵀx with every row between its sides. A bound is a row with one entry. Rows
 * and sides may be changed between solves, and should be of about unit length.
 */
export class QuadraticSolver {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** How far each row may be broken. */
  readonly tolerances: Float64Array;
  readonly solution: Float64Array;
  /** Hx + g = Σ multiplier · row; so positive at a lower side and negative at an upper one. */
  readonly multipliers: Float64Array;

  readonly #size: number;
  readonly #rows: SparseRows;
  /** From here on, every row has one entry. */
  readonly #firstBound: number;
  /** The inverse of H's Cholesky factor, by rows. */
  readonly #factor: Float64Array;
  /** H-orthonormal vectors, one after another. Those past the active count keep the active rows. */
  readonly #basis: Float64Array;
  /** The active normals in that basis, one after another: an upper triangle. */
  readonly #triangle: Float64Array;
  readonly #active: Int32Array;
  /** Per row: 1 if held at its lower side, −1 at its upper, else 0. */
  readonly #sides: Int8Array;
  /** Rows that the active ones imply, but for rounding. */
  readonly #implied: Uint8Array;
  readonly #duals: Float64Array;
  readonly #normal: Float64Array;
  readonly #primalStep: Float64Array;
  readonly #dualStep: Float64Array;
  #count = 0;

  constructor(size: number, rows: SparseRows) {
    const rowCount = rows.starts.length - 1;
    this.#size = size;
    this.#rows = rows;
    this.#firstBound = rows.starts.findLastIndex((end, i) => end - rows.starts[i - 1] > 1);
    this.lower = new Float64Array(rowCount);
    this.upper = new Float64Array(rowCount);
    this.tolerances = new Float64Array(rowCount);
    this.multipliers = new Float64Array(rowCount);
    this.solution = new Float64Array(size);
    this.#factor = new Float64Array(size * size);
    this.#basis = new Float64Array(size * size);
    this.#triangle = new Float64Array(size * size);
    this.#active = new Int32Array(size);
    this.#sides = new Int8Array(rowCount);
    this.#implied = new Uint8Array(rowCount);
    this.#duals = new Float64Array(size);
    this.#normal = new Float64Array(size);
    this.#primalStep = new Float64Array(size);
    this.#dualStep = new Float64Array(size);
  }

  useIdentity(): void {
    this.#factor.fill(0);
    for (let j = 0; j < this.#size; j++) this.#factor[j * this.#size + j] = 1;
  }

  /** Takes H as `matrix` plus `shift` on the diagonal. False if that is not positive definite. */
  useHessian(matrix: Float64Array, shift: number): boolean {
    const n = this.#size, factor = this.#factor, row = this.#normal;
    factor.fill(0);
    for (let i = 0; i < n; i++) {
      const diagonal = matrix[i * n + i] + shift;
      let pivot = diagonal;
      for (let k = 0; k < i; k++) {
        let sum = 0;
        for (let j = 0; j <= k; j++) sum += factor[k * n + j] * matrix[i * n + j];
        row[k] = sum;
        pivot -= sum * sum;
      }
      if (!(pivot > NOISE * diagonal && pivot > 0)) return false;
      const inverse = 1 / Math.sqrt(pivot);
      for (let k = 0; k < i; k++) {
        addMultiple(factor, i * n, -row[k] * inverse, factor, k * n, k + 1);
      }
      factor[i * n + i] = inverse;
    }
    return true;
  }

  /** False if the rows cannot hold together, or if rounding kept the method from finishing. */
  solve(gradient: Float64Array): boolean {
    this.#startUnconstrained(gradient);
    let isRefined = true;
    for (let left = 50 + 5 * this.lower.length; left > 0; left--) {
      const row = this.#mostBroken();
      if (row >= 0) {
        if (!this.#enforce(row)) return false;
        isRefined = false;
      } else if (isRefined) {
        this.multipliers.fill(0);
        for (let k = 0; k < this.#count; k++) {
          this.multipliers[this.#active[k]] = this.#sides[this.#active[k]] * this.#duals[k];
        }
        return this.solution.every(Number.isFinite);
      } else {
        this.#refine();
        isRefined = true;
      }
    }
    return false;
  }

  /** A row's value at the solution. */
  activity(row: number): number {
    const { starts, columns, entries } = this.#rows, x = this.solution;
    let sum = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) sum += entries[at] * x[columns[at]];
    return sum;
  }

  #startUnconstrained(gradient: Float64Array): void {
    const n = this.#size, basis = this.#basis, x = this.solution;
    basis.set(this.#factor);
    this.#sides.fill(0);
    this.#implied.fill(0);
    this.#count = 0;
    x.fill(0);
    for (let k = 0; k < n; k++) {
      let along = 0;
      for (let j = 0; j <= k; j++) along += basis[k * n + j] * gradient[j];
      for (let j = 0; j <= k; j++) x[j] -= along * basis[k * n + j];
    }
  }

  /** Equalities come first, as they never leave; bounds last, as other rows often mend many. */
  #mostBroken(): number {
    const { lower, upper } = this;
    let chosen = -1, most = 0;
    for (let row = 0; row < lower.length; row++) {
      if (row === this.#firstBound && chosen >= 0) break;
      if (this.#sides[row] !== 0 || this.#implied[row] !== 0) continue;
      const value = this.activity(row);
      const excess = Math.max(lower[row] - value, value - upper[row]);
      if (!(excess > this.tolerances[row])) continue;
      if (lower[row] === upper[row]) return row;
      if (excess > most) {
        chosen = row;
        most = excess;
      }
    }
    return chosen;
  }

  #shortfall(row: number, side: number): number {
    return side > 0 ? this.lower[row] - this.activity(row) : this.activity(row) - this.upper[row];
  }

  /** Moves until a broken row holds, releasing the active rows whose multipliers reach zero. */
  #enforce(row: number): boolean {
    const x = this.solution, duals = this.#duals, dualStep = this.#dualStep;
    const side = this.activity(row) < this.lower[row] ? 1 : -1;
    for (let dual = 0;;) {
      const curvature = this.#findSteps(row, side);
      if (curvature === 0 && dual === 0 && this.#isImplied(row, side)) {
        this.#implied[row] = 1;
        return true;
      }
      const full = curvature > 0 ? Math.max(0, this.#shortfall(row, side)) / curvature : Infinity;
      let length = full, leaving = -1;
      for (let k = 0; k < this.#count; k++) {
        const held = this.#active[k];
        if (dualStep[k] <= DEPENDENT || this.lower[held] === this.upper[held]) continue;
        const reach = Math.max(0, duals[k]) / dualStep[k];
        if (reach < length) {
          length = reach;
          leaving = k;
        }
      }
      if (!(length < Infinity)) return false;
      if (curvature > 0) {
        for (let j = 0; j < x.length; j++) x[j] += length * this.#primalStep[j];
      }
      for (let k = 0; k < this.#count; k++) duals[k] -= length * dualStep[k];
      dual += length;
      if (leaving < 0) {
        this.#hold(row, side, dual, curvature);
        return true;
      }
      this.#release(leaving);
    }
  }

  /** Returns how fast the primal step mends the row: zero if the active rows fix its value. */
  #findSteps(row: number, side: number): number {
    const { starts, columns, entries } = this.#rows;
    const n = this.#size, count = this.#count, basis = this.#basis, triangle = this.#triangle;
    const normal = this.#normal, primal = this.#primalStep, dual = this.#dualStep;
    const from = starts[row], to = starts[row + 1];
    let inside = 0, outside = 0;
    for (let k = 0; k < n; k++) {
      let sum = 0;
      for (let at = from; at < to; at++) sum += entries[at] * basis[k * n + columns[at]];
      normal[k] = dual[k] = side * sum;
      if (k < count) inside += sum * sum;
      else outside += sum * sum;
    }
    primal.fill(0);
    for (let k = count; k < n; k++) addMultiple(primal, 0, normal[k], basis, k * n, n);
    for (let k = count - 1; k >= 0; k--) {
      const value = dual[k] /= triangle[k * n + k];
      if (value !== 0) { for (let i = 0; i < k; i++) dual[i] -= value * triangle[k * n + i]; }
    }
    return outside > DEPENDENT * DEPENDENT * inside ? outside : 0;
  }

  /** Whether a combination of active rows is broken by no more than their errors explain. */
  #isImplied(row: number, side: number): boolean {
    let shortfall = this.#shortfall(row, side), allowed = this.tolerances[row], largest = 0;
    for (const value of this.solution) largest = Math.max(largest, Math.abs(value));
    for (let k = 0; k < this.#count; k++) {
      const held = this.#active[k], weight = this.#dualStep[k];
      shortfall -= weight * this.#shortfall(held, this.#sides[held]);
      allowed += Math.abs(weight) * (this.tolerances[held] + NOISE * largest);
    }
    return shortfall <= allowed;
  }

  /** One reflection turns the free vectors so that only the first of them changes the row. */
  #hold(row: number, side: number, dual: number, curvature: number): void {
    const n = this.#size, count = this.#count++, basis = this.#basis;
    const normal = this.#normal, image = this.#primalStep;
    const length = normal[count] < 0 ? -Math.sqrt(curvature) : Math.sqrt(curvature);
    normal[count] += length;
    for (let j = 0; j < n; j++) image[j] += length * basis[count * n + j];
    const scale = 1 / (length * normal[count]);
    for (let k = count; k < n; k++) {
      const weight = normal[k] * scale;
      if (weight !== 0) { for (let j = 0; j < n; j++) basis[k * n + j] -= weight * image[j]; }
    }
    for (let k = 0; k < count; k++) this.#triangle[count * n + k] = normal[k];
    this.#triangle[count * n + count] = -length;
    this.#active[count] = row;
    this.#duals[count] = dual;
    this.#sides[row] = side;
  }

  #release(position: number): void {
    const n = this.#size, count = --this.#count, basis = this.#basis, triangle = this.#triangle;
    this.#sides[this.#active[position]] = 0;
    this.#implied.fill(0);
    this.#active.copyWithin(position, position + 1, count + 1);
    this.#duals.copyWithin(position, position + 1, count + 1);
    triangle.copyWithin(position * n, (position + 1) * n, (count + 1) * n);
    for (let k = position; k < count; k++) {
      const top = triangle[k * n + k], below = triangle[k * n + k + 1];
      const length = Math.sqrt(top * top + below * below), cos = top / length, sin = below / length;
      for (let at = k * n + k; at < count * n; at += n) rotate(triangle, at, at + 1, cos, sin);
      for (let at = k * n; at < k * n + n; at++) rotate(basis, at, at + n, cos, sin);
    }
  }

  /** Puts the active rows back on their sides: a distant start leaves its rounding behind. */
  #refine(): void {
    const n = this.#size, triangle = this.#triangle, basis = this.#basis, x = this.solution;
    const along = this.#normal;
    for (let k = 0; k < this.#count; k++) {
      let rest = this.#shortfall(this.#active[k], this.#sides[this.#active[k]]);
      for (let i = 0; i < k; i++) rest -= triangle[k * n + i] * along[i];
      along[k] = rest / triangle[k * n + k];
    }
    for (let k = 0; k < this.#count; k++) {
      if (along[k] !== 0) { for (let j = 0; j < n; j++) x[j] += along[k] * basis[k * n + j]; }
    }
  }
}

function addMultiple(
  into: Float64Array,
  at: number,
  weight: number,
  source: Float64Array,
  from: number,
  length: number,
): void {
  if (weight === 0) return;
  for (let j = 0; j < length; j++) into[at + j] += weight * source[from + j];
}

function rotate(
  values: Float64Array,
  first: number,
  second: number,
  cos: number,
  sin: number,
): void {
  const a = values[first], b = values[second];
  values[first] = cos * a + sin * b;
  values[second] = cos * b - sin * a;
}
