// Takes one assignment of the integer variables out of a part of the model, without new variables.
import type { FloatProblem, Restriction } from "../../oracle/float/problem.ts";

/**
 * Disjoint parts that hold all of `part` but the assignment in `values`. One row excludes it for the
 * variables at a bound, as binaries always are. Each other variable gives a part on either side.
 */
export function without(
  problem: FloatProblem,
  part: Restriction,
  values: Float64Array,
): Restriction[] {
  let { lower, upper } = part.bounds ?? problem;
  const { rows } = part, parts: Restriction[] = [];
  const moved = { indices: [] as number[], values: [] as number[], lower: 1, upper: Infinity };
  values.forEach((value, j) => {
    if (!problem.integer[j] || lower[j] === upper[j]) return;
    if (value === lower[j] || value === upper[j]) {
      const inwards = value === lower[j] ? 1 : -1;
      moved.indices.push(j);
      moved.values.push(inwards);
      moved.lower += inwards * value;
      return;
    }
    parts.push(
      { rows, bounds: { lower, upper: upper.with(j, value - 1) } },
      { rows, bounds: { lower: lower.with(j, value + 1), upper } },
    );
    [lower, upper] = [lower.with(j, value), upper.with(j, value)];
  });
  if (moved.indices.length > 0) {
    parts.push({ rows: [...rows ?? [], moved], bounds: { lower, upper } });
  }
  return parts;
}
