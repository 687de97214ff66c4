// Tells quickly that a point lies in none of a node's zones. They are sorted by their corners'
// weighted sums, and most listed solutions have a sum that few corners reach.
import { shortfalls, Sketcher } from "../../frontier/sketch.ts";
import { isWithin } from "../../frontier/typed-lists.ts";

/** Keeps rounding in the weighted sums from hiding a zone. */
const SLACK = 1e-12;

export class ZoneSieve {
  #corners = new Float64Array(0);
  #sums = new Float64Array(0);
  #sketches = new Int32Array(0);
  readonly #sketcher: Sketcher;
  #count = 0;

  /** `weights` are read again at each `fill`. */
  constructor(private readonly weights: Float64Array) {
    this.#sketcher = new Sketcher(weights.length);
  }

  fill(corners: Float64Array, zones: Int32Array): void {
    const { weights } = this, dimension = weights.length;
    if (this.#sums.length < zones.length) {
      this.#sums = new Float64Array(2 * zones.length);
      this.#sketches = new Int32Array(2 * zones.length);
      this.#corners = new Float64Array(2 * zones.length * dimension);
    }
    const sums = Array.from(zones, (zone) => weighted(weights, corners, zone * dimension, SLACK));
    const order = sums.map((_, i) => i).sort((a, b) => sums[b] - sums[a]);
    order.forEach((i, place) => {
      this.#sums[place] = sums[i];
      for (let k = 0; k < dimension; k++) {
        this.#corners[place * dimension + k] = corners[zones[i] * dimension + k];
      }
    });
    this.#count = zones.length;
    this.#sketcher.fit(this.#corners, this.#count);
    for (let place = 0; place < this.#count; place++) {
      this.#sketches[place] = this.#sketcher.sketch(this.#corners, place * dimension);
    }
  }

  holds(point: Float64Array): boolean {
    const corners = this.#corners, sums = this.#sums, dimension = point.length;
    const sum = weighted(this.weights, point, 0, -SLACK);
    if (this.#count === 0 || sums[0] < sum) return false;
    const sketches = this.#sketches,
      { guards } = this.#sketcher,
      own = this.#sketcher.sketch(point);
    for (let place = 0, count = this.#count; place < count && sums[place] >= sum; place++) {
      if (
        shortfalls(sketches[place], own, guards) === 0 &&
        isWithin(point, 0, corners, place * dimension, dimension)
      ) return true;
    }
    return false;
  }
}

function weighted(weights: Float64Array, levels: Float64Array, at: number, slack: number): number {
  let sum = 0;
  for (let k = 0; k < weights.length; k++) {
    sum += weights[k] * (levels[at + k] + slack * Math.abs(levels[at + k]));
  }
  return sum;
}
