// How far one goal's weight can move, with the others kept in proportion, before the winner changes.
import { type Contest, TIE, weighted, type Weights } from "./contest.ts";

/** `rival` takes over beyond it. There is none at 0 and at 1. */
export type Limit = { weight: number; rival?: number };

/** If the other goals have no weight, they get equal parts of the rest. */
export function withWeight(weights: Weights, goal: number, weight: number): number[] {
  const rest = weights.reduce((sum, own, k) => k === goal ? sum : sum + own, 0);
  return weights.map((own, k) =>
    k === goal ? weight : (1 - weight) * (rest > 0 ? own / rest : 1 / (weights.length - 1))
  );
}

export function leeway(
  { losses }: Contest,
  weights: Weights,
  winner: number,
  goal: number,
): [Limit, Limit] {
  const [low, high] = [0, 1].map((end): Limit => {
    const far = withWeight(weights, goal, end);
    const [ownHere, ownFar] = [weights, far].map((at) => weighted(at, losses[winner]));
    let share = 1, gain = 0, rival: number | undefined;
    for (let i = 0; i < losses.length; i++) {
      const other = losses[i], lead = ownFar - weighted(far, other);
      if (lead <= TIE) continue;
      const lag = Math.max(0, weighted(weights, other) - ownHere), tie = lag / (lag + lead);
      // Of those that draw level together, the one that gains fastest takes over.
      if (tie < share - TIE || (tie <= share + TIE && lead > gain)) {
        [share, gain, rival] = [tie, lead, i];
      }
    }
    if (rival === undefined) return { weight: end };
    return { weight: weights[goal] + share * (end - weights[goal]), rival };
  });
  return [low, high];
}
