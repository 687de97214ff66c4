// The zones that are still open, below every solution met so far, and which of those solutions are
// proven efficient. A solution is once the box one step better in each objective is proven empty.
import { weaklyDominates } from "../../../frontier/dominance.ts";
import { PointBlocks } from "../../../frontier/point-blocks.ts";
import { Zones } from "../../../frontier/zones.ts";
import type { Solution } from "../../../oracle/ledger.ts";

/** The zones that one worker has taken, and all that they have been split into. */
export type Claim = number[];

/** `seen` closed zones at the level of its next side have been found not to cover that side. */
type Candidate = {
  readonly solution: Solution;
  readonly point: Float64Array;
  provenSides: number;
  seen: number;
};

export type RegionState = {
  /** The solutions that are not yet retired. */
  readonly candidates: readonly Solution[];
  /** The zones' corners, one after another. One that a worker has is open. */
  readonly open: Float64Array;
  readonly closed: Float64Array;
};

export class SearchRegion {
  readonly zones: Zones;
  /** By zone. */
  readonly #claims: (Claim | undefined)[] = [undefined];
  /** Per objective, the closed zones by their corner's level in it. */
  readonly #closedAt: Map<number, number[]>[];
  readonly #closed: number[] = [];
  readonly #points: PointBlocks;
  #candidates: Candidate[] = [];

  /** A zone that ends below `ideal` in some objective is closed unsearched. */
  constructor(
    private readonly ideal: readonly number[],
    corners: readonly ArrayLike<number>[] = [ideal.map(() => Infinity)],
  ) {
    this.zones = new Zones(ideal.length);
    for (const corner of corners) this.zones.add(corner);
    this.#points = new PointBlocks(ideal.length);
    this.#closedAt = ideal.map(() => new Map());
  }

  /** How many zones have been proven empty. */
  get closedCount(): number {
    return this.#closed.length;
  }

  /** `proven` must hold every retired solution. */
  static restored(
    ideal: readonly number[],
    { candidates, open, closed }: RegionState,
    proven: readonly Solution[],
  ): SearchRegion {
    const region = new SearchRegion(ideal, []), { zones } = region, { dimension } = zones;
    for (const corners of [closed, open]) {
      for (let at = 0; at < corners.length; at += dimension) {
        const zone = zones.add(corners.subarray(at, at + dimension));
        if (corners === closed) region.#close(zone);
      }
    }
    const waiting = new Set(candidates);
    const byPoint = new Map([...proven, ...candidates].map((own) => [own.point.join(), own]));
    for (const solution of byPoint.values()) {
      const point = Float64Array.from(solution.point, Number);
      region.#points.add(point);
      if (waiting.has(solution)) {
        region.#candidates.push({ solution, point, provenSides: 0, seen: 0 });
      }
    }
    return region;
  }

  state(): RegionState {
    const candidates = this.#candidates.map(({ solution }) => solution);
    const [open, closed] = [this.zones.live(), this.#closed].map((zones) => this.cornersOf(zones));
    return { candidates, open, closed };
  }

  unclaimed(): number[] {
    return this.zones.live().filter((zone) => !this.#claims[zone]);
  }

  claim(zones: readonly number[]): Claim {
    const claim = [...zones];
    for (const zone of zones) this.#claims[zone] = claim;
    return claim;
  }

  /** Gives a claim up, and closes each of its zones that lies in none of the `open` corners. */
  release(claim: Claim, open?: Float64Array): void {
    const { zones } = this, { dimension } = zones, corners = new PointBlocks(dimension);
    for (let at = 0; open && at < open.length; at += dimension) corners.add(open, at);
    for (const zone of claim) {
      this.#claims[zone] = undefined;
      if (!open || !zones.isLive(zone)) continue;
      if (corners.above(zones.corners, 1, zone * dimension).length === 0) this.#close(zone);
    }
  }

  /** Closes every zone within a box that is proven empty. */
  closeWithin(box: readonly number[]): void {
    for (const zone of this.zones.live()) {
      if (weaklyDominates(this.zones.corner(zone), box)) this.#close(zone);
    }
  }

  /** Takes in a feasible solution. Returns false if it lies in no open zone. */
  add(solution: Solution): boolean {
    const { zones } = this, point = Float64Array.from(solution.point, Number);
    const split = zones.insert(point);
    for (const parent of split) {
      const claim = this.#claims[parent];
      for (let child = zones.firstChild[parent]; child < zones.endChild[parent]; child++) {
        const { corners, dimension } = zones, at = child * dimension;
        this.#claims[child] = claim;
        let lowered = 0;
        while (corners[at + lowered] >= point[lowered]) lowered++;
        if (this.#isClosed(corners, at, lowered)) zones.remove(child);
        else if (corners[at + lowered] < this.ideal[lowered]) this.#close(child);
        else claim?.push(child);
      }
    }
    if (split.length === 0) return false;
    this.#points.add(point);
    this.#candidates.push({ solution, point, provenSides: 0, seen: 0 });
    return true;
  }

  /** Whether a solution that was taken in is at least as good as this point. */
  covers(point: readonly bigint[]): boolean {
    return this.#points.below(Float64Array.from(point, Number), 1).length > 0;
  }

  /** The solutions that have become proven and are not yet retired. A dominated one never does. */
  proven(): Solution[] {
    const { dimension } = this.zones;
    return this.#candidates.filter((candidate) => {
      for (const { point } = candidate; candidate.provenSides < dimension; candidate.seen = 0) {
        const k = candidate.provenSides, count = this.#closedAt[k].get(point[k] - 1)?.length ?? 0;
        if (count === candidate.seen || !this.#isSideClosed(point, k, candidate.seen)) {
          candidate.seen = count;
          return false;
        }
        candidate.provenSides++;
      }
      return true;
    }).map(({ solution }) => solution);
  }

  retireProven(): void {
    this.#candidates = this.#candidates.filter(({ provenSides }) =>
      provenSides < this.zones.dimension
    );
  }

  /** Whether the work around an efficient point is done. */
  isSurrounded(point: readonly bigint[]): boolean {
    const floats = Float64Array.from(point, Number);
    return floats.every((_, k) => this.#isSideClosed(floats, k));
  }

  cornersOf(zones: readonly number[]): Float64Array {
    const { corners: all, dimension } = this.zones;
    const corners = new Float64Array(zones.length * dimension);
    for (let at = 0, i = 0; i < zones.length; i++) {
      for (let k = 0; k < dimension; k++) corners[at++] = all[zones[i] * dimension + k];
    }
    return corners;
  }

  #isSideClosed(point: Float64Array, k: number, from: number = 0): boolean {
    point[k]--;
    const isClosed = this.#isClosed(point, 0, k, from);
    point[k]++;
    return isClosed;
  }

  /** Whether a box lies in a closed zone that ends where it does in objective k. */
  #isClosed(levels: Float64Array, at: number, k: number, from: number = 0): boolean {
    const closed = this.#closedAt[k].get(levels[at + k]);
    return closed !== undefined && this.zones.anyHolds(closed, from, levels, at);
  }

  #close(zone: number): void {
    const { corners, dimension } = this.zones;
    this.zones.remove(zone);
    this.#closed.push(zone);
    for (let k = 0; k < dimension; k++) {
      const level = corners[zone * dimension + k], others = this.#closedAt[k].get(level);
      if (others) others.push(zone);
      else this.#closedAt[k].set(level, [zone]);
    }
  }
}
