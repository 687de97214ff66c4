import { messageOf } from "../input-error.ts";
import { Halt } from "./halt.ts";
import type { Answer, Oracle, Query, Rigour, Solver, SweepOf, SweptOf } from "./oracle.ts";

export type Supervision = {
  /** On the clock of `performance.now()`. It may be brought forward during a run. */
  readonly deadline: number;
  /** Its reason is the `Halt` to end with. */
  readonly signal: AbortSignal;
  readonly firstRigour: Rigour;
  readonly solver?: Solver;
};

/** Counts the calls to a solver, gives each the time that is left, and turns faults into halts. */
export class SupervisedSolver<Task> {
  #solves = 0;

  constructor(private readonly oracle: Oracle<Task>, private readonly supervision: Supervision) {}

  get solves(): number {
    return this.#solves;
  }

  get offersSweeps(): boolean {
    const { firstRigour, solver } = this.supervision;
    return this.oracle.sweep !== undefined && firstRigour === "standard" && solver !== "highs";
  }

  ask(query: Omit<Query<Task>, "seconds">): Promise<Answer> {
    const { solver } = this.supervision;
    return this.#call((seconds) => this.oracle.solve({ ...query, solver, seconds }));
  }

  sweep(subproblem: SweepOf<Task>): Promise<SweptOf<Task> | Answer | undefined> {
    return this.#call((seconds) =>
      this.oracle.sweep?.({ subproblem, rigour: "standard", seconds })
    );
  }

  /** One call to the solver, which is not waited for once the run is halted. */
  async #call<Reply>(start: (seconds: number) => Reply): Promise<Awaited<Reply>> {
    const { signal, deadline } = this.supervision;
    signal.throwIfAborted();
    const seconds = (deadline - performance.now()) / 1000;
    if (seconds <= 0) throw new Halt("time-limit");
    this.#solves++;
    const halted = Promise.withResolvers<never>();
    const onAbort = (): void => halted.reject(signal.reason);
    signal.addEventListener("abort", onAbort);
    try {
      return await Promise.race([halted.promise, start(seconds)]);
    } catch (error) {
      throw error instanceof Halt ? error : new Halt("solver-fault", messageOf(error));
    } finally {
      signal.removeEventListener("abort", onAbort);
    }
  }
}
