// A positive definite estimate of a Hessian, by BFGS updates with Powell's damping.

/** One update leaves at least this share of the curvature along its step. */
const DAMPING = 0.2;

export class Curvature {
  readonly matrix: Float64Array;
  /** Whether it is still the first guess. */
  isFresh = true;
  readonly #image: Float64Array;

  constructor(size: number) {
    this.matrix = new Float64Array(size * size);
    this.#image = new Float64Array(size);
  }

  reset(diagonal: number): void {
    const n = this.#image.length;
    this.matrix.fill(0);
    for (let j = 0; j < n; j++) this.matrix[j * n + j] = diagonal;
    this.isFresh = true;
  }

  /** Learns from the `change` of the gradient over a step, and overwrites it. */
  update(step: Float64Array, change: Float64Array): void {
    const { matrix } = this, image = this.#image, n = image.length;
    let expected = 0, met = 0;
    for (let i = 0; i < n; i++) {
      let sum = 0;
      for (let j = 0; j < n; j++) sum += matrix[i * n + j] * step[j];
      image[i] = sum;
      expected += sum * step[i];
      met += change[i] * step[i];
    }
    const ratio = met / expected;
    if (!(expected > 0 && Number.isFinite(ratio))) return;
    // The first guess has no true scale, and a flat step hints that all of the estimate is high.
    const scale = this.isFresh
      ? Math.max(Math.abs(ratio), 0.01)
      : Math.min(1, Math.max(Math.abs(ratio), 0.5));
    this.isFresh = false;
    expected *= scale;
    const kept = met < DAMPING * expected ? (1 - DAMPING) * expected / (expected - met) : 1;
    met = kept * met + (1 - kept) * expected;
    for (let i = 0; i < n; i++) {
      image[i] *= scale;
      change[i] = kept * change[i] + (1 - kept) * image[i];
    }
    for (let i = 0; i < n; i++) {
      const gained = change[i] / met, lost = image[i] / expected;
      for (let j = 0; j < n; j++) {
        matrix[i * n + j] = scale * matrix[i * n + j] + gained * change[j] - lost * image[j];
      }
    }
  }
}
