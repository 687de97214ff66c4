import { loadHighs } from "../highs-runtime.ts";
import type { Answer, Query } from "../oracle.ts";
import { HighsSession } from "./highs-session.ts";
import { solveLinear } from "./linear.ts";
import { solveMixed } from "./mixed.ts";
import type { FloatOracle, FloatProblem, FloatSubproblem } from "./problem.ts";
import { hasFreeIntegers, toFloatProgram } from "./program.ts";

/** Solves linear and mixed-integer subproblems on the calling thread. */
export async function createLocalFloatOracle(problem: FloatProblem): Promise<FloatOracle> {
  const highs = await loadHighs();

  function solve(query: Query<FloatSubproblem>): Answer {
    const program = toFloatProgram(problem, query.subproblem);
    const session = new HighsSession(highs, query);
    try {
      return hasFreeIntegers(program)
        ? solveMixed(session, program, query)
        : solveLinear(session, program);
    } finally {
      session.model.dispose();
    }
  }

  return { concurrency: 1, solve: (query) => Promise.resolve(query).then(solve), close() {} };
}
