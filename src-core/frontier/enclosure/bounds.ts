// An enclosure, with every objective minimised: each nondominated point lies above one of the lower
// bounds and below one of the upper (Eichfelder and Warnow 2021).
import type { Corner } from "./corner-tree.ts";
import { leastCorners, LocalBounds } from "./local-bounds.ts";

export type Window = { readonly lower: Corner; readonly upper: Corner };

export class Bounds {
  lower: LocalBounds;
  readonly upper: LocalBounds;
  /** A box is open while every edge is longer than this. */
  epsilon: readonly number[];
  /** Only the boxes that meet it count as open. */
  focus: Window;
  /** No solution reaches it in any objective, so a lower bound that does is dropped. */
  ceiling: Corner;

  /** Every solution lies strictly inside `frame`. */
  constructor(
    readonly frame: Window,
    lower: readonly Corner[] = [frame.lower],
    upper: readonly Corner[] = [frame.upper],
  ) {
    const dimension = frame.lower.length;
    this.lower = new LocalBounds("lower", lower, dimension);
    this.upper = new LocalBounds("upper", upper, dimension);
    this.epsilon = frame.upper.map((top, k) => top - frame.lower[k]);
    this.focus = everywhere(dimension);
    this.ceiling = frame.upper;
  }

  get isThin(): boolean {
    return this.lower.all().every((corner) => !this.widestUpper(corner));
  }

  /** Takes in that no solution is better than `point` in every objective. It may be infinite. */
  excludeBelow(point: Corner, lower: LocalBounds = this.lower): boolean {
    return lower.update(point, (corner) => corner.every((value, k) => value < this.ceiling[k]));
  }

  /** The lower bounds that hold if, besides, every nondominated point lies above one of `cover`. */
  lowerWithin(cover: Iterable<Corner>): LocalBounds {
    const dimension = this.epsilon.length, units = this.epsilon, joined: Corner[] = [];
    const own = this.lower.all();
    for (const corner of leastCorners(cover, dimension).all()) {
      if (this.lower.farthest(corner, units, -1)) joined.push(corner);
      else {
        const raised = own.map((other) => other.map((value, k) => Math.max(value, corner[k])));
        joined.push(...leastCorners(raised, dimension).all());
      }
    }
    return leastCorners(joined, dimension);
  }

  /** The upper bounds that make an open box with a lower one. */
  openUppers(lower: Corner): Corner[] {
    const floor = this.#floorFor(lower);
    return (floor ? this.upper.above(floor) : [])
      .filter((upper) => upper.every((value, k) => value - lower[k] > this.epsilon[k]));
  }

  /** Of those, the one whose shortest edge is longest. */
  widestUpper(lower: Corner): Corner | undefined {
    const floor = this.#floorFor(lower);
    return floor && this.upper.farthest(lower, this.epsilon, 1, floor)?.corner;
  }

  /** The largest shortest edge of any box, with each edge counted in its unit. */
  width(units: readonly number[], lower: LocalBounds = this.lower): number {
    return lower.all().reduce(
      (width, corner) => this.upper.farthest(corner, units, width)?.edge ?? width,
      0,
    );
  }

  #floorFor(lower: Corner): Corner | undefined {
    const { focus } = this;
    if (lower.some((value, k) => value > focus.upper[k])) return undefined;
    return lower.map((value, k) => Math.max(value, focus.lower[k]));
  }
}

export function everywhere(dimension: number): Window {
  return { lower: Array(dimension).fill(-Infinity), upper: Array(dimension).fill(Infinity) };
}
