// Proven optima of weighted sums of convex quadratic objectives over whole numbers, in steps. It works
// on the calling thread, in short stretches.
import { weaklyDominates } from "../../frontier/dominance.ts";
import { abs } from "../../model/fraction.ts";
import { isFiniteLevel, type Level } from "../../model/integer-problem.ts";
import { Halt, Infeasible, surely } from "../halt.ts";
import { Journal } from "../journal.ts";
import { Ledger, type Solution } from "../ledger.ts";
import type { Pacer } from "../nonlinear/oracle.ts";
import type { Subproblem } from "../oracle.ts";
import { holds } from "../program.ts";
import { Pseudocosts } from "./branching.ts";
import { type Form, levelOf, type QuadraticProblem } from "./problem.ts";
import { QuadraticRelaxation } from "./relaxation.ts";
import { QuadraticSearch, type Workshop } from "./search.ts";

type WeightedSum = Pick<Subproblem, "weights" | "limits">;

/** Above this cost the relaxation's bounds miss a step, and ties would be told apart one by one. */
const RESOLVED_COST = 10n ** 13n;

export class QuadraticOracle {
  readonly concurrency = 1;
  readonly ledger: Ledger = new Ledger();
  readonly journal: Journal<Solution> = new Journal();
  #workshop?: Workshop;
  #latest: Promise<Solution | undefined> = Promise.resolve(undefined);

  constructor(readonly problem: QuadraticProblem, readonly pacer: Pacer) {}

  /**
   * A proven optimum, or undefined if the subproblem is proven infeasible. No weight may be negative.
   * @throws {Halt | Infeasible}
   */
  minimize(subproblem: WeightedSum): Promise<Solution | undefined> {
    // Subproblems share one relaxation, so they take turns.
    return this.#latest = this.#latest.then(() => this.#solve(subproblem));
  }

  async #solve(subproblem: WeightedSum): Promise<Solution | undefined> {
    const { problem, pacer, ledger } = this, { weights, limits } = subproblem;
    if (problem.isEmpty) throw new Infeasible();
    const recalled = this.journal.recall(subproblem);
    if (
      recalled && weaklyDominates(recalled.point, limits) && ledger.addClaim(subproblem, recalled)
    ) return recalled;
    const workshop = this.#workshop ??= {
      problem,
      relaxation: new QuadraticRelaxation(problem),
      pseudocosts: new Pseudocosts(problem.lower.length),
      verify: (values) => this.#verify(values),
    };
    const search = new QuadraticSearch(workshop, weights, limits, ledger.best(subproblem));
    pacer.solves++;
    do if (pacer.isDue) await pacer.pause(); while (search.step());
    if (!ledger.addClaim(subproblem, search.best) || !ledger.consistent) {
      throw new Halt("solver-fault", "the solver contradicted one of its earlier answers");
    }
    if (!search.best && !limits.some(isFiniteLevel)) throw new Infeasible();
    this.journal.note(subproblem, search.best);
    return search.best;
  }

  /** As `minimize`, for a subproblem that the method knows to have a solution. */
  minimizeFeasible(subproblem: WeightedSum): Promise<Solution> {
    return surely(this.minimize(subproblem));
  }

  anySolution(): WeightedSum {
    const { objectives } = this.problem;
    return { weights: objectives.map(() => 0n), limits: objectives.map(() => Infinity) };
  }

  /** As for a linear model (methods/integer/scalarisation.ts), judged at the solutions met so far. */
  priorityWeights(primary: number, span: Level): bigint[] | undefined {
    if (!isFiniteLevel(span)) return undefined;
    const weights = this.problem.objectives.map((_, k) => k === primary ? span + 1n : 1n);
    for (const { point } of this.ledger.solutions) {
      if (weights[primary] * abs(point[primary]) > RESOLVED_COST) return undefined;
    }
    return weights;
  }

  /** Undefined unless these values solve the model. Claims are then held against it. */
  solutionOf(values: Float64Array): Solution | undefined {
    const { lower, upper } = this.problem;
    const isWithin = values.every((x, j) => Number.isInteger(x) && x >= lower[j] && x <= upper[j]);
    return isWithin ? this.#verify(values) : undefined;
  }

  #verify(values: Float64Array): Solution | undefined {
    const { constraints, curvedConstraints, objectives } = this.problem;
    const level = (form: Form): bigint => levelOf(form, values);
    if (!constraints.every((row) => holds(row, values))) return undefined;
    if (curvedConstraints.some((form) => level(form) > form.upper)) return undefined;
    const solution = { values, point: objectives.map(level) };
    this.ledger.addSolution(solution);
    return solution;
  }
}
