// The weights under which each candidate wins: intervals for two goals, polygons for three.
import { lowerHull } from "../../src-core/frontier/drawing/hull.ts";
import {
  type Contest,
  evenly,
  TIE,
  type Weights,
} from "../../src-core/frontier/narrowing/contest.ts";

/** Its corners are in order. `size` is its share of all weights. */
export type Region = { winner: number; corners: Weights[]; size: number };

/** A smaller polygon is only the rounding of a line or a point. */
const LEAST_SIZE = 1e-14;
/** More polygons could not be told apart, and finding them would hold up the window. */
const MOST_POLYGONS = 1500;

/** From all weight on the first goal to all on the second. */
export function barRegions({ losses }: Contest): Region[] {
  const falling: number[] = [];
  const order = [...losses.keys()]
    .sort((a, b) => losses[a][0] - losses[b][0] || losses[a][1] - losses[b][1]);
  for (const i of order) {
    if (falling.length === 0 || losses[i][1] < losses[falling.at(-1)!][1] - TIE) falling.push(i);
  }
  const hull = lowerHull(falling, (i) => losses[i], TIE);
  const ties = hull.slice(1).map((next, i) => {
    const [[x1, y1], [x2, y2]] = [losses[hull[i]], losses[next]];
    return (x2 - x1) / (x2 - x1 + y1 - y2);
  });
  return hull.map((winner, i) => {
    const [from, to] = [ties[i - 1] ?? 0, ties[i] ?? 1];
    return { winner, corners: [[1 - from, from], [1 - to, to]], size: to - from };
  });
}

/** Each region is the triangle, cut until nothing beats its winner at a corner; the cutters come next. */
export function triangleRegions(contest: Contest): Region[] {
  if (!contest.isIndexed) return [];
  const regions: Region[] = [], met = new Set([contest.winner(evenly(3))]);
  for (const winner of met) {
    if (met.size > MOST_POLYGONS) return [];
    let corners: Weights[] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
    const [safe, cutters] = [new Set<Weights>(), new Set<number>()];
    for (let corner; (corner = corners.find((own) => !safe.has(own)));) {
      const rival = contest.winner(corner);
      if (cutters.has(rival) || contest.lag(corner, winner, rival) <= TIE) safe.add(corner);
      else {
        met.add(rival);
        cutters.add(rival);
        corners = cut(corners, (weights) => contest.lag(weights, winner, rival));
      }
    }
    const size = areaOf(corners);
    if (size > LEAST_SIZE) regions.push({ winner, corners, size });
  }
  return regions;
}

export function centreOf({ corners }: Region): number[] {
  return corners[0].map((_, k) => corners.reduce((sum, own) => sum + own[k], 0) / corners.length);
}

/** The part of a polygon where a linear function is not positive. */
function cut(corners: readonly Weights[], excess: (weights: Weights) => number): Weights[] {
  return corners.flatMap((corner, i) => {
    const next = corners[(i + 1) % corners.length], [here, there] = [corner, next].map(excess);
    const kept = here <= 0 ? [corner] : [];
    if (here * there >= 0) return kept;
    return [
      ...kept,
      corner.map((weight, k) => weight + here / (here - there) * (next[k] - weight)),
    ];
  });
}

function areaOf(corners: readonly Weights[]): number {
  return Math.abs(corners.reduce((sum, [x1, y1], i) => {
    const [[x0, y0], [x2, y2]] = [corners[0], corners[(i + 1) % corners.length]];
    return sum + (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0);
  }, 0));
}
