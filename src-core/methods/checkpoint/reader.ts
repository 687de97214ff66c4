// Reads what `writer.ts` wrote. The bytes may come from anywhere, so every item is checked, and
// every solution is verified against the model.
import type { Level } from "../../model/integer-problem.ts";
import { LEVEL } from "./writer.ts";

/** A checkpoint that is not what its method would have written for this model. */
export class Misfit extends Error {}

export function expect(holds: boolean): asserts holds {
  if (!holds) throw new Misfit();
}

export type Shape<Found> = {
  readonly variables: number;
  readonly objectives: number;
  verify(values: Float64Array): Found | undefined;
};

/** Every call may throw a `Misfit`. */
export class CheckpointReader<Found> {
  readonly #view: DataView;
  #at = 0;
  readonly #solutions: Found[] = [];

  constructor(bytes: Uint8Array, private readonly shape: Shape<Found>) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  get isAtEnd(): boolean {
    return this.#at === this.#view.byteLength;
  }

  /** A whole number from 0 up to, and without, `end`. */
  count(end: number = Number.MAX_SAFE_INTEGER): number {
    let value = 0;
    for (let unit = 1, byte = 128; byte >= 128; unit *= 128) {
      byte = this.#view.getUint8(this.#advance(1));
      value += unit * (byte % 128);
    }
    expect(value < end);
    return value;
  }

  flag(): boolean {
    return this.count(2) === 1;
  }

  number(least: number = -Infinity, most: number = Infinity): number {
    const value = this.#view.getFloat64(this.#advance(8), true);
    expect(value >= least && value <= most);
    return value;
  }

  text(): string {
    return this.list(() => String.fromCharCode(this.count(2 ** 16))).join("");
  }

  level(): Level {
    const kind = this.count(3);
    if (kind === LEVEL.large) {
      const digits = this.text();
      expect(/^-?\d+$/.test(digits));
      return BigInt(digits);
    }
    const value = this.number();
    expect(kind === LEVEL.small ? Number.isSafeInteger(value) : !Number.isFinite(value));
    return kind === LEVEL.small ? BigInt(value) : value;
  }

  whole(): bigint {
    const level = this.level();
    expect(typeof level === "bigint");
    return level;
  }

  /** One item for each objective. */
  vector<Item>(read: () => Item): Item[] {
    const items: Item[] = [];
    while (items.length < this.shape.objectives) items.push(read());
    return items;
  }

  levels(): Level[] {
    return this.vector(() => this.level());
  }

  wholes(): bigint[] {
    return this.vector(() => this.whole());
  }

  list<Item>(read: () => Item): Item[] {
    const length = this.count(this.#view.byteLength - this.#at), items: Item[] = [];
    while (items.length < length) items.push(read());
    return items;
  }

  solution(): Found {
    const known = this.#solutions, place = this.count(known.length + 1);
    if (place < known.length) return known[place];
    const values = new Float64Array(this.shape.variables);
    for (let j = -1, head; (head = this.count()) !== 0;) {
      j += Math.floor(head / 2);
      expect(head > 1 && j < values.length);
      values[j] = head % 2 === 0 ? 1 : this.number(-Number.MAX_VALUE, Number.MAX_VALUE);
    }
    const solution = this.shape.verify(values);
    expect(solution !== undefined);
    return known[place] = solution;
  }

  solutions(): Found[] {
    return this.list(() => this.solution());
  }

  #advance(length: number): number {
    expect(this.#at + length <= this.#view.byteLength);
    return (this.#at += length) - length;
  }
}
