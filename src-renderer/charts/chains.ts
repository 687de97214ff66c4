// Stretches that meet, as lines to draw: only where a line ends does it need a mark.
import type { SegmentView } from "../../src-main/api/views.ts";
import type { GoalScale } from "../../src-core/frontier/goal-scale.ts";
import type { Piece } from "../explore/options.ts";

/** Ends this close, as a share of each goal's range, meet. */
const MEETING = 1e-7;

/** Never empty. Its segments are all proven, or all not. */
export type Chain = { segments: SegmentView[]; joinsPrevious: boolean; joinsNext: boolean };

export function chainsOf(pieces: readonly Piece[], scales: readonly GoalScale[]): Chain[] {
  const chains: Chain[] = [];
  pieces.forEach(({ segment }, i) => {
    if (!segment) return;
    const before = pieces[i - 1]?.segment, chain = chains[chains.length - 1];
    const joins = before !== undefined && !before.to.open && !segment.from.open &&
      scales.every(({ merit }, k) =>
        Math.abs(merit(before.to.values[k]) - merit(segment.from.values[k])) <= MEETING
      );
    if (joins && before.slice === segment.slice && before.proven === segment.proven) {
      chain.segments.push(segment);
      return;
    }
    if (joins) chain.joinsNext = true;
    chains.push({ segments: [segment], joinsPrevious: joins, joinsNext: false });
  });
  return chains;
}
