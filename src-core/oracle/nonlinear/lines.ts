// Lines that support a curve over an interval. Their slopes are chosen in floats; their heights are
// then proven in intervals, so a poor slope gives a weak line but never a false one.
import { opposite, type Side } from "../../model/nonlinear/convexity.ts";
import type { Curve } from "../../model/nonlinear/curves.ts";
import {
  down,
  type Interval,
  interval,
  middle,
  minus,
  plus,
  scaled,
  times,
} from "../../model/nonlinear/interval.ts";

/** `side · curve(z) ≥ slope · z + height`. */
export type Line = { readonly slope: number; readonly height: number };

/** Over a wider range, the bounds of a wave are as good as any line. */
const WIDEST_WAVE = 16 * Math.PI;
const BISECTIONS = 24;
/** How far from an end with an infinite slope a tangent is taken, as a share of the range. */
const INSET = 1e-12;

export function isConvexOn(curve: Curve, side: Side, range: Interval): boolean {
  return scaled(curve.bends(range), side).lower >= 0;
}

/** About the highest line below `side · curve` over `range`, as measured at `z`. */
export function supportingLine(
  curve: Curve,
  side: Side,
  range: Interval,
  z: number,
): Line | undefined {
  const at = (z: number): number => side * curve.at(z);
  const slopeAt = (z: number): number => side * curve.slopeAt(z);
  const excess = (z: number, slope: number): Interval =>
    minus(scaled(curve.values(interval(z)), side), scaled(interval(z), slope));
  /** Over a convex piece, by the tangent at a point of it. */
  const heightBy = (z: number, slope: number, piece: Interval): number => {
    const tilt = minus(scaled(curve.slopes(interval(z)), side), interval(slope));
    return plus(excess(z, slope), times(tilt, minus(piece, interval(z)))).lower;
  };
  const finite = (line: Line): Line | undefined =>
    Number.isFinite(line.slope + line.height) ? line : undefined;

  if (isConvexOn(curve, side, range)) {
    const point = Number.isFinite(slopeAt(z)) ? z : z + INSET * (range.upper - z);
    return finite({ slope: slopeAt(point), height: heightBy(point, slopeAt(point), range) });
  }
  const isWave = curve.name === "sin" || curve.name === "cos";
  if (isWave && range.upper - range.lower > WIDEST_WAVE) return undefined;

  const ends = [range.lower, ...curve.inflections(range), range.upper];
  const isConvex = (piece: Interval): boolean =>
    !(side * middle(curve.bends(interval(middle(piece)))) <= 0);
  const convex = isConvexOn(curve, opposite(side), range)
    ? []
    : ends.slice(1).map((upper, i) => interval(ends[i], upper)).filter(isConvex);
  const touching = (piece: Interval, slope: number): number =>
    Math.min(piece.upper, Math.max(piece.lower, curve.whereSlopeIs!(side * slope, middle(piece))));
  /** Where a line of this slope meets the curve from below. */
  const contact = (slope: number): number => {
    let best = z, least = Infinity;
    for (let i = 0; i < convex.length + 2; i++) {
      const place = i < convex.length
        ? touching(convex[i], slope)
        : i === convex.length
        ? range.lower
        : range.upper;
      const height = at(place) - slope * place;
      if (height >= least) continue;
      best = place;
      least = height;
    }
    return best;
  };

  const slopes = convex.length > 0 ? scaled(curve.slopes(range), side) : undefined;
  const slope = slopes
    ? bisect(slopes.lower, slopes.upper, (slope) => contact(slope) < z)
    : (at(range.upper) - at(range.lower)) / (range.upper - range.lower);
  const height = Math.min(
    ...ends.map((end) => excess(end, slope).lower),
    ...convex.map((piece) => heightBy(touching(piece, slope), slope, piece)),
  );
  // A wave's inflections are rounded, and so its pieces overlap by a hair.
  const hair = isWave ? 16 * Number.EPSILON * (1 + Math.max(-range.lower, range.upper)) : 0;
  return finite({ slope, height: down(height - hair) });
}

function bisect(
  from: number,
  to: number,
  isBelow: (value: number) => boolean,
): number {
  for (let step = 0; step < BISECTIONS; step++) {
    const half = from / 2 + to / 2;
    if (isBelow(half)) from = half;
    else to = half;
  }
  return from / 2 + to / 2;
}
