// The coverage error of a subset: how far any option lies from the nearest one in it.
import type { Field, Place } from "./field.ts";

export const BISECTIONS = 40;

/** `farthest` is an option at that distance. */
export type Coverage = { error: number; farthest: Place };

/** The shares of a member that lie within `radius` of a centre. There are none if they are out of order. */
export function sharesWithin(
  { from, to, width }: Field,
  index: number,
  centre: readonly number[],
  radius: number,
): [number, number] {
  let low = 0, high = 1;
  for (let k = 0; k < width; k++) {
    const start = from[index * width + k], run = to[index * width + k] - start;
    const offset = centre[k] - start;
    if (run === 0 && Math.abs(offset) > radius) return [1, 0];
    if (run === 0) continue;
    low = Math.max(low, offset / run - radius / Math.abs(run));
    high = Math.min(high, offset / run + radius / Math.abs(run));
  }
  return [low, high];
}

/** For each member's start, the nearest of the centres so far, and the distance to it. */
export class Clusters {
  readonly centres: Place[] = [];
  readonly owners: Uint8Array;
  readonly #distances: Float64Array;
  #farthest = 0;

  constructor(private readonly field: Field, centres: readonly Place[]) {
    this.owners = new Uint8Array(field.size);
    this.#distances = new Float64Array(field.size).fill(Infinity);
    for (const centre of centres) this.add(centre);
  }

  add(place: Place): void {
    const { field: { from, width, size }, owners } = this, distances = this.#distances;
    const centre = Float64Array.from(this.field.at(place)), owner = this.centres.push(place) - 1;
    let farthest = 0;
    for (let i = 0; i < size; i++) {
      let own = 0;
      for (let k = 0; k < width; k++) {
        own = Math.max(own, Math.abs(from[i * width + k] - centre[k]));
      }
      if (own < distances[i]) {
        distances[i] = own;
        owners[i] = owner;
      }
      if (distances[i] > distances[farthest]) farthest = i;
    }
    this.#farthest = farthest;
  }

  /** Over every place on every stretch. */
  coverage(): Coverage {
    const { field } = this, centres = this.centres.map((place) => field.at(place));
    let error = this.#distances[this.#farthest], farthest = { index: this.#farthest, share: 0 };
    for (let index = 0; field.hasStretches && index < field.size; index++) {
      let high = this.#distances[index] + field.lengthOf(index), low = error;
      if (high <= error || gapOn(field, index, centres, error) === undefined) continue;
      for (let step = 0; step < BISECTIONS; step++) {
        const radius = (low + high) / 2;
        if (gapOn(field, index, centres, radius) === undefined) high = radius;
        else low = radius;
      }
      [error, farthest] = [high, { index, share: gapOn(field, index, centres, low)! }];
    }
    return { error, farthest };
  }
}

/** A share of a member that is farther than `radius` from every centre. */
function gapOn(
  field: Field,
  index: number,
  centres: readonly number[][],
  radius: number,
): number | undefined {
  const covered = centres.map((centre) => sharesWithin(field, index, centre, radius))
    .filter(([low, high]) => low <= high).sort((a, b) => a[0] - b[0]);
  let reached = 0;
  for (const [low, high] of covered) {
    if (low > reached) return reached === 0 ? 0 : (reached + low) / 2;
    reached = Math.max(reached, high);
  }
  return reached < 1 ? 1 : undefined;
}
