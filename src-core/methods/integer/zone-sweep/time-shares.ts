// How the workers' time is divided among probes, sweeps and steps. All times are in a worker's seconds.
import type { Task } from "../../work-loop.ts";

/** Probes add nothing to a run that finishes, so they get only a share of the closing time. */
const PROBE_SHARE = { whileSparse: 4, whileCoarse: 0.1, otherwise: 0.03 };
const SPARSE_POINTS = 12;
const COARSE = { afterSeconds: 6, depth: 0.02 };
/** Slow opening solves foretell a run that will be long. */
const OPENING_WEIGHT = 2;
/** A run this short is over before anyone would stop it. */
const BRIEF_SECONDS = 0.6;
/** With an epsilon, probes have this long alone. After that the whole frontier may come sooner. */
const EPSILON_HEAD_START_SECONDS = 3;
const SWEEP_HEAD_START_SECONDS = 2;
/** The slower of sweeps and steps still gets this share, so that its rate stays known. */
const TRAILING_SHARE = 0.04;

export class TimeShares {
  readonly probes: Account = new Account();
  readonly sweeps: Account = new Account();
  readonly steps: Account = new Account();

  constructor(private readonly openingSeconds: number) {}

  get closingSeconds(): number {
    return this.sweeps.seconds + this.steps.seconds;
  }

  areProbesDue(hasEpsilon: boolean, pointCount: number, depth: () => number): boolean {
    const closing = this.closingSeconds, spent = this.probes.seconds;
    if (hasEpsilon) return spent < EPSILON_HEAD_START_SECONDS + closing;
    if (pointCount < SPARSE_POINTS) {
      return spent <
        PROBE_SHARE.whileSparse * (closing + OPENING_WEIGHT * this.openingSeconds - BRIEF_SECONDS);
    }
    const isCoarse = closing > COARSE.afterSeconds && depth() > COARSE.depth;
    return spent < PROBE_SHARE[isCoarse ? "whileCoarse" : "otherwise"] * closing;
  }

  areStepsDue(): boolean {
    const { sweeps, steps } = this;
    const lead = steps.seconds > 0 ? (steps.rate / sweeps.rate) ** 2 : sweeps.rate > 0 ? 0 : 1;
    const share = Math.min(1 / TRAILING_SHARE, Math.max(TRAILING_SHARE, lead || 0));
    return steps.seconds < share * (sweeps.seconds - SWEEP_HEAD_START_SECONDS);
  }
}

/** The workers' time that a kind of task has had, and the zones that it has closed. */
class Account {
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
