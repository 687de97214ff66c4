// Equal pieces of each node's range. Their number is a power of two, so a finer grid keeps every
// breakpoint of a coarser one.
import { type Interval, interval } from "../../../model/nonlinear/interval.ts";
import type { Ranges } from "../../../model/nonlinear/ranges.ts";

export class Grid {
  constructor(readonly ranges: Ranges, readonly pieces: number) {}

  /** The piece that holds a value of the node's range. */
  cellAt(node: number, value: number): Interval {
    // The last breakpoint that is not above it. Rounding to whole numbers can make several equal.
    let index = 0;
    for (let step = this.pieces / 2; step >= 1; step /= 2) {
      if (this.#breakpoint(node, index + step) <= value) index += step;
    }
    return interval(this.#breakpoint(node, index), this.#breakpoint(node, index + 1));
  }

  /** The breakpoint strictly inside `range` that is nearest to a value in it. */
  breakpointNear(node: number, value: number, range: Interval): number | undefined {
    const { lower, upper } = this.cellAt(node, value);
    return (value - lower <= upper - value ? [lower, upper] : [upper, lower])
      .find((end) => end > range.lower && end < range.upper);
  }

  #breakpoint(node: number, index: number): number {
    const { lower, upper, graph } = this.ranges;
    if (index === this.pieces) return upper[node];
    const value = lower[node] + (upper[node] - lower[node]) * (index / this.pieces);
    return Math.min(upper[node], graph.nodes[node].isWhole ? Math.floor(value) : value);
  }
}
