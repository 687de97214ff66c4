// The search region on typed arrays, for objectives whose levels floats hold exactly. A zone is the
// closed box below its corner: a local upper bound less one step. Redundant zones are filtered as in
// Klamroth, Lacour and Vanderpooten, "On the representation of the search region in multi-objective
// optimization", 2015, with ties.

const UNSPLIT = -1;

export class Zones {
  /** `dimension` levels per zone. The array is replaced as it grows. */
  corners: Float64Array = new Float64Array(0);
  /** A split zone's children are numbered from `firstChild` up to `endChild`. */
  firstChild: Int32Array = new Int32Array(0);
  endChild: Int32Array = new Int32Array(0);
  /** The zones that are not split, in no order. */
  live: Int32Array = new Int32Array(0);
  liveCount = 0;
  count = 0;
  /** The corners of the live zones, side by side for a quick scan. */
  #liveCorners: Float64Array = new Float64Array(0);
  #place: Int32Array = new Int32Array(0);

  /** A point takes away all that lies less than `step` below it. */
  constructor(readonly dimension: number, readonly step: number = 1) {}

  add(corner: ArrayLike<number>): number {
    const { dimension } = this;
    if (this.count === this.firstChild.length) this.#grow();
    const zone = this.count++, place = this.liveCount++;
    for (let k = 0; k < dimension; k++) {
      this.corners[zone * dimension + k] = this.#liveCorners[place * dimension + k] = corner[k];
    }
    this.firstChild[zone] = UNSPLIT;
    this.live[place] = zone;
    this.#place[zone] = place;
    return zone;
  }

  corner(zone: number): Float64Array {
    return this.corners.subarray(zone * this.dimension, (zone + 1) * this.dimension);
  }

  isSplit(zone: number): boolean {
    return this.firstChild[zone] !== UNSPLIT;
  }

  isLive(zone: number): boolean {
    return this.#place[zone] >= 0;
  }

  /** Takes a zone out of the region, as one that is proven empty. */
  remove(zone: number): void {
    const { dimension, live } = this;
    const place = this.#place[zone], last = --this.liveCount, corners = this.#liveCorners;
    for (let k = 0; k < dimension; k++) {
      corners[place * dimension + k] = corners[last * dimension + k];
    }
    live[place] = live[last];
    this.#place[live[place]] = place;
    this.#place[zone] = -1;
  }

  /** Replaces a zone by one smaller zone. */
  narrow(zone: number, corner: ArrayLike<number>): number {
    const child = this.add(corner);
    this.#replace(zone, child);
    return child;
  }

  /** Removes what a feasible point dominates, and returns the zones that it split. */
  insert(point: ArrayLike<number>): number[] {
    const { dimension, step, live } = this;
    const corners = this.#liveCorners;
    const split: number[] = [], touching: number[] = [];
    for (let place = 0, at = 0; place < this.liveCount; place++, at += dimension) {
      let k = 0, outside = 0;
      for (; k < dimension && point[k] - step <= corners[at + k]; k++) {
        outside += +(point[k] > corners[at + k]);
      }
      if (k < dimension || outside > 1) continue;
      (outside === 0 ? split : touching).push(live[place]);
    }
    const child = new Float64Array(dimension);
    for (const zone of split) {
      const first = this.count;
      for (let k = 0; k < dimension; k++) {
        if (this.#isRedundant(zone, k, split) || this.#isRedundant(zone, k, touching)) continue;
        child.set(this.corner(zone));
        child[k] = point[k] - step;
        this.add(child);
      }
      this.#replace(zone, first);
    }
    return split;
  }

  #replace(zone: number, firstChild: number): void {
    this.firstChild[zone] = firstChild;
    this.endChild[zone] = this.count;
    this.remove(zone);
  }

  /** Whether the zone, once lowered in k, lies within one of `others`. Of equals, the first stays. */
  #isRedundant(zone: number, lowered: number, others: readonly number[]): boolean {
    const { corners, dimension } = this;
    for (const other of others) {
      let k = 0, equal = true;
      for (; k < dimension; k++) {
        if (k === lowered) continue;
        const theirs = corners[other * dimension + k], ours = corners[zone * dimension + k];
        if (theirs < ours) break;
        if (theirs > ours) equal = false;
      }
      if (k === dimension && (!equal || other < zone)) return true;
    }
    return false;
  }

  #grow(): void {
    const capacity = Math.max(64, 2 * this.count);
    const floats = (old: Float64Array): Float64Array => {
      const grown = new Float64Array(capacity * this.dimension);
      grown.set(old);
      return grown;
    };
    const integers = (old: Int32Array): Int32Array => {
      const grown = new Int32Array(capacity);
      grown.set(old);
      return grown;
    };
    [this.corners, this.#liveCorners] = [this.corners, this.#liveCorners].map(floats);
    [this.firstChild, this.endChild, this.live, this.#place] = [
      this.firstChild,
      this.endChild,
      this.live,
      this.#place,
    ].map(integers);
  }
}
