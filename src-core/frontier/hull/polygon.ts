// Exact plane geometry in the triangle of three weights. A point is a whole vector with a positive
// sum, and a line is a vector whose product with the points on its left is positive.
import { dot, sumOf, type Whole } from "./whole-vectors.ts";

/** The line from one point to another; or, of a line and (1, 1, 1), the direction along it. */
export function cross(a: Whole, b: Whole): Whole {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The corners of the points' hull, anticlockwise in the first two weights. It may be flat. */
export function convexPolygon(points: readonly Whole[]): Whole[] {
  const compare = (a: Whole, b: Whole): number => {
    const [sumA, sumB] = [sumOf(a), sumOf(b)];
    return Math.sign(Number(a[0] * sumB - b[0] * sumA || a[1] * sumB - b[1] * sumA));
  };
  const sorted = points.toSorted(compare).filter((point, i, all) =>
    i === 0 || compare(all[i - 1], point) !== 0
  );
  return sorted.length < 2 ? sorted : [...chain(sorted), ...chain(sorted.toReversed())];
}

/** The half of the hull that leads from the first point up to the last. */
function chain(points: readonly Whole[]): Whole[] {
  const corners: Whole[] = [];
  for (const point of points) {
    while (corners.length > 1 && dot(cross(corners.at(-2)!, corners.at(-1)!), point) <= 0n) {
      corners.pop();
    }
    corners.push(point);
  }
  return corners.slice(0, -1);
}
