// What a search minimises and must keep, as smooth terms. A goal's level is the largest of its terms.
import { Evaluation } from "../../../model/nonlinear/evaluation.ts";
import type { Row } from "../../../model/nonlinear/graph.ts";
import {
  down,
  intersection,
  type Interval,
  interval,
  isEmpty,
  magnitude,
  plus,
  scaled,
  up,
} from "../../../model/nonlinear/interval.ts";
import { type Box, Ranges } from "../../../model/nonlinear/ranges.ts";
import { tighten } from "../../../model/nonlinear/tightening.ts";
import type { Calculus, Combination } from "./calculus.ts";

/** `(combination − origin) / unit`, with a positive unit. */
export type Term = {
  readonly combination: Combination;
  readonly origin: number;
  readonly unit: number;
};

/** A linear program needs finite bounds. */
const LARGEST_VALUE = 1e60;

/** A term for each finite side of the rows, which is positive where that side is broken. */
export function breachesOf(rows: readonly Row[], unitOf: (node: number) => number): Term[] {
  return rows.flatMap(({ node, lower, upper }) =>
    [[1, upper], [-1, -lower]].filter(([, origin]) => origin < Infinity)
      .map(([factor, origin]) => ({ combination: [{ node, factor }], origin, unit: unitOf(node) }))
  );
}

export class Goals {
  readonly #evaluation: Evaluation;
  readonly #ranges: Ranges;

  /**
   * No term of `constraints` may be positive. `known` holds at every point of interest.
   * A goal without terms has the level zero.
   */
  constructor(
    readonly calculus: Calculus,
    readonly terms: readonly (readonly Term[])[],
    readonly constraints: readonly Term[],
    private readonly known: Ranges,
  ) {
    this.#evaluation = new Evaluation(calculus.problem.graph);
    this.#ranges = new Ranges(calculus.problem.graph);
  }

  /** Sets the point for `levelOf` and `sizeOf`. */
  moveTo(x: ArrayLike<number>): void {
    this.#evaluation.run(this.calculus.problem.tape, x);
  }

  levelOf({ combination, origin, unit }: Term): number {
    let sum = -origin;
    for (const { node, factor } of combination) sum += factor * this.#evaluation.values[node];
    return sum / unit;
  }

  /** How large the numbers are that go into the term. */
  sizeOf({ combination, origin, unit }: Term): number {
    let sum = Math.abs(origin);
    for (const { node, factor } of combination) {
      sum += Math.abs(factor) * this.#evaluation.sizes[node];
    }
    return sum / unit;
  }

  /** NaN outside a domain. */
  levelsAt(x: ArrayLike<number>): number[] {
    this.moveTo(x);
    return this.terms.map((terms) =>
      terms.reduce((most, term) => Math.max(most, this.levelOf(term)), terms[0] ? -Infinity : 0)
    );
  }

  /** Each term's natural interval extension. Undefined if that shows the box to be of no interest. */
  rangesOver(box: Box): Map<Term, Interval> | undefined {
    const { problem } = this.calculus, ranges = this.#ranges, found = new Map<Term, Interval>();
    ranges.assign(this.known);
    ranges.assign(box);
    if (!tighten(ranges, problem.tape, 0)) return undefined;
    for (const terms of [...this.terms, this.constraints]) {
      for (const term of terms) {
        let sum = interval(-term.origin);
        for (const { node, factor } of term.combination) {
          let range = ranges.at(node);
          // Near a pole, which no solution is, only the solutions are bounded.
          if (magnitude(range) > LARGEST_VALUE) {
            range = intersection(range, problem.ranges.at(node));
          }
          if (isEmpty(range)) return undefined;
          sum = plus(sum, scaled(range, factor));
        }
        found.set(term, interval(down(sum.lower / term.unit), up(sum.upper / term.unit)));
      }
    }
    return found;
  }
}
