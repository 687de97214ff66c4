import type { Goal } from "../model/classify.ts";

/** Sorts points by the first goal, best first, then by the next. */
export function bestFirst<T extends { values: number[] }>(
  points: Iterable<T>,
  goals: readonly Goal[],
): T[] {
  const signs = goals.map(({ sense }) => sense === "min" ? 1 : -1);
  return [...points].sort(({ values: a }, { values: b }) => {
    for (let k = 0; k < signs.length; k++) {
      if (a[k] !== b[k]) {
        return a[k] < b[k] ? -signs[k] : signs[k];
      }
    }
    return 0;
  });
}
