// The shadow of an enclosure's boxes on the plane of two goals. Two corners that would make a box in
// that plane need not make one on the other goals, so each pair is checked on all of them.
import { weaklyDominates } from "../dominance.ts";
import type { Enclosure } from "../result.ts";
import type { Goal } from "../../model/classify.ts";
import { type CornerTree, cornerTree } from "./corner-tree.ts";

/** A goal's values between two limits, in equal cells that are counted from the better limit. */
export type Ruler = { goal: number; best: number; worst: number; cells: number };

export class Projector {
  /** With every goal minimised. */
  readonly #optimistic: number[][];
  readonly #pessimistic?: CornerTree;
  readonly #signs: number[];

  constructor(
    { optimistic, pessimistic }: Pick<Enclosure, "optimistic" | "pessimistic">,
    goals: readonly Pick<Goal, "sense">[],
  ) {
    const signs = this.#signs = goals.map(({ sense }) => sense === "min" ? 1 : -1);
    const minimised = (corner: number[]): number[] => corner.map((value, k) => signs[k] * value);
    this.#optimistic = optimistic.map(minimised);
    if (pessimistic.length > 0) this.#pessimistic = cornerTree(pessimistic.map(minimised));
  }

  /** Row by row, 1 for each cell that a box touches. So no box is too thin to be seen. */
  shadow(across: Ruler, up: Ruler): Uint8Array {
    const [columnOf, rowOf] = [this.#cellOn(across), this.#cellOn(up)];
    const starting: number[][][] = Array.from({ length: up.cells }, () => []);
    for (const corner of this.#optimistic) {
      if (columnOf(corner) < across.cells) starting[Math.max(0, rowOf(corner))]?.push(corner);
    }
    const shadow = new Uint8Array(across.cells * up.cells);
    // Per column, the last row that the boxes so far reach. All start at or before the present row.
    const reach = new Int32Array(across.cells).fill(-1);
    // Its least value from the present corner's column up to each later one.
    const least = new Int32Array(across.cells);
    starting.forEach((corners, row) => {
      for (const corner of corners) {
        const first = Math.max(0, columnOf(corner));
        let known = first - 1;
        const cover = ({ top, halves }: CornerTree): void => {
          if (!weaklyDominates(corner, top)) return;
          const last = Math.min(across.cells - 1, columnOf(top));
          const lastRow = Math.min(up.cells - 1, rowOf(top));
          if (last < first) return;
          while (known < last) {
            known++;
            least[known] = Math.min(reach[known], known > first ? least[known - 1] : up.cells);
          }
          if (least[last] >= lastRow) return;
          if (halves) return halves.forEach(cover);
          for (let column = first; column <= last; column++) {
            if (reach[column] < lastRow) reach[column] = lastRow;
          }
          known = first - 1;
        };
        if (this.#pessimistic) cover(this.#pessimistic);
      }
      for (let column = 0; column < across.cells; column++) {
        if (reach[column] >= row) shadow[row * across.cells + column] = 1;
      }
    });
    return shadow;
  }

  #cellOn({ goal, best, worst, cells }: Ruler): (corner: readonly number[]) => number {
    const sign = this.#signs[goal], scale = cells / (sign * (worst - best));
    return (corner) => Math.floor((corner[goal] - sign * best) * scale);
  }
}
