// What a solver's answer must pass, recomputed from the program alone.
import { OPTIMALITY_GAP, ROW_TOLERANCE, SCALED_FAR_BOUND } from "../../tolerances.ts";
import type { SidedRow } from "./problem.ts";
import { type FloatProgram, hasFreeIntegers } from "./program.ts";
import { Sum } from "./sum.ts";

/** Bounds and integrality hold exactly. Only continuous terms earn a row any tolerance. */
export function isFeasible(program: FloatProgram, solution: Float64Array): boolean {
  const { lower, upper, integer, rows } = program;
  const isAllowed = (x: number, j: number): boolean =>
    (integer[j] ? Number.isSafeInteger(x) : Number.isFinite(x)) && x >= lower[j] && x <= upper[j];
  const holds = (row: SidedRow): boolean => {
    const { indices, values } = row;
    let sum = 0, size = 0, tolerance = 0;
    for (let i = 0; i < indices.length; i++) {
      const j = indices[i], term = values[i] * solution[j];
      sum += term;
      size += Math.abs(term);
      if (!integer[j] && lower[j] !== upper[j]) tolerance += ROW_TOLERANCE * Math.abs(term);
    }
    // The plain sum decides, unless its rounding could.
    const sure = tolerance - indices.length * Number.EPSILON * size;
    if (sum - row.upper <= sure && row.lower - sum <= sure) return true;
    const respects = (side: number, sign: number): boolean => {
      if (side === sign * Infinity) return true;
      const { value, noise } = Sum.of(row, solution).add(-side);
      return sign * value <= tolerance + noise;
    };
    return respects(row.lower, -1) && respects(row.upper, 1);
  };
  return solution.length === lower.length && solution.every(isAllowed) && rows.every(holds);
}

/** How far a dual bound may lie from a solution's cost. */
export function allowedGap(program: FloatProgram, cost: Sum): number {
  return OPTIMALITY_GAP[hasFreeIntegers(program) ? "mixed" : "linear"] * cost.size;
}

export function proves(program: FloatProgram, solution: Float64Array, bound: number): boolean {
  const cost = Sum.of(program.cost, solution);
  return Math.abs(cost.value - bound) <= allowedGap(program, cost);
}

/**
 * The bound on a scaled program's cost that follows from any multipliers of its rows, or undefined
 * if there is none. Where the cost is empty, a positive bound proves infeasibility.
 */
export function lagrangianBound(program: FloatProgram, multipliers: Float64Array): Sum | undefined {
  const { lower, upper, integer, cost, rows } = program;
  const reducedCosts = lower.map(() => new Sum());
  cost.indices.forEach((j, i) => reducedCosts[j].add(cost.values[i]));
  const bound = new Sum();
  rows.forEach((row, r) => {
    const multiplier = multipliers[r];
    const side = multiplier > 0 ? row.lower : row.upper;
    if (multiplier === 0 || !Number.isFinite(side)) return;
    bound.add(multiplier * side);
    row.indices.forEach((j, i) => reducedCosts[j].add(-multiplier * row.values[i]));
  });
  for (const [j, { value, size, noise }] of reducedCosts.entries()) {
    const cheapest = value > 0 ? lower[j] : upper[j];
    const isFar = integer[j] ? !Number.isFinite(cheapest) : Math.abs(cheapest) > SCALED_FAR_BOUND;
    if (value === 0 || (isFar && Math.abs(value) <= ROW_TOLERANCE * size)) continue;
    if (!Number.isFinite(cheapest)) return undefined;
    bound.add(value * cheapest);
    bound.noise += noise * Math.abs(cheapest);
  }
  return bound;
}

export function withZeros(multipliers: Float64Array, dust: number): Float64Array {
  return multipliers.map((value) => Math.abs(value) <= dust ? 0 : value);
}
