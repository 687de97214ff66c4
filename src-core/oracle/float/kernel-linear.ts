// A linear program by the kernel's dual simplex, which spares a small model the loading of HiGHS.
// Like HiGHS it only suggests: its solution and multipliers must pass the same checks.
import { Arena } from "../tree/arena.ts";
import { Certificate } from "../tree/certificate.ts";
import { Domain } from "../tree/domain.ts";
import { DualSimplex, OPTIMAL } from "../tree/dual-simplex.ts";
import { Matrix, suitsTree } from "../tree/matrix.ts";
import { Tableau } from "../tree/tableau.ts";
import { impliedBounds } from "./big-m.ts";
import { type Optimum, provenOptimum } from "./linear.ts";
import { type FloatProgram, relax, withoutFixed } from "./program.ts";
import { unscaled } from "./scaling.ts";

/** Tableau entries times pivots. Nothing interrupts it, and beyond this HiGHS is worth loading. */
const MOST_WORK = 5e7;
/** An implied bound is moved out by this share of the range, so that no optimum rests on it. */
const CLEARANCE = 0.01;

/** Undefined unless it proves an optimum. */
export function solveLinearByKernel(original: FloatProgram): Optimum | undefined {
  const reduced = withoutFixed(relax(original)), { integer, rows, cost } = reduced;
  const box = impliedBounds(reduced);
  const clearance = (j: number): number => CLEARANCE * (box.upper[j] - box.lower[j]);
  const lower = reduced.lower.map((bound, j) => Math.max(bound, box.lower[j] - clearance(j)));
  const upper = reduced.upper.map((bound, j) => Math.min(bound, box.upper[j] + clearance(j)));
  if (!suitsTree(lower, upper, rows.length + 1)) return undefined;
  const matrix = new Matrix({ lower, upper, integer, constraints: rows, goals: [cost] });
  const entries = matrix.rowCount * (matrix.variableCount + 8);
  const domain = new Domain(matrix), simplex = new DualSimplex(domain);
  const arena = Arena.take(entries + 8), tableau = new Tableau(arena);
  try {
    tableau.factorise(domain);
    if (simplex.solve(tableau, Infinity, MOST_WORK / entries) !== OPTIMAL) return undefined;
    const certificate = new Certificate(domain);
    certificate.fromCosts(tableau);
    const rowDual = certificate.multipliers.map((y) => -y / certificate.weights[0]);
    const suggestion = { colValue: refinedVertex(tableau, matrix), rowDual };
    return provenOptimum(suggestion, relax(original), unscaled(reduced), reduced.offset);
  } finally {
    arena.release();
  }
}

/** The tableau's solution, corrected once by what the original rows say that it is off. */
function refinedVertex(tableau: Tableau, matrix: Matrix): Float64Array {
  const { basic, basicValue, rowCount, nonbasic, nonbasicValue, columnCount } = tableau;
  const { variableCount: n, constraintCount, rowStart, rowVariable, rowValue, scale } = matrix;
  const values = new Float64Array(n);
  for (let c = 0; c < columnCount; c++) if (nonbasic[c] < n) values[nonbasic[c]] = nonbasicValue[c];
  for (let r = 1; r < rowCount; r++) if (basic[r] < n) values[basic[r]] = basicValue[r];
  const refined = values.slice();
  for (let c = 0; c < columnCount; c++) {
    const i = nonbasic[c] - n;
    if (i < 0 || i >= constraintCount) continue;
    let error = nonbasicValue[c];
    for (let e = rowStart[i]; e < rowStart[i + 1]; e++) {
      error -= scale[i] * rowValue[e] * values[rowVariable[e]];
    }
    for (let r = 1; r < rowCount; r++) {
      if (basic[r] < n) refined[basic[r]] += error * tableau.entries[r * tableau.stride + c];
    }
  }
  return refined;
}
