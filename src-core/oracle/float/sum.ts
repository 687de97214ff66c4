import { DECIMAL_DUST, ROUNDING } from "../../tolerances.ts";
import type { FloatRow } from "../highs-runtime.ts";

/** A value counts as a short decimal if it has at most this many digits. */
export const SHORT_DIGITS = 9;
const SURE_DIGITS = 13;

/** A compensated sum that knows how large its terms were, and how much of it may be noise. */
export class Sum {
  /** The sum of the terms' magnitudes. */
  size = 0;
  /** What the terms that are not whole numbers may have lost to rounding. */
  noise = 0;
  #total = 0;
  #lost = 0;

  static of({ indices, values }: FloatRow, solution: ArrayLike<number>): Sum {
    const sum = new Sum();
    for (let i = 0; i < indices.length; i++) sum.add(values[i] * solution[indices[i]]);
    return sum;
  }

  get value(): number {
    return this.#total + this.#lost;
  }

  /** The value without what cancellation left behind: 1000.1 − 1000 is 0.1. */
  get decimal(): number {
    const { value, noise } = this;
    if (Math.abs(value) <= noise) return 0;
    if (noise === 0) return value;
    const digits = Math.floor(Math.log10(Math.abs(value) / noise)) - 1;
    return nearestWithin(value, Math.max(1, Math.min(digits, SURE_DIGITS)), noise) ?? value;
  }

  add(term: number): this {
    const total = this.#total + term;
    this.#lost += Math.abs(this.#total) >= Math.abs(term)
      ? this.#total - total + term
      : term - total + this.#total;
    this.#total = total;
    this.size += Math.abs(term);
    if (!Number.isSafeInteger(term)) this.noise += ROUNDING * Math.abs(term);
    return this;
  }
}

/** The short decimal that a solver's value stands for, or else the value: 2.9999999999997 is 3. */
export function withoutDust(value: number): number {
  if (Number.isSafeInteger(value)) return value + 0;
  const reach = Math.min(DECIMAL_DUST.relative * Math.abs(value), DECIMAL_DUST.absolute);
  return nearestWithin(value, SHORT_DIGITS, reach) ??
    nearestWithin(value, SURE_DIGITS, ROUNDING * Math.abs(value)) ?? value;
}

function nearestWithin(value: number, digits: number, reach: number): number | undefined {
  const nearest = Number(value.toPrecision(digits));
  return Math.abs(nearest - value) <= reach ? nearest : undefined;
}
