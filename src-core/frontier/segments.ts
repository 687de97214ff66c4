// Places along a frontier's segments, in the user's own senses and units.
import type { Goal } from "../model/classify.ts";
import { bestFirst } from "./ordering.ts";
import type { Frontier, Point, Segment } from "./result.ts";

type End = { readonly values: readonly number[]; readonly open: boolean };

/** A segment, with or without its solutions. A share of it runs from 0 at `from` to 1 at `to`. */
export type Span = { readonly from: End; readonly to: End };

/** An open end is itself beaten, so a choice stays this share of the segment away from it. */
export const OPEN_END_MARGIN = 1e-3;

/** How far a place may lie off a segment, as shares of the segment's extent and of its values. */
const ON_SEGMENT = { extent: 1e-7, size: 1e-11 } as const;

/** The nearest share that is an efficient point. */
export function choosable({ from, to }: Span, share: number): number {
  const [least, most] = [from.open ? OPEN_END_MARGIN : 0, to.open ? 1 - OPEN_END_MARGIN : 1];
  return Math.min(most, Math.max(least, share));
}

/** Exact at both ends and where they are equal, and a short decimal where only rounding hides one. */
export function between(from: number, to: number, share: number): number {
  if (share === 0 || from === to) return from;
  if (share === 1) return to;
  const value = from + share * (to - from), short = Number(value.toPrecision(12));
  const rounding = 4 * Number.EPSILON * Math.max(Math.abs(from), Math.abs(to));
  return Math.abs(short - value) <= rounding ? short : value;
}

export function valuesAt({ from, to }: Span, share: number): number[] {
  return from.values.map((value, k) => between(value, to.values[k], share));
}

export function pointAt(segment: Segment, share: number): Point {
  const [from, to] = [segment.from, segment.to].map(({ solution }) =>
    new Map(Object.entries(solution))
  );
  const solution = [...new Set([...from.keys(), ...to.keys()])]
    .map((name) => [name, between(from.get(name) ?? 0, to.get(name) ?? 0, share)] as const)
    .filter(([, value]) => value !== 0);
  return {
    values: valuesAt(segment, share),
    solution: Object.fromEntries(solution),
    proven: segment.from.proven && segment.to.proven,
  };
}

/** Where these values lie on a segment, if they do. An open end is not on it. */
export function shareOf({ from, to }: Span, values: readonly number[]): number | undefined {
  // Each goal confines the share to an interval, and the narrowest gives its best estimate.
  let least = 0, most = 1, share = 0, narrowest = Infinity;
  for (let k = 0; k < values.length; k++) {
    const start = from.values[k], extent = to.values[k] - start;
    const slack = ON_SEGMENT.extent * Math.abs(extent) + ON_SEGMENT.size * Math.abs(start);
    if (extent === 0) {
      if (Math.abs(values[k] - start) > slack) return undefined;
      continue;
    }
    const estimate = (values[k] - start) / extent, width = slack / Math.abs(extent);
    least = Math.max(least, estimate - width);
    most = Math.min(most, estimate + width);
    if (least > most) return undefined;
    if (width < narrowest) [share, narrowest] = [estimate, width];
  }
  if (least === 0 && share <= 0.5) return from.open ? undefined : 0;
  if (most === 1) return to.open ? undefined : 1;
  return share;
}

export function segmentsBestFirst<S extends Span>(
  segments: readonly S[],
  goals: readonly Goal[],
): S[] {
  const starts = segments.map((segment) => ({ values: [...segment.from.values], segment }));
  return bestFirst(starts, goals).map(({ segment }) => segment);
}

/** Points and segments in one order, by which every view of a frontier numbers them. */
export function piecesOf(
  { points, segments, objectives }: Pick<Frontier, "objectives" | "points" | "segments">,
): (Point | Segment)[] {
  if (segments.length === 0) return points;
  const starts = [
    ...points.map((piece) => ({ values: piece.values, piece })),
    ...segments.map((piece) => ({ values: piece.from.values, piece })),
  ];
  return bestFirst(starts, objectives).map(({ piece }) => piece);
}
