// Arithmetic as a model's author would do it on paper: 0.1 + 0.2 is 0.3, and 1.1 * 1.1 - 1.21 is 0.
//
// Values stay floats. An operation recovers the ratios of whole numbers that its operands stand for,
// works on those, and rounds once. Where there is no such ratio, as for sqrt(2), or the result would
// pass 53 bits, it is the ordinary float operation. A ratio that fits by chance lies within rounding
// error of the float, so it does no harm.
import { decimalSum, toFraction } from "../../../model/fraction.ts";
import { FLOAT_NOISE } from "../../../tolerances.ts";
import type { Budget } from "../limits.ts";

const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
/** Below this many units, a decimal is taken before any other ratio, as in `toFraction`. */
const SHORT_DECIMAL = 1e13;
const LONG_DECIMAL = 1e15;
/** The largest product of numerator and denominator that is looked for. */
const RATIO_COMPLEXITY = 1e14;
/** How far a ratio can move when a spreadsheet cuts it to 15 digits. */
const SPREADSHEET_ROUNDING = 5e-15;
/** Past this loss of digits, float noise in the operands would show in a sum. */
const CANCELLATION = 1e-6;
const STEPS = { decimal: 2, search: 12, bigFraction: 300 };

const { isInteger, isSafeInteger } = Number;
const isExact = (whole: number): boolean => Math.abs(whole) <= Number.MAX_SAFE_INTEGER;

function gcd(a: number, b: number): number {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return Math.abs(a);
}

export class Arithmetic {
  // The result of #recover, kept here since this is the innermost loop.
  #numerator = 0;
  #denominator = 1;

  constructor(private readonly budget: Budget) {}

  add(a: number, b: number): number {
    if (a === 0 || b === 0 || (isSafeInteger(a) && isSafeInteger(b))) return a + b;
    if (this.#recover(a)) {
      const p = this.#numerator, q = this.#denominator;
      if (this.#recover(b)) {
        const r = this.#numerator, s = this.#denominator;
        const common = q === s ? q : gcd(q, s);
        const left = p * (s / common), right = r * (q / common);
        const denominator = q / common * s;
        const fits = isExact(denominator) || denominator === q || denominator === s;
        if (fits && isExact(left) && isExact(right) && isExact(left + right)) {
          return (left + right) / denominator;
        }
      }
    }
    const sum = a + b;
    const size = Math.abs(a);
    const isOrdinary = size > 1 / LONG_DECIMAL && size < LONG_DECIMAL;
    if (sum === 0 || (isOrdinary && Math.abs(sum) > CANCELLATION * size)) return sum;
    this.budget.spend(STEPS.bigFraction);
    return decimalSum(a, b);
  }

