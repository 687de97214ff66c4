// The search region on typed arrays, for objectives whose levels floats hold exactly. A zone is the
// closed box below its corner: a local upper bound less one step. Redundant zones are filtered as in
// Klamroth, Lacour and Vanderpooten, "On the representation of the search region in multi-objective
// optimization", 2015, with ties.
import { shortfalls, Sketcher } from "./sketch.ts";
import { copied, isWithin } from "./typed-lists.ts";

const UNSPLIT = -1;
/** Zones that are made together lie together, so a scan can pass over whole blocks of 2^5. */
const BLOCK_BITS = 5;

export class Zones {
  /** `dimension` levels per zone. The array is replaced as it grows. */
  corners: Float64Array = new Float64Array(0);
  /** A split zone's children are numbered from `firstChild` up to `endChild`. */
  firstChild: Int32Array = new Int32Array(0);
  endChild: Int32Array = new Int32Array(0);
  count = 0;
  liveCount = 0;
  readonly #sketcher: Sketcher;
  #sketches: Int32Array = new Int32Array(0);
  /** Per block: a bit for each zone that is neither split nor removed, and a sketch above them all. */
  #liveBits: Int32Array = new Int32Array(0);
  #blockSketches: Int32Array = new Int32Array(0);
  /** The blocks that may have a live zone. */
  readonly #blocks: number[] = [];
  readonly #lowered: Float64Array;
  readonly #child: Float64Array;
  /** During `insert`: the zones that could make a child redundant, each followed by its sketch. */
  #rivals: Int32Array = new Int32Array(64);
  #rivalsEnd = 0;

  /** A point takes away all that lies less than `step` below it. There are up to 32 dimensions. */
  constructor(readonly dimension: number, readonly step: number = 1) {
    this.#sketcher = new Sketcher(dimension);
    this.#lowered = new Float64Array(dimension);
    this.#child = new Float64Array(dimension);
  }

