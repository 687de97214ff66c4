import {
  activity,
  type BoundedRow,
  type Domain,
  type IntegerProblem,
  type IntegerRow,
  isFiniteLevel,
  type Level,
} from "../model/integer-problem.ts";
import { larger } from "../model/fraction.ts";
import type { Subproblem } from "./oracle.ts";

/** A subproblem written out. Its rows are the problem's constraints, its objectives, and any others. */
export type Program = Domain & {
  readonly cost: IntegerRow;
  readonly rows: readonly BoundedRow[];
  /** If there are any, the largest is the whole cost: each includes `cost`. */
  readonly pieces?: readonly (IntegerRow & { readonly offset: bigint })[];
};

export function toProgram(problem: IntegerProblem, subproblem: Subproblem): Program {
  const { weights, limits, sides, costRow, direction, bounds = problem } = subproblem;
  const kept = subproblem.constraints && new Set(subproblem.constraints);
  const side = (level: Level): Level => direction && isFiniteLevel(level) ? 0n : level;
  const bound = (value: number): number => direction && Number.isFinite(value) ? 0 : value;
  const constraints = problem.constraints.map((row, i) => {
    if (kept?.has(i) === false) return between(row, -Infinity, Infinity);
    const { lower, upper } = sides?.get(i) ?? row;
    return between(row, side(lower), side(upper));
  });
  return {
    lower: bounds.lower.map(bound),
    upper: bounds.upper.map(bound),
    cost: costRow
      ? times(BigInt(costRow.sign), problem.constraints[costRow.constraint])
      : subproblem.cost ?? weightedCost(problem, weights),
    rows: constraints.concat(
      problem.objectives.map((row, k) => between(row, -Infinity, limits[k])),
      subproblem.rows ?? [],
    ),
    pieces: subproblem.pieces?.map((piece) => ({
      ...weightedCost(problem, piece.weights.map((weight, k) => weight + weights[k])),
      offset: piece.offset,
    })),
  };
}

export function costOf({ cost, pieces }: Program, values: Float64Array): bigint {
  if (!pieces) return activity(cost, values);
  return pieces.map((piece) => activity(piece, values) + piece.offset).reduce(larger);
}

export function between(row: IntegerRow, lower: Level, upper: Level): BoundedRow {
  return { indices: row.indices, coefficients: row.coefficients, lower, upper };
}

function times(factor: bigint, { indices, coefficients }: IntegerRow): IntegerRow {
  return { indices, coefficients: coefficients.map((coefficient) => factor * coefficient) };
}

export function weightedCost(problem: IntegerProblem, weights: readonly bigint[]): IntegerRow {
  const dense: bigint[] = Array(problem.lower.length).fill(0n);
  problem.objectives.forEach(({ indices, coefficients }, k) => {
    if (weights[k] !== 0n) indices.forEach((j, i) => dense[j] += weights[k] * coefficients[i]);
  });
  const indices = [...dense.keys()].filter((j) => dense[j] !== 0n);
  return { indices, coefficients: indices.map((j) => dense[j]) };
}

/** Rounds a solver's values, and returns them only if they then meet every bound and row exactly. */
export function roundIfFeasible(program: Program, raw: Float64Array): Float64Array | undefined {
  const { lower, upper, rows } = program;
  if (raw.length !== lower.length) return undefined;
  // Adding zero turns −0 into 0.
  const values = raw.map((value) => Math.round(value) + 0);
  const inDomain = values.every((x, j) =>
    Number.isSafeInteger(x) && x >= lower[j] && x <= upper[j]
  );
  return inDomain && rows.every((row) => holds(row, values)) ? values : undefined;
}

export function holds(row: BoundedRow, values: Float64Array): boolean {
  const level = activity(row, values);
  return level >= row.lower && level <= row.upper;
}

/** Whether some variable or row is left no value by its own two bounds. */
export function hasCrossedBounds({ lower, upper, rows }: Program): boolean {
  return lower.some((bound, j) => bound > upper[j]) || rows.some((row) => row.lower > row.upper);
}
