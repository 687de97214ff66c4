// Ordered sets of tuples. Ranges and products are not written out, so `within V cross V` is free.
import { checkMembers } from "../limits.ts";
import type { Arithmetic } from "./arithmetic.ts";
import type { Member, Tuple } from "./members.ts";

export abstract class TupleSet {
  abstract readonly dimension: number;
  abstract readonly size: number;
  #indexes?: Map<string, ComponentIndex>;

  abstract member(position: number, component: number): Member;

  /** The position of the tuple that starts at `offset`, or -1. */
  abstract find(tuple: Tuple, offset?: number): number;

  tuple(position: number): Member[] {
    const tuple = [];
    for (let k = 0; k < this.dimension; k++) tuple.push(this.member(position, k));
    return tuple;
  }

  /** @param onBuild is told when the index has to be built. */
  indexBy(components: readonly number[], name: string, onBuild: () => void): ComponentIndex {
    let index = this.#indexes?.get(name);
    if (!index) {
      onBuild();
      index = new ComponentIndex(this, components);
      (this.#indexes ??= new Map()).set(name, index);
    }
    return index;
  }
}

const floatBits = new Float64Array(1);
const floatHalves = new Int32Array(floatBits.buffer);

function hashOf(members: Tuple, from: number, dimension: number): number {
  let hash = 0;
  for (let i = from; i < from + dimension; i++) {
    const member = members[i];
    let bits;
    if (typeof member !== "number") bits = ~member.id;
    else if ((member | 0) === member) bits = member;
    else {
      floatBits[0] = member;
      bits = Math.imul(floatHalves[0], 0x27d4eb2f) ^ floatHalves[1];
    }
    hash = Math.imul(hash ^ bits, 0x9e3779b1);
    hash = Math.imul(hash ^ hash >>> 15, 0x85ebca6b);
    hash ^= hash >>> 13;
  }
  return hash;
}

/** Up to this size, looking through a set is quicker than hashing. */
const SMALL = 8;

/** Tuples in one flat array, with an open-addressed hash table: a `Map` would need a key for each. */
export class ListedSet extends TupleSet {
  size = 0;
  readonly #members: Member[] = [];
  /** Pairs of a hash and a position plus one, which is zero in an empty bucket. */
  #buckets?: Int32Array;
  /** Most tuples are sought in the order they were added, and that spares a trip to the table. */
  #recent = 0;

  constructor(readonly dimension: number) {
    super();
  }

  member(position: number, component: number): Member {
    return this.#members[position * this.dimension + component];
  }

  find(tuple: Tuple, offset: number = 0): number {
    if (!this.#buckets) {
      let position = this.size - 1;
      while (position >= 0 && !this.#isAt(position, tuple, offset)) position--;
      return position;
    }
    const next = this.#recent + 1;
    if (next < this.size && this.#isAt(next, tuple, offset)) return this.#recent = next;
    if (this.#isAt(this.#recent, tuple, offset)) return this.#recent;
    const buckets = this.#buckets, mask = buckets.length - 2;
    const hash = hashOf(tuple, offset, this.dimension);
    for (let at = hash << 1 & mask; buckets[at + 1] !== 0; at = at + 2 & mask) {
      const position = buckets[at + 1] - 1;
      if (buckets[at] === hash && this.#isAt(position, tuple, offset)) {
        return this.#recent = position;
      }
    }
    return -1;
  }

  /** The tuple's position, which is the former size if it is new. */
  add(tuple: Tuple): number {
    const known = this.find(tuple);
    if (known >= 0) return known;
    checkMembers(this.size + 1);
    for (let k = 0; k < this.dimension; k++) this.#members.push(tuple[k]);
    this.#recent = this.size++;
    if (this.#buckets && 3 * this.size < this.#buckets.length) {
      this.#enter(this.#recent, this.#buckets);
    } else if (this.size > SMALL) {
      const buckets = this.#buckets = new Int32Array(4 * (this.#buckets?.length ?? 2 * SMALL));
      for (let position = 0; position < this.size; position++) this.#enter(position, buckets);
    }
    return this.#recent;
  }

  /** Whether the tuple was new. */
  insert(tuple: Tuple): boolean {
    const { size } = this;
    return this.add(tuple) === size;
  }

  #isAt(position: number, tuple: Tuple, offset: number): boolean {
    const { dimension } = this;
    let k = 0;
    while (k < dimension && this.#members[position * dimension + k] === tuple[offset + k]) k++;
    return k === dimension;
  }

  #enter(position: number, buckets: Int32Array): void {
    const hash = hashOf(this.#members, position * this.dimension, this.dimension);
    const mask = buckets.length - 2;
    let at = hash << 1 & mask;
    while (buckets[at + 1] !== 0) at = at + 2 & mask;
    buckets[at] = hash;
    buckets[at + 1] = position + 1;
  }
}

/** `first .. last by step`, with a step that is not zero. */
export class RangeSet extends TupleSet {
  readonly dimension = 1;
  readonly size: number;
  readonly #isWhole: boolean;

  constructor(
    private readonly first: number,
    last: number,
    private readonly step: number,
    private readonly arithmetic: Arithmetic,
  ) {
    super();
    this.size = Math.max(0, Math.floor(this.#stepsTo(last)) + 1);
    this.#isWhole = [first, step, first + step * this.size].every(Number.isSafeInteger);
  }

  member(position: number): number {
    if (this.#isWhole) return this.first + position * this.step;
    return this.arithmetic.add(this.first, this.arithmetic.multiply(position, this.step));
  }

  find(tuple: Tuple, offset: number = 0): number {
    const member = tuple[offset];
    if (typeof member !== "number") return -1;
    const position = Math.round(this.#stepsTo(member)) + 0;
    return position >= 0 && position < this.size && this.member(position) === member
      ? position
      : -1;
  }

  #stepsTo(value: number): number {
    return this.arithmetic.divide(this.arithmetic.add(value, -this.first), this.step);
  }
}

export class ProductSet extends TupleSet {
  readonly dimension: number;
  readonly size: number;

  constructor(readonly left: TupleSet, readonly right: TupleSet) {
    super();
    this.dimension = left.dimension + right.dimension;
    this.size = left.size && right.size && left.size * right.size;
  }

  member(position: number, component: number): Member {
    const { left, right } = this;
    return component < left.dimension
      ? left.member(Math.floor(position / right.size), component)
      : right.member(position % right.size, component - left.dimension);
  }

  find(tuple: Tuple, offset: number = 0): number {
    const outer = this.left.find(tuple, offset);
    const inner = outer < 0 ? -1 : this.right.find(tuple, offset + this.left.dimension);
    return inner < 0 ? -1 : outer * this.right.size + inner;
  }
}

/** Finds the tuples of a set that have given members in some components, in the set's order. */
export class ComponentIndex {
  readonly #keys: ListedSet;
  readonly #first: number[] = [];
  /** For each position, the next with the same key, or -1. */
  readonly next: Int32Array;

  constructor(set: TupleSet, components: readonly number[]) {
    checkMembers(set.size);
    this.#keys = new ListedSet(components.length);
    this.next = new Int32Array(set.size);
    for (let position = set.size - 1; position >= 0; position--) {
      const key = this.#keys.add(components.map((k) => set.member(position, k)));
      this.next[position] = this.#first[key] ?? -1;
      this.#first[key] = position;
    }
  }

  first(key: Tuple): number {
    const position = this.#keys.find(key);
    return position < 0 ? -1 : this.#first[position];
  }
}
