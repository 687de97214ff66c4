import type { Highs } from "highs";
import { messageOf } from "../input-error.ts";
import type { IntegerProblem } from "../model/integer-problem.ts";
import { TRUSTED_ACTIVITY } from "../tolerances.ts";
import { searchExactly } from "./exact/search.ts";
import { hasSafeRows, hasSafeValues, isSafeCost, isSafeRow, isSafeValue } from "./float-safety.ts";
import { HighsMilp } from "./highs-milp.ts";
import { loadHighs } from "./highs-runtime.ts";
import { MinimaxProgram } from "./minimax.ts";
import type { Answer, Query } from "./oracle.ts";
import type { Program } from "./program.ts";

/** HiGHS's own search where floats are safe, and the exact search that it guides elsewhere. */
export class HighsSolver {
  readonly #hasSafeRows: boolean;
  #milp?: HighsMilp;

  private constructor(private readonly highs: Highs, private readonly problem: IntegerProblem) {
    this.#hasSafeRows = problem.lower.length > 0 && hasSafeRows(problem);
  }

  static async load(problem: IntegerProblem): Promise<HighsSolver> {
    return new HighsSolver(await loadHighs(), problem);
  }

  solve(program: Program, query: Query): Answer {
    const isSafe = query.rigour !== "exact" && this.#hasSafeRows && hasSafeValues(program);
    const { rows } = query.subproblem;
    if (!program.pieces && !rows) {
      const milp = (): HighsMilp => this.#milp ??= new HighsMilp(this.highs, program);
      return this.#search(program, query, isSafe ? milp : undefined);
    }
    const suits = isSafe && (rows ?? []).every(isSafeRow);
    if (!program.pieces) return this.#searchApart(program, query, suits);
    const minimax = new MinimaxProgram(this.problem, program, query.subproblem);
    const hasSafePieces = minimax.rows.slice(program.rows.length)
      .every((row) => isSafeRow(row) && Math.abs(Number(row.upper)) <= TRUSTED_ACTIVITY);
    return minimax.restate(this.#searchApart(minimax, minimax.pose(query), suits && hasSafePieces));
  }

  dispose(): void {
    this.#milp?.dispose();
  }

  /** For a program with rows of its own, which the lasting model lacks. */
  #searchApart(program: Program, query: Query, isSafe: boolean): Answer {
    const added = program.lower.length - this.problem.lower.length;
    let own: HighsMilp | undefined;
    const milp = (): HighsMilp => own = new HighsMilp(this.highs, program, added);
    try {
      return this.#search(program, query, isSafe ? milp : undefined);
    } finally {
      own?.dispose();
    }
  }

  #search(program: Program, query: Query, milp?: () => HighsMilp): Answer {
    if (!milp || !isSafeCost(program.cost)) return searchExactly(this.highs, program, query);
    try {
      const answer = milp().solve(program, query);
      if (answer.status !== "optimal") return answer;
      // How large a variable without a bound gets shows only now.
      if (answer.values.subarray(0, this.problem.lower.length).every(isSafeValue)) return answer;
    } catch (error) {
      // A refused call leaves HiGHS usable; a WebAssembly trap does not.
      if (!(error instanceof this.highs.errors.HighsError)) throw error;
      return { status: "doubt", detail: messageOf(error) };
    }
    return searchExactly(this.highs, program, query);
  }
}
