// Vectors of big integers, of which only the direction matters: weights, planes, and points in
// homogeneous coordinates.
import { type Fraction, gcd, largestMagnitude } from "../../model/fraction.ts";

export type Whole = readonly bigint[];

/** Floats end at 2^1024. */
const MOST_BITS = 960;

/** Over the length of `a`, so that weights may meet a point's homogeneous coordinates. */
export function dot(a: Whole, b: Whole): bigint {
  let sum = 0n;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

/** The shortest whole vector in the same direction. */
export function reduced(vector: Whole): Whole {
  const divisor = vector.reduce(gcd, 0n);
  return divisor <= 1n ? vector : vector.map((entry) => entry / divisor);
}

/** The direction of `s·a + t·b`. */
export function combination(s: bigint, a: Whole, t: bigint, b: Whole): Whole {
  return reduced(a.map((entry, k) => s * entry + t * b[k]));
}

export const negated = (vector: Whole): Whole => vector.map((entry) => -entry);

export const sumOf = (vector: Whole): bigint => vector.reduce((a, b) => a + b, 0n);

export function unitVector(length: number, k: number): Whole {
  return Array.from({ length }, (_, i) => i === k ? 1n : 0n);
}

export function wholeMultiple(fractions: readonly Fraction[]): Whole {
  const common = fractions.reduce(
    (lcm, { denominator }) => lcm / gcd(lcm, denominator) * denominator,
    1n,
  );
  return reduced(fractions.map(({ numerator, denominator }) => numerator * (common / denominator)));
}

/** The bits of the largest entry. */
export function bitLength(vector: Whole): number {
  return largestMagnitude(vector).toString(2).length;
}

/** The vector over 2^`bitLength`, so that short entries lose no digit. */
export function inFloats(vector: Whole): number[] {
  const bits = bitLength(vector), dropped = Math.max(0, bits - MOST_BITS);
  return vector.map((entry) => Number(entry / (1n << BigInt(dropped))) / 2 ** (bits - dropped));
}
