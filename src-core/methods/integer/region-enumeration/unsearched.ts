import type { Vector } from "../../../frontier/dominance.ts";
import { LocalUpperBounds } from "../../../frontier/local-upper-bounds.ts";
import { shift } from "../../../model/integer-problem.ts";
import type { LevelBox } from "../../method.ts";
import { boxesBelow, hasRoom } from "../exploration.ts";

/** Where points may be missing once steps pass over some: all that is neither dominated nor empty. */
export class Unsearched {
  readonly #undominated: LocalUpperBounds;
  readonly #emptyLimits: Vector[] = [];

  constructor(private readonly ideal: Vector) {
    this.#undominated = new LocalUpperBounds(ideal.length);
  }

  addPoint(point: Vector): void {
    this.#undominated.update(point);
  }

  addEmpty(limits: Vector): void {
    this.#emptyLimits.push(limits);
  }

  regions(): LevelBox[] {
    return boxesBelow(this.#undominated.zones, this.ideal)
      .flatMap((box) => this.#trim(box) ?? [])
      .filter(hasRoom);
  }

  /** What is left of a box is a box where it sticks out of an empty region on one side only. */
  #trim({ lower, upper }: LevelBox): LevelBox | undefined {
    for (const limits of this.#emptyLimits) {
      const sticksOut = (level: Vector[number], k: number): boolean => level > limits[k];
      const k = upper.findIndex(sticksOut);
      if (k < 0) return undefined;
      if (k === upper.findLastIndex(sticksOut) && lower[k] <= limits[k]) {
        lower = lower.with(k, shift(limits[k], 1n));
      }
    }
    return { lower, upper };
  }
}
