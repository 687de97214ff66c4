// The stretches of a two-objective frontier between points that are not yet proven neighbours.
import { type IntegerObjective, userValue } from "../../../model/integer-problem.ts";
import type { LevelBox } from "../../method.ts";
import { readNumber } from "../../options.ts";

/** Two efficient points, of which `left` is better in the first objective. */
export type Gap = { readonly left: readonly bigint[]; readonly right: readonly bigint[] };

/** Values of the first objective, in the user's units. */
export type Interval = readonly [low: number, high: number];

export function interiorOf({ left, right }: Gap): LevelBox {
  return { lower: [left[0] + 1n, right[1] + 1n], upper: [right[0] - 1n, left[1] - 1n] };
}

/** Per objective: how much better in it a point inside can be than the end that beats it in the other. */
export function shortfalls({ left, right }: Gap): bigint[] {
  return [right[0] - left[0] - 1n, left[1] - right[1] - 1n];
}

/** Reads `LOW:HIGH`, in which either end may be left out. Undefined if it is no interval. */
export function readInterval(text: string): Interval | undefined {
  const ends = (text === "all" ? ":" : text).split(":");
  if (ends.length !== 2) return undefined;
  const [low, high] = [-Infinity, Infinity].map((none, i) =>
    ends[i].trim() === "" ? none : readNumber(ends[i])
  );
  return low <= high ? [low, high] : undefined;
}

export function reachesInto(gap: Gap, [low, high]: Interval, first: IntegerObjective): boolean {
  const { lower, upper } = interiorOf(gap);
  const ends = [userValue(first, lower[0]), userValue(first, upper[0])];
  return Math.min(...ends) <= high && Math.max(...ends) >= low;
}
