// The tree kernel on a program with continuous variables.
import { TREE_STEP } from "../../tolerances.ts";
import type { Answer, Query } from "../oracle.ts";
import { Matrix, suitsTree } from "../tree/matrix.ts";
import { Minimisation } from "../tree/minimisation.ts";
import { impliedBounds } from "./big-m.ts";
import type { FloatProgram } from "./program.ts";

/** Its solution holds only within the simplex's tolerance, so the caller must solve its slice again. */
export function searchTree(
  program: FloatProgram,
  { seconds, isAbandoned }: Query<unknown>,
): Answer {
  const deadline = performance.now() + 1000 * seconds;
  const { integer, rows, cost } = program;
  const box = impliedBounds(program);
  const lower = box.lower.map((bound, j) => integer[j] ? Math.floor(bound) : bound);
  const upper = box.upper.map((bound, j) => integer[j] ? Math.ceil(bound) : bound);
  if (!suitsTree(lower, upper, rows.length + 1)) {
    return { status: "doubt", detail: "the model does not suit the tree" };
  }
  const matrix = new Matrix({ lower, upper, integer, constraints: rows, goals: [cost] });
  const step = TREE_STEP * matrix.magnitude[rows.length];
  const search = new Minimisation(matrix, { offsets: [0], step });
  const state = search.advance(deadline, isAbandoned);
  search.dispose();
  if (state === "in-doubt") return { status: "doubt", detail: "the tree met numerical trouble" };
  if (state === "running") return { status: "time-limit", values: search.best?.values };
  if (!search.best) return { status: "infeasible" };
  return {
    status: "optimal",
    values: search.best.values,
    dualBound: Number(search.best.cost) - step,
  };
}
