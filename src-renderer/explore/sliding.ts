// Moving along a frontier, by pointer and by key.
import type { Goal } from "../../src-core/model/classify.ts";
import type { GoalScale } from "../../src-core/frontier/goal-scale.ts";
import { endsOf, type Option, optionOn, type Piece } from "./options.ts";

export type Pixel = readonly [x: number, y: number];

/** In pixels: how near an end takes the pointer, and the head start of a single option over a line. */
const PULL = 5;

/** The option drawn nearest to the pointer, if one is within `reach`. */
export function nearest(
  pieces: readonly Piece[],
  place: (values: readonly number[]) => Pixel,
  [x, y]: Pixel,
  reach: number,
): Option | undefined {
  let best: [Piece, number] | undefined, least = reach;
  for (const piece of pieces) {
    const [x1, y1] = place(piece.values);
    const [x2, y2] = piece.segment ? place(piece.segment.to.values) : [x1, y1];
    const length = Math.sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2);
    const ahead = length > 0 ? ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / length ** 2 : 0;
    const share = Math.min(1, Math.max(0, ahead));
    const distance =
      Math.sqrt((x1 + share * (x2 - x1) - x) ** 2 + (y1 + share * (y2 - y1) - y) ** 2) -
      (piece.segment ? 0 : PULL);
    if (distance >= least) continue;
    const pull = Math.min(0.2, PULL / length);
    [best, least] = [[piece, share < pull ? 0 : share > 1 - pull ? 1 : share], distance];
  }
  return best && optionOn(...best);
}

/** Moves an option inside a stretch to where the goal that changes most is a round number. */
export function rounded(option: Option, scales: readonly GoalScale[]): Option {
  const { piece, share, values } = option;
  if (!piece.segment || [0, 1].some((end) => optionOn(piece, end).share === share)) return option;
  const extents = extentsOf(piece, scales), k = extents[0] >= extents[1] ? 0 : 1;
  const [from, to] = endsOf(piece).map((end) => end[k]);
  const finest = Math.min(
    Math.abs(scales[k].best - scales[k].worst) / 200,
    Math.abs(to - from) / 10,
  );
  const step = 10 ** Math.floor(Math.log10(finest));
  return optionOn(piece, (step * Math.round(values[k] / step) - from) / (to - from));
}

/**
 * The option a `distance` further along, as a share of the goals' ranges; backwards if negative. It
 * halts at both ends of a stretch that is longer than the step, and at single options.
 */
export function stepped(
  pieces: readonly Piece[],
  scales: readonly GoalScale[],
  start: Option,
  distance: number,
): Option {
  const [way, far] = distance > 0 ? [1, 1] : [-1, 0];
  let option = start, left = Math.abs(distance);
  while (true) {
    const { piece, share } = option, end = optionOn(piece, far);
    const length = Math.hypot(...extentsOf(piece, scales));
    const room = Math.max(0, way * (end.share - share)) * length;
    if (room > left) {
      const exact = optionOn(piece, share + way * left / length), round = rounded(exact, scales);
      // Rounding must not undo a fine step.
      return Math.abs(round.share - exact.share) < 0.5 * left / length ? round : exact;
    }
    const next = pieces[piece.number - 1 + way];
    if (!next || (room > 0 && length > Math.abs(distance))) return end;
    [option, left] = [optionOn(next, 1 - far), left - room];
    const leap = Math.hypot(...differences(end.values, option.values, scales));
    if (!next.segment || leap > left) return option;
    left -= leap;
  }
}

/** Of two goals: the best option on the other that reaches `target` on this one, or else comes nearest. */
export function reaching(
  pieces: readonly Piece[],
  goals: readonly Goal[],
  goal: number,
  target: number,
): Option {
  // The first goal is best at the start of the frontier and of each piece, the second at the end.
  const sign = goals[goal].sense === "min" ? 1 : -1, bestEnd = goal;
  const order = goal === 0 ? pieces : pieces.toReversed();
  const piece =
    order.findLast((own) => sign * (optionOn(own, bestEnd).values[goal] - target) <= 0) ??
      order[0];
  const [from, to] = endsOf(piece).map((values) => values[goal]);
  return optionOn(piece, piece.segment ? (target - from) / (to - from) : 0);
}

function extentsOf(piece: Piece, scales: readonly GoalScale[]): number[] {
  return differences(piece.values, piece.segment?.to.values ?? piece.values, scales);
}

function differences(a: number[], b: number[], scales: readonly GoalScale[]): number[] {
  return scales.map(({ merit }, k) => Math.abs(merit(a[k]) - merit(b[k])));
}
