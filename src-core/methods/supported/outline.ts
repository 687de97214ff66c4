// The final filter: the vertices and facets of an upper image. Rounding bends the flat faces of a
// model with continuous variables, so there a point that stands out by noise alone is no vertex,
// and facets that differ by noise alone are one.
import { type Facet, type Generator, Hull } from "../../frontier/hull/hull.ts";
import { maximal } from "../../frontier/hull/incidence.ts";
import { inFloats } from "../../frontier/hull/whole-vectors.ts";
import { Sum } from "../../oracle/float/sum.ts";
import { VERTEX_RESOLUTION } from "../../tolerances.ts";
import { centralWeights, weightsOf } from "./facet-search.ts";
import { clearlyBeats, type Image, isImage, pointAt, toleranceOf } from "./image.ts";
import type { UpperImage } from "./upper-image.ts";

export type Outline = {
  readonly vertices: readonly Image[];
  /** Their members are vertices and extreme rays. */
  readonly facets: readonly Facet<Generator>[];
};

export function outlineOf(upper: UpperImage): Outline {
  const isRounded = upper.vertices().some(({ sizes }) => sizes);
  const hull = isRounded ? withoutFalseVertices(upper) : upper.hull;
  const extremes = new Set(hull.extremes());
  const facets = [...hull.facets].filter(({ members }) => members.some(isImage)).map((facet) => ({
    plane: facet.plane,
    members: (isRounded ? nearlyOn(hull, facet) : facet.members).filter((x) => extremes.has(x)),
  }));
  return { vertices: [...extremes].filter(isImage), facets: isRounded ? maximal(facets) : facets };
}

function withoutFalseVertices(upper: UpperImage): Hull<Generator> {
  const { rays, sums: { dimension, magnitudes } } = upper;
  for (let hull = upper.hull;;) {
    const vertices = hull.extremes().filter(isImage), kept = new Set(vertices);
    for (const vertex of vertices) {
      const others = hull.around(vertex).filter(isImage).filter((other) => kept.has(other));
      const weights = centralWeights(hull.facetsAt(vertex).map(weightsOf), magnitudes);
      if (others.every((other) => clearlyBeats(weights, vertex, other))) continue;
      const rest = new Hull(dimension + 1, [...rays, ...others.map((other) => moved(other, -1))]);
      if (rest.contains(moved(vertex, 1).vector)) kept.delete(vertex);
    }
    if (kept.size === vertices.length) return hull;
    hull = new Hull(dimension + 1, [...rays, ...kept]);
  }
}

function moved(image: Image, tolerances: number): Generator {
  return pointAt(image.levels.map((level, k) => level + tolerances * toleranceOf(image, k)));
}

/** A facet's members, and those that tie with them within the tolerances. */
function nearlyOn(hull: Hull<Generator>, facet: Facet<Generator>): Generator[] {
  const weights = inFloats(weightsOf(facet)), images = facet.members.filter(isImage);
  const members = new Set(facet.members), seen = new Set(members);
  for (const member of members) {
    if (!isImage(member)) continue;
    for (const other of hull.around(member)) {
      if (seen.has(other)) continue;
      seen.add(other);
      const ties = isImage(other)
        ? !images.some((image) => clearlyBeats(weights, image, other))
        : isLevel(weights, inFloats(other.vector));
      if (ties) members.add(other);
    }
  }
  return [...members];
}

function isLevel(weights: readonly number[], direction: readonly number[]): boolean {
  const change = weights.reduce((sum, weight, k) => sum.add(weight * direction[k]), new Sum());
  return change.value <= VERTEX_RESOLUTION * change.size;
}
