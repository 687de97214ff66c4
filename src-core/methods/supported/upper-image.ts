// The hull of the points found, with all that they dominate, and what is proven about it. Its
// facets are the corners of the weight regions. Once all are confirmed, no extreme point is missing.
import { type Facet, type Generator, Hull } from "../../frontier/hull/hull.ts";
import { inFloats, unitVector, type Whole } from "../../frontier/hull/whole-vectors.ts";
import type { Level } from "../../model/integer-problem.ts";
import { TELLING_WEIGHT } from "../../tolerances.ts";
import { exploreFacets, isBeyond, weightsOf } from "./facet-search.ts";
import { beats, clearlyBeats, compareAt, type Image, isImage } from "./image.ts";
import { breakTies, type Ties } from "./ties.ts";
import type { WeightedSums } from "./weighted-sums.ts";

export type UpperImageSettings = {
  readonly ties?: Ties;
  /** Directions in which the frontier goes on for ever. */
  readonly directions?: readonly Whole[];
  /** Told once of each image that is proven efficient. */
  onEfficient?(image: Image): void;
};

export class UpperImage {
  readonly hull: Hull<Generator>;
  readonly rays: readonly Generator[];
  /** Per objective, the best level, once that is proven. */
  readonly ideal: Level[];
  readonly #confirmed = new WeakSet<Facet<Generator>>();
  readonly #wins = new Map<Image, Map<string, Whole>>();
  readonly #efficient = new Set<Image>();

  constructor(readonly sums: WeightedSums, private readonly settings: UpperImageSettings = {}) {
    const { dimension } = sums;
    this.ideal = Array(dimension).fill(-Infinity);
    this.rays = this.ideal.map((_, k) => unitVector(dimension, k))
      .concat(settings.directions ?? []).map((direction) => ({ vector: [...direction, 0n] }));
    this.hull = new Hull(dimension + 1, this.rays);
  }

  vertices(): Image[] {
    return this.hull.extremes().filter(isImage);
  }

  /** The weightings for which an image is known to be optimal. */
  winsOf(image: Image): Whole[] {
    return [...this.#wins.get(image)?.values() ?? []];
  }

  /** Whether its whole region of weights is known. */
  isSettled(vertex: Image): boolean {
    return this.hull.facetsAt(vertex).every((facet) => this.#confirmed.has(facet));
  }

  isEfficient(vertex: Image): boolean {
    return this.#efficient.has(vertex) || this.isSettled(vertex);
  }

  /** A rough share of the work done. */
  progress(): number {
    const facets = [...this.hull.facets];
    return facets.filter((facet) => this.#confirmed.has(facet)).length / facets.length;
  }

  /** Finds an optimum for these weights, and takes it in. */
  async admit(weights: Whole): Promise<Image> {
    const found = { image: await this.sums.minimize(weights), weights };
    const best = this.#wins.has(found.image)
      ? found
      : await breakTies(this.sums, found, this.settings.ties ?? "none");
    this.hull.add(best.image);
    this.credit(best.image, weights);
    this.credit(best.image, best.weights);
    return best.image;
  }

  /** Takes in an earlier run's optimum. One that only confirmed a facet stays out, as it did then. */
  async recall(weights: Whole): Promise<void> {
    const image = await this.sums.minimize(weights), floats = inFloats(weights);
    if (this.#wins.has(image)) return this.credit(image, weights);
    const isBeaten = (other: Image): boolean =>
      image.sizes ? clearlyBeats(floats, image, other) : beats(weights, image, other);
    if ([...this.#wins.keys()].every(isBeaten)) await this.admit(weights);
  }

  /** Whether an image is optimal for these weights. If not, one that is has been taken in. */
  async defend(image: Image, weights: Whole): Promise<boolean> {
    const optimum = await this.sums.minimize(weights);
    if (!beats(weights, optimum, image)) {
      this.credit(image, weights);
      return true;
    }
    await this.#admitBetter(weights, optimum, image);
    return false;
  }

  /** Confirms a facet, or replaces it. */
  async test(facet: Facet<Generator>): Promise<void> {
    const weights = weightsOf(facet), images = facet.members.filter(isImage);
    const optimum = await this.sums.minimize(weights);
    if (isBeyond(facet, optimum)) return await this.#admitBetter(weights, optimum, images[0]);
    this.#confirmed.add(facet);
    for (const image of images) this.credit(image, weights);
  }

  /** Tests facets until all are confirmed that give weight to at most so many objectives. */
  close(objectives: number = Infinity): Promise<void> {
    const isWanted = (facet: Facet<Generator>): boolean =>
      !this.#confirmed.has(facet) && facet.members.some(isImage) &&
      facet.plane.slice(0, -1).filter((weight) => weight > 0n).length <= objectives;
    return exploreFacets(this.hull, this.sums.concurrency, isWanted, (facet) => this.test(facet));
  }

  /** Records that an image is optimal for these weights. */
  credit(image: Image, weights: Whole): void {
    const wins = this.#wins.get(image) ?? new Map<string, Whole>();
    this.#wins.set(image, wins.set(weights.join(), weights));
    const [only, ...others] = [...weights.keys()].filter((k) => weights[k] > 0n);
    if (others.length === 0) this.ideal[only] = image.solution.point[only];
    if (this.#efficient.has(image) || !this.#weighsAll(image)) return;
    this.#efficient.add(image);
    if (this.hull.isExtreme(image)) this.settings.onEfficient?.(image);
  }

  async #admitBetter(weights: Whole, optimum: Image, beaten: Image): Promise<void> {
    const admitted = await this.admit(weights);
    // Breaking a tie in floats may give up the little by which the optimum was better.
    if (compareAt(weights, admitted, beaten) >= 0n) this.hull.add(optimum);
  }

  /** An optimum for several weightings is one for their sum, and efficient if that is positive. */
  #weighsAll(image: Image): boolean {
    const { magnitudes } = this.sums;
    const telling = this.winsOf(image).map((weights): boolean[] => {
      if (!image.sizes) return weights.map((weight) => weight > 0n);
      const parts = inFloats(weights).map((weight, k) => weight * magnitudes[k]);
      return parts.map((part) => part > TELLING_WEIGHT * Math.max(...parts));
    });
    return magnitudes.every((_, k) => telling.some((counts) => counts[k]));
  }
}
