// A frontier as numbered pieces, and the places on it that can be selected.
import { bestFirst } from "../../src-core/frontier/ordering.ts";
import { choosable, shareOf, valuesAt } from "../../src-core/frontier/segments.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import type { PickView, PointView, SegmentView } from "../../src-main/api/views.ts";

/** A single option, or a stretch of them, whose `values` are those of its start. */
export type Piece = PointView & { number: number; segment?: SegmentView };

/** One option: a point, or a `share` of the way along a stretch. */
export type Option = { piece: Piece; share: number; values: number[] };

/** A pick need not lie on the frontier that is shown. */
export type Choice = Omit<Option, "piece"> & { piece?: Piece; pick?: PickView };

/** The same for the same goal values, so that a selection carries over to another run. */
export const idOf = ({ values }: { values: readonly number[] }): string => values.join();

export function numbered(
  points: readonly PointView[],
  segments: readonly SegmentView[],
  goals: readonly Goal[],
): Piece[] {
  const stretches = segments.map((segment) => (
    { key: segment.key, values: segment.from.values, proven: segment.proven, segment }
  ));
  const all: Omit<Piece, "number">[] = [...points, ...stretches];
  return bestFirst(all, goals).map(({ key, values, proven, segment }, i) =>
    segment
      ? { key, values, proven, number: i + 1, segment }
      : { key, values, proven, number: i + 1 }
  );
}

/** For each goal, its value on every piece; on a stretch, at its start. */
export function columnsOf(pieces: readonly Piece[], goalCount: number): Float64Array[] {
  const columns = Array.from({ length: goalCount }, () => new Float64Array(pieces.length));
  for (let i = 0; i < pieces.length; i++) {
    const { values } = pieces[i];
    for (let k = 0; k < goalCount; k++) columns[k][i] = values[k];
  }
  return columns;
}

/** Stays just inside an open end. */
export function optionOn(piece: Piece, wanted: number): Option {
  if (!piece.segment) return { piece, share: 0, values: piece.values };
  const share = choosable(piece.segment, wanted);
  return { piece, share, values: valuesAt(piece.segment, share) };
}

/** Finds an option by its values, as a search renews its keys. `key` settles where two pieces meet. */
export function locate(
  pieces: readonly Piece[],
  { values, key }: { values: number[]; key?: number },
): Option | undefined {
  let found: Option | undefined;
  for (const piece of pieces) {
    const share = piece.segment
      ? shareOf(piece.segment, values)
      : piece.values.every((value, k) => value === values[k])
      ? 0
      : undefined;
    if (share === undefined) continue;
    if (piece.key === key) return { piece, share, values };
    found ??= { piece, share, values };
  }
  return found;
}

export function endsOf({ values, segment }: Piece): number[][] {
  return segment ? [segment.from.values, segment.to.values] : [values];
}

export function pieceName({ number, segment }: Piece): string {
  return `${segment ? "Stretch" : "Option"} ${number}`;
}

export function optionName({ piece, share }: Pick<Option, "piece" | "share">): string {
  if (!piece.segment) return pieceName(piece);
  return `${share === 0 ? "Start of" : share === 1 ? "End of" : "On"} stretch ${piece.number}`;
}
