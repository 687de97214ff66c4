import { startThread, type Thread } from "../threads.ts";
import { Abandonment } from "./abandonment.ts";
import type { SolverData } from "./solver-thread.ts";

/** The solver threads of one run. Only the main thread may start them. */
export class SolverThreads {
  readonly abandonment: Abandonment = new Abandonment();
  readonly #threads: Thread<never, SolverData>[] = [];

  constructor(private readonly onFailure: (error: Error) => void) {}

  readonly start = (data: SolverData): void => {
    const thread = startThread<never, SolverData>("runs/solver-thread");
    this.#threads.push(thread);
    thread.onFailure(this.onFailure);
    thread.post(data, [data.port]);
  };

  close(): void {
    this.abandonment.declare();
    for (const thread of this.#threads) thread.terminate();
  }
}
