// Limits on goals and on decisions, and the part of a segment that keeps them.

/** An end that is infinite does not limit. */
export type Range = { min: number; max: number };

/** The shares of the way along a piece between which it passes. */
export type Part = [from: number, to: number];

export const DECISION_TESTS = ["in", "out", "at-least", "at-most"] as const;

/** `in` and `out` are for yes/no decisions, and take no notice of `amount`. */
export type DecisionLimit = { name: string; test: (typeof DECISION_TESTS)[number]; amount: number };

export const MOST_DECISION_LIMITS = 50;

export const NO_LIMIT: Range = { min: -Infinity, max: Infinity };

/** A quantity that misses a limit by this share of it does so only by a solver's rounding. */
const ROUNDING = 1e-9;

export const isLimiting = ({ min, max }: Range): boolean => min > -Infinity || max < Infinity;

export function rangeOf({ test, amount }: DecisionLimit, integer: boolean): Range {
  const room = integer ? 0 : ROUNDING * Math.abs(amount);
  if (test === "in") return { min: 1, max: Infinity };
  if (test === "out") return { min: -Infinity, max: 0 };
  return test === "at-least"
    ? { min: amount - room, max: Infinity }
    : { min: -Infinity, max: amount + room };
}

/** Where values that change in proportion from `starts` to `ends` are all in their ranges. */
export function partWithin(
  starts: readonly number[],
  ends: readonly number[],
  ranges: readonly Range[],
  [from, to]: Readonly<Part> = [0, 1],
): Part | undefined {
  for (let k = 0; k < ranges.length; k++) {
    const { min, max } = ranges[k], start = starts[k], run = ends[k] - start;
    if (run === 0 && (start < min || start > max)) return undefined;
    if (run === 0) continue;
    from = Math.max(from, ((run > 0 ? min : max) - start) / run);
    to = Math.min(to, ((run > 0 ? max : min) - start) / run);
  }
  return from <= to ? [from, to] : undefined;
}
