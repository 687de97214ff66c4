import { startThread, type Thread } from "../threads.ts";
import { Abandonment } from "./abandonment.ts";
import type { Loss, SolverData } from "./solver-thread.ts";

/** The solver threads of one run. Only the main thread may start them. */
export class SolverThreads {
  readonly abandonment: Abandonment = new Abandonment();
  readonly #threads = new Set<Thread<string, SolverData>>();

  readonly start = (data: SolverData): void => {
    const thread = startThread<string, SolverData>("runs/solver-thread");
    // The pool may be on another thread, and Deno tells no port that its other end is gone.
    const lose = (cause: string): void => {
      if (!this.#threads.delete(thread)) return;
      thread.terminate();
      const channel = new BroadcastChannel(data.lossChannel);
      channel.postMessage({ threadId: data.threadId, cause } satisfies Loss);
      setTimeout(() => channel.close());
    };
    this.#threads.add(thread);
    thread.listen(lose);
    thread.onFailure(({ message }) => lose(message));
    thread.post(data, [data.port]);
  };

  close(): void {
    this.abandonment.declare();
    for (const thread of this.#threads) thread.terminate();
    this.#threads.clear();
  }
}
