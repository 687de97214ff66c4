// One point's polygon of weights, grown from inside. Its corners are weights on the boundary of the
// true polygon at which the point is proven optimal.
import { convexPolygon, cross } from "../../../frontier/hull/polygon.ts";
import { dot, unitVector, type Whole } from "../../../frontier/hull/whole-vectors.ts";
import { weightsOf } from "../facet-search.ts";
import { compareAt, type Image, isImage } from "../image.ts";
import type { UpperImage } from "../upper-image.ts";
import { directionBetween, exit, type HalfLine, perpendicular, prolongation } from "./lines.ts";

const SIDES: readonly Whole[] = [0, 1, 2].map((k) => unitVector(3, k));

/** `waiting` has no edge to search from. `dropped` has turned out to be no extreme point. */
export type Step = "searched" | "final" | "waiting" | "dropped";

export class Component {
  constructor(private readonly upper: UpperImage, readonly image: Image) {}

  /** One pass of Algorithm 3's loop: extends an edge if it can, and otherwise probes one. */
  async step(): Promise<Step> {
    if (!this.upper.hull.isExtreme(this.image)) return "dropped";
    const limits = this.#limits(), corners = this.#corners(limits);
    if (corners.length < 2) return "waiting";
    // A segment has two edges, one for each side.
    const edges = corners.map((from, i) => [from, corners[(i + 1) % corners.length]]);
    const subedges = edges.filter(([from, to]) => isSubedge(from, to, limits));
    const extension = subedges.flatMap(([a, b]) => [prolongation(a, b), prolongation(b, a)])
      .find(({ start, direction }) =>
        !limits.some((limit) => dot(limit, start) === 0n && dot(limit, direction) < 0n)
      );
    const interim = edges.find((edge) => !subedges.includes(edge));
    const line = extension ?? (interim && perpendicular(interim[0], interim[1]));
    if (!line) return "final";
    await this.#search(line);
    return "searched";
  }

  /** Gives a waiting point another corner, by a search from weights at which it is optimal. */
  async seed(): Promise<void> {
    const { upper, image } = this, limits = this.#limits();
    const wins = upper.winsOf(image), known = new Set(wins.map(String));
    const start = wins.find((weights) => limits.every((limit) => dot(limit, weights) >= 0n));
    const aim = upper.hull.facetsAt(image).map(weightsOf).find((x) => !known.has(String(x)));
    if (aim && start) await this.#search({ start, direction: directionBetween(start, aim) });
    else if (aim) await upper.defend(image, aim);
  }

  /** Partial dichotomic search: the weights at which the point ties with its nearest known rival. */
  async #search(line: HalfLine): Promise<void> {
    while (this.upper.hull.isExtreme(this.image)) {
      const end = exit(line, this.#limits());
      if (!end || await this.upper.defend(this.image, end)) return;
    }
  }

  #rivals(): Image[] {
    return this.upper.hull.around(this.image).filter(isImage);
  }

  /** The triangle's sides, and the lines on which the point ties with a rival. */
  #limits(): Whole[] {
    const { vector } = this.image;
    const ties = this.#rivals().map(({ vector: rival }) =>
      SIDES.map((_, k) => rival[k] * vector[3] - vector[k] * rival[3])
    );
    return [...SIDES, ...ties];
  }

  /** An intersection point serves every image that ties there. */
  #corners(limits: readonly Whole[]): Whole[] {
    const { upper, image } = this;
    for (const rival of this.#rivals()) {
      for (const weights of upper.winsOf(rival)) {
        if (compareAt(weights, image, rival) <= 0n) upper.credit(image, weights);
      }
    }
    return convexPolygon(
      upper.winsOf(image).filter((weights) => {
        const distances = limits.map((limit) => dot(limit, weights));
        // In floats, a later point may be better here by less than the tolerance.
        return distances.includes(0n) && distances.every((distance) => distance >= 0n);
      }),
    );
  }
}

/** Check Edge: both ends border one rival, or one side, which lies to the edge's right. */
function isSubedge(from: Whole, to: Whole, limits: readonly Whole[]): boolean {
  return limits.some((limit) =>
    dot(limit, from) === 0n && dot(limit, to) === 0n && dot(limit, cross(from, to)) > 0n
  );
}
