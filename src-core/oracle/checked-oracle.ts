// The only way from a method to a solver. It counts, keeps the deadline, verifies and retries, so a
// method sees a proven answer or none at all.
import { messageOf } from "../input-error.ts";
import { activity, type IntegerProblem, isFiniteLevel } from "../model/integer-problem.ts";
import { PROOF_GAP_STEPS } from "../tolerances.ts";
import { Halt, Infeasible, Unbounded } from "./halt.ts";
import { Ledger, type Solution, weightedSum } from "./ledger.ts";
import {
  type Answer,
  type Oracle,
  type Query,
  type Rigour,
  RIGOURS,
  type Subproblem,
} from "./oracle.ts";
import { roundIfFeasible, toProgram } from "./program.ts";

export type Supervision = {
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
  /** Its reason is the `Halt` to end with. */
  readonly signal: AbortSignal;
  readonly firstRigour: Rigour;
};

type Verdict = { solution: Solution | undefined } | { doubt: string };

export class CheckedOracle {
  readonly ledger: Ledger = new Ledger();
  #solves = 0;

  constructor(
    readonly problem: IntegerProblem,
    private readonly oracle: Oracle,
    private readonly supervision: Supervision,
  ) {}

  get concurrency(): number {
    return this.oracle.concurrency;
  }

  /** Calls to the solver so far, retries included. */
  get solves(): number {
    return this.#solves;
  }

  /**
   * A proven optimum, or undefined if the subproblem is proven infeasible. The solver starts from
   * the best solution met so far that the limits allow.
   * @throws {Halt | Infeasible | Unbounded}
   */
  async minimize(subproblem: Subproblem): Promise<Solution | undefined> {
    let doubt = "";
    for (const rigour of RIGOURS.slice(RIGOURS.indexOf(this.supervision.firstRigour))) {
      const verdict = await this.#attempt(subproblem, rigour);
      if (!this.ledger.consistent) {
        throw new Halt("solver-fault", "the solver contradicted one of its earlier answers");
      }
      if ("solution" in verdict) {
        if (!verdict.solution && isWholeModel(subproblem)) throw new Infeasible();
        return verdict.solution;
      }
      doubt = verdict.doubt;
    }
    throw new Halt("solver-fault", doubt);
  }

  /** As `minimize`, for a subproblem that the method knows to have a solution. */
  async minimizeFeasible(subproblem: Subproblem): Promise<Solution> {
    const solution = await this.minimize(subproblem);
    if (!solution) throw new Halt("solver-fault", "the solver found no solution where one exists");
    return solution;
  }

  /** The subproblem that asks for any solution at all. */
  anySolution(): Subproblem {
    const { objectives } = this.problem;
    return { weights: objectives.map(() => 0n), limits: objectives.map(() => Infinity) };
  }

  async #attempt(subproblem: Subproblem, rigour: Rigour): Promise<Verdict> {
    const ledger = isOverModel(subproblem) ? this.ledger : undefined;
    const answer = await this.#ask({
      subproblem,
      rigour,
      start: ledger?.best(subproblem)?.values,
      seconds: (this.supervision.deadline - performance.now()) / 1000,
    });
    const solution = "values" in answer && answer.values
      ? this.#verify(subproblem, answer.values)
      : undefined;
    if (solution) ledger?.addSolution(solution);

    switch (answer.status) {
      case "time-limit":
        throw new Halt("time-limit");
      case "doubt":
        return { doubt: answer.detail };
      case "optimal":
        if (!solution) return { doubt: "the solver's solution breaks a constraint once rounded" };
        if (!proves(answer.dualBound, weightedSum(subproblem.weights, solution.point))) {
          return { doubt: "the solver's bound does not prove its solution optimal" };
        }
        break;
      case "infeasible":
      case "infeasible-or-unbounded":
        // Presolve can take an unbounded model for an infeasible one, so neither word settles it.
        if (isWholeModel(subproblem) && subproblem.weights.some((weight) => weight !== 0n)) {
          await this.#proveInfeasibleOrUnbounded(subproblem);
          return { doubt: "the solver found no optimum where one exists" };
        }
        if (answer.status !== "infeasible") return { doubt: "the solver could not decide" };
    }
    if (ledger?.addClaim(subproblem, solution) === false) {
      return { doubt: "the solver missed a solution that is already known" };
    }
    return { solution };
  }

  /** Throws whichever is true of the model; returns if neither is. */
  async #proveInfeasibleOrUnbounded({ weights }: Subproblem): Promise<void> {
    const any = this.anySolution();
    await this.minimize(any);
    for (const objective of weights.keys()) {
      if (weights[objective] === 0n) continue;
      const limits = any.limits.with(objective, -1n);
      const ray = await this.minimize({ ...any, limits, direction: true });
      if (ray) throw new Unbounded(objective, ray.values);
    }
  }

  #verify(subproblem: Subproblem, raw: Float64Array): Solution | undefined {
    const values = roundIfFeasible(toProgram(this.problem, subproblem), raw);
    return values && { values, point: this.problem.objectives.map((row) => activity(row, values)) };
  }

  /** One call to the solver, which is not waited for once the run is halted. */
  async #ask(query: Query): Promise<Answer> {
    const { signal } = this.supervision;
    signal.throwIfAborted();
    if (query.seconds <= 0) throw new Halt("time-limit");
    this.#solves++;
    const halted = Promise.withResolvers<never>();
    const onAbort = (): void => halted.reject(signal.reason);
    signal.addEventListener("abort", onAbort);
    try {
      return await Promise.race([halted.promise, this.oracle.solve(query)]);
    } catch (error) {
      throw error instanceof Halt ? error : new Halt("solver-fault", messageOf(error));
    } finally {
      signal.removeEventListener("abort", onAbort);
    }
  }
}

/** Whether the subproblem's solutions are solutions of the model. */
function isOverModel({ constraints, direction }: Subproblem): boolean {
  return !constraints && !direction;
}

function isWholeModel(subproblem: Subproblem): boolean {
  return isOverModel(subproblem) && !subproblem.limits.some(isFiniteLevel);
}

/** Costs are whole numbers, so a bound within one step of a solution leaves no room for a better. */
function proves(dualBound: number | bigint, cost: bigint): boolean {
  if (typeof dualBound === "bigint") return dualBound === cost;
  return Number.isSafeInteger(Number(cost)) && Math.abs(Number(cost) - dualBound) < PROOF_GAP_STEPS;
}
