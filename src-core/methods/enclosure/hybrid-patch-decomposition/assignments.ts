// The search for an assignment of the integers that has not been seen. The box of assignments is cut
// into parts, and the part that has had the fewest visits is searched first.

type Part = {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  /** All before it have been seen. Undefined once all have. */
  cursor?: number[];
  visits: number;
};

const HALVINGS = 4;

export class Assignments {
  readonly #seen = new Set<string>();
  readonly #parts: Part[];

  constructor(lower: readonly number[], upper: readonly number[]) {
    let boxes = [{ lower, upper }];
    for (let round = 0; round < HALVINGS; round++) {
      boxes = boxes.flatMap(({ lower, upper }) => {
        const edges = upper.map((top, i) => top - lower[i]), i = edges.indexOf(Math.max(...edges));
        if (!(edges[i] > 0)) return [{ lower, upper }];
        const half = lower[i] + Math.floor(edges[i] / 2);
        return [{ lower, upper: upper.with(i, half) }, { lower: lower.with(i, half + 1), upper }];
      });
    }
    this.#parts = boxes.map((box) => ({ ...box, cursor: [...box.lower], visits: 0 }));
  }

  has(assignment: readonly number[]): boolean {
    return this.#seen.has(assignment.join());
  }

  /** Returns false if it was seen before. */
  visit(assignment: readonly number[]): boolean {
    if (this.#seen.size === this.#seen.add(assignment.join()).size) return false;
    this.#parts.find(({ lower, upper }) =>
      assignment.every((value, i) => lower[i] <= value && value <= upper[i])
    )!.visits++;
    return true;
  }

  unseen(): number[] | undefined {
    for (const part of this.#parts.toSorted((a, b) => a.visits - b.visits)) {
      while (part.cursor && this.#seen.has(part.cursor.join())) {
        const place = part.cursor.findIndex((value, i) => value < part.upper[i]);
        part.cursor = place < 0
          ? undefined
          : part.cursor.map((value, i) => i < place ? part.lower[i] : value + +(i === place));
      }
      if (part.cursor) return part.cursor;
    }
    return undefined;
  }
}
