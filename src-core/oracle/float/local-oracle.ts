import { loadHighs } from "../highs-runtime.ts";
import type { Answer, Query } from "../oracle.ts";
import { toFrontMatrix } from "./front-matrix.ts";
import type { FrontSweep, FrontSweepAnswer } from "./front-sweep.ts";
import { FrontSweeper } from "./front-sweeper.ts";
import { HighsSession } from "./highs-session.ts";
import { solveLinear } from "./linear.ts";
import { solveMixed } from "./mixed.ts";
import type { FloatOracle, FloatProblem, FloatSubproblem } from "./problem.ts";
import { hasFreeIntegers, toFloatProgram } from "./program.ts";

/** Solves linear and mixed-integer subproblems on the calling thread. */
export async function createLocalFloatOracle(problem: FloatProblem): Promise<FloatOracle> {
  const highs = await loadHighs();

  /** Null once the problem has turned out not to suit the kernel. */
  let sweeper: FrontSweeper | null | undefined;

  function inSession<Result>(
    query: Query<unknown>,
    work: (session: HighsSession) => Result,
  ): Result {
    const session = new HighsSession(highs, query);
    try {
      return work(session);
    } finally {
      session.model.dispose();
    }
  }

  function solve(query: Query<FloatSubproblem>): Answer {
    const program = toFloatProgram(problem, query.subproblem);
    return inSession(
      query,
      (session) =>
        hasFreeIntegers(program)
          ? solveMixed(session, program, query)
          : solveLinear(session, program),
    );
  }

  function sweep(query: Query<FrontSweep>): FrontSweepAnswer | Answer {
    if (sweeper === undefined) {
      const posed = inSession(
        query,
        (session) =>
          toFrontMatrix(problem, query.subproblem.frame, (lp) => solveLinear(session, lp)),
      );
      sweeper = posed ? new FrontSweeper(posed) : null;
    }
    return sweeper?.sweep(query) ?? { status: "doubt", detail: "the model does not suit the tree" };
  }

  return {
    concurrency: 1,
    solve: (query) => Promise.resolve(query).then(solve),
    sweep: (query) => Promise.resolve(query).then(sweep),
    close() {
      sweeper?.dispose();
      sweeper = null;
    },
  };
}
