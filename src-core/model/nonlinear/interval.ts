// Interval arithmetic, rounded outwards: a result holds every value that its operands allow.
// Zeros and whole numbers stay exact, since signs and integrality are read off the ends.

/** Empty if `lower > upper`. The ends may be infinite. */
export type Interval = { readonly lower: number; readonly upper: number };

export const interval = (lower: number, upper: number = lower): Interval => ({ lower, upper });

export const ZERO: Interval = interval(0);
export const ONE: Interval = interval(1);
export const EVERYTHING: Interval = interval(-Infinity, Infinity);
export const NOTHING: Interval = interval(Infinity, -Infinity);

/** Covers an underflow, and is large enough not to be a slow subnormal itself. */
const TINY = 1e-300;

/** Below a computed value whose relative error is at most `error`. */
export function down(value: number, error: number = Number.EPSILON): number {
  return value === Infinity ? Number.MAX_VALUE : value - (Math.abs(value) * error + TINY);
}

export const up = (value: number, error: number = Number.EPSILON): number => -down(-value, error);

export function sumDown(a: number, b: number): number {
  const sum = a + b, part = sum - a;
  // Knuth's two-sum gives the rounding error exactly.
  return (a - (sum - part)) + (b - part) >= 0 ? sum : down(sum);
}

export const sumUp = (a: number, b: number): number => 0 - sumDown(-a, -b);

export function productDown(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  const product = a * b;
  if (Number.isSafeInteger(product) && Number.isInteger(a) && Number.isInteger(b)) return product;
  return a > 0 === b > 0 ? Math.max(0, down(product)) : down(product);
}

export const productUp = (a: number, b: number): number => 0 - productDown(-a, b);

export const plus = (a: Interval, b: Interval): Interval =>
  interval(sumDown(a.lower, b.lower), sumUp(a.upper, b.upper));

export const negated = ({ lower, upper }: Interval): Interval => interval(0 - upper, 0 - lower);

export const minus = (a: Interval, b: Interval): Interval => plus(a, negated(b));

export function scaled({ lower, upper }: Interval, factor: number): Interval {
  return factor >= 0
    ? interval(productDown(lower, factor), productUp(upper, factor))
    : interval(productDown(upper, factor), productUp(lower, factor));
}

export function times(a: Interval, b: Interval): Interval {
  return b.lower === b.upper ? scaled(a, b.lower) : hull(scaled(a, b.lower), scaled(a, b.upper));
}

/** The values of 1/x for every x but zero. */
export function reciprocal({ lower, upper }: Interval): Interval {
  if (upper <= 0 && lower < 0) return negated(reciprocal(interval(0 - upper, 0 - lower)));
  if (lower < 0 || upper === 0) return EVERYTHING;
  return interval(Math.max(0, down(1 / upper)), lower === 0 ? Infinity : up(1 / lower));
}

export function absolute(a: Interval): Interval {
  return interval(Math.max(0, a.lower, -a.upper), magnitude(a));
}

export function squared(a: Interval): Interval {
  const { lower, upper } = absolute(a);
  return interval(productDown(lower, lower), productUp(upper, upper));
}

export function hull(a: Interval, b: Interval): Interval {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) ? b : a;
  return interval(Math.min(a.lower, b.lower), Math.max(a.upper, b.upper));
}

export const intersection = (a: Interval, b: Interval): Interval =>
  interval(Math.max(a.lower, b.lower), Math.min(a.upper, b.upper));

export const isEmpty = ({ lower, upper }: Interval): boolean => lower > upper;

export const isBounded = (a: Interval): boolean => Number.isFinite(a.upper - a.lower);

export const contains = ({ lower, upper }: Interval, value: number): boolean =>
  lower <= value && value <= upper;

export const magnitude = ({ lower, upper }: Interval): number => Math.max(-lower, upper);

export const middle = ({ lower, upper }: Interval): number => lower / 2 + upper / 2;
