import { messageOf } from "../input-error.ts";
import type { IntegerProblem } from "../model/integer-problem.ts";
import { searchExactly } from "./exact/search.ts";
import { hasSafeRows, hasSafeValues, isSafeCost, isSafeValue } from "./float-safety.ts";
import { HighsMilp } from "./highs-milp.ts";
import { loadHighs } from "./highs-runtime.ts";
import type { Answer, Oracle, Query } from "./oracle.ts";
import { hasCrossedBounds, toProgram } from "./program.ts";

/** Solves on the calling thread: with HiGHS where floats are safe, in exact arithmetic elsewhere. */
export async function createLocalOracle(problem: IntegerProblem): Promise<Oracle> {
  const highs = await loadHighs();
  const suitsHighs = problem.lower.length > 0 && hasSafeRows(problem);
  let milp: HighsMilp | undefined;

  function solve(query: Query): Answer {
    const program = toProgram(problem, query.subproblem);
    if (hasCrossedBounds(program)) return { status: "infeasible" };
    const isSafe = suitsHighs && isSafeCost(program.cost) && hasSafeValues(program);
    if (query.rigour === "exact" || !isSafe) return searchExactly(highs, program, query);
    try {
      milp ??= new HighsMilp(highs, program);
      const answer = milp.solve(program, query);
      // How large a variable without a bound gets shows only now.
      if (answer.status !== "optimal" || answer.values.every(isSafeValue)) return answer;
    } catch (error) {
      // A refused call leaves HiGHS usable; a WebAssembly trap does not.
      if (!(error instanceof highs.errors.HighsError)) throw error;
      return { status: "doubt", detail: messageOf(error) };
    }
    return searchExactly(highs, program, query);
  }

  return {
    concurrency: 1,
    solve: (query) => Promise.resolve(query).then(solve),
    close: () => milp?.dispose(),
  };
}
