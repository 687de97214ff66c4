// The tree kernel on a program with continuous variables.
import { TREE_STEP } from "../../tolerances.ts";
import { type Answer, type Query, UNSUITED } from "../oracle.ts";
import { Matrix, suitsTree } from "../tree/matrix.ts";
import { Minimisation } from "../tree/minimisation.ts";
import { impliedBounds } from "./big-m.ts";
import type { FloatProgram } from "./program.ts";
import { Sum } from "./sum.ts";

const HEAD_START_SECONDS = 0.3;
/** Each loss doubles the number of programs that the tree then sits out, up to this. */
const LONGEST_REST = 64;

/** Gives the tree the first go at a thread's programs, for as long as it mostly settles them. */
export class HeadStart {
  #rest = 1;
  #resting = 0;

  /** Zero while it rests. */
  take(): number {
    return this.#resting-- > 0 ? 0 : HEAD_START_SECONDS;
  }

  record(hasWon: boolean): void {
    if (!hasWon) this.#resting = this.#rest - 1;
    this.#rest = hasWon ? Math.ceil(this.#rest / 2) : Math.min(LONGEST_REST, 2 * this.#rest);
  }
}

/**
 * A start must be a solution. What it finds holds only within the simplex's tolerance, so the caller
 * must solve its slice again.
 */
export function searchTree(
  program: FloatProgram,
  { seconds, isAbandoned, start }: Query<unknown>,
): Answer {
  const deadline = performance.now() + 1000 * seconds;
  const { integer, rows, cost } = program;
  const box = impliedBounds(program);
  const lower = box.lower.map((bound, j) => integer[j] ? Math.floor(bound) : bound);
  const upper = box.upper.map((bound, j) => integer[j] ? Math.ceil(bound) : bound);
  if (!suitsTree(lower, upper, rows.length + 1)) return UNSUITED;
  const matrix = new Matrix({ lower, upper, integer, constraints: rows, goals: [cost] });
  const searchBy = (step: number, from?: Float64Array): Minimisation => {
    const start = from && { values: from, cost: Sum.of(cost, from).value };
    const search = new Minimisation(matrix, { offsets: [0], step, start });
    search.advance(deadline, isAbandoned);
    search.dispose();
    return search;
  };
  let step = TREE_STEP.fine * matrix.magnitude[rows.length], search = searchBy(step, start);
  const coarse = search.best ? TREE_STEP.coarse * Sum.of(cost, search.best.values).size : 0;
  // Large multipliers, as on a thin part of a model, can hide so small a step.
  if (search.state === "in-doubt" && coarse > step) {
    search = searchBy(step = coarse, search.best!.values);
  }
  const { state } = search;
  if (state === "in-doubt") return { status: "doubt", detail: "the tree met numerical trouble" };
  if (state === "running") return { status: "time-limit", values: search.best?.values };
  if (!search.best) return { status: "infeasible" };
  return {
    status: "optimal",
    values: search.best.values,
    dualBound: Number(search.best.cost) - step,
  };
}
