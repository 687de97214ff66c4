// The solution that a tableau stands at.
import type { Domain } from "./domain.ts";
import type { Tableau } from "./tableau.ts";

/** In scaled units: how far a vertex may lie outside a bound, or an inexact row. */
const TOLERANCE = 1e-7;

export type Found = { readonly values: Float64Array; readonly point: Float64Array };

/** Whether bounds that were tightened since the last solve have cut the vertex off. */
export function isCutOff(tableau: Tableau, { lower, upper, matrix }: Domain): boolean {
  const { basic, basicValue, rowCount, nonbasic, nonbasicValue, columnCount } = tableau;
  for (let place = 1 - rowCount; place < columnCount; place++) {
    const j = place < 0 ? basic[-place] : nonbasic[place];
    const value = place < 0 ? basicValue[-place] : nonbasicValue[place];
    if (j >= matrix.variableCount) continue;
    if (value < lower[j] - TOLERANCE || value > upper[j] + TOLERANCE) return true;
  }
  return false;
}

/** The vertex with its integers rounded, if the original rows then hold. */
export function roundedVertex(tableau: Tableau, domain: Domain): Found | undefined {
  const { basic, basicValue, rowCount, nonbasic, nonbasicValue, columnCount } = tableau;
  const { lower, upper, matrix } = domain;
  const { variableCount, constraintCount, columnStart, columnRow, columnValue, isInteger } = matrix;
  const values = lower.slice(0, variableCount), activities = domain.atLower.slice();
  for (let place = 1 - rowCount; place < columnCount; place++) {
    const j = place < 0 ? basic[-place] : nonbasic[place];
    if (j >= variableCount) continue;
    const raw = place < 0 ? basicValue[-place] : nonbasicValue[place];
    const value = Math.min(upper[j], isInteger[j] === 1 ? Math.round(raw) : raw);
    if (!(value > lower[j])) continue;
    values[j] = value;
    for (let e = columnStart[j]; e < columnStart[j + 1]; e++) {
      activities[columnRow[e]] += columnValue[e] * (value - lower[j]);
    }
  }
  for (let i = 0; i < constraintCount; i++) {
    const allowed = matrix.drift[i] > 0 ? matrix.drift[i] + TOLERANCE / matrix.scale[i] : 0;
    const excess = Math.max(matrix.rowLower[i] - activities[i], activities[i] - matrix.rowUpper[i]);
    if (excess > allowed) return undefined;
  }
  return { values, point: activities.slice(constraintCount) };
}
