// What the filter leaves of stretches and faces.
import type { Span } from "../../src-core/frontier/drawing/frame.ts";
import { valuesAt } from "../../src-core/frontier/segments.ts";
import type { Piece } from "../explore/options.ts";

/** Each cut can square the number of corners. Beyond this the rest is left uncut, and so shown. */
const MOST_CORNERS = 120;

/** The stretch between two shares of its way. An end that is cut off is an option like any other. */
export function partOf(piece: Piece, [start, end]: readonly [number, number]): Piece {
  const { segment } = piece;
  if (!segment || (start === 0 && end === 1)) return piece;
  const cut = (share: number) => ({ values: valuesAt(segment, share), open: false });
  const from = start > 0 ? { ...segment.from, ...cut(start) } : segment.from;
  const to = end < 1 ? { ...segment.to, ...cut(end) } : segment.to;
  return { ...piece, values: from.values, segment: { ...segment, from, to } };
}

/** Points whose mixes are the mixes of `corners` that lie within the ranges. */
export function faceWithin(corners: number[][], ranges: readonly Span[]): number[][] {
  for (const [k, { min, max }] of ranges.entries()) {
    for (const [limit, side] of [[min, 1], [max, -1]]) {
      const inside = corners.filter((corner) => side * (corner[k] - limit) >= 0);
      if (inside.length === 0) return [];
      if (inside.length === corners.length || corners.length > MOST_CORNERS) continue;
      const crossings = corners.filter((corner) => side * (corner[k] - limit) < 0).flatMap((out) =>
        inside.map((from) => {
          const share = (limit - from[k]) / (out[k] - from[k]);
          return from.map((value, j) => value + share * (out[j] - value));
        })
      );
      corners = [...inside, ...crossings];
    }
  }
  return corners;
}
