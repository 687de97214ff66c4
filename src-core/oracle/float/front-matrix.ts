// Restates a problem for the kernel's search along a front: bounded, scaled, and with both goals in
// units of height.
import { Matrix, suitsTree } from "../tree/matrix.ts";
import { impliedBounds, withSmallerSwitches } from "./big-m.ts";
import type { FrontFrame } from "./front-sweep.ts";
import type { LinearAnswer } from "./linear.ts";
import type { FloatProblem } from "./problem.ts";
import { type FloatProgram, toFloatProgram } from "./program.ts";
import { scale } from "./scaling.ts";

/** `units` says what one of the matrix's units of each variable is worth. */
export type FrontMatrix = { readonly matrix: Matrix; readonly units: readonly number[] };

/** In units of height. Solutions at the nadir stay well clear of the bounds that it implies. */
const BEYOND_NADIR = 16;
/** An implied bound is moved out by this share of the range, or vertices would crowd against it. */
const CLEARANCE = 0.01;
/** Each free variable costs two linear programs. */
const MOST_FREE_VARIABLES = 100;

/** Undefined if the problem does not suit the kernel. */
export async function toFrontMatrix(
  problem: FloatProblem,
  { nadir, units: heights }: FrontFrame,
  solveLinear: (program: FloatProgram) => Promise<LinearAnswer>,
): Promise<FrontMatrix | undefined> {
  const count = problem.constraints.length, zeros = problem.lower.map(() => 0);
  if (!suitsTree(zeros, zeros, count + 2)) return undefined;
  const limits = nadir.map((level, k) => level + BEYOND_NADIR * heights[k]);
  const bounded = await withFiniteBounds(
    toFloatProgram(problem, { weights: [0, 0], limits }),
    solveLinear,
  );
  if (!bounded) return undefined;
  const { rows } = withSmallerSwitches(bounded, undefined);
  const goals = problem.objectives.map(({ indices, values }, k) => (
    {
      indices,
      values: values.map((value) => value / heights[k]),
      lower: -Infinity,
      upper: Infinity,
    }
  ));
  const { program, units } = scale(
    { ...bounded, rows: [...rows.slice(0, count), ...goals] },
    { keepIntegers: true, valueSize: 1, costSize: 1 },
  );
  if (!suitsTree(program.lower, program.upper, count + 2)) return undefined;
  const matrix = new Matrix({
    ...program,
    constraints: program.rows.slice(0, count),
    goals: goals.map(({ indices, values }) => (
      { indices, values: values.map((value, i) => value * units[indices[i]]) }
    )),
    tracesFront: true,
  });
  return { matrix, units };
}

async function withFiniteBounds(
  original: FloatProgram,
  solveLinear: (program: FloatProgram) => Promise<LinearAnswer>,
): Promise<FloatProgram | undefined> {
  const program = { ...original, ...impliedBounds(original) }, { lower, upper } = program;
  const least = async (indices: number[], values: number[]): Promise<number> => {
    const answer = await solveLinear({ ...program, cost: { indices, values } });
    return answer.status === "optimal" ? answer.dualBound : NaN;
  };
  const free = [...lower.keys()].filter((j) => lower[j] === -Infinity && upper[j] === Infinity);
  if (free.length > MOST_FREE_VARIABLES) return undefined;
  for (const j of free) {
    const level = await least([j], [1]);
    if (Number.isNaN(level)) return undefined;
    lower[j] = level - CLEARANCE * Math.abs(level);
  }
  // No variable is further from its one bound than all of them are together.
  const open = [...lower.keys()].filter((j) => upper[j] - lower[j] === Infinity);
  if (open.length > 0) {
    const signs = open.map((j) => upper[j] === Infinity ? -1 : 1);
    const nearest = open.map((j, i) => signs[i] < 0 ? -lower[j] : upper[j]);
    const distance = nearest.reduce((sum, term) => sum + term) - await least(open, signs);
    const size = nearest.reduce((sum, term) => sum + Math.abs(term), Math.abs(distance));
    if (Number.isNaN(distance)) return undefined;
    open.forEach((j, i) => {
      if (signs[i] < 0) upper[j] = lower[j] + distance + CLEARANCE * size;
      else lower[j] = upper[j] - distance - CLEARANCE * size;
    });
  }
  const box = impliedBounds(program), { integer } = program;
  const clearance = (j: number): number =>
    integer[j] ? 0 : CLEARANCE * (box.upper[j] - box.lower[j]);
  return {
    ...original,
    lower: box.lower.map((bound, j) =>
      Math.max(original.lower[j], integer[j] ? Math.ceil(bound) + 0 : bound - clearance(j))
    ),
    upper: box.upper.map((bound, j) =>
      Math.min(original.upper[j], integer[j] ? Math.floor(bound) : bound + clearance(j))
    ),
  };
}
