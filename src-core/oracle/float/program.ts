import { CANCELLATION } from "../../tolerances.ts";
import type { FloatRow } from "../highs-runtime.ts";
import type { Columns, FloatProblem, FloatSubproblem, SidedRow } from "./problem.ts";
import { Sum } from "./sum.ts";

/** A subproblem written out. Its rows are the problem's constraints, its objectives, and then any others. */
export type FloatProgram = Columns & {
  readonly cost: FloatRow;
  readonly rows: readonly SidedRow[];
};

const NO_ROW: SidedRow = { indices: [], values: [], lower: -Infinity, upper: Infinity };

export function toFloatProgram(problem: FloatProblem, subproblem: FloatSubproblem): FloatProgram {
  const { weights, limits, sides, costRow, direction, relaxed, bounds = problem } = subproblem;
  const kept = subproblem.constraints && new Set(subproblem.constraints);
  const side = (value: number): number => direction && Number.isFinite(value) ? 0 : value;
  const constraints = problem.constraints.map((row, i) => {
    const { lower, upper } = sides?.get(i) ?? row;
    return kept?.has(i) === false ? NO_ROW : between(row, side(lower), side(upper));
  });
  const count = problem.lower.length;
  const program = {
    lower: bounds.lower.map(side),
    upper: bounds.upper.map(side),
    integer: problem.integer,
    cost: costRow
      ? combine([problem.constraints[costRow.constraint]], [costRow.sign], count)
      : subproblem.cost ?? combine(problem.objectives, weights, count),
    rows: constraints.concat(
      problem.objectives.map((row, k) => between(row, -Infinity, limits[k])),
      subproblem.rows ?? [],
    ),
  };
  // Some multiple of a direction is whole wherever it must be.
  return direction || relaxed ? relax(program) : program;
}

export function relax(program: FloatProgram): FloatProgram {
  return { ...program, integer: program.integer.map(() => false) };
}

export function hasFreeIntegers({ lower, upper, integer }: Columns): boolean {
  return integer.some((isInteger, j) => isInteger && lower[j] < upper[j]);
}

/** The linear program that is left once every integer variable is fixed at its rounded value. */
export function sliceAt(program: FloatProgram, values: Float64Array): FloatProgram {
  const { lower, upper, integer } = program;
  const fix = (bound: number, j: number): number =>
    integer[j] ? Math.min(upper[j], Math.max(lower[j], Math.round(values[j]))) : bound;
  return { ...program, lower: lower.map(fix), upper: upper.map(fix) };
}

/**
 * Moves fixed variables into the rows' sides and sets them to zero, so that a switched big-M term
 * no longer hides a row's small ones. `offset` is what they cost.
 */
export function withoutFixed(program: FloatProgram): FloatProgram & { offset: number } {
  const { lower, upper, integer } = program;
  const isFree = (j: number): boolean => lower[j] !== upper[j];
  const part = ({ indices, values }: FloatRow, free: boolean): FloatRow => ({
    indices: indices.filter((j) => isFree(j) === free),
    values: values.filter((_, i) => isFree(indices[i]) === free),
  });
  const rows = program.rows.map((row) => {
    if (row.indices.every(isFree)) return row;
    const fixed = part(row, false);
    const rest = (side: number): number =>
      Number.isFinite(side) ? -Sum.of(fixed, lower).add(-side).decimal : side;
    return between(part(row, true), rest(row.lower), rest(row.upper));
  });
  return {
    lower: lower.map((bound, j) => isFree(j) ? bound : 0),
    upper: upper.map((bound, j) => isFree(j) ? bound : 0),
    integer,
    cost: part(program.cost, true),
    rows,
    offset: Sum.of(part(program.cost, false), lower).value,
  };
}

function between({ indices, values }: FloatRow, lower: number, upper: number): SidedRow {
  return lower === -Infinity && upper === Infinity ? NO_ROW : { indices, values, lower, upper };
}

/** Terms that cancel are left out: their dust would make the row look badly scaled. */
export function combine(
  rows: readonly FloatRow[],
  weights: readonly number[],
  count: number,
): FloatRow {
  const [dense, sizes] = [new Float64Array(count), new Float64Array(count)];
  rows.forEach(({ indices, values }, k) =>
    indices.forEach((j, i) => {
      dense[j] += weights[k] * values[i];
      sizes[j] += Math.abs(weights[k] * values[i]);
    })
  );
  const indices = [...dense.keys()].filter((j) => Math.abs(dense[j]) > CANCELLATION * sizes[j]);
  return { indices, values: indices.map((j) => dense[j]) };
}
