// The language's functions of one argument, each with its derivatives in floats and in intervals.
import {
  absolute,
  down,
  EVERYTHING,
  hull,
  intersection,
  type Interval,
  interval,
  isEmpty,
  magnitude,
  negated,
  NOTHING,
  ONE,
  reciprocal,
  scaled,
  squared,
  up,
  ZERO,
} from "./interval.ts";

export type Curve = {
  readonly name: "power" | "exp" | "log" | "sin" | "cos" | "abs";
  readonly exponent?: number;
  /** What its argument must be. */
  readonly domain?: "nonnegative" | "positive" | "nonzero";
  at(z: number): number;
  slopeAt(z: number): number;
  /** Its values, first derivatives and second derivatives over the part of `z` in its domain. */
  values(z: Interval): Interval;
  slopes(z: Interval): Interval;
  bends(z: Interval): Interval;
  /** Holds the part of `z` that gives one of these values. */
  preimage(values: Interval, z: Interval): Interval;
  /** Where inside `z` it turns from convex to concave or back, in order. */
  inflections(z: Interval): number[];
  /** If it has any: about where it has a slope, on the piece between them that holds `z`. */
  whereSlopeIs?(slope: number, z: number): number;
};

/** The engine's functions are right to about one unit in the last place; we allow four. */
const LIBRARY_ERROR = 4 * Number.EPSILON;
/** Also covers the rounding of an exponent such as 1/3, which a logarithm of up to 710 magnifies. */
const POWER_ERROR = 1024 * Number.EPSILON;
const NONNEGATIVE = interval(0, Infinity);
const TURN = 2 * Math.PI;
const WAVE = interval(-1, 1);

const widened = (lower: number, upper: number): Interval =>
  interval(down(lower, LIBRARY_ERROR), up(upper, LIBRARY_ERROR));

const none = (): number[] => [];

function exponentials({ lower, upper }: Interval): Interval {
  return intersection(widened(Math.exp(lower), Math.exp(upper)), NONNEGATIVE);
}

function logarithms({ lower, upper }: Interval): Interval {
  if (upper <= 0) return NOTHING;
  const range = widened(Math.log(Math.max(0, lower)), Math.log(upper));
  return interval(lower === 1 ? 0 : range.lower, upper === 1 ? 0 : range.upper);
}

/** The part of `z` whose absolute values are among `sizes`. */
const withSizes = (sizes: Interval, z: Interval): Interval =>
  hull(intersection(z, sizes), intersection(z, negated(sizes)));

export const EXP: Curve = {
  name: "exp",
  at: Math.exp,
  slopeAt: Math.exp,
  values: exponentials,
  slopes: exponentials,
  bends: exponentials,
  preimage: logarithms,
  inflections: none,
};

export const LOG: Curve = {
  name: "log",
  domain: "positive",
  at: Math.log,
  slopeAt: (z) => 1 / z,
  values: logarithms,
  slopes: (z) => reciprocal(intersection(z, NONNEGATIVE)),
  bends: (z) => negated(squared(LOG.slopes(z))),
  preimage: exponentials,
  inflections: none,
};

export const ABS: Curve = {
  name: "abs",
  at: Math.abs,
  slopeAt: Math.sign,
  values: absolute,
  slopes: ({ lower, upper }) => interval(lower > 0 ? 1 : -1, upper < 0 ? -1 : 1),
  bends: ({ lower, upper }) => lower > 0 || upper < 0 ? ZERO : NONNEGATIVE,
  preimage: (values, z) => withSizes(intersection(values, NONNEGATIVE), z),
  inflections: none,
};

/** `peak` is where the wave is 1, in whole turns. */
function waves(at: (z: number) => number, peak: number, { lower, upper }: Interval): Interval {
  const [from, to] = [lower / TURN, upper / TURN];
  if (!(to - from < 1)) return WAVE;
  const doubt = LIBRARY_ERROR * (1 + Math.max(-from, to));
  const passes = (turn: number): boolean => Math.ceil(from - turn - doubt) <= to - turn + doubt;
  const ends = widened(Math.min(at(lower), at(upper)), Math.max(at(lower), at(upper)));
  return interval(
    passes(peak + 0.5) ? -1 : Math.max(-1, ends.lower),
    passes(peak) ? 1 : Math.min(1, ends.upper),
  );
}

function halfTurns(offset: number, { lower, upper }: Interval): number[] {
  const found: number[] = [];
  for (let k = Math.floor(lower / Math.PI - offset); (k + offset) * Math.PI < upper; k++) {
    if ((k + offset) * Math.PI > lower) found.push((k + offset) * Math.PI);
  }
  return found;
}

