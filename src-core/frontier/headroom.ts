// How much better than a given solution any other could be. Every solution is matched or beaten by an
// efficient one, and that by an optimistic corner, so the corners bound them all.
import type { Goal } from "../model/classify.ts";
import type { Enclosure } from "./result.ts";

export type Headroom = {
  /** No solution is better by more than this share of the range on every objective at once. */
  share: number;
  /** Per objective, the most that a solution could gain without being worse on another. */
  gains: number[];
};

export function headroomOf(
  values: readonly number[],
  { optimistic, ranges }: Pick<Enclosure, "optimistic" | "ranges">,
  goals: readonly Pick<Goal, "sense">[],
): Headroom {
  const headroom = { share: 0, gains: goals.map(() => 0) };
  const lead = (corner: readonly number[], k: number): number =>
    goals[k].sense === "min" ? values[k] - corner[k] : corner[k] - values[k];
  for (const corner of optimistic) {
    if (goals.some((_, k) => lead(corner, k) < 0)) continue;
    const leads = goals.map((_, k) => lead(corner, k));
    const shares = leads.map((amount, k) => amount > 0 ? amount / ranges[k] : 0);
    headroom.share = Math.max(headroom.share, Math.min(...shares));
    headroom.gains = headroom.gains.map((gain, k) => Math.max(gain, leads[k]));
  }
  return headroom;
}

/** The value of one objective that no solution beats. */
export function provenBound(
  { optimistic }: Pick<Enclosure, "optimistic">,
  { sense }: Pick<Goal, "sense">,
  k: number,
): number {
  const [better, none] = sense === "min" ? [Math.min, Infinity] : [Math.max, -Infinity];
  return optimistic.reduce((bound, corner) => better(bound, corner[k]), none);
}
