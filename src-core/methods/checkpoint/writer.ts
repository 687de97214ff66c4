// A method's state as bytes, little-endian. `reader.ts` takes the items back in the same order.
import type { Level } from "../../model/integer-problem.ts";

/** Raise it whenever any method's state, or the meaning of what it stores, changes. */
export const CHECKPOINT_VERSION = 1;

/** How a level is stored. */
export const LEVEL = { infinite: 0, small: 1, large: 2 } as const;

export class CheckpointWriter {
  #view = new DataView(new ArrayBuffer(1024));
  #size = 0;
  readonly #places = new Map<Float64Array, number>();

  bytes(): Uint8Array {
    return new Uint8Array(this.#view.buffer.slice(0, this.#size));
  }

  /** Seven bits to a byte. */
  count(value: number): void {
    this.#reserve(8);
    for (; value >= 128; value = Math.floor(value / 128)) {
      this.#view.setUint8(this.#size++, 128 + value % 128);
    }
    this.#view.setUint8(this.#size++, value);
  }

  flag(value: boolean): void {
    this.count(+value);
  }

  number(value: number): void {
    this.#reserve(8);
    this.#view.setFloat64(this.#size, value, true);
    this.#size += 8;
  }

  numbers(values: ArrayLike<number>): void {
    for (let i = 0; i < values.length; i++) this.number(values[i]);
  }

  text(value: string): void {
    this.count(value.length);
    for (let i = 0; i < value.length; i++) this.count(value.charCodeAt(i));
  }

  level(value: Level): void {
    const kind = typeof value === "number"
      ? LEVEL.infinite
      : Number.isSafeInteger(Number(value))
      ? LEVEL.small
      : LEVEL.large;
    this.count(kind);
    if (kind === LEVEL.large) this.text(String(value));
    else this.number(Number(value));
  }

  levels(values: readonly Level[]): void {
    for (const value of values) this.level(value);
  }

  list<Item>(items: readonly Item[], write: (item: Item) => void): void {
    this.count(items.length);
    for (const item of items) write(item);
  }

  /** Only its variables, and only once: its objectives are recomputed when it is verified. */
  solution({ values }: { readonly values: Float64Array }): void {
    const place = this.#places.get(values);
    this.count(place ?? this.#places.size);
    if (place !== undefined) return;
    this.#places.set(values, this.#places.size);
    // Each nonzero is twice its distance from the last, plus 1 unless it is 1. Zero ends them.
    for (let j = 0, last = -1; j < values.length; j++) {
      if (values[j] === 0) continue;
      this.count(2 * (j - last) + +(values[j] !== 1));
      if (values[j] !== 1) this.number(values[j]);
      last = j;
    }
    this.count(0);
  }

  solutions(solutions: readonly { readonly values: Float64Array }[]): void {
    this.list(solutions, (solution) => this.solution(solution));
  }

  #reserve(length: number): void {
    if (this.#size + length <= this.#view.byteLength) return;
    const larger = new Uint8Array(2 * this.#view.byteLength);
    larger.set(new Uint8Array(this.#view.buffer));
    this.#view = new DataView(larger.buffer);
  }
}
