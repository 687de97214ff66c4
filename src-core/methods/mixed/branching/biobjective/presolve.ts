// Section 3.1. These reductions keep a solution for every point of the frontier, not every solution.
import type { FloatProblem } from "../../../../oracle/float/problem.ts";
import type { FloatRow } from "../../../../oracle/highs-runtime.ts";
import type { Bounds } from "../slices.ts";

export const REDUCTIONS = ["duality", "singleton", "dominating"] as const;
export type Reduction = typeof REDUCTIONS[number];

/** Either `worse` is at its lower bound, or `better` is at its upper bound. */
export type Dominance = { readonly better: number; readonly worse: number };

export type Presolved = { readonly bounds: Bounds; readonly dominances: readonly Dominance[] };

type Inequality = FloatRow & { readonly limit: number };

/** A variable's nonzeros by row, where less is better in each. The objectives are rows 0 and 1. */
type Column = Map<number, number>;

type Box = { readonly lower: number[]; readonly upper: number[] };

/** Comparing every pair of a large model's columns would hold up the run. */
const MOST_COMPARISONS = 1_000_000;

export function presolve(problem: FloatProblem, reductions: readonly Reduction[]): Presolved {
  const rows: Inequality[] = [
    ...problem.objectives.map((row) => ({ ...row, limit: Infinity })),
    ...problem.constraints.flatMap(({ indices, values, lower, upper }) =>
      [
        { indices, values, limit: upper },
        { indices, values: values.map((value) => -value), limit: -lower },
      ].filter(({ limit }) => limit < Infinity)
    ),
  ];
  const columns = problem.lower.map((): Column => new Map());
  rows.forEach(({ indices, values }, r) => indices.forEach((j, i) => columns[j].set(r, values[i])));
  const box = { lower: [...problem.lower], upper: [...problem.upper] };
  if (reductions.includes("duality")) fixByDuality(columns, box);
  if (reductions.includes("singleton")) {
    for (const row of rows.slice(2)) fixSingletons(row, columns, problem.integer, box);
  }
  const dominances = reductions.includes("dominating")
    ? findDominances(columns, problem.integer, box)
    : [];
  return { bounds: box, dominances };
}

/** Fixes what the dominances imply within a node's bounds. Undefined if they contradict them. */
export function applyDominances(
  { bounds: root, dominances }: Presolved,
  bounds: Bounds,
): Bounds | undefined {
  if (dominances.length === 0) return bounds;
  const [lower, upper] = [[...bounds.lower], [...bounds.upper]];
  for (const { better, worse } of dominances) {
    const mayBeFull = upper[better] === root.upper[better] && upper[better] < Infinity;
    const mayBeEmpty = lower[worse] === root.lower[worse];
    if (!mayBeFull && !mayBeEmpty) return undefined;
    if (!mayBeFull) upper[worse] = lower[worse];
    if (!mayBeEmpty) lower[better] = upper[better];
  }
  return { lower, upper };
}

/** Proposition 1. */
function fixByDuality(columns: readonly Column[], { lower, upper }: Box): void {
  columns.forEach((column, j) => {
    const entries = [...column.values()];
    if (lower[j] > -Infinity && entries.every((value) => value > 0)) upper[j] = lower[j];
    else if (upper[j] < Infinity && entries.every((value) => value < 0)) lower[j] = upper[j];
  });
}

/** Proposition 2, for continuous columns only: it is false for integer ones. */
function fixSingletons(
  { indices, values, limit }: Inequality,
  columns: readonly Column[],
  integer: readonly boolean[],
  { lower, upper }: Box,
): void {
  const ratio = (i: number, k: number): number => (columns[indices[i]].get(k) ?? 0) / values[i];
  const singletons = new Set([...indices.keys()].filter((i) => {
    const j = indices[i];
    return !integer[j] && lower[j] < upper[j] && columns[j].size === 3 && values[i] > 0 &&
      ratio(i, 0) < 0 && ratio(i, 1) < 0;
  }));
  let room = indices.reduce(
    (rest, j, i) => rest - values[i] * (values[i] > 0 && !singletons.has(i) ? upper : lower)[j],
    limit,
  );
  if (!Number.isFinite(room)) return;
  const byRatio = (k: number): number[] =>
    [...singletons].sort((a, b) => ratio(a, k) - ratio(b, k) || ratio(a, 1 - k) - ratio(b, 1 - k));
  const second = byRatio(1);
  for (const [place, i] of byRatio(0).entries()) {
    const j = indices[i];
    room -= values[i] * (upper[j] - lower[j]);
    if (second[place] !== i || room < 0) return;
    lower[j] = upper[j];
  }
}

/**
 * Proposition 3. All its disjunctions hold at once only if no amount can be passed down a chain of
 * them for ever, so a dominated column needs a lower bound.
 */
function findDominances(
  columns: readonly Column[],
  integer: readonly boolean[],
  { lower, upper }: Box,
): Dominance[] {
  const free = [...columns.keys()].filter((j) => lower[j] < upper[j]);
  const dominates = (better: number, worse: number): boolean =>
    lower[worse] > -Infinity && isNoLarger(columns[better], columns[worse]);
  const reach = Math.ceil(MOST_COMPARISONS / free.length), dominances: Dominance[] = [];
  free.forEach((a, place) => {
    for (const b of free.slice(place + 1, place + 1 + reach)) {
      if (integer[a] !== integer[b]) continue;
      if (dominates(a, b)) dominances.push({ better: a, worse: b });
      // Of two equal columns, only the first dominates.
      else if (dominates(b, a) && !isNoLarger(columns[a], columns[b])) {
        dominances.push({ better: b, worse: a });
      }
    }
  });
  return dominances;
}

function isNoLarger(a: Column, b: Column): boolean {
  for (const [r, value] of a) if (value > (b.get(r) ?? 0)) return false;
  for (const [r, value] of b) if (value < 0 && !a.has(r)) return false;
  return true;
}
