import type { Goal } from "../model/classify.ts";

/** How one goal's values compare and are written, over a set of options. */
export type GoalScale = {
  best: number;
  worst: number;
  /** From 0 at the worst value to 1 at the best; 1 if they are the same. */
  merit(value: number): number;
  format(value: number): string;
};

/** Digits shown of a number that has more, such as a third. */
const SIGNIFICANT_DIGITS = 7;
const MOST_DECIMALS = 12;
/** A sliding value is written to between these shares of its range. */
const SLIDING_RESOLUTION = { coarsest: 1e-3, finest: 1e-7 };

type Values = readonly number[] | Float64Array;

export function goalScale(goal: Goal, values: Values): GoalScale {
  const [least, most] = extremes(values);
  return scaleBetween(goal, least, most, formatFor(values, Math.max(-least, most)));
}

/** For a goal that also takes the values between these. Nine in ten neighbours look different. */
export function slidingScale(goal: Goal, values: Values): GoalScale {
  const sorted = Float64Array.from(values).sort();
  const [least, most] = [sorted[0], sorted[sorted.length - 1]], range = most - least;
  const gaps = sorted.slice(1).map((value, i) => value - sorted[i])
    .filter((gap) => gap > SLIDING_RESOLUTION.finest * range).sort();
  const step = Math.min(
    SLIDING_RESOLUTION.coarsest * range,
    gaps[Math.floor(gaps.length / 10)] ?? 0,
  );
  const decimals = Math.max(0, Math.ceil(-Math.log10(step)));
  if (decimals > MOST_DECIMALS || Math.max(-least, most) >= 1e18) return goalScale(goal, values);
  return scaleBetween(goal, least, most, fixed(decimals));
}

/** For the options of an enclosure, whose digits mean little beyond its precision `epsilon`. */
export function enclosedScale(goal: Goal, values: Values, epsilon: number): GoalScale {
  const [least, most] = extremes(values);
  const { coarsest, finest } = SLIDING_RESOLUTION, range = most - least;
  const step = Math.min(coarsest * range, Math.max(10 * finest * range, epsilon / 10));
  const decimals = Math.max(0, Math.ceil(-Math.log10(step)));
  const isPlain = decimals <= MOST_DECIMALS && Math.max(-least, most) < 1e18;
  return isPlain ? scaleBetween(goal, least, most, fixed(decimals)) : goalScale(goal, values);
}

function extremes(values: Values): [least: number, most: number] {
  let least = values[0] ?? 0, most = least;
  for (let i = 1; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    else if (values[i] > most) most = values[i];
  }
  return [least, most];
}

function scaleBetween(
  { sense }: Goal,
  least: number,
  most: number,
  format: GoalScale["format"],
): GoalScale {
  const [best, worst] = sense === "min" ? [least, most] : [most, least];
  const merit = (value: number): number =>
    best === worst ? 1 : Math.abs((value - worst) / (best - worst));
  return { best, worst, merit, format };
}

function fixed(decimals: number): GoalScale["format"] {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return new Intl.NumberFormat(undefined, { ...digits, signDisplay: "negative" }).format;
}

/** One number of decimals for all the values, at which no two of them look alike. */
function formatFor(values: Values, largest: number): GoalScale["format"] {
  const readable = Math.max(2, SIGNIFICANT_DIGITS - Math.ceil(Math.log10(largest || 1)));
  let sorted: Float64Array | undefined;
  for (let decimals = 0; decimals <= MOST_DECIMALS && largest < 1e18; decimals++) {
    if (areExact(values, decimals)) return fixed(decimals);
    if (decimals < readable) continue;
    if (lookDifferent(sorted ??= Float64Array.from(values).sort(), decimals)) {
      return fixed(decimals);
    }
  }
  return (value) => value.toExponential();
}

// Rounding through text is slow, so these two do it only where arithmetic leaves a doubt.

function areExact(values: Values, decimals: number): boolean {
  const power = 10 ** decimals;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (Math.round(value * power) / power !== value && rounded(value, decimals) !== value) {
      return false;
    }
  }
  return true;
}

function lookDifferent(sorted: Float64Array, decimals: number): boolean {
  const safeGap = 2 * 10 ** -decimals;
  for (let i = 1; i < sorted.length; i++) {
    const gap = sorted[i] - sorted[i - 1];
    if (gap === 0 || gap > safeGap) continue;
    if (rounded(sorted[i], decimals) === rounded(sorted[i - 1], decimals)) return false;
  }
  return true;
}

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));
