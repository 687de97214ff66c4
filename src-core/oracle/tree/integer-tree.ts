// The tree kernel on a pure-integer problem, and what it carries from one query to the next: the
// presolved bounds, the root's basis and, between sweeps, the tableau and the pseudocosts.
import { PointBlocks } from "../../frontier/point-blocks.ts";
import { Zones } from "../../frontier/zones.ts";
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
  isOverModel,
  type Query,
  type Subproblem,
  type Sweep,
  type SweepAnswer,
} from "../oracle.ts";
import { costOf, type Program, roundIfFeasible } from "../program.ts";
import { withUsefulBounds } from "./finite-bounds.ts";
import { LocalSearch, suitsLocalSearch } from "./local-search.ts";
import { Matrix, suitsTree, type TreeProblem, type TreeRow } from "./matrix.ts";
import { Minimisation } from "./minimisation.ts";
import { TreeSearch } from "./search.ts";
import type { Found } from "./vertex.ts";

/** More would keep the method, which must take them all in, from answering Stop. */
const MOST_FINDS_PER_SWEEP = 1000;
/** A large relaxation is slow to move to other zones, so a sweep stays for a multiple of that. */
const STAY_PER_TRAVEL = 6;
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
    const domain = implied(
      program.rows,
      isOverModel(subproblem) && isMonotone ? this.#domain : program,
    );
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

  sweep({ subproblem, seconds, isAbandoned }: Query<Sweep>): SweepAnswer | Answer {
    const started = performance.now();
    if (this.#sweeper === undefined) this.#sweeper = this.#createSweeper();
    const search = this.#sweeper;
    if (!search) return { status: "doubt", detail: "the model does not suit the tree" };
    const ceiling = search.matrix.rowUpper.subarray(search.matrix.constraintCount);
    const zones = new Zones(ceiling.length);
    for (let at = 0; at < subproblem.corners.length; at += ceiling.length) {
      zones.add(ceiling.map((level, k) => Math.min(level, subproblem.corners[at + k])));
    }
    const found: Found[] = [];
    search.begin(
      zones,
      (solution) => zones.insert(solution.point).length > 0 && found.push(solution),
    );
    let slice = subproblem.slice, explored = 0;
    const state = search.run(() => {
      const neighbours = this.#localSearch?.around(found.slice(explored), zones, search.root);
      found.push(...neighbours ?? []);
      explored = found.length;
      const spent = (performance.now() - started) / 1000;
      if (!search.hasArrived) slice = Math.max(slice, STAY_PER_TRAVEL * spent);
      return (spent > slice && search.nodes.isBetweenGroups) ||
        found.length > MOST_FINDS_PER_SWEEP ||
        spent > Math.min(seconds, subproblem.patience) || isAbandoned?.() === true;
    });
    // No solution lies above the ceiling, so a zone that reaches it stands for any that was cut to it.
    const open = [...search.nodes.openZones()].flatMap((zone) =>
      [...zones.corner(zone)].map((level, k) => level >= ceiling[k] ? Infinity : level)
    );
    return {
      status: "swept",
      solutions: nondominated(found, ceiling.length).map(({ values }) => values),
      open: Float64Array.from(open),
      inDoubt: state === "in-doubt",
    };
  }

  dispose(): void {
    this.#sweeper?.dispose();
    this.#sweeper = null;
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

/** A later solution is never dominated by an earlier one, which had taken its place from the zones. */
function nondominated(found: readonly Found[], dimension: number): Found[] {
  const later = new PointBlocks(dimension);
  return found.toReversed().filter(({ point }) => {
    if (later.below(point, 1).length > 0) return false;
    later.add(point);
    return true;
  });
}
