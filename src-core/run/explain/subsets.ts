// Searches over sets of constraints. Each yields its improvements, so a halt keeps the last one.
import type { Probe } from "./probe.ts";

/** With fewer constraints, asking for a hint costs more than it saves. */
const FEWEST_FOR_A_HINT = 30;

export function without(constraints: readonly number[], dropped: readonly number[]): number[] {
  const gone = new Set(dropped);
  return constraints.filter((constraint) => !gone.has(constraint));
}

/** Ever smaller conflicts within one. None can be dropped from the last. */
export async function* conflictsWithin(probe: Probe, conflict: number[]): AsyncGenerator<number[]> {
  const suspects = conflict.length >= FEWEST_FOR_A_HINT && await probe.suspects(conflict);
  if (suspects && !await probe.isFeasible(suspects)) yield conflict = suspects;
  yield* shrink(conflict, async (fewer) => !await probe.isFeasible(fewer));
}

/** Ever fewer constraints without which the rest has a solution. None can return from the last. */
export function corrections(
  probe: Probe,
  all: number[],
  dropped: number[],
): AsyncGenerator<number[]> {
  return shrink(dropped, (fewer) => probe.isFeasible(without(all, fewer)));
}

/** A few constraints of which each conflict holds one, taking the most shared first. */
export function hittingSet(conflicts: readonly number[][]): number[] {
  const chosen: number[] = [];
  for (let left = conflicts; left.length > 0;) {
    const counts = new Map<number, number>();
    for (const constraint of left.flat()) counts.set(constraint, (counts.get(constraint) ?? 0) + 1);
    const [commonest] = [...counts].reduce((a, b) => b[1] > a[1] ? b : a);
    chosen.push(commonest);
    left = left.filter((conflict) => !conflict.includes(commonest));
  }
  return chosen;
}

export async function lastOf<Item>(items: AsyncIterable<Item>, first: Item): Promise<Item> {
  let last = first;
  for await (const item of items) last = item;
  return last;
}

/** The deletion filter: drops blocks of falling size for as long as a property holds without them. */
async function* shrink(
  kept: number[],
  holds: (fewer: number[]) => Promise<boolean>,
): AsyncGenerator<number[]> {
  for (let size = kept.length; size > 1;) {
    size = Math.ceil(Math.min(size, kept.length) / 2);
    for (let from = 0; from < kept.length;) {
      const fewer = kept.toSpliced(from, size);
      if (fewer.length > 0 && await holds(fewer)) kept = fewer;
      else from += size;
      yield kept;
    }
  }
}
