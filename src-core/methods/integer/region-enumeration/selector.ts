// The paper's selector problem L, solved without a solver. With its order rows, a minimal choice of
// which point to beat in which objective is a local upper bound, and its cost is the number of pairs
// of a point and an objective that it beats. A ban removes the bound.
import {
  compareLexicographically,
  type Vector,
  weaklyDominates,
} from "../../../frontier/dominance.ts";
import { LocalUpperBounds, type Zone } from "../../../frontier/local-upper-bounds.ts";

export class Selector {
  readonly #region: LocalUpperBounds;
  /** Per point: a solution that is nowhere below this does not beat it by a step. */
  readonly #thresholds: Vector[] = [];
  readonly #demands = new WeakMap<Zone, number>();

  /** A new point must beat each known one by `steps[k]` in some objective k. */
  constructor(private readonly steps: readonly bigint[]) {
    this.#region = new LocalUpperBounds(steps.length);
  }

  get regions(): ReadonlySet<Zone> {
    return this.#region.zones;
  }

  leastDemanding(regions: readonly Zone[]): Zone {
    const demand = (zone: Zone): number => this.#demands.get(zone) ?? 0;
    return regions.reduce((a, b) =>
      (demand(b) - demand(a) || compareLexicographically(b.bound, a.bound)) < 0 ? b : a
    );
  }

  admits(point: Vector): boolean {
    return !this.#thresholds.some((threshold) => weaklyDominates(threshold, point));
  }

  add(point: readonly bigint[]): void {
    const threshold = point.map((level, k) => level - this.steps[k] + 1n);
    this.#thresholds.push(threshold);
    this.#region.update(threshold);
    for (const zone of this.regions) {
      const known = this.#demands.get(zone);
      const uncounted = known === undefined ? this.#thresholds : [threshold];
      this.#demands.set(zone, uncounted.reduce((sum, to) => sum + beaten(zone, to), known ?? 0));
    }
  }

  ban(region: Zone): void {
    this.#region.discard(region);
  }
}

function beaten({ bound }: Zone, threshold: Vector): number {
  return bound.reduce<number>((count, level, k) => count + Number(level <= threshold[k]), 0);
}
