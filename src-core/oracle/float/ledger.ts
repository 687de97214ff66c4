import { Archive } from "../../frontier/archive.ts";
import { weaklyDominates } from "../../frontier/dominance.ts";
import { CANCELLATION } from "../../tolerances.ts";
import type { FloatSubproblem } from "./problem.ts";

/** A solution that passed the checks, with its objectives' levels. */
export type FloatSolution = { readonly values: Float64Array; readonly point: readonly number[] };

/** No solution within the subproblem's limits costs less than `bound` (infinite if none exists). */
type Claim = { readonly subproblem: FloatSubproblem; readonly bound: number };

/** Holds a run's verified solutions against the solver's claims, earlier and later. */
export class FloatLedger {
  readonly #solutions = new Archive<FloatSolution>();
  readonly #claims: Claim[] = [];
  #consistent = true;

  get solutions(): readonly FloatSolution[] {
    return this.#solutions.entries;
  }

  /** False once a verified solution has refuted a claim that the run relied on. */
  get consistent(): boolean {
    return this.#consistent;
  }

  /** The best known solution of a subproblem. */
  best(subproblem: FloatSubproblem): FloatSolution | undefined {
    let [best, bestCost]: [FloatSolution | undefined, number] = [undefined, Infinity];
    for (const solution of this.solutions) {
      const cost = costIn(subproblem, solution);
      if (cost < bestCost) [best, bestCost] = [solution, cost];
    }
    return best;
  }

  addSolution(solution: FloatSolution): void {
    this.#solutions.add(solution);
    if (this.#claims.some(({ subproblem, bound }) => refutes(solution, subproblem, bound))) {
      this.#consistent = false;
    }
  }

  /** Refuses if a known solution costs less than the bound. */
  addClaim(subproblem: FloatSubproblem, bound: number): boolean {
    if (this.solutions.some((solution) => refutes(solution, subproblem, bound))) return false;
    this.#claims.push({ subproblem, bound });
    return true;
  }
}

/** A cost in which the objectives cancel has no gap of its own to absorb the levels' rounding. */
function refutes(solution: FloatSolution, subproblem: FloatSubproblem, bound: number): boolean {
  const shortfall = bound - costIn(subproblem, solution);
  if (!(shortfall > 0)) return false;
  const size = subproblem.weights
    .reduce((sum, weight, k) => sum + Math.abs(weight * solution.point[k]), 0);
  return shortfall > CANCELLATION * size;
}

/** Infinite for a solution beyond the subproblem's limits. */
function costIn({ weights, limits }: FloatSubproblem, { point }: FloatSolution): number {
  if (!weaklyDominates(point, limits)) return Infinity;
  return weights.reduce((sum, weight, k) => sum + weight * point[k], 0);
}
