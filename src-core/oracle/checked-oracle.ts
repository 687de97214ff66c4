// The only way from a method to a solver. It counts, keeps the deadline, verifies and retries, so a
// method sees a proven answer or none at all.
import { weaklyDominates } from "../frontier/dominance.ts";
import { activity, type IntegerProblem, isFiniteLevel } from "../model/integer-problem.ts";
import { PROOF_GAP_STEPS } from "../tolerances.ts";
import { Halt, Infeasible, surely, Unbounded } from "./halt.ts";
import { Journal } from "./journal.ts";
import { Ledger, type Solution } from "./ledger.ts";
import {
  isNarrowed,
  isOverModel,
  type Oracle,
  type Rigour,
  RIGOURS,
  type Subproblem,
  type Sweep,
} from "./oracle.ts";
import { costOf, holds, type Program, roundIfFeasible, toProgram } from "./program.ts";
import { SupervisedSolver, type Supervision } from "./supervision.ts";
import { Verifier } from "./verifier.ts";

export type Swept = { solutions: Solution[]; open: Float64Array; inDoubt: boolean };

type Verdict = { solution: Solution | undefined } | { doubt: string };

export class CheckedOracle {
  readonly ledger: Ledger = new Ledger();
  readonly journal: Journal<Solution> = new Journal();
  readonly #solver: SupervisedSolver<Subproblem>;
  #verifier?: Verifier;

  constructor(
    readonly problem: IntegerProblem,
    private readonly oracle: Oracle,
    private readonly supervision: Supervision,
  ) {
    this.#solver = new SupervisedSolver(oracle, supervision);
  }

  get concurrency(): number {
    return this.oracle.concurrency;
  }

  get offersSweeps(): boolean {
    return this.#solver.offersSweeps;
  }

  /** Calls to the solver so far, retries included. */
  get solves(): number {
    return this.#solver.solves;
  }

  /**
   * A proven optimum, or undefined if the subproblem is proven infeasible. The solver starts from
   * the best solution met so far that the limits allow.
   * @throws {Halt | Infeasible | Unbounded}
   */
  async minimize(subproblem: Subproblem): Promise<Solution | undefined> {
    const recalled = this.journal.recall(subproblem);
    if (
      recalled && weaklyDominates(recalled.point, subproblem.limits) &&
      this.ledger.addClaim(subproblem, recalled)
    ) return recalled;
    let doubt = "";
    for (const rigour of RIGOURS.slice(RIGOURS.indexOf(this.supervision.firstRigour))) {
      const verdict = await this.#attempt(subproblem, rigour);
      this.#checkConsistency();
      if ("solution" in verdict) {
        if (!verdict.solution && isWholeModel(subproblem)) throw new Infeasible();
        this.journal.note(subproblem, verdict.solution);
        return verdict.solution;
      }
      doubt = verdict.doubt;
    }
    throw new Halt("solver-fault", doubt);
  }

  /** As `minimize`, for a subproblem that the method knows to have a solution. */
  minimizeFeasible(subproblem: Subproblem): Promise<Solution> {
    return surely(this.minimize(subproblem));
  }

  /**
   * Verified solutions, which weakly dominate every other in the zones outside the open corners.
   * Undefined if the solver declines, or hands in a solution that does not hold.
   * @throws {Halt}
   */
  async sweep(request: Sweep): Promise<Swept | undefined> {
    const answer = await this.#solver.sweep(request);
    if (answer?.status !== "swept") return undefined;
    const verifier = this.#verifier ??= new Verifier(this.problem);
    const solutions = answer.solutions.map((values) => verifier.verify(values));
    if (!solutions.every((solution) => solution !== undefined)) return undefined;
    const { cap } = request;
    if (cap && !solutions.every(({ values }) => holds(cap, values))) return undefined;
    for (const solution of solutions) this.ledger.addSolution(solution);
    this.#checkConsistency();
    return { solutions, open: answer.open, inDoubt: answer.inDoubt };
  }

  /** Undefined unless these values solve the model. Claims are then held against it. */
  solutionOf(values: Float64Array): Solution | undefined {
    const solution = (this.#verifier ??= new Verifier(this.problem)).verify(values);
    if (solution) this.ledger.addSolution(solution);
    return solution;
  }

  /**
   * Lets Stop and the time limit through, during long work without a solve.
   * @throws {Halt}
   */
  async pause(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve));
    this.supervision.signal.throwIfAborted();
  }

  /** The subproblem that asks for any solution at all. */
  anySolution(): Subproblem {
    const { objectives } = this.problem;
    return { weights: objectives.map(() => 0n), limits: objectives.map(() => Infinity) };
  }

  #checkConsistency(): void {
    if (this.ledger.consistent) return;
    throw new Halt("solver-fault", "the solver contradicted one of its earlier answers");
  }

  async #attempt(subproblem: Subproblem, rigour: Rigour): Promise<Verdict> {
    const ledger = isOverModel(subproblem) && !isNarrowed(subproblem) ? this.ledger : undefined;
    const program = toProgram(this.problem, subproblem);
    const keep = (raw: Float64Array): Solution | undefined => {
      const solution = this.#verify(program, raw);
      if (solution) ledger?.addSolution(solution);
      return solution;
    };
    const answer = await this.#solver.ask({
      subproblem,
      rigour,
      start: ledger?.best(subproblem)?.values,
      // With one objective the whole run is this solve, and Stop would leave nothing.
      onSolution: ledger && this.problem.objectives.length === 1 ? keep : undefined,
    });
    const solution = "values" in answer && answer.values ? keep(answer.values) : undefined;

    switch (answer.status) {
      case "time-limit":
        throw new Halt("time-limit");
      case "doubt":
        return { doubt: answer.detail };
      case "optimal":
        if (!solution) return { doubt: "the solver's solution breaks a constraint once rounded" };
        if (!proves(answer.dualBound, costOf(program, solution.values))) {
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

  #verify(program: Program, raw: Float64Array): Solution | undefined {
    const values = roundIfFeasible(program, raw);
    return values && { values, point: this.problem.objectives.map((row) => activity(row, values)) };
  }
}

function isWholeModel(subproblem: Subproblem): boolean {
  return isOverModel(subproblem) && !isNarrowed(subproblem) &&
    !subproblem.limits.some(isFiniteLevel);
}

/** Costs are whole numbers, so a bound within one step of a solution leaves no room for a better. */
function proves(dualBound: number | bigint, cost: bigint): boolean {
  if (typeof dualBound === "bigint") return dualBound === cost;
  return Number.isSafeInteger(Number(cost)) && Math.abs(Number(cost) - dualBound) < PROOF_GAP_STEPS;
}
