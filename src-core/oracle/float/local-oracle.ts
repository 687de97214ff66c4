import { loadHighs } from "../highs-runtime.ts";
import { type Answer, type Query, UNSUITED } from "../oracle.ts";
import { toFrontMatrix } from "./front-matrix.ts";
import type { FrontSweep, FrontSweepAnswer } from "./front-sweep.ts";
import { FrontSweeper } from "./front-sweeper.ts";
import { HighsSession } from "./highs-session.ts";
import { solveLinear } from "./linear.ts";
import { solveMixed } from "./mixed.ts";
import type { FloatOracle, FloatProblem, FloatSubproblem } from "./problem.ts";
import { hasFreeIntegers, toFloatProgram } from "./program.ts";
import { HeadStart } from "./tree.ts";

/** Solves linear and mixed-integer subproblems on the calling thread. */
export async function createLocalFloatOracle(problem: FloatProblem): Promise<FloatOracle> {
  const highs = await loadHighs(), headStart = new HeadStart();

  /** Null once the problem has turned out not to suit the kernel. */
  let sweeper: FrontSweeper | null | undefined;
  /** The same for the problem under the latest cap. */
  let capped: { key: string; sweeper: FrontSweeper | null } | undefined;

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
          ? solveMixed(session, program, query, headStart)
          : solveLinear(session, program),
    );
  }

  function createSweeper(query: Query<FrontSweep>): FrontSweeper | null {
    const { frame, cap } = query.subproblem;
    const part = cap ? { ...problem, constraints: [...problem.constraints, cap] } : problem;
    const posed = inSession(
      query,
      (session) => toFrontMatrix(part, frame, (lp) => solveLinear(session, lp)),
    );
    return posed ? new FrontSweeper(posed) : null;
  }

  function sweep(query: Query<FrontSweep>): FrontSweepAnswer | Answer {
    if (!query.subproblem.cap) {
      if (sweeper === undefined) sweeper = createSweeper(query);
      return sweeper?.sweep(query) ?? UNSUITED;
    }
    const key = JSON.stringify(query.subproblem.cap);
    if (capped?.key !== key) {
      capped?.sweeper?.dispose();
      capped = { key, sweeper: createSweeper(query) };
    }
    return capped.sweeper?.sweep(query) ?? UNSUITED;
  }

  return {
    concurrency: 1,
    solve: (query) => Promise.resolve(query).then(solve),
    sweep: (query) => Promise.resolve(query).then(sweep),
    close() {
      sweeper?.dispose();
      capped?.sweeper?.dispose();
      [sweeper, capped] = [null, undefined];
    },
  };
}
