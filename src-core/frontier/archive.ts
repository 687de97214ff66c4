import { type Vector, weaklyDominates } from "./dominance.ts";

/** Mutually nondominated entries, one per point. */
export class Archive<Entry extends { readonly point: Vector }> {
  #entries: Entry[] = [];
  /** The points side by side. Rounding keeps order, so floats rule out nearly all comparisons. */
  #floats: number[] = [];

  get entries(): readonly Entry[] {
    return this.#entries;
  }

  /** Whether some entry is at least as good as `point` in every objective. */
  covers(point: Vector): boolean {
    return this.#near(point, 1).some((entry) => weaklyDominates(entry.point, point));
  }

  /** Returns the entries that the new one displaces, or undefined if it is covered and refused. */
  add(entry: Entry): Entry[] | undefined {
    if (this.covers(entry.point)) return undefined;
    const beaten = this.#near(entry.point, -1).filter(({ point }) =>
      weaklyDominates(entry.point, point)
    );
    if (beaten.length > 0) {
      this.#entries = this.#entries.filter((kept) => !beaten.includes(kept));
      this.#floats = this.#entries.flatMap(({ point }) => point.map(Number));
    }
    this.#entries.push(entry);
    this.#floats.push(...entry.point.map(Number));
    return beaten;
  }

  /** Per objective, the distance between the best and the worst entry. */
  ranges(): number[] {
    const floats = this.#floats, size = floats.length / this.#entries.length;
    return Array.from({ length: size || 0 }, (_, k) => {
      let least = Infinity, most = -Infinity;
      for (let at = k; at < floats.length; at += size) {
        least = Math.min(least, floats[at]);
        most = Math.max(most, floats[at]);
      }
      return most - least;
    });
  }

  /** The entries that may be nowhere worse than the point, or with a `sign` of −1 nowhere better. */
  #near(point: Vector, sign: 1 | -1): Entry[] {
    const floats = this.#floats, size = point.length, levels = Float64Array.from(point, Number);
    const found: Entry[] = [];
    for (let at = 0; at < floats.length; at += size) {
      // Counting instead of breaking off spares a branch that cannot be predicted.
      let misses = 0;
      for (let k = 0; k < size; k++) misses += +(sign * floats[at + k] > sign * levels[k]);
      if (misses === 0) found.push(this.#entries[at / size]);
    }
    return found;
  }
}
