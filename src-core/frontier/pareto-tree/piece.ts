// Points and falling segments in the plane of two minimised objectives, and what they dominate.

/** The two objectives' levels. */
export type Pair = readonly number[];

/** A part of an inserted segment, from its north-west end to its south-east end. A point's ends are equal. */
export type Piece<Source> = {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
  readonly source: Source;
  /** Where its ends lie on what was inserted: 0 at the first end given, 1 at the second. */
  readonly from: number;
  readonly to: number;
};

export const isPoint = ({ x1, x2 }: Piece<unknown>): boolean => x1 === x2;

/** Levels that differ by no more than `tolerance` count as equal, here and below. */
export function pieceBetween<Source>(
  a: Pair,
  b: Pair,
  source: Source,
  tolerance: Pair,
): Piece<Source> {
  const piece = a[0] <= b[0]
    ? { x1: a[0], y1: a[1], x2: b[0], y2: b[1], source, from: 0, to: 1 }
    : { x1: b[0], y1: b[1], x2: a[0], y2: a[1], source, from: 1, to: 0 };
  return falling(piece, tolerance);
}

/** Of a level, upright or rising segment, only the lower left end counts. */
function falling<Source>(piece: Piece<Source>, tolerance: Pair): Piece<Source> {
  const { x1, y1, x2, y2, source, from, to } = piece;
  if (y1 - y2 <= tolerance[1]) return { x1, y1, x2: x1, y2: y1, source, from, to: from };
  if (x2 - x1 <= tolerance[0]) return { x1: x2, y1: y2, x2, y2, source, from: to, to };
  return piece;
}

/**
 * What remains of a piece outside the region that `by` weakly dominates: nothing, the piece itself,
 * or one or two parts, the western first. An end that is only touched stays.
 */
export function outside<Source>(
  piece: Piece<Source>,
  by: Piece<unknown>,
  tolerance: Pair,
): Piece<Source>[] {
  const { x1, y1, x2, y2 } = piece, toleranceX = tolerance[0], toleranceY = tolerance[1];
  if (x2 < by.x1 - toleranceX || y1 < by.y2 - toleranceY) return [piece];
  // The stretch that is dominated, as shares of the piece. Cuts fall on the borders themselves.
  let start = x1 >= by.x1 - toleranceX ? 0 : Math.min(1, (by.x1 - x1) / (x2 - x1));
  let end = y2 >= by.y2 - toleranceY ? 1 : Math.max(0, (y1 - by.y2) / (y1 - y2));
  if (start < end && !isPoint(by)) {
    const normalX = by.y1 - by.y2, normalY = by.x2 - by.x1;
    const allowed = normalX * toleranceX + normalY * toleranceY;
    const first = normalX * (x1 - by.x1) + normalY * (y1 - by.y1);
    const rise = normalX * (x2 - x1) + normalY * (y2 - y1);
    const startsBelow = first + start * rise < -allowed, endsBelow = first + end * rise < -allowed;
    if (startsBelow && endsBelow) return [piece];
    if (startsBelow) start = Math.max(start, -first / rise);
    else if (endsBelow) end = Math.min(end, -first / rise);
  }
  if (start === 0 && end === 1) return [];
  if ((end - start) * (x2 - x1) <= toleranceX && (end - start) * (y1 - y2) <= toleranceY) {
    return [piece];
  }
  const parts = [];
  if (start > 0) parts.push(falling(part(piece, 0, start), tolerance));
  if (end < 1) parts.push(falling(part(piece, end, 1), tolerance));
  return parts.filter((rest) => !isPoint(rest) || outside(rest, by, tolerance).length > 0);
}

function part<Source>(piece: Piece<Source>, start: number, end: number): Piece<Source> {
  const { x1, y1, x2, y2, source, from, to } = piece;
  return {
    x1: mix(x1, x2, start),
    y1: mix(y1, y2, start),
    x2: mix(x1, x2, end),
    y2: mix(y1, y2, end),
    source,
    from: mix(from, to, start),
    to: mix(from, to, end),
  };
}

/** Exact at both ends, and where the two are equal. */
export function mix(a: number, b: number, share: number): number {
  return share === 1 ? b : a + share * (b - a);
}

/** Whether `a` lies wholly north-west of `b`, so that neither can trim the other. */
export function isClearOf(a: Piece<unknown>, b: Piece<unknown>, tolerance: Pair): boolean {
  return a.x2 < b.x1 - tolerance[0] && b.y1 < a.y2 - tolerance[1];
}

/** For pieces of which neither dominates any of the other. */
export function isWestOf(a: Piece<unknown>, b: Piece<unknown>, tolerance: Pair): boolean {
  return (b.x1 - a.x1 + b.x2 - a.x2) * tolerance[1] > (b.y1 - a.y1 + b.y2 - a.y2) * tolerance[0];
}
