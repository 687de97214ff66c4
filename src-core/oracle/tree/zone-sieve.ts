// Tells quickly that a point lies in none of a node's zones. They are sorted by their corners'
// weighted sums, and most listed solutions have a sum that few corners reach.

/** Keeps rounding in the weighted sums from hiding a zone. */
const SLACK = 1e-12;

export class ZoneSieve {
  #corners = new Float64Array(0);
  #sums = new Float64Array(0);
  #count = 0;

  /** `weights` are read again at each `fill`. */
  constructor(private readonly weights: Float64Array) {}

  fill(corners: Float64Array, zones: Int32Array): void {
    const { weights } = this, dimension = weights.length;
    if (this.#sums.length < zones.length) {
      this.#sums = new Float64Array(2 * zones.length);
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
  }

  holds(point: Float64Array): boolean {
    const corners = this.#corners, sums = this.#sums, dimension = point.length;
    const sum = weighted(this.weights, point, 0, -SLACK);
    for (let place = 0; place < this.#count && sums[place] >= sum; place++) {
      let misses = 0;
      for (let k = 0; k < dimension; k++) misses |= +(point[k] > corners[place * dimension + k]);
      if (misses === 0) return true;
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
