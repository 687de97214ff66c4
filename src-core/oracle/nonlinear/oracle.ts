// The global oracle for a problem of any class. It works on the calling thread, in short stretches.
import { Halt } from "../halt.ts";
import type { Supervision } from "../supervision.ts";
import type { Formulation } from "./formulation.ts";
import { Solver } from "./solver.ts";
import type { Bracket, Task } from "./task.ts";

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
  constructor(problem: Formulation, readonly pacer: Pacer) {
    super(problem);
  }

  /** One task at a time. @throws {Halt} */
  async minimize(task: Task): Promise<Bracket> {
    const { pacer } = this, search = this.begin(task);
    pacer.solves++;
    do if (pacer.isDue) await pacer.pause(); while (search.step());
    return search.bracket;
  }
}
