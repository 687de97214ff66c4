// Raises the bound of a long search, for its chart and for the result if it is stopped.
import type { Standing } from "./standing.ts";

/** A search shorter than this needs no bound on the way. */
const PATIENCE_MS = 1000;
const SHARE_OF_TIME = 0.1;
const MOST_HALVINGS = 4;

export class Bisection {
  readonly #startedAt = performance.now();
  #spentMs = 0;

  /** `isClear` proves that no efficient solution costs a level or less, and then raises the bound. */
  constructor(
    private readonly standing: Standing,
    private readonly isClear: (level: number) => Promise<boolean>,
  ) {}

  /** Uses the time that it is owed. */
  async advance(): Promise<void> {
    let ceiling = Number(this.standing.cost);
    for (let halving = 0; halving < MOST_HALVINGS; halving++) {
      const started = performance.now(), level = (Number(this.standing.bound) + ceiling) / 2;
      const owed = SHARE_OF_TIME * (started - this.#startedAt - PATIENCE_MS) - this.#spentMs;
      if (owed <= 0 || !Number.isFinite(level)) return;
      if (!await this.isClear(level)) ceiling = level;
      this.#spentMs += performance.now() - started;
    }
  }
}
