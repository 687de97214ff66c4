import { FLOAT_NOISE } from "../tolerances.ts";

/** An exact rational number. The denominator is positive. */
export type Fraction = { readonly numerator: bigint; readonly denominator: bigint };

const SHORT_DIGITS = 13;
const SPREADSHEET_DIGITS = 15;
/** Keeps the chance that an arbitrary decimal passes for a fraction near one in a million. */
const FRACTION_COMPLEXITY = 1e8;
const LARGEST_DENOMINATOR = 10_000;

export const abs = (value: bigint): bigint => value < 0n ? -value : value;

export const larger = (a: bigint, b: bigint): bigint => a > b ? a : b;

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

export function floorDivide(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return quotient * b !== a && a < 0n !== b < 0n ? quotient - 1n : quotient;
}

export const ceilDivide = (a: bigint, b: bigint): bigint => -floorDivide(-a, b);

export function largestMagnitude(values: readonly bigint[]): bigint {
  return values.reduce((largest, value) => abs(value) > largest ? abs(value) : largest, 0n);
}

export function fraction(numerator: bigint, denominator: bigint = 1n): Fraction {
  const divisor = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

export function add(a: Fraction, b: Fraction): Fraction {
  return fraction(
    a.numerator * b.denominator + b.numerator * a.denominator,
    a.denominator * b.denominator,
  );
}

export const subtract = (a: Fraction, b: Fraction): Fraction =>
  add(a, { numerator: -b.numerator, denominator: b.denominator });

export const multiply = (a: Fraction, b: Fraction): Fraction =>
  fraction(a.numerator * b.numerator, a.denominator * b.denominator);

export const divide = (a: Fraction, b: Fraction): Fraction =>
  fraction(a.numerator * b.denominator, a.denominator * b.numerator);

export const isLess = (a: Fraction, b: Fraction): boolean =>
  a.numerator * b.denominator < b.numerator * a.denominator;

/**
 * The number that the author of a finite float meant: the decimal as written, except that noise in
 * the last bits (0.30000000000000004) is dropped and 0.333333333333333 is a third.
 */
export function toFraction(value: number): Fraction {
  if (Number.isSafeInteger(value)) return { numerator: BigInt(value), denominator: 1n };
  const short = Number(value.toPrecision(SHORT_DIGITS));
  if (Math.abs(short - value) <= FLOAT_NOISE * Math.abs(value)) return decimal(short);
  return repeatingDecimal(value) ?? roundedRatio(value) ?? decimal(value);
}

/** The nearest float. */
export function toNumber({ numerator, denominator }: Fraction): number {
  if (denominator === 1n) return Number(numerator);
  const digits = 40 + String(denominator).length;
  return Number(`${numerator * 10n ** BigInt(digits) / denominator}e-${digits}`);
}

/** `a + b` as the author would compute it: 0.3 − 0.1 is 0.2. */
export function decimalSum(a: number, b: number): number {
  if (a === 0 || b === 0 || !Number.isFinite(a + b)) return a + b;
  return toNumber(add(toFraction(a), toFraction(b)));
}

/** A float too long to have been typed may be the nearest one to a ratio, such as 1234.57 / 12. */
function roundedRatio(value: number): Fraction | undefined {
  if (Number(value.toPrecision(SPREADSHEET_DIGITS)) === value) return undefined;
  let [previous, denominator, rest] = [0, 1, Math.abs(value) % 1];
  while (rest > 0) {
    [previous, denominator] = [denominator, Math.floor(1 / rest) * denominator + previous];
    if (!Number.isSafeInteger(denominator) || Math.abs(value) * denominator ** 2 > 1e13) break;
    const numerator = Math.round(value * denominator);
    if (numerator / denominator === value) return fraction(BigInt(numerator), BigInt(denominator));
    rest = 1 / rest % 1;
  }
  return undefined;
}

function decimal(value: number): Fraction {
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  const power = Number(exponent) - decimals.length;
  const [digits, scale] = [BigInt(whole + decimals), 10n ** BigInt(Math.abs(power))];
  return power >= 0 ? fraction(digits * scale) : fraction(digits, scale);
}

/** Walks the continued fraction for a simple ratio that agrees in every digit a spreadsheet keeps. */
function repeatingDecimal(value: number): Fraction | undefined {
  const digits = value.toPrecision(SPREADSHEET_DIGITS);
  const limit = Math.min(LARGEST_DENOMINATOR, Math.sqrt(FRACTION_COMPLEXITY / Math.abs(value)));
  let [previous, denominator, rest] = [0, 1, Math.abs(value) % 1];
  while (rest > 0) {
    [previous, denominator] = [denominator, Math.floor(1 / rest) * denominator + previous];
    if (denominator > limit) break;
    const numerator = Math.round(value * denominator);
    if ((numerator / denominator).toPrecision(SPREADSHEET_DIGITS) === digits) {
      return fraction(BigInt(numerator), BigInt(denominator));
    }
    rest = 1 / rest % 1;
  }
  return undefined;
}
