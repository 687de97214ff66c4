import { activity, type IntegerProblem, type IntegerRow } from "../model/integer-problem.ts";
import type { Solution } from "./ledger.ts";

type FloatRow = {
  readonly row: IntegerRow;
  readonly indices: Int32Array;
  readonly values: Float64Array;
};

/** Checks solutions of the whole model exactly, and quickly enough for the thousands of a sweep. */
export class Verifier {
  readonly #constraints: readonly FloatRow[];
  readonly #objectives: readonly FloatRow[];

  constructor(private readonly problem: IntegerProblem) {
    const inFloats = (row: IntegerRow): FloatRow => (
      {
        row,
        indices: Int32Array.from(row.indices),
        values: Float64Array.from(row.coefficients, Number),
      }
    );
    this.#constraints = problem.constraints.map(inFloats);
    this.#objectives = problem.objectives.map(inFloats);
  }

  verify(values: Float64Array): Solution | undefined {
    const { lower, upper, constraints } = this.problem;
    if (values.length !== lower.length) return undefined;
    for (let j = 0; j < values.length; j++) {
      if (!Number.isSafeInteger(values[j]) || values[j] < lower[j] || values[j] > upper[j]) {
        return undefined;
      }
    }
    for (let i = 0; i < constraints.length; i++) {
      const level = exactActivity(this.#constraints[i], values);
      if (level < constraints[i].lower || level > constraints[i].upper) return undefined;
    }
    return { values, point: this.#objectives.map((row) => BigInt(exactActivity(row, values))) };
  }
}

/** Floats add whole numbers exactly for as long as the terms' sizes sum to less than 2^53. */
function exactActivity(
  { row, indices, values }: FloatRow,
  solution: Float64Array,
): number | bigint {
  let sum = 0, size = 0;
  for (let i = 0; i < indices.length; i++) {
    const term = values[i] * solution[indices[i]];
    sum += term;
    size += Math.abs(term);
  }
  return size <= Number.MAX_SAFE_INTEGER ? sum : activity(row, solution);
}
