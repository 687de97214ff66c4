// Proves a linear program infeasible from the duals of its least violation. HiGHS's own ray is gone
// after presolve, and without presolve it often ends an infeasible solve with no status at all.
import { SCALED_DUST } from "../../tolerances.ts";
import { lagrangianBound, withZeros } from "./checks.ts";
import type { HighsRequest, HighsSession } from "./highs-session.ts";
import type { FloatProgram } from "./program.ts";

/** The rows of a Farkas proof that holds for a scaled program, or undefined if none was found. */
export function provenConflict(
  session: HighsSession,
  program: FloatProgram,
  request: HighsRequest,
): number[] | undefined {
  const violation = program.lower.length;
  const sides = program.rows.flatMap(({ indices, values, lower, upper }, origin) =>
    [{ sign: 1, lower, upper: Infinity }, { sign: -1, lower: -Infinity, upper }]
      .filter(({ lower, upper }) => Number.isFinite(lower) || Number.isFinite(upper))
      .map(({ sign, ...side }) => (
        { ...side, origin, indices: [...indices, violation], values: [...values, sign] }
      ))
  );
  const elastic = {
    lower: [...program.lower, 0],
    upper: [...program.upper, Infinity],
    integer: [...program.integer, false],
    cost: { indices: [violation], values: [1] },
    rows: sides,
  };
  if (session.solve(elastic, request) !== "optimal") return undefined;

  const duals = new Float64Array(program.rows.length);
  session.model.getSolution().rowDual.forEach((dual, i) => duals[sides[i].origin] += dual);
  for (const dust of SCALED_DUST) {
    const multipliers = withZeros(duals, dust);
    const bound = lagrangianBound({ ...program, cost: { indices: [], values: [] } }, multipliers);
    if (bound && bound.value > bound.noise) {
      return [...multipliers.keys()].filter((row) => multipliers[row] !== 0);
    }
  }
}
