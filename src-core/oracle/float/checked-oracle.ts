// The only way from a method to a solver for a model with continuous variables. As for integer
// models, a method sees a proven answer or none at all.
import { ROW_TOLERANCE } from "../../tolerances.ts";
import { Halt, Infeasible, surely, Unbounded } from "../halt.ts";
import { Journal } from "../journal.ts";
import { isNarrowed, isOverModel, type Rigour, RIGOURS } from "../oracle.ts";
import { SupervisedSolver, type Supervision } from "../supervision.ts";
import { allowedGap, isFeasible, proves } from "./checks.ts";
import type { Edge } from "./front.ts";
import type { FrontSweep, FrontSweepAnswer } from "./front-sweep.ts";
import { FloatLedger, type FloatSolution } from "./ledger.ts";
import type { FloatOracle, FloatProblem, FloatSubproblem } from "./problem.ts";
import { type FloatProgram, toFloatProgram } from "./program.ts";
import { Sum, withoutDust } from "./sum.ts";

export type Swept = Pick<FrontSweepAnswer, "reached" | "doubtful"> & { edges: Edge[] };

type Verdict = { solution: FloatSolution | undefined } | { doubt: string };

export class CheckedFloatOracle {
  readonly ledger: FloatLedger = new FloatLedger();
  readonly journal: Journal<FloatSolution> = new Journal();
  readonly #solver: SupervisedSolver<FloatSubproblem>;
  #whole?: FloatProgram;

  constructor(
    readonly problem: FloatProblem,
    private readonly oracle: FloatOracle,
    supervision: Supervision,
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
   * `start`, or else from the best solution met so far.
   * @throws {Halt | Infeasible | Unbounded}
   */
  async minimize(
    subproblem: FloatSubproblem,
    start?: Float64Array,
  ): Promise<FloatSolution | undefined> {
    const program = toFloatProgram(this.problem, subproblem);
    const recalled = this.journal.recall(subproblem);
    if (recalled && isFeasible(program, recalled.values)) {
      this.ledger.addSolution(recalled);
      const holds = this.ledger.addClaim(subproblem, boundBelow(program, recalled));
      if (holds && this.ledger.consistent) return recalled;
    }
    let doubt = "";
    for (const rigour of RIGOURS) {
      const verdict = await this.#attempt(subproblem, program, rigour, start);
      if (!this.ledger.consistent) {
        throw new Halt("solver-fault", "the solver contradicted one of its earlier answers");
      }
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
  minimizeFeasible(
    subproblem: FloatSubproblem,
    start?: Float64Array,
  ): Promise<FloatSolution> {
    return surely(this.minimize(subproblem, start));
  }

  /**
   * A sweep's claim, with verified edges. One that the solver botched leaves its stretch in doubt.
   * Undefined if the solver declines.
   * @throws {Halt}
   */
  async sweep(request: FrontSweep): Promise<Swept | undefined> {
    const answer = await this.#solver.sweep(request);
    if (answer?.status !== "swept") return undefined;
    const { integer } = this.problem;
    const vertices = answer.vertices.map((values) => this.solutionOf(values));
    const edges: Edge[] = [], { reached } = answer;
    for (const [from, to] of answer.edges.map((ends) => ends.map((end) => vertices[end]))) {
      if (from && to && from.values.every((x, j) => !integer[j] || x === to.values[j])) {
        edges.push({ from, to });
      }
    }
    const doubtful = edges.length === answer.edges.length
      ? answer.doubtful
      : [request.from, reached];
    return { edges, reached, doubtful };
  }

  /** Undefined unless these values solve the model. */
  solutionOf(values: Float64Array): FloatSolution | undefined {
    return this.#verify(this.#whole ??= toFloatProgram(this.problem, this.anySolution()), values);
  }

  /** The subproblem that asks for any solution at all. */
  anySolution(): FloatSubproblem {
    const { objectives } = this.problem;
    return { weights: objectives.map(() => 0), limits: objectives.map(() => Infinity) };
  }

  /** Constraints that seem to conflict even without integrality. A hint, which proves nothing. */
  async suspects(constraints: readonly number[]): Promise<number[] | undefined> {
    const subproblem = { ...this.anySolution(), constraints, relaxed: true };
    const answer = await this.#solver.ask({ subproblem, rigour: "standard" });
    return answer.status === "infeasible" ? answer.suspects : undefined;
  }

  async #attempt(
    subproblem: FloatSubproblem,
    program: FloatProgram,
    rigour: Rigour,
    start?: Float64Array,
  ): Promise<Verdict> {
    const ledger = hasModelSolutions(subproblem) ? this.ledger : undefined;
    const keep = (values: Float64Array): FloatSolution | undefined => {
      const solution = this.#verify(program, values);
      if (solution) ledger?.addSolution(solution);
      return solution;
    };
    const answer = await this.#solver.ask({
      subproblem,
      rigour,
      start: start ?? ledger?.best(subproblem)?.values,
      onSolution: ledger && keep,
    });
    const solution = "values" in answer && answer.values ? keep(answer.values) : undefined;

    let bound = Infinity;
    switch (answer.status) {
      case "time-limit":
        throw new Halt("time-limit");
      case "doubt":
        return { doubt: answer.detail };
      case "optimal": {
        if (!solution) return { doubt: "the solver's solution breaks a constraint" };
        if (!proves(program, solution.values, Number(answer.dualBound))) {
          return { doubt: "the solver's bound does not prove its solution optimal" };
        }
        bound = boundBelow(program, solution);
        break;
      }
      case "infeasible":
      case "infeasible-or-unbounded":
        if (isWholeModel(subproblem) && subproblem.weights.some((weight) => weight !== 0)) {
          await this.#proveInfeasibleOrUnbounded(subproblem);
          return { doubt: "the solver found no optimum where one exists" };
        }
        if (answer.status !== "infeasible") return { doubt: "the solver could not decide" };
    }
    if (!isNarrowed(subproblem) && ledger?.addClaim(subproblem, bound) === false) {
      return { doubt: "the solver missed a solution that is already known" };
    }
    return { solution };
  }

  #verify(program: FloatProgram, values: Float64Array): FloatSolution | undefined {
    if (!isFeasible(program, values)) return undefined;
    const point = this.problem.objectives.map((row) => withoutDust(Sum.of(row, values).decimal));
    return { values, point };
  }

  /** Throws whichever is true of the model; returns if neither is. */
  async #proveInfeasibleOrUnbounded({ weights }: FloatSubproblem): Promise<void> {
    const any = this.anySolution();
    await this.minimize(any);
    for (const [k, objective] of this.problem.objectives.entries()) {
      if (weights[k] === 0) continue;
      const ray = await this.minimize({ ...any, limits: any.limits.with(k, -1), direction: true });
      if (!ray) continue;
      const { value, size } = Sum.of(objective, ray.values);
      if (value < -ROW_TOLERANCE * size) throw new Unbounded(k, ray.values);
    }
  }
}

/** What it means that a solution is optimal. */
function boundBelow(program: FloatProgram, { values }: FloatSolution): number {
  const cost = Sum.of(program.cost, values);
  return cost.value - allowedGap(program, cost);
}

function hasModelSolutions(subproblem: FloatSubproblem): boolean {
  return isOverModel(subproblem) && !subproblem.relaxed;
}

function isWholeModel(subproblem: FloatSubproblem): boolean {
  return hasModelSolutions(subproblem) && !isNarrowed(subproblem) &&
    !subproblem.limits.some(Number.isFinite);
}
