// Which zone is the largest, and which lie near it, with every objective on the scale of its range.
import { copied } from "../../../frontier/typed-lists.ts";
import type { Zones } from "../../../frontier/zones.ts";

/** The radius that takes in enough zones is estimated from this many of them. */
const MOST_SAMPLES = 512;

export class ZoneSizes {
  /** Per zone: its extent in each objective, and then its volume, which is 0 until it is measured. */
  #sizes: Float64Array = new Float64Array(0);

  constructor(
    private readonly zones: Zones,
    private readonly ideal: readonly number[],
    private readonly ranges: readonly number[],
  ) {}

  /** A level's distance from the ideal point, as a share of the objective's range. */
  extent(level: number, k: number): number {
    return Math.min(2, (level - this.ideal[k] + 1) / (this.ranges[k] + 1));
  }

  largest(among: readonly number[]): number {
    const { dimension, count } = this.zones, stride = dimension + 1;
    if (this.#sizes.length < count * stride) {
      this.#sizes = copied(this.#sizes, new Float64Array(2 * count * stride));
    }
    let largest = among[0], largestVolume = -1;
    for (let i = 0; i < among.length; i++) {
      const volume = this.#sizes[among[i] * stride + dimension] || this.#measure(among[i]);
      if (volume <= largestVolume) continue;
      largest = among[i];
      largestVolume = volume;
    }
    return largest;
  }

  /** The largest zone, and then its neighbours: about `count` in all, and no more. */
  aroundLargest(among: readonly number[], count: number): number[] {
    const centre = this.largest(among), skip = Math.ceil(among.length / MOST_SAMPLES);
    const samples = new Float64Array(Math.ceil(among.length / skip))
      .map((_, i) => this.#distance(among[i * skip], centre)).sort();
    const radius = samples[Math.ceil(count / skip) - 1], near = [centre];
    for (let i = 0; i < among.length && near.length < count; i++) {
      if (among[i] !== centre && this.#distance(among[i], centre) <= radius) near.push(among[i]);
    }
    return near;
  }

  #measure(zone: number): number {
    const { corners, dimension } = this.zones, at = zone * (dimension + 1);
    let volume = 1;
    for (let k = 0; k < dimension; k++) {
      volume *= this.#sizes[at + k] = this.extent(corners[zone * dimension + k], k);
    }
    return this.#sizes[at + dimension] = volume;
  }

  #distance(a: number, b: number): number {
    const sizes = this.#sizes, { dimension } = this.zones, stride = dimension + 1;
    let sum = 0;
    for (let k = 0; k < dimension; k++) {
      const gap = sizes[a * stride + k] - sizes[b * stride + k];
      sum += gap * gap;
    }
    return sum;
  }
}
