// Knuth's subtractive generator from the Stanford GraphBase (GB_FLIP). glpsol uses it with seed 1,
// so a model with random data is the same model in both.

const LENGTH = 55;
const LAG = 24;
const RANGE = 2 ** 31;
const SEED = 1;

const difference = (a: number, b: number): number => a - b & RANGE - 1;

export class RandomNumbers {
  /** How many were taken. */
  drawn = 0;
  readonly #state: number[] = Array(LENGTH).fill(0);
  #unused = 0;

  constructor() {
    let [seed, previous, next] = [SEED, SEED, 1];
    this.#state[LENGTH - 1] = previous;
    for (let i = 21; i !== 0; i = (i + 21) % LENGTH) {
      this.#state[i - 1] = next;
      seed = seed >> 1 | (seed & 1) << 30;
      [previous, next] = [next, difference(difference(previous, next), seed)];
    }
    for (let round = 0; round < 5; round++) this.#refill();
    // The warm-up uses the first number of its last round.
    this.#unused--;
  }

  /** In [0, 1). */
  uniform(): number {
    return this.#next() / RANGE;
  }

  /** A whole number below 2²⁴. */
  whole(): number {
    return this.#next() % 2 ** 24;
  }

  /** By the polar method. */
  normal(): number {
    while (true) {
      const [x, y] = [2 * this.uniform() - 1, 2 * this.uniform() - 1];
      const square = x * x + y * y;
      if (square > 0 && square <= 1) return y * Math.sqrt(-2 * Math.log(square) / square);
    }
  }

  #next(): number {
    if (this.#unused === 0) this.#refill();
    this.drawn++;
    return this.#state[--this.#unused];
  }

  #refill(): void {
    const state = this.#state;
    for (let i = 0; i < LENGTH; i++) {
      state[i] = difference(state[i], state[(i + LENGTH - LAG) % LENGTH]);
    }
    this.#unused = LENGTH;
  }
}
