import { type Vector, weaklyDominates } from "./dominance.ts";

/** Mutually nondominated entries, one per point. */
export class Archive<Entry extends { readonly point: Vector }> {
  #entries: Entry[] = [];

  get entries(): readonly Entry[] {
    return this.#entries;
  }

  /** Whether some entry is at least as good as `point` in every objective. */
  covers(point: Vector): boolean {
    return this.#entries.some((entry) => weaklyDominates(entry.point, point));
  }

  /** Returns the entries that the new one displaces, or undefined if it is covered and refused. */
  add(entry: Entry): Entry[] | undefined {
    if (this.covers(entry.point)) return undefined;
    const beaten = this.#entries.filter(({ point }) => weaklyDominates(entry.point, point));
    if (beaten.length > 0) this.#entries = this.#entries.filter((kept) => !beaten.includes(kept));
    this.#entries.push(entry);
    return beaten;
  }
}
