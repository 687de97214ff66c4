// The search region on typed arrays, for objectives whose levels floats hold exactly. A zone is the
// closed box below its corner: a local upper bound less one step. Redundant zones are filtered as in
// Klamroth, Lacour and Vanderpooten, "On the representation of the search region in multi-objective
// optimization", 2015, with ties.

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
  /** Per block: a bit for each zone that is neither split nor removed, and a corner above them all. */
  #liveBits: Int32Array = new Int32Array(0);
  #blockCorners: Float64Array = new Float64Array(0);
  /** The blocks that may have a live zone. */
  readonly #blocks: number[] = [];
  readonly #lowered: Float64Array;

  /** A point takes away all that lies less than `step` below it. There are up to 32 dimensions. */
  constructor(readonly dimension: number, readonly step: number = 1) {
    this.#lowered = new Float64Array(dimension);
  }

  add(corner: ArrayLike<number>): number {
    const { dimension } = this;
    if (this.count === this.firstChild.length) this.#grow();
    const zone = this.count++, block = zone >> BLOCK_BITS, tops = this.#blockCorners;
    const isFirst = this.#liveBits[block] === 0;
    for (let k = 0, at = block * dimension; k < dimension; k++, at++) {
      this.corners[zone * dimension + k] = corner[k];
      if (isFirst || corner[k] > tops[at]) tops[at] = corner[k];
    }
    if (this.#blocks[this.#blocks.length - 1] !== block) this.#blocks.push(block);
    this.#liveBits[block] |= 1 << zone;
    this.firstChild[zone] = UNSPLIT;
    this.liveCount++;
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
    const { dimension } = this, lowered = this.#lowered;
    for (let k = 0; k < dimension; k++) lowered[k] = point[k] - this.step;
    const split: number[] = [], touching: number[] = [];
    this.#collect(point, split, touching);
    const child = new Float64Array(dimension), rivals = split.concat(touching);
    for (const zone of split) {
      const first = this.count, redundant = this.#redundantSides(zone, rivals);
      for (let k = 0; k < dimension; k++) {
        if ((redundant >>> k & 1) === 1) continue;
        for (let i = 0; i < dimension; i++) child[i] = this.corners[zone * dimension + i];
        child[k] = lowered[k];
        this.add(child);
      }
      this.#replace(zone, first);
    }
    return split;
  }

  /** Finds the zones that hold the point, and those that miss it by a step on one side alone. */
  #collect(point: ArrayLike<number>, holding: number[], touching: number[]): void {
    const { dimension, corners } = this;
    const lowered = this.#lowered, blocks = this.#blocks, tops = this.#blockCorners;
    let kept = 0;
    for (let b = 0; b < blocks.length; b++) {
      const block = blocks[b];
      let bits = this.#liveBits[block];
      if (bits === 0) continue;
      blocks[kept++] = block;
      if (!reaches(tops, block * dimension, lowered)) continue;
      for (; bits !== 0; bits &= bits - 1) {
        const zone = lowest(block, bits);
        if (!reaches(corners, zone * dimension, lowered)) continue;
        let outside = 0;
        for (let k = 0; k < dimension; k++) outside += +(point[k] > corners[zone * dimension + k]);
        if (outside <= 1) (outside === 0 ? holding : touching).push(zone);
      }
    }
    blocks.length = kept;
  }

  /** A bit for each side on which the zone, once lowered, lies within a rival. Of equals, the first stays. */
  #redundantSides(zone: number, rivals: readonly number[]): number {
    const { corners, dimension } = this;
    let redundant = 0;
    for (const rival of rivals) {
      const below = sidesBelow(corners, rival * dimension, zone * dimension, dimension);
      // The rival may fall short on one side only, which is then the one to be lowered.
      if (below === 0 || (below & below - 1) !== 0) continue;
      if (
        rival < zone || sidesBelow(corners, zone * dimension, rival * dimension, dimension) !== 0
      ) redundant |= below;
    }
    return redundant;
  }

  #replace(zone: number, firstChild: number): void {
    this.firstChild[zone] = firstChild;
    this.endChild[zone] = this.count;
    this.remove(zone);
  }

  #grow(): void {
    const zones = Math.max(64, 2 * this.count), blocks = zones >> BLOCK_BITS;
    this.corners = copied(this.corners, new Float64Array(zones * this.dimension));
    this.firstChild = copied(this.firstChild, new Int32Array(zones));
    this.endChild = copied(this.endChild, new Int32Array(zones));
    this.#liveBits = copied(this.#liveBits, new Int32Array(blocks));
    this.#blockCorners = copied(this.#blockCorners, new Float64Array(blocks * this.dimension));
  }
}

/** Counting instead of breaking off spares a branch that cannot be predicted. */
function reaches(corners: Float64Array, at: number, point: Float64Array): boolean {
  let misses = 0;
  for (let k = 0; k < point.length; k++) misses |= +(point[k] > corners[at + k]);
  return misses === 0;
}

function sidesBelow(corners: Float64Array, at: number, other: number, dimension: number): number {
  let sides = 0;
  for (let k = 0; k < dimension; k++) sides |= +(corners[at + k] < corners[other + k]) << k;
  return sides;
}

function lowest(block: number, bits: number): number {
  return (block << BLOCK_BITS) + 31 - Math.clz32(bits & -bits);
}

function copied<List extends Float64Array | Int32Array>(old: List, longer: List): List {
  longer.set(old);
  return longer;
}
