// The best verified solution of a task, and the bound that would be close enough to it.
import type { NonlinearOracle } from "../../../../oracle/nonlinear/oracle.ts";
import { type Solution, type Task, valueOf } from "../../../../oracle/nonlinear/task.ts";

/** Rounding allows no smaller gap, as a share of the value or, without one, of the aim's spread. */
const LEAST_GAP = 1e-13;

export class Incumbent {
  best?: Solution;
  value = Infinity;

  constructor(
    private readonly oracle: NonlinearOracle,
    private readonly task: Task,
    private readonly spread: number,
  ) {}

  /** What is worse than this is cut off. */
  get ceiling(): number {
    return Math.min(this.value, this.task.cutoff ?? Infinity);
  }

  /** It is positive. */
  get gap(): number {
    const { ceiling, task: { gap, relativeGap = 0 } } = this;
    const size = Number.isFinite(ceiling) ? Math.abs(ceiling) : 0;
    return Math.max(gap, relativeGap * size, LEAST_GAP * size) || LEAST_GAP * this.spread;
  }

  /** A bound that ends the search of a box. */
  get enough(): number {
    return this.ceiling < Infinity ? this.ceiling - this.gap : Infinity;
  }

  /** Returns whether the solution fits the task, be it the best or not. */
  offer(solution: Solution): boolean {
    const { task } = this, { box } = task, value = valueOf(task, solution.point);
    if (box && solution.values.some((x, j) => x < box.lower[j] || x > box.upper[j])) return false;
    if (!this.oracle.verifier.keeps(solution, task.limits)) return false;
    if (value < this.value) {
      [this.best, this.value] = [solution, value];
      task.onSolution?.(solution);
    }
    return true;
  }
}
