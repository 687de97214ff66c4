// Divides the workers' time between the tree's sweeps and a solver's steps, by how much each closes.
import type { Task } from "./work-loop.ts";

const SWEEP_HEAD_START_SECONDS = 2;
/** The slower of sweeps and steps still gets this share, so that its rate stays known. */
const TRAILING_SHARE = 0.04;

export function areStepsDue(sweeps: Account, steps: Account): boolean {
  const lead = steps.seconds > 0 ? (steps.rate / sweeps.rate) ** 2 : sweeps.rate > 0 ? 0 : 1;
  const share = Math.min(1 / TRAILING_SHARE, Math.max(TRAILING_SHARE, lead || 0));
  return steps.seconds < share * (sweeps.seconds - SWEEP_HEAD_START_SECONDS);
}

/** The workers' time that a kind of task has had, and how much it has closed. */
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

  /** The task may say how much it closed. */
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
