// Points in the order that they came, in blocks that each know their best and worst levels. A search
// finds neighbours one after another, so a dominance query can pass over most blocks.
import { shortfalls, Sketcher } from "./sketch.ts";
import { copied, isWithin } from "./typed-lists.ts";

const BLOCK_BITS = 4;

export class PointBlocks {
  count = 0;
  readonly #sketcher: Sketcher;
  #levels: Float64Array = new Float64Array(0);
  #sketches: Int32Array = new Int32Array(0);
  #least: Int32Array = new Int32Array(0);
  #most: Int32Array = new Int32Array(0);

  constructor(private readonly dimension: number) {
    this.#sketcher = new Sketcher(dimension);
  }

  add(point: Float64Array, at: number = 0): void {
    const { dimension } = this;
    if (this.count === this.#sketches.length) this.#grow();
    for (let k = 0; k < dimension; k++) this.#levels[this.count * dimension + k] = point[at + k];
    this.#enter(this.count++);
  }

  /** The places of the points that are nowhere above this one, up to `most` of them. */
  below(point: Float64Array, most: number = Infinity): number[] {
    const { dimension, count } = this, { guards } = this.#sketcher, found: number[] = [];
    const own = this.#sketcher.sketch(point), sketches = this.#sketches, least = this.#least;
    for (let place = 0; place < count; place++) {
      if (shortfalls(own, least[place >> BLOCK_BITS], guards) !== 0) place |= (1 << BLOCK_BITS) - 1;
      else if (
        shortfalls(own, sketches[place], guards) === 0 &&
        isWithin(this.#levels, place * dimension, point, 0, dimension) && found.push(place) >= most
      ) break;
    }
    return found;
  }

  above(point: Float64Array, most: number = Infinity, at: number = 0): number[] {
    const { dimension, count } = this, { guards } = this.#sketcher, found: number[] = [];
    const own = this.#sketcher.sketch(point, at), sketches = this.#sketches, tops = this.#most;
    for (let place = 0; place < count; place++) {
      if (shortfalls(tops[place >> BLOCK_BITS], own, guards) !== 0) place |= (1 << BLOCK_BITS) - 1;
      else if (
        shortfalls(sketches[place], own, guards) === 0 &&
        isWithin(point, at, this.#levels, place * dimension, dimension) && found.push(place) >= most
      ) break;
    }
    return found;
  }

  range(k: number): number {
    let least = Infinity, most = -Infinity;
    for (let at = k; at < this.count * this.dimension; at += this.dimension) {
      least = Math.min(least, this.#levels[at]);
      most = Math.max(most, this.#levels[at]);
    }
    return most - least;
  }

  #enter(place: number): void {
    const sketcher = this.#sketcher, block = place >> BLOCK_BITS;
    const sketch = this.#sketches[place] = sketcher.sketch(this.#levels, place * this.dimension);
    const isFirst = place === block << BLOCK_BITS;
    this.#least[block] = isFirst ? sketch : sketcher.lower(this.#least[block], sketch);
    this.#most[block] = isFirst ? sketch : sketcher.upper(this.#most[block], sketch);
  }

  #grow(): void {
    const room = Math.max(64, 2 * this.count);
    this.#levels = copied(this.#levels, new Float64Array(room * this.dimension));
    this.#sketches = new Int32Array(room);
    this.#least = new Int32Array(room >> BLOCK_BITS);
    this.#most = new Int32Array(room >> BLOCK_BITS);
    this.#sketcher.fit(this.#levels, this.count);
    for (let place = 0; place < this.count; place++) this.#enter(place);
  }
}
