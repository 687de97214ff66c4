// Solves a program with integer variables: by HiGHS's search where its bound can be trusted, and by
// our own elsewhere.
import {
  SCALED_DUST,
  SCALED_MILP_FEASIBILITY,
  TRUSTED_SPREAD,
  TRUSTED_VALUE,
} from "../../tolerances.ts";
import type { FloatRow } from "../highs-runtime.ts";
import type { Answer, Query } from "../oracle.ts";
import { branchAndBound } from "./branching.ts";
import { isFeasible, proves } from "./checks.ts";
import { type HighsSession, readValues } from "./highs-session.ts";
import { Incumbent } from "./incumbent.ts";
import { type Optimum, solveLinear } from "./linear.ts";
import { type FloatProgram, sliceAt, withoutFixed } from "./program.ts";
import { magnitudeRange, scale, type Scaled } from "./scaling.ts";

/** HiGHS prunes within an absolute distance of its incumbent, which large costs make harmless. */
const COST_SIZE = 2 ** 10;

export function solveMixed(
  session: HighsSession,
  program: FloatProgram,
  query: Query<unknown>,
): Answer {
  const best = new Incumbent(program, query.onSolution);
  if (query.start) best.offer(query.start);
  const root = solveLinear(session, program);
  if (root.status !== "optimal" && root.status !== "doubt") return root;
  if (root.status === "optimal" && isFeasible(program, root.values)) {
    const optimum = polish(session, program, root.values, root.dualBound);
    if (optimum) return optimum;
  }
  if (query.rigour === "exact") return searchOurselves(session, program, best);

  const reduced = withoutFixed(program);
  const scaled = scale(reduced, { keepIntegers: true, valueSize: 1, costSize: COST_SIZE });
  const tolerance = SCALED_MILP_FEASIBILITY[query.rigour];
  const isFixed = (j: number): boolean => program.lower[j] === program.upper[j];
  const ending = session.solve(scaled.program, {
    integrality: true,
    options: {
      presolve: query.rigour === "careful" ? "off" : "choose",
      mip_feasibility_tolerance: tolerance,
      primal_feasibility_tolerance: tolerance,
      dual_feasibility_tolerance: tolerance,
    },
    start: best.values?.map((value, j) => isFixed(j) ? 0 : value / scaled.units[j]),
    onSolution: (raw) => best.offer(readValues(program, scaled, raw, SCALED_DUST[0])),
  });
  if (ending === "time-limit") return { status: "time-limit", values: best.values };
  const isTrusted = root.status === "optimal" && isWellScaled(scaled) &&
    hasSmallIntegers(program, root.values);
  if (ending === "infeasible" && isTrusted && !best.values) return { status: "infeasible" };
  if (ending === "optimal") {
    const bound = Number(session.model.info.get("mip_dual_bound"));
    const rounded = readValues(program, scaled, session.model.getSolution().colValue, 0);
    const level = Math.abs(bound) <= SCALED_DUST[0] ? 0 : bound * scaled.costUnit;
    const optimum = polish(session, program, rounded, reduced.offset + level);
    if (optimum && isTrusted && hasSmallIntegers(program, optimum.values)) return optimum;
    if (optimum) best.offer(optimum.values);
  }
  if (!isTrusted || query.rigour === "careful") return searchOurselves(session, program, best);
  return { status: "doubt", detail: "the solver's bound does not prove its solution optimal" };
}

/**
 * Fixes the integers and solves the rest again, since an integer that was off by a tolerance may
 * have let a big-M row leak. Undefined unless the bound then proves the solution optimal.
 */
function polish(
  session: HighsSession,
  program: FloatProgram,
  near: Float64Array,
  dualBound: number,
): Optimum | undefined {
  const slice = solveLinear(session, sliceAt(program, near));
  const isProven = slice.status === "optimal" && proves(program, slice.values, dualBound);
  return isProven ? { ...slice, dualBound } : undefined;
}

function searchOurselves(session: HighsSession, program: FloatProgram, best: Incumbent): Answer {
  const answer = branchAndBound(session, program, best);
  if (answer.status !== "optimal") return answer;
  return polish(session, program, answer.values, Number(answer.dualBound)) ?? answer;
}

function isWellScaled({ program }: Scaled): boolean {
  const spread = (row: FloatRow): number => {
    const [least, most] = magnitudeRange(row);
    return most / least;
  };
  return spread(program.cost) <= TRUSTED_SPREAD.cost &&
    program.rows.every((row) => spread(row) <= TRUSTED_SPREAD.row);
}

function hasSmallIntegers({ lower, upper, integer }: FloatProgram, values: Float64Array): boolean {
  return values.every((value, j) =>
    !integer[j] || lower[j] === upper[j] || Math.abs(value) <= TRUSTED_VALUE
  );
}
