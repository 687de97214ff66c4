import type { Goal } from "../model/classify.ts";
import { compareLexicographically } from "./dominance.ts";

/** Sorts points by the first goal, best first, then by the next. */
export function bestFirst<T extends { values: number[] }>(
  points: Iterable<T>,
  goals: readonly Goal[],
): T[] {
  const minimised = ({ values }: T): number[] =>
    values.map((value, k) => goals[k].sense === "min" ? value : -value);
  return [...points].sort((a, b) => compareLexicographically(minimised(a), minimised(b)));
}
