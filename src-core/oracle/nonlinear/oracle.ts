// The global oracle for a problem of any class. It works on the calling thread, in short stretches.
import type { Box } from "../../model/nonlinear/ranges.ts";
import { Halt } from "../halt.ts";
import type { Supervision } from "../supervision.ts";
import type { Formulation } from "./formulation.ts";
import { Solver } from "./solver.ts";
import { type Bracket, type Solution, type Task, valueOf } from "./task.ts";

const STRETCH_MS = 20;

/** Lets long work on this thread hear Stop, keep its deadline and report its progress. */
export class Pacer {
  /** Subproblems so far. A method that solves its own adds them here. */
  solves = 0;
  #pauseAt = 0;

  constructor(private readonly supervision: Supervision) {}

  /** Cheap enough for an inner loop: `if (pacer.isDue) await pacer.pause()`. */
  get isDue(): boolean {
    return performance.now() >= this.#pauseAt;
  }

  /** @throws {Halt} if the run has ended. */
  async pause(): Promise<void> {
    const { supervision } = this;
    if (this.#pauseAt > 0) await new Promise((resolve) => setTimeout(resolve));
    supervision.signal.throwIfAborted();
    if (performance.now() >= supervision.deadline) throw new Halt("time-limit");
    this.#pauseAt = Math.min(supervision.deadline, performance.now() + STRETCH_MS);
  }
}

export class NonlinearOracle extends Solver {
  /** Has a basis of its own, which stays nearly optimal from one solution to the next. */
  #polisher?: Solver;

  constructor(problem: Formulation, readonly pacer: Pacer) {
    super(problem);
  }

  /** One task at a time. @throws {Halt} */
  async minimize(task: Task): Promise<Bracket> {
    const { pacer } = this, search = this.begin(task);
    pacer.solves++;
    do {
      if (!pacer.isDue) continue;
      task.onPause?.(search.bracket);
      await pacer.pause();
    } while (search.step());
    return search.bracket;
  }

  /** Moves a solution to where no nearby one with the same integers dominates it. */
  polish(solution: Solution, weights: readonly number[], gap: number): Solution {
    const { problem } = this, { parts, wholes } = problem.outline, { point, values } = solution;
    const aim = { weights, limits: point };
    const found = parts.length + wholes.length > 0
      ? this.local.minimize(aim, values, { gap })
      : (this.#polisher ??= new Solver(problem)).begin({
        ...aim,
        box: this.sliceOf(values),
        gap,
        mostNodes: 1,
      }).finish().best;
    const isBetter = found && valueOf(aim, found.point) < valueOf(aim, point) - 1e-6 * gap;
    return isBetter && this.verifier.keeps(found, point) ? found : solution;
  }

  /** The box in which the integers have these values. */
  sliceOf(values: ArrayLike<number>): Box {
    const { ranges, graph } = this.problem;
    const [lower, upper] = [ranges.lower, ranges.upper].map((ends) =>
      ends.slice(0, graph.variableCount)
    );
    for (const j of this.branching.integers) lower[j] = upper[j] = values[j];
    return { lower, upper };
  }
}
