import { gcd } from "../model/fraction.ts";
import {
  activity,
  activityRange,
  type BoundedRow,
  type IntegerProblem,
  type IntegerRow,
  shift,
} from "../model/integer-problem.ts";
import type { Answer, Query, Subproblem } from "./oracle.ts";
import { between, type Program, weightedCost } from "./program.ts";

/** A subproblem with pieces as an ordinary program, with a last variable for the largest piece. */
export class MinimaxProgram implements Program {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  readonly cost: IntegerRow;
  readonly rows: readonly BoundedRow[];
  readonly #pieces: readonly (IntegerRow & { offset: bigint })[];

  constructor(problem: IntegerProblem, program: Program, { pieces = [] }: Subproblem) {
    // The factor that ranks the pieces above the rest of the cost stays out of their rows.
    const factor = pieces.flatMap(({ weights, offset }) => [...weights, offset]).reduce(gcd, 0n) ||
      1n;
    this.#pieces = pieces.map(({ weights, offset }) => ({
      ...weightedCost(problem, weights.map((weight) => weight / factor)),
      offset: offset / factor,
    }));
    const [least, most] = [0, 1].map((end) =>
      Math.max(
        ...this.#pieces.map((piece) =>
          Number(shift(activityRange(piece, program)[end], piece.offset))
        ),
      )
    );
    const withLast = ({ indices, coefficients }: IntegerRow, coefficient: bigint): IntegerRow => (
      { indices: [...indices, program.lower.length], coefficients: [...coefficients, coefficient] }
    );
    this.lower = [...program.lower, Number.isSafeInteger(least) ? least : -Infinity];
    this.upper = [...program.upper, Number.isSafeInteger(most) ? most : Infinity];
    this.cost = withLast(program.cost, factor);
    this.rows = [
      ...program.rows,
      ...this.#pieces.map((piece) => between(withLast(piece, -1n), -Infinity, -piece.offset)),
    ];
  }

  pose({ start, onSolution, ...query }: Query): Query {
    const largest = start &&
      Math.max(...this.#pieces.map((piece) => Number(activity(piece, start) + piece.offset)));
    return {
      ...query,
      start: start && Float64Array.from([...start, largest]),
      onSolution: onSolution && ((values) => onSolution(values.slice(0, -1))),
    };
  }

  restate(answer: Answer): Answer {
    return "values" in answer && answer.values
      ? { ...answer, values: answer.values.slice(0, -1) }
      : answer;
  }
}
