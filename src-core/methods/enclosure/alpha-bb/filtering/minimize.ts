// The filtering branch and bound as a global oracle.
import type { Formulation } from "../../../../oracle/nonlinear/formulation.ts";
import type { NonlinearOracle } from "../../../../oracle/nonlinear/oracle.ts";
import type { Bracket, Task } from "../../../../oracle/nonlinear/task.ts";
import { Calculus } from "../calculus.ts";
import { boundsOf } from "../decisions.ts";
import { isSmoothAndContinuous } from "../smoothness.ts";
import { Filtering } from "./filtering.ts";

/** Proofs of convexity are kept from one task to the next. */
const calculi = new WeakMap<Formulation, Calculus>();

/**
 * As `oracle.minimize`, for a problem that `isSmoothAndContinuous` and a task that is not outer.
 * @throws {Halt}
 */
export async function minimizeByFiltering(oracle: NonlinearOracle, task: Task): Promise<Bracket> {
  const { problem, pacer } = oracle, { box, mostNodes = Infinity } = task;
  if (task.isOuter || !isSmoothAndContinuous(problem)) {
    throw new Error("expected a smooth, continuous problem, and a task that is not outer");
  }
  const domain = boundsOf(problem),
    whole = {
      lower: domain.lower.map((end, j) => box && box.lower[j] > end ? box.lower[j] : end),
      upper: domain.upper.map((end, j) => box && box.upper[j] < end ? box.upper[j] : end),
    };
  if (problem.isEmpty || whole.lower.some((end, j) => end > whole.upper[j])) {
    return { bound: task.cutoff ?? Infinity, value: Infinity, nodes: 0 };
  }
  if (!calculi.has(problem)) calculi.set(problem, new Calculus(problem, domain));
  const filtering = new Filtering(oracle, task, {
    calculus: calculi.get(problem)!,
    whole,
    alpha: "per-variable",
    searchesEarly: true,
  });
  for (const _ of filtering.steps()) {
    if (pacer.isDue) await pacer.pause();
    if (filtering.nodes >= mostNodes || filtering.isTooLarge) break;
  }
  return filtering.bracket;
}