  multiply(a: number, b: number): number {
    if (a === 1 || b === 1 || a === -1 || b === -1 || (isInteger(a) && isInteger(b))) {
      return a * b + 0;
    }
    if (!this.#recover(a)) return a * b + 0;
    const p = this.#numerator, q = this.#denominator;
    if (!this.#recover(b)) return a * b + 0;
    return ratioProduct(p, q, this.#numerator, this.#denominator) ?? a * b;
  }

  /** `b` is not zero. */
  divide(a: number, b: number): number {
    if ((isInteger(a) && isInteger(b)) || !this.#recover(a)) return a / b + 0;
    const p = this.#numerator, q = this.#denominator;
    if (!this.#recover(b)) return a / b + 0;
    return ratioProduct(p, q, this.#denominator, this.#numerator) ?? a / b;
  }

  power(base: number, exponent: number): number {
    if (exponent === 0.5) return this.squareRoot(base);
    if (!isInteger(exponent) || Math.abs(exponent) > 64 || !this.#recover(base)) {
      return base ** exponent;
    }
    const common = gcd(this.#numerator, this.#denominator);
    let top = 1, bottom = 1;
    for (let left = Math.abs(exponent); left > 0; left--) {
      top *= this.#numerator / common;
      bottom *= this.#denominator / common;
    }
    if (isExact(top) && isExact(bottom)) return exponent < 0 ? bottom / top : top / bottom;
    return base === 10 ? Number(`1e${exponent}`) : base ** exponent;
  }

  squareRoot(value: number): number {
    if (isInteger(value) || !this.#recover(value)) return Math.sqrt(value);
    const root = Math.sqrt(this.#numerator * this.#denominator);
    return isInteger(root) ? root / this.#denominator : Math.sqrt(value);
  }

  /** The remainder has the sign of `b`, and `a mod 0` is `a`. */
  modulo(a: number, b: number): number {
    if (b === 0) return a;
    if (!isInteger(a) || !isInteger(b)) {
      const quotient = Math.floor(this.divide(a, b));
      if (isSafeInteger(quotient) && Number.isFinite(b)) {
        return this.add(a, -this.multiply(quotient, b));
      }
    }
    const rest = a % b + 0;
    return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest;
  }

  /** Cuts a value to some decimal places with a function to whole numbers. */
  toPlaces(value: number, places: number, toWhole: (value: number) => number): number {
    const scale = Number(`1e${Math.min(Math.abs(places), 300)}`);
    const scaled = places < 0 ? this.divide(value, scale) : this.multiply(value, scale);
    if (!isExact(scaled)) return value;
    return (places < 0 ? toWhole(scaled) * scale : toWhole(scaled) / scale) + 0;
  }

  #found(numerator: number, denominator: number): true {
    this.#numerator = numerator;
    this.#denominator = denominator;
    return true;
  }

  #recover(value: number): boolean {
    if (isInteger(value)) return isExact(value) && this.#found(value, 1);
    if (!Number.isFinite(value)) return false;
    this.budget.spend(STEPS.decimal);
    const noise = FLOAT_NOISE * Math.abs(value);
    let places = 1;
    for (; places < POWERS_OF_TEN.length; places++) {
      const scale = POWERS_OF_TEN[places], units = Math.round(value * scale);
      if (Math.abs(units) >= SHORT_DECIMAL) break;
      if (Math.abs(units / scale - value) <= noise) return this.#found(units, scale);
    }
    this.budget.spend(STEPS.search);
    if (this.#recoverRatio(value)) return true;
    for (; places < POWERS_OF_TEN.length; places++) {
      const scale = POWERS_OF_TEN[places], units = Math.round(value * scale);
      if (Math.abs(units) >= LONG_DECIMAL) break;
      if (units / scale === value) return this.#found(units, scale);
    }
    return false;
  }

  /** Walks the continued fraction. */
  #recoverRatio(value: number): boolean {
    const size = Math.abs(value);
    let previous = 0, denominator = 1;
    for (let rest = size - Math.floor(size); rest > 0;) {
      const inverse = 1 / rest, whole = Math.floor(inverse);
      const next = whole * denominator + previous;
      previous = denominator;
      denominator = next;
      rest = inverse - whole;
      if (size * denominator * denominator > RATIO_COMPLEXITY || !isExact(denominator)) break;
      const numerator = Math.round(value * denominator);
      const distance = Math.abs(numerator / denominator - value);
      if (distance === 0) return this.#found(numerator, denominator);
      if (distance < SPREADSHEET_ROUNDING * size && denominator <= 10_000) {
        // The core decides whether 0.333333333333333 is a third.
        this.budget.spend(STEPS.bigFraction);
        if (Number(toFraction(value).denominator) === denominator) {
          return this.#found(numerator, denominator);
        }
      }
    }
    return false;
  }
}

/** `p/q · r/s`, if it can be rounded just once. */
function ratioProduct(p: number, q: number, r: number, s: number): number | undefined {
  if (isExact(p * r) && isExact(q * s)) return p * r / (q * s) + 0;
  const first = gcd(p, s), second = gcd(r, q);
  const top = p / first * (r / second), bottom = q / second * (s / first);
  return isExact(top) && isExact(bottom) ? top / bottom + 0 : undefined;
}
