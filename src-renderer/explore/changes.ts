// What changes along a stretch, and from one to the next.
import type { Span } from "../../src-core/frontier/segments.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import type { Decision } from "../../src-main/api/views.ts";
import { nameAndUnit } from "../../src-core/frontier/goal-style.ts";
import type { GoalScale } from "../../src-core/frontier/goal-scale.ts";
import type { Piece } from "./options.ts";

export type Flip = { before: Decision; after: Decision };

/** What one unit of the second goal costs in the first: "Lowering CO2 by 1 t raises Cost by 420 €." */
export function exchangeRate(
  { from, to }: Span,
  goals: readonly Goal[],
  scales: readonly GoalScale[],
): string {
  const [paid, gained] = from.values.map((value, k) => to.values[k] - value);
  const range = Math.abs(scales[1].best - scales[1].worst);
  let step = Math.min(1, 10 ** Math.floor(Math.log10(range)));
  // "1,000 for 0.4" is easier to weigh than "1 for 0.0004".
  while (step * Math.abs(paid / gained) < 0.1 && step * 100 <= range) step *= 10;
  const by = (k: number, amount: number): string => {
    const { name, unit } = nameAndUnit(goals[k]);
    const digits = Math.max(3, Math.min(21, Math.floor(Math.log10(amount)) + 1));
    const number = amount.toLocaleString(undefined, { maximumSignificantDigits: digits });
    return `${name} by ${number} ${unit}`.trim();
  };
  return `${gained < 0 ? "Lowering" : "Raising"} ${by(1, step)} ${paid < 0 ? "lowers" : "raises"} ${
    by(0, step * Math.abs(paid / gained))
  }.`;
}

/** The nearest piece before (−1) or after (1) with other whole-number decisions. */
export function nextSwitch(pieces: readonly Piece[], piece: Piece, way: 1 | -1): Piece | undefined {
  let place = piece.number - 1 + way;
  while (piece.segment && pieces[place]?.segment?.slice === piece.segment.slice) place += way;
  return pieces[place];
}

/** Both lists hold the same decisions in the same order. */
export function flips(before: readonly Decision[], after: readonly Decision[]): Flip[] {
  return before.flatMap((decision, j) =>
    decision.integer && decision.value !== after[j].value
      ? [{ before: decision, after: after[j] }]
      : []
  );
}
