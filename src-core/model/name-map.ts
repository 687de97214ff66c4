// A map from names for models with a hundred thousand of them. A `Map` reaches every key through a
// pointer into a large heap, and those trips to memory were a third of the time to read such a model.

export class NameMap<Value extends object | number> {
  readonly #values: Value[] = [];
  /** Pairs of a hash and a place in the pool, which is zero in an empty bucket. */
  #buckets = new Int32Array(32);
  /** Per name: its position, its length and its characters. */
  #pool = new Int32Array(256);
  #poolSize = 1;

  get size(): number {
    return this.#values.length;
  }

  get(name: string): Value | undefined {
    const place = this.#buckets[this.#bucketOf(name, hashOf(name)) + 1];
    return place === 0 ? undefined : this.#values[this.#pool[place]];
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  set(name: string, value: Value): void {
    const hash = hashOf(name), at = this.#bucketOf(name, hash);
    if (this.#buckets[at + 1] !== 0) {
      this.#values[this.#pool[this.#buckets[at + 1]]] = value;
      return;
    }
    this.#buckets[at] = hash;
    this.#buckets[at + 1] = this.#store(name, this.#values.push(value) - 1);
    if (3 * this.size > this.#buckets.length) this.#grow();
  }

  /** In the order in which their names were first set. */
  values(): readonly Value[] {
    return this.#values;
  }

  #bucketOf(name: string, hash: number): number {
    const buckets = this.#buckets, mask = buckets.length - 2;
    let at = hash << 1 & mask;
    while (buckets[at + 1] !== 0 && !(buckets[at] === hash && this.#holds(buckets[at + 1], name))) {
      at = at + 2 & mask;
    }
    return at;
  }

  #holds(place: number, name: string): boolean {
    const pool = this.#pool;
    if (pool[place + 1] !== name.length) return false;
    for (let i = 0; i < name.length; i += 2) {
      if (pool[place + 2 + (i >> 1)] !== pairAt(name, i)) return false;
    }
    return true;
  }

  #store(name: string, position: number): number {
    const place = this.#poolSize;
    this.#poolSize += 2 + (name.length + 1 >> 1);
    if (this.#poolSize > this.#pool.length) {
      const longer = new Int32Array(2 * this.#poolSize);
      longer.set(this.#pool);
      this.#pool = longer;
    }
    this.#pool[place] = position;
    this.#pool[place + 1] = name.length;
    for (let i = 0; i < name.length; i += 2) this.#pool[place + 2 + (i >> 1)] = pairAt(name, i);
    return place;
  }

  #grow(): void {
    const old = this.#buckets, buckets = this.#buckets = new Int32Array(2 * old.length);
    const mask = buckets.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = old[from] << 1 & mask;
      while (buckets[at + 1] !== 0) at = at + 2 & mask;
      buckets[at] = old[from];
      buckets[at + 1] = old[from + 1];
    }
  }
}

function pairAt(name: string, i: number): number {
  return name.charCodeAt(i) | (i + 1 < name.length ? name.charCodeAt(i + 1) << 16 : 0);
}

/** Differs from launch to launch, so that no file can be written to make its names collide. */
const SEED = Math.random() * 2 ** 32 | 0;

function hashOf(name: string): number {
  let hash = SEED;
  for (let i = 0; i < name.length; i++) {
    hash = Math.imul(hash ^ name.charCodeAt(i), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