  add(corner: ArrayLike<number>): number {
    const { dimension } = this;
    if (this.count === this.firstChild.length) this.#grow();
    const zone = this.count++, block = zone >> BLOCK_BITS;
    for (let k = 0; k < dimension; k++) this.corners[zone * dimension + k] = corner[k];
    if (this.#blocks.at(-1) !== block) this.#blocks.push(block);
    this.#liveBits[block] |= 1 << zone;
    this.firstChild[zone] = UNSPLIT;
    this.liveCount++;
    this.#sketch(zone);
    return zone;
  }

  /** The zones that are neither split nor removed, oldest first. */
  live(): number[] {
    const zones: number[] = [];
    for (const block of this.#blocks) {
      for (let bits = this.#liveBits[block]; bits !== 0; bits &= bits - 1) {
        zones.push(lowest(block, bits));
      }
    }
    return zones;
  }

  corner(zone: number): Float64Array {
    return this.corners.subarray(zone * this.dimension, (zone + 1) * this.dimension);
  }

  isSplit(zone: number): boolean {
    return this.firstChild[zone] !== UNSPLIT;
  }

  isLive(zone: number): boolean {
    return (this.#liveBits[zone >> BLOCK_BITS] >>> zone & 1) === 1;
  }

  /** Whether one of these zones, from place `from` on, holds the point. They need not be live. */
  anyHolds(zones: readonly number[], from: number, point: Float64Array, at: number): boolean {
    const { corners, dimension } = this, sketches = this.#sketches, { guards } = this.#sketcher;
    const own = this.#sketcher.sketch(point, at);
    for (let place = zones.length - 1; place >= from; place--) {
      if (
        shortfalls(sketches[zones[place]], own, guards) === 0 &&
        isWithin(point, at, corners, zones[place] * dimension, dimension)
      ) return true;
    }
    return false;
  }

  /** Takes a live zone out of the region, as one that is proven empty. */
  remove(zone: number): void {
    this.#liveBits[zone >> BLOCK_BITS] &= ~(1 << zone);
    this.liveCount--;
  }

  /** Replaces a zone by one smaller zone. */
  narrow(zone: number, corner: ArrayLike<number>): number {
    const child = this.add(corner);
    this.#replace(zone, child);
    return child;
  }

  /** Removes what a feasible point dominates, and returns the zones that it split. */
  insert(point: ArrayLike<number>): number[] {
    const { dimension } = this, lowered = this.#lowered, child = this.#child;
    for (let k = 0; k < dimension; k++) lowered[k] = point[k] - this.step;
    const split = this.#collect(point);
    // Adding a zone may redraw the sketches, so all are compared first.
    const redundant = split.map((zone) => this.#redundantSides(zone));
    for (let place = 0; place < split.length; place++) {
      const zone = split[place], first = this.count;
      for (let k = 0; k < dimension; k++) {
        if ((redundant[place] >>> k & 1) === 1) continue;
        for (let i = 0; i < dimension; i++) child[i] = this.corners[zone * dimension + i];
        child[k] = lowered[k];
        this.add(child);
      }
      this.#replace(zone, first);
    }
    return split;
  }

  /** Splits the zones that hold the point into nothing, and returns them. */
  discardHolding(point: Float64Array): number[] {
    const holding = this.holding(point);
    for (const zone of holding) this.#replace(zone, this.count);
    return holding;
  }

  /** The live zones that hold the point. */
  holding(point: Float64Array): number[] {
    const { dimension, corners } = this, blocks = this.#blocks;
    const liveBits = this.#liveBits, sketches = this.#sketches, tops = this.#blockSketches;
    const { guards } = this.#sketcher, own = this.#sketcher.sketch(point), holding = [];
    let kept = 0;
    for (let b = 0; b < blocks.length; b++) {
      const block = blocks[b];
      let bits = liveBits[block];
      if (bits === 0) continue;
      blocks[kept++] = block;
      if (shortfalls(tops[block], own, guards) !== 0) continue;
      for (; bits !== 0; bits &= bits - 1) {
        const zone = lowest(block, bits);
        if (
          shortfalls(sketches[zone], own, guards) === 0 &&
          isWithin(point, 0, corners, zone * dimension, dimension)
        ) holding.push(zone);
      }
    }
    blocks.length = kept;
    return holding;
  }

  /** Returns the zones that hold the point. They and those that miss it by a step on one side are rivals. */
  #collect(point: ArrayLike<number>): number[] {
    const { dimension, corners } = this, split = [];
    this.#rivalsEnd = 0;
    for (const zone of this.holding(this.#lowered)) {
      let outside = 0;
      for (let k = 0; k < dimension; k++) outside += +(point[k] > corners[zone * dimension + k]);
      if (outside === 0) split.push(zone);
      if (outside <= 1) this.#addRival(zone);
    }
    return split;
  }

  #addRival(zone: number): void {
    if (this.#rivalsEnd === this.#rivals.length) {
      this.#rivals = copied(this.#rivals, new Int32Array(2 * this.#rivalsEnd));
    }
    this.#rivals[this.#rivalsEnd++] = zone;
    this.#rivals[this.#rivalsEnd++] = this.#sketches[zone];
  }

  /** A bit for each side on which the zone, once lowered, lies within a rival. Of equals, the first stays. */
  #redundantSides(zone: number): number {
    const { corners, dimension } = this, rivals = this.#rivals, end = this.#rivalsEnd;
    const own = this.#sketches[zone], { guards } = this.#sketcher;
    let redundant = 0, settled = 0;
    for (let place = 0; place < end; place += 2) {
      // The rival may fall short on one side only, which is then the one to be lowered.
      const short = shortfalls(rivals[place + 1], own, guards);
      if (hasSeveral(short) || (short & settled) !== 0) continue;
      const rival = rivals[place];
      const below = sidesBelow(corners, rival * dimension, zone * dimension, dimension);
      if (below === 0 || hasSeveral(below)) continue;
      if (
        rival < zone || sidesBelow(corners, zone * dimension, rival * dimension, dimension) !== 0
      ) {
        redundant |= below;
        settled |= short;
      }
    }
    return redundant;
  }

  #replace(zone: number, firstChild: number): void {
    this.firstChild[zone] = firstChild;
    this.endChild[zone] = this.count;
    this.remove(zone);
  }

  #sketch(zone: number): void {
    const sketch = this.#sketches[zone] = this.#sketcher.sketch(
      this.corners,
      zone * this.dimension,
    );
    const block = zone >> BLOCK_BITS;
    if (!this.isLive(zone)) return;
    this.#blockSketches[block] = this.#sketcher.upper(this.#blockSketches[block], sketch);
  }

  #grow(): void {
    const zones = Math.max(64, 2 * this.count), blocks = zones >> BLOCK_BITS;
    this.corners = copied(this.corners, new Float64Array(zones * this.dimension));
    this.firstChild = copied(this.firstChild, new Int32Array(zones));
    this.endChild = copied(this.endChild, new Int32Array(zones));
    this.#liveBits = copied(this.#liveBits, new Int32Array(blocks));
    this.#sketches = new Int32Array(zones);
    this.#blockSketches = new Int32Array(blocks);
    this.#sketcher.fit(this.corners, this.count);
    for (let zone = 0; zone < this.count; zone++) this.#sketch(zone);
  }
}

function hasSeveral(bits: number): boolean {
  return (bits & bits - 1) !== 0;
}

function sidesBelow(corners: Float64Array, at: number, other: number, dimension: number): number {
  let sides = 0;
  for (let k = 0; k < dimension; k++) sides |= +(corners[at + k] < corners[other + k]) << k;
  return sides;
}

function lowest(block: number, bits: number): number {
  return (block << BLOCK_BITS) + 31 - Math.clz32(bits & -bits);
}
