// The tree kernel on a pure-integer problem, and what it carries from one query to the next: the
// presolved bounds, the root's basis and, between sweeps, the tableau and the pseudocosts.
import {
  type BoundedRow,
  type Domain,
  type IntegerProblem,
  type IntegerRow,
  isFiniteLevel,
} from "../../model/integer-problem.ts";
import { copyBox, propagate } from "../exact/propagation.ts";
import { costAt } from "../ledger.ts";
import {
  type Answer,
  isNarrowed,
  isOverModel,
  type Query,
  type Subproblem,
  type Sweep,
  type SweepAnswer,
  UNSUITED,
} from "../oracle.ts";
import { between, costOf, type Program, roundIfFeasible } from "../program.ts";
import { withUsefulBounds } from "./finite-bounds.ts";
import { LocalSearch, suitsLocalSearch } from "./local-search.ts";
import { Matrix, suitsTree, type TreeProblem, type TreeRow } from "./matrix.ts";
import { Minimisation } from "./minimisation.ts";
import { TreeSearch } from "./search.ts";
import { sweepWith } from "./sweep.ts";

/** Keeps the relaxation clear of what rounding hides in a cost that floats do not hold. */
const STEP_PER_DRIFT = 1000;
const LARGEST_OFFSET = 2 ** 50;

export class IntegerTree {
  readonly #floats = new WeakMap<readonly bigint[], number[]>();
  readonly #domain: Domain;
  #latest?: Minimisation;
  /** Null if the problem does not suit the tree. */
  #sweeper?: TreeSearch | null;
  #localSearch?: LocalSearch;
  /** The search under the latest cap. */
  #capped?: { key: string; search?: TreeSearch };

  constructor(private readonly problem: IntegerProblem) {
    this.#domain = withUsefulBounds(problem, implied(problem.constraints, problem));
  }

  /** A search that is ready to run, or undefined if the program does not suit the tree. */
  minimisation(
    program: Program,
    { subproblem, start, onSolution }: Query,
  ): Minimisation | undefined {
    const { weights, pieces = [] } = subproblem;
    const isMonotone = [weights, ...pieces.map((piece) => piece.weights)].flat().every((weight) =>
      weight >= 0n
    );
    const keepsOptimum = isOverModel(subproblem) && !isNarrowed(subproblem) && isMonotone;
    const domain = implied(program.rows, keepsOptimum ? this.#domain : program);
    const costs = program.pieces ?? [{ ...program.cost, offset: 0n }];
    const offsets = costs.map(({ offset }) => Number(offset));
    const matrix = this.#matrix(domain, program.rows, costs);
    if (!matrix || offsets.some((offset) => Math.abs(offset) > LARGEST_OFFSET)) return undefined;
    // A piece's offset is not among what its row's allowance for rounding covers.
    if (program.pieces && !matrix.isExact) return undefined;

    const drifts = matrix.drift.subarray(matrix.constraintCount);
    const judge = (values: Float64Array): bigint | undefined =>
      roundIfFeasible(program, values) && costOf(program, values);
    const cost = start && judge(start);
    return this.#latest = new Minimisation(matrix, {
      offsets,
      step: Math.max(1, STEP_PER_DRIFT * Math.max(...drifts)),
      judge: matrix.isExact ? undefined : judge,
      ceiling: isOverModel(subproblem) && isMonotone ? ceilingOf(subproblem) : Infinity,
      start: start && cost !== undefined ? { values: start, cost } : undefined,
      basis: this.#latest?.basis,
      onSolution,
    });
  }

  sweep(query: Query<Sweep>): SweepAnswer | Answer {
    const started = performance.now(), { cap, corners } = query.subproblem;
    if (!cap) {
      if (this.#sweeper === undefined) this.#sweeper = this.#createSweeper();
      return this.#sweeper ? sweepWith(this.#sweeper, query, started, this.#localSearch) : UNSUITED;
    }
    const { constraints, objectives } = this.problem, rows = [...constraints, cap];
    // The useful bounds keep one solution for each point, which need not meet the cap.
    const domain = implied([...rows, ...rowsBelow(objectives, corners)], this.problem);
    const key = [cap.indices, cap.coefficients, cap.lower, cap.upper, domain.lower, domain.upper]
      .join(";");
    if (this.#capped?.key !== key) {
      this.#capped?.search?.dispose();
      const matrix = this.#matrix(domain, rows, objectives);
      this.#capped = { key, search: matrix?.isExact ? new TreeSearch(matrix) : undefined };
    }
    return this.#capped.search ? sweepWith(this.#capped.search, query, started) : UNSUITED;
  }

  dispose(): void {
    this.#sweeper?.dispose();
    this.#capped?.search?.dispose();
    [this.#sweeper, this.#capped] = [null, undefined];
  }

  #createSweeper(): TreeSearch | null {
    const matrix = this.#matrix(this.#domain, this.problem.constraints, this.problem.objectives);
    if (!matrix?.isExact) return null;
    if (suitsLocalSearch(matrix)) this.#localSearch = new LocalSearch(matrix);
    return new TreeSearch(matrix);
  }

  #matrix(
    { lower, upper }: Domain,
    rows: readonly BoundedRow[],
    goals: readonly IntegerRow[],
  ): Matrix | undefined {
    if (!suitsTree(lower, upper, rows.length + goals.length)) return undefined;
    const problem: TreeProblem = {
      lower,
      upper,
      constraints: rows.map((row) => ({
        ...this.#inFloats(row),
        lower: Number(row.lower),
        upper: Number(row.upper),
      })),
      goals: goals.map((row) => this.#inFloats(row)),
    };
    return new Matrix(problem);
  }

  #inFloats({ indices, coefficients }: IntegerRow): TreeRow {
    const values = this.#floats.get(coefficients) ?? coefficients.map(Number);
    this.#floats.set(coefficients, values);
    return { indices, values };
  }
}

/** The cost at the limits, for a subproblem without negative weights. */
function ceilingOf(subproblem: Subproblem): number {
  const { weights, limits, pieces = [] } = subproblem;
  const counts = (k: number): boolean =>
    weights[k] > 0n || pieces.some((piece) => piece.weights[k] > 0n);
  if (limits.some((limit, k) => counts(k) && !isFiniteLevel(limit))) return Infinity;
  return Number(costAt(subproblem, limits.map((limit) => isFiniteLevel(limit) ? limit : 0n)));
}

/** Where bounds are missing, those that the rows imply. If the rows conflict, any finite ones do. */
function implied(rows: readonly BoundedRow[], domain: Domain): Domain {
  if (domain.lower.every(Number.isFinite) && domain.upper.every(Number.isFinite)) return domain;
  const box = copyBox(domain);
  if (propagate(rows, box)) return box;
  const anyValue = domain.lower.map((lower, j) => Math.min(Math.max(0, lower), domain.upper[j]));
  return { lower: anyValue, upper: anyValue };
}

/** What the highest of these corners says about each objective. */
function rowsBelow(objectives: readonly IntegerRow[], corners: Float64Array): BoundedRow[] {
  const tops = objectives.map(() => -Infinity);
  corners.forEach((level, at) => tops[at % tops.length] = Math.max(tops[at % tops.length], level));
  return objectives.map((row, k) =>
    between(row, -Infinity, Number.isFinite(tops[k]) ? BigInt(tops[k]) : Infinity)
  );
}
