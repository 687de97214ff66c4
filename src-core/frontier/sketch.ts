// A point's levels, rounded to a few bits each and packed into one integer. One subtraction then
// compares all levels of two points. Rounding keeps order, so a sketch can only rule dominance out.

const MOST_SAMPLES = 64;
/** This share of the samples at either end lies outside the scale, so that outliers do not stretch it. */
const TAIL = 0.03;

export class Sketcher {
  /** The spare bit above each level, which a subtraction borrows if the level falls short. */
  readonly guards: number = 0;
  readonly #bits: number;
  readonly #origins: Float64Array;
  readonly #scales: Float64Array;

  /** Until it is fitted, all sketches are alike. */
  constructor(private readonly dimension: number) {
    this.#bits = Math.min(16, Math.floor(32 / dimension));
    for (let k = 1; k <= dimension && this.#bits > 1; k++) this.guards |= 1 << k * this.#bits - 1;
    this.#origins = new Float64Array(dimension);
    this.#scales = new Float64Array(dimension);
  }

  /** Spreads the scale over these points. Earlier sketches lose their meaning. */
  fit(levels: Float64Array, count: number): void {
    const { dimension } = this, samples = new Float64Array(Math.min(count, MOST_SAMPLES));
    for (let k = 0; k < dimension && this.guards !== 0; k++) {
      let finite = 0;
      for (let i = 0; i < samples.length; i++) {
        const level = levels[Math.floor(i * count / samples.length) * dimension + k];
        if (Number.isFinite(level)) samples[finite++] = level;
      }
      const sorted = samples.subarray(0, finite).sort(), cut = Math.floor(TAIL * finite);
      const scale = 2 ** (this.#bits - 1) / (sorted[finite - 1 - cut] - sorted[cut]);
      this.#origins[k] = sorted[cut] ?? 0;
      this.#scales[k] = Number.isFinite(scale) ? scale : 0;
    }
  }

  sketch(levels: ArrayLike<number>, at: number = 0): number {
    const bits = this.#bits, top = (1 << bits - 1) - 1;
    let sketch = 0;
    for (let k = 0; k < this.dimension; k++) {
      const place = (levels[at + k] - this.#origins[k]) * this.#scales[k];
      sketch |= (place >= top ? top : place > 0 ? place | 0 : 0) << k * bits;
    }
    return sketch;
  }

  /** The sketch of the larger level in each objective. */
  upper(a: number, b: number): number {
    const short = shortfalls(a, b, this.guards), mask = short - (short >>> this.#bits - 1);
    return a & ~mask | b & mask;
  }

  lower(a: number, b: number): number {
    return a ^ b ^ this.upper(a, b);
  }
}

/** A guard bit for each objective in which `high` is certainly below `low`. */
export function shortfalls(high: number, low: number, guards: number): number {
  return ~((high | guards) - low) & guards;
}
