import { weaklyDominates } from "../frontier/dominance.ts";
import { larger } from "../model/fraction.ts";
import type { Subproblem } from "./oracle.ts";

/** A solution that was verified in exact arithmetic, with its objectives' levels. */
export type Solution = { readonly values: Float64Array; readonly point: readonly bigint[] };

/** No solution within the subproblem's limits costs less than `optimum` (infinite if none exists). */
type Claim = { readonly subproblem: Subproblem; readonly optimum: bigint | number };

export function weightedSum(weights: readonly bigint[], point: readonly bigint[]): bigint {
  return weights.reduce((sum, weight, k) => sum + weight * point[k], 0n);
}

export function costAt({ weights, pieces }: Subproblem, point: readonly bigint[]): bigint {
  const largest = pieces?.map((piece) => weightedSum(piece.weights, point) + piece.offset).reduce(
    larger,
  );
  return weightedSum(weights, point) + (largest ?? 0n);
}

/** Holds a run's verified solutions against the solver's claims, earlier and later. */
export class Ledger {
  readonly #solutions = new Map<string, Solution>();
  readonly #claims: Claim[] = [];
  #consistent = true;

  get solutions(): Iterable<Solution> {
    return this.#solutions.values();
  }

  /** False once a verified solution has refuted a claim that the run relied on. */
  get consistent(): boolean {
    return this.#consistent;
  }

  /** For a method that has seen a solution where a sweep claimed that there was none. */
  contradict(): void {
    this.#consistent = false;
  }

  /** The best known solution of a subproblem. */
  best(subproblem: Subproblem): Solution | undefined {
    let best: Solution | undefined;
    let bestCost: bigint | number = Infinity;
    for (const solution of this.#solutions.values()) {
      if (!weaklyDominates(solution.point, subproblem.limits)) continue;
      const cost = costAt(subproblem, solution.point);
      if (cost < bestCost) [best, bestCost] = [solution, cost];
    }
    return best;
  }

  addSolution(solution: Solution): void {
    const key = solution.point.join();
    if (this.#solutions.has(key)) return;
    this.#solutions.set(key, solution);
    if (this.#claims.some((claim) => refutes(solution, claim))) this.#consistent = false;
  }

  /** Records an optimum, or with none infeasibility. Refuses if a known solution is better. */
  addClaim(subproblem: Subproblem, optimal: Solution | undefined): boolean {
    const optimum = optimal ? costAt(subproblem, optimal.point) : Infinity;
    const claim = { subproblem, optimum };
    const rival = this.best(subproblem);
    if (rival && refutes(rival, claim)) return false;
    this.#claims.push(claim);
    return true;
  }
}

function refutes({ point }: Solution, { subproblem, optimum }: Claim): boolean {
  return weaklyDominates(point, subproblem.limits) &&
    costAt(subproblem, point) < optimum;
}
