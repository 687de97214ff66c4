// The common loop of dichotomic search: a facet's normal is the next weighting, and its optimum
// either confirms the facet or replaces it.
import type { Facet, Generator, Hull } from "../../frontier/hull/hull.ts";
import { inFloats, reduced, type Whole } from "../../frontier/hull/whole-vectors.ts";
import { workLoop } from "../work-loop.ts";
import { beats, type Image, isImage } from "./image.ts";

export const weightsOf = ({ plane }: Facet<Generator>): Whole => reduced(plane.slice(0, -1));

/** Well inside a region of weights: its corners count equally, given the objectives' sizes. */
export function centralWeights(corners: readonly Whole[], sizes: readonly number[]): number[] {
  const centre = sizes.map(() => 0);
  for (const weights of corners.map(inFloats)) {
    const total = weights.reduce((sum, weight, k) => sum + weight * (sizes[k] || 1), 0);
    weights.forEach((weight, k) => centre[k] += weight / total);
  }
  return centre;
}

export function isBeyond(facet: Facet<Generator>, image: Image): boolean {
  const weights = weightsOf(facet);
  return facet.members.some((member) => isImage(member) && beats(weights, image, member));
}

/** Explores each wanted facet once, the oldest first, including those that exploring creates. */
export function exploreFacets<Member extends Generator>(
  hull: Hull<Member>,
  concurrency: number,
  isWanted: (facet: Facet<Member>) => boolean,
  explore: (facet: Facet<Member>) => Promise<void>,
): Promise<void> {
  const seen = new WeakSet<Facet<Member>>();
  let rest = hull.facets.values();
  const advance = (): Facet<Member> | undefined => {
    for (let step = rest.next(); !step.done; step = rest.next()) {
      if (seen.has(step.value)) continue;
      seen.add(step.value);
      if (isWanted(step.value)) return step.value;
    }
  };
  return workLoop(concurrency, () => {
    let facet = advance();
    if (!facet) {
      // An iterator that has once run out misses what is added later.
      rest = hull.facets.values();
      facet = advance();
    }
    return facet && (() => explore(facet));
  });
}
