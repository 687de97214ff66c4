// An interval for every node of a graph. Its first entries are a box of the variables.
import { ROUNDING } from "../../tolerances.ts";
import type { Graph, Node, Tape } from "./graph.ts";
import { type Interval, interval, times } from "./interval.ts";

/** Bounds by index, on the variables alone or on further nodes too. */
export type Box = { readonly lower: ArrayLike<number>; readonly upper: ArrayLike<number> };

export class Ranges {
  readonly lower: Float64Array;
  readonly upper: Float64Array;

  /** What `box` leaves out is unlimited. */
  constructor(readonly graph: Graph, box?: Box) {
    this.lower = new Float64Array(graph.nodes.length).fill(-Infinity);
    this.upper = new Float64Array(graph.nodes.length).fill(Infinity);
    if (box) this.assign(box);
  }

  at(node: number): Interval {
    return interval(this.lower[node], this.upper[node]);
  }

  width(node: number): number {
    return this.upper[node] - this.lower[node];
  }

  assign({ lower, upper }: Box): void {
    this.lower.set(lower);
    this.upper.set(upper);
  }

  /** Returns false if that leaves the node no value. A side that is NaN narrows nothing. */
  narrow(node: number, lower: number, upper: number): boolean {
    const { isWhole } = this.graph.nodes[node];
    if (lower > this.lower[node]) this.lower[node] = isWhole ? Math.ceil(lower) + 0 : lower;
    if (upper < this.upper[node]) this.upper[node] = isWhole ? Math.floor(upper) + 0 : upper;
    return this.lower[node] <= this.upper[node];
  }

  /** The natural interval extension: gives each step the values that the variables' box allows. */
  extend({ steps }: Tape): this {
    for (let s = 0; s < steps.length; s++) {
      const { lower, upper } = this.fromOperands(this.graph.nodes[steps[s]]);
      this.lower[steps[s]] = lower;
      this.upper[steps[s]] = upper;
    }
    return this;
  }

  fromOperands(node: Node): Interval {
    const { kind, operands, curve } = node, { lower, upper } = this;
    if (kind === "sum") {
      return interval(leastOf(node, lower, upper, 1), 0 - leastOf(node, upper, lower, -1));
    }
    const a = operands[0];
    if (curve) return curve.values(this.at(a));
    const b = operands[1];
    if (kind === "product") return times(this.at(a), this.at(b));
    return interval(Math.max(lower[a], lower[b]), Math.max(upper[a], upper[b]));
  }
}

/** How far a sum may be off, as a share of its terms: by rounding, and as its numbers were decimals. */
export const sumError = (terms: number): number => 2 * ROUNDING + terms * Number.EPSILON;

/** The least of `sign` times a sum. `near` are the ends at which a positive factor gives that. */
function leastOf(
  { operands, factors, constant }: Node,
  near: Float64Array,
  far: Float64Array,
  sign: number,
): number {
  let sum = constant, size = Math.abs(constant), count = constant === 0 ? 0 : 1;
  let isWhole = Number.isInteger(constant), isPlain = true;
  for (let i = 0; i < operands.length; i++) {
    const factor = factors[i], end = factor > 0 ? near[operands[i]] : far[operands[i]];
    if (end === 0) continue;
    sum += factor * end;
    size += Math.abs(factor * end);
    count++;
    isWhole &&= Number.isInteger(factor) && Number.isInteger(end);
    isPlain &&= Math.abs(factor) === 1;
  }
  if (!(size < Infinity)) return -Infinity;
  const isExact = isWhole ? size <= Number.MAX_SAFE_INTEGER : isPlain && count === 2 && sum === 0;
  return sign * sum - (isExact ? 0 : sumError(count) * size) + 0;
}
