import type { IntegerProblem } from "../model/integer-problem.ts";
import type { HighsSolver } from "./highs-solver.ts";
import type { Answer, Oracle, Query } from "./oracle.ts";
import { hasCrossedBounds, type Program, toProgram } from "./program.ts";
import { answerOf, Race } from "./race.ts";
import { IntegerTree } from "./tree/integer-tree.ts";

/** Solves on the calling thread: by the tree kernel, by HiGHS, or by whichever is done first. */
export function createLocalOracle(problem: IntegerProblem): Oracle {
  const race = new Race();
  let tree: IntegerTree | undefined;
  let highs: Promise<HighsSolver> | undefined;

  async function askHighs(program: Program, query: Query): Promise<Answer> {
    // Loading it takes longer than many whole frontiers.
    highs ??= import("./highs-solver.ts").then(({ HighsSolver }) => HighsSolver.load(problem));
    return (await highs).solve(program, query);
  }

  async function solve(query: Query): Promise<Answer> {
    const { subproblem, rigour, solver = "auto", seconds, isAbandoned } = query;
    const deadline = performance.now() + 1000 * seconds;
    const program = toProgram(problem, subproblem);
    if (hasCrossedBounds(program)) return { status: "infeasible" };
    const wantsTree = rigour === "standard" &&
      (solver === "tree" || (solver === "auto" && race.admitsTree()));
    const search = wantsTree && (tree ??= new IntegerTree(problem)).minimisation(program, query);
    if (!search) return await askHighs(program, query);
    try {
      if (solver === "auto") {
        return await race.run(search, query, (rest) => askHighs(program, rest));
      }
      if (search.advance(deadline, isAbandoned) !== "in-doubt") return answerOf(search);
      return await askHighs(program, {
        ...query,
        seconds: Math.max(0, deadline - performance.now()) / 1000,
      });
    } finally {
      search.dispose();
    }
  }

  return {
    concurrency: 1,
    solve,
    sweep: (query) =>
      Promise.resolve().then(() => (tree ??= new IntegerTree(problem)).sweep(query)),
    close() {
      tree?.dispose();
      highs?.then((solver) => solver.dispose(), () => {});
    },
  };
}
