import { type Vector, weaklyDominates } from "./dominance.ts";
import { PointBlocks } from "./point-blocks.ts";

/** Mutually nondominated entries, one per point. */
export class Archive<Entry extends { readonly point: Vector }> {
  #entries: Entry[] = [];
  /** The same points in floats. Rounding keeps order, so these rule out nearly all comparisons. */
  #floats?: PointBlocks;

  get entries(): readonly Entry[] {
    return this.#entries;
  }

  /** Whether some entry is at least as good as `point` in every objective. */
  covers(point: Vector): boolean {
    const places = this.#floats?.below(Float64Array.from(point, Number)) ?? [];
    return places.some((place) => weaklyDominates(this.#entries[place].point, point));
  }

  /** Returns the entries that the new one displaces, or undefined if it is covered and refused. */
  add(entry: Entry): Entry[] | undefined {
    const { point } = entry;
    if (this.covers(point)) return undefined;
    const beaten = (this.#floats?.above(Float64Array.from(point, Number)) ?? [])
      .map((place) => this.#entries[place])
      .filter((other) => weaklyDominates(point, other.point));
    if (beaten.length > 0) {
      const kept = this.#entries.filter((other) => !beaten.includes(other));
      [this.#entries, this.#floats] = [[], undefined];
      for (const other of kept) this.#append(other);
    }
    this.#append(entry);
    return beaten;
  }

  /** The distance between the best and the worst entry on an objective. */
  range(objective: number): number {
    return this.#floats?.range(objective) ?? 0;
  }

  #append(entry: Entry): void {
    this.#entries.push(entry);
    this.#floats ??= new PointBlocks(entry.point.length);
    this.#floats.add(Float64Array.from(entry.point, Number));
  }
}