/** The part of `z` at which a wave has one of these values. `peak` is an angle at which it is 1. */
function angles(values: Interval, peak: number, z: Interval): Interval {
  const doubt = 4 * LIBRARY_ERROR * (TURN + magnitude(z));
  const near = Math.acos(Math.min(1, values.upper)) - doubt,
    far = Math.acos(Math.max(-1, values.lower)) + doubt;
  if (!(far - near < Math.PI)) return z;
  const windows = [interval(peak + near, peak + far), interval(peak - far, peak - near)];
  const first = ({ lower, upper }: Interval): number =>
    lower + TURN * Math.ceil((z.lower - upper) / TURN);
  const last = ({ lower, upper }: Interval): number =>
    upper + TURN * Math.floor((z.upper - lower) / TURN);
  return interval(Math.min(...windows.map(first)), Math.max(...windows.map(last)));
}

function whereSineHasSlope(slope: number, z: number): number {
  const turns = Math.round(z / TURN) * TURN;
  return turns + Math.sign(z - turns) * Math.acos(Math.max(-1, Math.min(1, slope)));
}

export const SIN: Curve = {
  name: "sin",
  at: Math.sin,
  slopeAt: Math.cos,
  values: (z) => waves(Math.sin, 0.25, z),
  slopes: (z) => COS.values(z),
  bends: (z) => negated(SIN.values(z)),
  preimage: (values, z) => angles(values, Math.PI / 2, z),
  inflections: (z) => halfTurns(0, z),
  whereSlopeIs: whereSineHasSlope,
};

export const COS: Curve = {
  name: "cos",
  at: Math.cos,
  slopeAt: (z) => -Math.sin(z),
  values: (z) => waves(Math.cos, 0, z),
  slopes: (z) => negated(SIN.values(z)),
  bends: (z) => negated(COS.values(z)),
  preimage: (values, z) => angles(values, 0, z),
  inflections: (z) => halfTurns(0.5, z),
  whereSlopeIs: (slope, z) => whereSineHasSlope(slope, z + Math.PI / 2) - Math.PI / 2,
};

function powersOfNonnegative(z: Interval, exponent: number): Interval {
  if (z.upper < 0) return NOTHING;
  const lower = Math.max(0, z.lower), upper = Math.abs(z.upper);
  const least = exponent > 0 ? lower : upper, most = exponent > 0 ? upper : lower;
  return interval(
    least === 1 ? 1 : Math.max(0, down(least ** exponent, POWER_ERROR)),
    most === 1 || (most === 0 && exponent > 0) ? most : up(most ** exponent, POWER_ERROR),
  );
}

/** Extends the powers of nonnegative numbers to negative ones, as an odd function. */
function oddPowers(z: Interval, exponent: number): Interval {
  const above = z.upper > 0 || z.lower >= 0 ? powersOfNonnegative(z, exponent) : NOTHING;
  return z.lower < 0 ? hull(above, negated(powersOfNonnegative(negated(z), exponent))) : above;
}

function powers(z: Interval, exponent: number): Interval {
  if (exponent === 0) return ONE;
  if (exponent === 1) return z;
  if (exponent === 2) return squared(z);
  if (!Number.isInteger(exponent)) return powersOfNonnegative(z, exponent);
  return exponent % 2 === 0 ? powersOfNonnegative(absolute(z), exponent) : oddPowers(z, exponent);
}

function roots(values: Interval, z: Interval, exponent: number): Interval {
  if (Math.abs(exponent % 2) === 1) {
    const above = intersection(z, powersOfNonnegative(values, 1 / exponent));
    const below = intersection(z, negated(powersOfNonnegative(negated(values), 1 / exponent)));
    return hull(above, below);
  }
  const sizes = powersOfNonnegative(values, 1 / exponent);
  return Number.isInteger(exponent) && !isEmpty(sizes) ? withSizes(sizes, z) : sizes;
}

/** For any exponent but 0 and 1. */
export function power(exponent: number): Curve {
  const isWhole = Number.isInteger(exponent), isSquare = exponent === 2;
  const domain = exponent > 0 ? "nonnegative" : isWhole ? "nonzero" : "positive";
  return {
    name: "power",
    exponent,
    domain: isWhole && exponent > 0 ? undefined : domain,
    at: isSquare ? (z) => z * z : (z) => z ** exponent,
    slopeAt: isSquare ? (z) => 2 * z : (z) => exponent * z ** (exponent - 1),
    values: (z) => powers(z, exponent),
    slopes: (z) => scaled(powers(z, exponent - 1), exponent),
    bends: (z) => {
      if (domain === "nonzero" && z.lower < 0 && z.upper > 0) return EVERYTHING;
      return scaled(scaled(powers(z, exponent - 2), exponent), exponent - 1);
    },
    preimage: (values, z) => roots(values, z, exponent),
    inflections: ({ lower, upper }) => exponent % 2 === 1 && lower < 0 && upper > 0 ? [0] : [],
    whereSlopeIs: (slope, z) =>
      Math.sign(z) * Math.max(0, slope / exponent) ** (1 / (exponent - 1)),
  };
}
