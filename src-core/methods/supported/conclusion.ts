// What a search by weights hands to the run, however it ended.
import { type Generator, Hull } from "../../frontier/hull/hull.ts";
import { boundedFaces, Incidence } from "../../frontier/hull/incidence.ts";
import { convexPolygon } from "../../frontier/hull/polygon.ts";
import type { Whole } from "../../frontier/hull/whole-vectors.ts";
import { compareLexicographically } from "../../frontier/dominance.ts";
import { Front } from "../../oracle/float/front.ts";
import type { FloatSolution } from "../../oracle/float/ledger.ts";
import type { EitherSearch, Reporting } from "../method.ts";
import { weightsOf } from "./facet-search.ts";
import { compareAt, type Image, isImage, toleranceOf } from "./image.ts";
import { openRegions } from "./open-regions.ts";
import { type Outline, outlineOf } from "./outline.ts";
import type { UpperImage } from "./upper-image.ts";

/** Each oracle's images hold the kind of solution that its run expects. */
export const reportingOf = (search: EitherSearch): Reporting<Image["solution"]> => search;

/** Without integers, every mix of solutions is one, and the hull is the frontier itself. */
export function isConvex({ oracle: { problem } }: EitherSearch): boolean {
  return "integer" in problem && !problem.integer.includes(true);
}

/**
 * Lists the vertices with their weights; or `only` the best one for a weighting. Returns whether
 * they leave room for no other efficient point.
 */
export function conclude(search: EitherSearch, upper: UpperImage, only?: Whole): boolean {
  const { settle, show, track } = reportingOf(search), { sums } = upper;
  const outline = outlineOf(upper);
  const listed = only ? bestAt(only, outline.vertices) : outline.vertices;
  const places = new Map<Generator, number>(listed.map((vertex, place) => [vertex, place]));
  const incidence = new Incidence<Generator, Outline["facets"][number]>(outline.facets);
  const isWhole = !only && listed.length > 0 && listed.every((vertex) => upper.isSettled(vertex));

  settle({
    components: listed.map((vertex) => {
      const settled = upper.isSettled(vertex);
      const corners = settled
        ? incidence.holding([vertex]).map(weightsOf)
        : extremesOf(upper.winsOf(vertex), sums.dimension);
      return {
        solution: vertex.solution,
        proven: upper.isEfficient(vertex),
        weights: sums.dimension === 3
          ? convexPolygon(corners).map((corner) => sums.toUser(corner))
          : corners.map((corner) => sums.toUser(corner)).sort(compareLexicographically),
        settled,
        neighbours: incidence.neighbours(vertex)
          .filter((other) => places.has(other) && (settled || upper.isSettled(other as Image)))
          .map((other) => places.get(other)!),
      };
    }),
    faces: isWhole && isConvex(search) && sums.dimension > 2
      ? boundedFaces(outline.facets, (member) => !isImage(member))
        .map((face) => face.map((vertex) => places.get(vertex)!))
      : undefined,
  });
  if (isConvex(search) && sums.dimension === 2 && listed.length > 0) show(chainOf(listed));
  const progress = upper.progress();
  const regions = isWhole && isConvex(search) ? [] : openRegions(upper, listed);
  track({ regions: () => regions, progress: () => progress });
  return isWhole && regions.length === 0;
}

/** Of equals, the oldest. */
export function bestAt(weights: Whole, vertices: readonly Image[]): Image[] {
  return vertices.toSorted((a, b) => Number(compareAt(weights, a, b))).slice(0, 1);
}

function extremesOf(weights: readonly Whole[], dimension: number): Whole[] {
  const hull = new Hull(dimension, weights.map((vector) => ({ vector })));
  return hull.extremes().map(({ vector }) => vector);
}

function chainOf(vertices: readonly Image[]): Front {
  const finest = (k: number): number =>
    vertices.reduce((least, vertex) => Math.min(least, toleranceOf(vertex, k) || least), Infinity);
  const front = new Front([0, 1].map(finest).map((x) => x < Infinity ? x : Number.MIN_VALUE));
  const fromWest = vertices.toSorted((a, b) => a.levels[0] - b.levels[0]);
  front.addChain(fromWest.map(({ solution }) => solution as FloatSolution));
  return front;
}
