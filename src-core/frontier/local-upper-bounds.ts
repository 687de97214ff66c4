// The search region as a union of open zones {y < bound}, updated by way of defining points
// (Tamby and Vanderpooten 2021, Algorithm 1). Points may tie in any component.
import { strictlyDominates, type Vector } from "./dominance.ts";

export type Zone = {
  /** A maximal local upper bound. A component is Infinity where no point limits it. */
  readonly bound: Vector;
  /** Per component k: the points that equal the bound in k and lie below it elsewhere. */
  readonly definingPoints: readonly Vector[][];
};

export class LocalUpperBounds {
  readonly #zones: Set<Zone>;

  /** By default, all of objective space. */
  constructor(dimension: number, zones?: readonly Zone[]) {
    const bound: number[] = Array(dimension).fill(Infinity);
    this.#zones = new Set(zones ?? [{ bound, definingPoints: bound.map(() => []) }]);
  }

  get zones(): ReadonlySet<Zone> {
    return this.#zones;
  }

  /** Removes what a new nondominated point dominates, and returns the zones that this creates. */
  update(point: Vector): Zone[] {
    const created: Zone[] = [];
    for (const zone of this.#zones) {
      const k = zone.bound.findIndex((value, i) => point[i] >= value);
      if (k < 0) {
        this.#zones.delete(zone);
        created.push(...split(zone, point));
      } else if (point[k] === zone.bound[k] && strictlyDominates(point, zone.bound, k)) {
        zone.definingPoints[k].push(point);
      }
    }
    for (const zone of created) this.#zones.add(zone);
    return created;
  }

  /** Drops a zone that is proven to hold no feasible point. */
  discard(zone: Zone): void {
    this.#zones.delete(zone);
  }
}

function split(zone: Zone, point: Vector): Zone[] {
  return point.map((value, lowered): Zone => ({
    bound: zone.bound.with(lowered, value),
    definingPoints: zone.definingPoints.map((points, k) =>
      k === lowered ? [point] : points.filter((defining) => defining[lowered] < value)
    ),
  })).filter(isMaximal);
}

function isMaximal({ bound, definingPoints }: Zone): boolean {
  return bound.every((value, k) => value === Infinity || definingPoints[k].length > 0);
}
