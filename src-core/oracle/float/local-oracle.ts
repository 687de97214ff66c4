import { type Answer, type Query, UNSUITED } from "../oracle.ts";
import { toFrontMatrix } from "./front-matrix.ts";
import type { FrontSweep } from "./front-sweep.ts";
import { FrontSweeper } from "./front-sweeper.ts";
import { sessionsFor } from "./highs-session.ts";
import { solveLinear } from "./linear.ts";
import { solveMixed } from "./mixed.ts";
import type { FloatOracle, FloatProblem, FloatSubproblem } from "./problem.ts";
import { hasFreeIntegers, toFloatProgram } from "./program.ts";
import { HeadStart, searchTree } from "./tree.ts";

/** Solves linear and mixed-integer subproblems on the calling thread. */
export function createLocalFloatOracle(problem: FloatProblem): Promise<FloatOracle> {
  const headStart = new HeadStart();

  /** Null if the problem does not suit the kernel. */
  let sweeper: Promise<FrontSweeper | null> | undefined;
  /** The same for the problem under the latest cap. */
  let capped: { key: string; sweeper: Promise<FrontSweeper | null> } | undefined;

  async function solve(query: Query<FloatSubproblem>): Promise<Answer> {
    const program = toFloatProgram(problem, query.subproblem), inSession = sessionsFor(query);
    if (hasFreeIntegers(program)) return await solveMixed(inSession, program, query, headStart);
    // Where the rows imply bounds on every variable, it is plain that there is no direction.
    if (query.subproblem.direction && query.rigour === "standard" && query.solver !== "highs") {
      const answer = searchTree(program, query);
      if (answer.status === "infeasible") return answer;
    }
    return await inSession((session) => solveLinear(session, program));
  }

  async function createSweeper(query: Query<FrontSweep>): Promise<FrontSweeper | null> {
    const { frame, cap } = query.subproblem, inSession = sessionsFor(query);
    const part = cap ? { ...problem, constraints: [...problem.constraints, cap] } : problem;
    const posed = await toFrontMatrix(
      part,
      frame,
      (lp) => inSession((session) => solveLinear(session, lp)),
    );
    return posed ? new FrontSweeper(posed) : null;
  }

  function sweeperFor(query: Query<FrontSweep>): Promise<FrontSweeper | null> {
    if (!query.subproblem.cap) return sweeper ??= createSweeper(query);
    const key = JSON.stringify(query.subproblem.cap);
    if (capped?.key !== key) {
      dispose(capped?.sweeper);
      capped = { key, sweeper: createSweeper(query) };
    }
    return capped.sweeper;
  }

  return Promise.resolve({
    concurrency: 1,
    solve: (query) => Promise.resolve(query).then(solve),
    sweep: async (query) => (await sweeperFor(query))?.sweep(query) ?? UNSUITED,
    close() {
      dispose(sweeper);
      dispose(capped?.sweeper);
      [sweeper, capped] = [Promise.resolve(null), undefined];
    },
  });
}

/** After any sweep that is already waiting for it. */
function dispose(sweeper?: Promise<FrontSweeper | null>): void {
  sweeper?.then((made) => made?.dispose(), () => {});
}
