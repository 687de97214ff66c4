// Lengths in the space of decisions: in the variables' own units, or as shares of their ranges.
import type { Box } from "../../../model/nonlinear/ranges.ts";
import { readNumber } from "../../options.ts";
import type { Cell } from "./cell.ts";

export type Length = { readonly amount: number; readonly relative: boolean };

/** No edge is halved below this share of its variable's range. */
const FINEST = 2 ** -50;

/** Reads "0.1" or "5%". The amount is NaN for anything else. */
export function readLength(text: string): Length {
  const relative = text.endsWith("%");
  return { amount: relative ? readNumber(text.slice(0, -1)) / 100 : readNumber(text), relative };
}

export class Ruler {
  readonly #ranges: number[];
  readonly #units: number[];

  /** A relative ruler gives all edges of `whole` the same length, and its diagonal the length 1. */
  constructor(whole: Box, isRelative: boolean) {
    const ranges = this.#ranges = Array.from(whole.lower, (end, j) => whole.upper[j] - end);
    const stretch = Math.sqrt(ranges.filter((range) => range > 0).length);
    this.#units = ranges.map((range) => isRelative && range > 0 ? range * stretch : 1);
  }

  diagonal(cell: Cell): number {
    return this.farthest(cell, cell.lower);
  }

  /** The distance from `x` to the farthest point of the cell. */
  farthest({ lower, upper }: Cell, x: ArrayLike<number>): number {
    let squares = 0;
    for (let j = 0; j < lower.length; j++) {
      squares += (Math.max(x[j] - lower[j], upper[j] - x[j]) / this.#units[j]) ** 2;
    }
    return Math.sqrt(squares);
  }

  /** The variables whose edges floats allow to be halved, the longest first. */
  axes({ lower, upper }: Cell): number[] {
    const lengthOf = (j: number): number => (upper[j] - lower[j]) / this.#units[j];
    return [...lower.keys()].filter((j) => {
      const middle = lower[j] / 2 + upper[j] / 2;
      return upper[j] - lower[j] > FINEST * this.#ranges[j] && middle > lower[j] &&
        middle < upper[j];
    }).sort((a, b) => lengthOf(b) - lengthOf(a));
  }

  /** They inherit what is proven. Undefined if floats allow no more. */
  halves<Kind extends Cell>(
    cell: Kind,
    axis: number | undefined = this.axes(cell)[0],
  ): [Kind, Kind] | undefined {
    if (axis === undefined) return undefined;
    const { lower, upper } = cell, at = lower[axis] / 2 + upper[axis] / 2;
    return [{ ...cell, upper: upper.with(axis, at) }, { ...cell, lower: lower.with(axis, at) }];
  }
}
