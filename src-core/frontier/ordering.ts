import type { Goal } from "../model/classify.ts";

/** Sorts points by the first goal, best first, then by the next. */
export function bestFirst<T extends { values: number[] }>(
  points: Iterable<T>,
  goals: readonly Goal[],
): T[] {
  const signs = goals.map(({ sense }) => sense === "min" ? 1 : -1);
  const all = [...points];
  // The first goal settles nearly every comparison, and side by side its values stay in the cache.
  const first = new Float64Array(all.length);
  all.forEach(({ values }, i) => first[i] = signs[0] * values[0]);
  const byOthers = (a: number[], b: number[]): number => {
    const k = signs.findIndex((_, k) => a[k] !== b[k]);
    return k < 0 ? 0 : signs[k] * (a[k] - b[k]);
  };
  return all.map((_, i) => i)
    .sort((a, b) =>
      first[a] < first[b] ? -1 : first[a] > first[b] ? 1 : byOthers(all[a].values, all[b].values)
    )
    .map((i) => all[i]);
}
