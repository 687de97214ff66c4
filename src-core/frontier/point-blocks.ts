// Points in the order that they came, in blocks that each know their best and worst levels. A search
// finds neighbours one after another, so a dominance query can pass over most blocks.

const BLOCK = 16;

export class PointBlocks {
  count = 0;
  readonly #levels: number[] = [];
  readonly #least: number[] = [];
  readonly #most: number[] = [];

  constructor(private readonly dimension: number) {}

  add(point: ArrayLike<number>): void {
    const { dimension } = this, block = Math.floor(this.count++ / BLOCK) * dimension;
    for (let k = 0; k < dimension; k++) {
      this.#levels.push(point[k]);
      this.#least[block + k] = Math.min(this.#least[block + k] ?? Infinity, point[k]);
      this.#most[block + k] = Math.max(this.#most[block + k] ?? -Infinity, point[k]);
    }
  }

  /** The places of the points that are nowhere above this one, up to `most` of them. */
  below(point: ArrayLike<number>, most: number = Infinity): number[] {
    return this.#find(point, this.#least, 1, most);
  }

  above(point: ArrayLike<number>, most: number = Infinity): number[] {
    return this.#find(point, this.#most, -1, most);
  }

  range(k: number): number {
    let least = Infinity, most = -Infinity;
    for (let at = k; at < this.#least.length; at += this.dimension) {
      least = Math.min(least, this.#least[at]);
      most = Math.max(most, this.#most[at]);
    }
    return most - least;
  }

  #find(
    point: ArrayLike<number>,
    corners: readonly number[],
    sign: number,
    most: number,
  ): number[] {
    const { dimension, count } = this, levels = this.#levels, found: number[] = [];
    const passes = (list: readonly number[], place: number): boolean => {
      let misses = 0;
      for (let k = 0; k < dimension; k++) {
        misses |= +(sign * list[place * dimension + k] > sign * point[k]);
      }
      return misses === 0;
    };
    for (let first = 0; first < count; first += BLOCK) {
      if (!passes(corners, first / BLOCK)) continue;
      for (let place = first; place < first + BLOCK && place < count; place++) {
        if (passes(levels, place) && found.push(place) >= most) return found;
      }
    }
    return found;
  }
}
