// The isolated points that a run shows, each under the key by which its finding was passed on.
import { Archive } from "../frontier/archive.ts";
import type { Vector } from "../frontier/dominance.ts";
import type { Candidate } from "./engine.ts";

export type Shelf = {
  /** Returns the key, which is a new one unless given. */
  put(solution: Candidate, proven: boolean, key?: number): number;
  remove(key: number): void;
};

type Entry = Candidate & { key: number };

export class Listing {
  #archive = new Archive<Entry>();

  constructor(private readonly shelf: Shelf) {}

  get entries(): readonly Candidate[] {
    return this.#archive.entries;
  }

  covers(point: Vector): boolean {
    return this.#archive.covers(point);
  }

  range(objective: number): number {
    return this.#archive.range(objective);
  }

  /** Returns false if a listed point is as good. */
  add(solution: Candidate, proven: boolean): boolean {
    const entry = { ...solution, key: NaN };
    const displaced = this.#archive.add(entry);
    if (!displaced) return false;
    for (const { key } of displaced) this.shelf.remove(key);
    entry.key = this.shelf.put(solution, proven);
    return true;
  }

  /** Lists these, and no others. Those that were listed already stay as they are. */
  replace(points: readonly { solution: Candidate; proven: boolean }[]): void {
    const wanted = new Set(points.map(({ solution }) => solution.point));
    const { entries } = this.#archive;
    this.#archive = new Archive();
    for (const entry of entries) {
      if (wanted.has(entry.point)) this.#archive.add(entry);
      else this.shelf.remove(entry.key);
    }
    for (const { solution, proven } of points) this.add(solution, proven);
  }

  withdrawProofs(): void {
    for (const entry of this.#archive.entries) this.shelf.put(entry, false, entry.key);
  }
}
