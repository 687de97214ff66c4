// Solves a program without its integrality. HiGHS only suggests: an optimum needs a solution and
// multipliers that pass our own checks, and infeasibility needs a Farkas proof that does.
import { SCALED_DUST, SCALED_LP_FEASIBILITY } from "../../tolerances.ts";
import type { Answer } from "../oracle.ts";
import { isFeasible, lagrangianBound, proves, withZeros } from "./checks.ts";
import { provenConflict } from "./farkas.ts";
import { type HighsSession, readValues } from "./highs-session.ts";
import type { SidedRow } from "./problem.ts";
import { type FloatProgram, relax, withoutFixed } from "./program.ts";
import { scale, type Scaled, unscaled } from "./scaling.ts";
import { Sum } from "./sum.ts";

export type Optimum = { status: "optimal"; values: Float64Array; dualBound: number };
export type LinearAnswer = Optimum | Exclude<Answer, { status: "optimal" }>;

/** Larger sizes make HiGHS's tolerances finer; without any, the program keeps its own units. */
type Attempt = { readonly careful: boolean; readonly sizes?: readonly [number, number] };

const ATTEMPTS: readonly Attempt[] = [
  { careful: false, sizes: [1, 1] },
  { careful: true, sizes: [1, 1] },
  { careful: true, sizes: [2 ** 14, 2 ** 14] },
  { careful: true },
  { careful: true, sizes: [2 ** -20, 2 ** 24] },
  { careful: true, sizes: [2 ** 28, 1] },
];

export function solveLinear(session: HighsSession, original: FloatProgram): LinearAnswer {
  const reduced = withoutFixed(original);
  if (reduced.lower.some((bound, j) => bound > reduced.upper[j])) return { status: "infeasible" };
  const impossible = reduced.rows.findIndex(isImpossible);
  if (impossible >= 0) return { status: "infeasible", suspects: [impossible] };

  const program = relax(original);
  let last: LinearAnswer = { status: "doubt", detail: "no answer of the solver passed the checks" };
  for (const { careful, sizes } of ATTEMPTS) {
    const scaled = sizes
      ? scale(reduced, { keepIntegers: false, valueSize: sizes[0], costSize: sizes[1] })
      : unscaled(reduced);
    const tolerance = SCALED_LP_FEASIBILITY[careful ? "careful" : "standard"];
    const request = {
      integrality: false,
      options: {
        presolve: careful ? "off" : "choose",
        primal_feasibility_tolerance: tolerance,
        dual_feasibility_tolerance: tolerance,
      },
    };
    const ending = session.solve(scaled.program, request);
    if (ending === "time-limit") return { status: "time-limit" };
    if (ending === "optimal") {
      const optimum = provenOptimum(session.model.getSolution(), program, scaled, reduced.offset);
      if (optimum) return optimum;
    }
    if (ending !== "optimal") {
      const suspects = provenConflict(session, scaled.program, request);
      if (suspects) return { status: "infeasible", suspects };
    }
    if (ending === "no-optimum") last = { status: "infeasible-or-unbounded" };
  }
  return session.isOver ? { status: "time-limit" } : last;
}

function isImpossible({ indices, lower, upper }: SidedRow): boolean {
  return lower > upper || (indices.length === 0 && (lower > 0 || upper < 0));
}

/** Undefined unless a solver's values and multipliers, for the scaled program, prove an optimum. */
export function provenOptimum(
  { colValue, rowDual }: { colValue: Float64Array; rowDual: Float64Array },
  program: FloatProgram,
  scaled: Scaled,
  offset: number,
): Optimum | undefined {
  for (const dust of SCALED_DUST) {
    const values = readValues(program, scaled, colValue, dust);
    if (!isFeasible(program, values)) continue;
    const cost = Sum.of(program.cost, values).value;
    for (const dualDust of SCALED_DUST) {
      const bound = lagrangianBound(scaled.program, withZeros(rowDual, dualDust));
      if (!bound) continue;
      const [level, noise] = [
        offset + bound.value * scaled.costUnit,
        bound.noise * scaled.costUnit,
      ];
      const dualBound = Math.abs(level - cost) <= noise ? cost : level;
      if (proves(program, values, dualBound)) return { status: "optimal", values, dualBound };
    }
  }
}
