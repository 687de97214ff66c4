import type { Task } from "../../work-loop.ts";

/** The workers' time that a kind of task has had, and the zones that it has closed. */
export class Account {
  #closed = 0;
  #finishedMs = 0;
  readonly #running = new Set<{ startedAt: number }>();

  /** Tasks under way count too, or one long task would let its kind take every worker. */
  get seconds(): number {
    let ms = this.#finishedMs;
    for (const { startedAt } of this.#running) ms += performance.now() - startedAt;
    return ms / 1000;
  }

  get rate(): number {
    return this.#closed / Math.max(this.seconds, 1e-3);
  }

  /** The task may say how many zones it closed. */
  charge(task: (() => Promise<number | void>) | undefined): Task | undefined {
    return task && (async () => {
      const entry = { startedAt: performance.now() };
      this.#running.add(entry);
      const closed = await task();
      this.#closed += closed ?? 0;
      this.#running.delete(entry);
      this.#finishedMs += performance.now() - entry.startedAt;
    });
  }
}
