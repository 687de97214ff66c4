// A point within the bounds of a smooth program, with its rows' values.
import type { SmoothProgram } from "./smooth-program.ts";

/** A row holds if it is broken by at most this share of its terms. */
export const ROW_HOLDS = 1e-11;

/** The shares of the box by which a point is moved, in turn, until its rows have values. */
const DOMAIN_PROBES = [1e-6, 1e-3, 0.03, 0.3, ...Array<number>(20).fill(1)];

export class Iterate {
  readonly x: Float64Array;
  readonly values: Float64Array;
  readonly sizes: Float64Array;
  /** By how much each row is broken: zero if it holds, infinite outside its domain. */
  readonly excesses: Float64Array;
  /** The largest excess, as a share of its row's terms. Zero at a feasible point. */
  worst = Infinity;
  readonly #program: SmoothProgram;

  constructor(program: SmoothProgram) {
    this.#program = program;
    this.x = new Float64Array(program.lower.length);
    this.values = new Float64Array(program.rows.length);
    this.sizes = new Float64Array(program.rows.length);
    this.excesses = new Float64Array(program.rows.length);
  }

  /** Infinite outside its domain. */
  get cost(): number {
    return Number.isFinite(this.values[0]) ? this.values[0] : Infinity;
  }

  /** Goes to the nearest point of the box. */
  moveTo(x: Float64Array): void {
    const { lower, upper } = this.#program;
    for (let j = 0; j < lower.length; j++) {
      const value = Number.isNaN(x[j]) ? lower[j] / 2 + upper[j] / 2 : x[j];
      this.x[j] = withinBounds(value, lower[j], upper[j], 0);
    }
    this.evaluate();
  }

  evaluate(): void {
    const { rows } = this.#program, { values, sizes, excesses } = this;
    this.#program.evaluate(this.x, values, sizes);
    let worst = 0;
    for (let i = 1; i < rows.length; i++) {
      const excess = Math.max(rows[i].lower - values[i], values[i] - rows[i].upper);
      if (!Number.isFinite(values[i])) worst = excesses[i] = Infinity;
      else if (excess <= 0 || excess <= ROW_HOLDS * sizes[i]) excesses[i] = 0;
      else {
        excesses[i] = excess;
        worst = Math.max(worst, sizes[i] > excess ? excess / sizes[i] : 1);
      }
    }
    this.worst = worst;
  }

  copy(other: Iterate): void {
    this.x.set(other.x);
    this.values.set(other.values);
    this.sizes.set(other.sizes);
    this.excesses.set(other.excesses);
    this.worst = other.worst;
  }

  /** Goes a share of the way from `origin` to a scattered point, the same for the same `turn`. */
  scatter(origin: Float64Array, share: number, turn: number): void {
    const { lower, upper } = this.#program;
    for (let j = 0; j < lower.length; j++) {
      const place = Math.sqrt(j + 2.3) * 7.7 * (turn + 1) % 1;
      const target = lower[j] + place * (upper[j] - lower[j]);
      this.x[j] = origin[j] + share * (target - origin[j]);
    }
    this.moveTo(this.x);
  }

  /** Looks ever further for a point where every row has a value. It stays put if there is none. */
  enterDomain(needsCost: boolean): boolean {
    const isInside = (): boolean => this.worst < Infinity && (!needsCost || this.cost < Infinity);
    if (isInside()) return true;
    const origin = this.x.slice();
    for (const [turn, share] of DOMAIN_PROBES.entries()) {
      this.scatter(origin, share, turn);
      if (isInside()) return true;
    }
    this.moveTo(origin);
    return false;
  }
}

/** Clamps a value, and puts it on a bound or on zero if only rounding or `noise` parts them. */
export function withinBounds(value: number, lower: number, upper: number, noise: number): number {
  const near = noise + 4 * Number.EPSILON * Math.abs(value);
  if (Math.min(value - lower, upper - value) <= near) {
    return value - lower <= upper - value ? lower : upper;
  }
  return Math.abs(value) <= noise ? 0 : value;
}
