// The best efficient solution so far, and a bound that no efficient solution beats.
import type { Level } from "../../model/integer-problem.ts";
import type { Candidate } from "../../run/engine.ts";

/** If it is not attained, `cost` is a limit that solutions near `found` approach. */
export type Offer = {
  readonly found: Candidate;
  readonly cost: Level;
  readonly isAttained: boolean;
};

export class Standing {
  best?: Offer;
  #bound: Level = -Infinity;
  /** Costs this close to a solution's count as equal, and then one that is attained wins. */
  noiseAt: (found: Candidate) => number = () => 0;

  constructor(private readonly onChange: () => void = () => {}) {}

  get cost(): Level {
    return this.best?.cost ?? Infinity;
  }

  get bound(): Level {
    return this.#bound < this.cost ? this.#bound : this.cost;
  }

  /** The solution must be efficient. Returns whether it is the new best. */
  offer(found: Candidate, cost: Level, isAttained: boolean = true): boolean {
    const { best } = this, noise = best ? this.noiseAt(best.found) : 0;
    const isTie = best && noise > 0 && Math.abs(Number(cost) - Number(best.cost)) <= noise;
    if (isTie ? best.isAttained || !isAttained : cost >= this.cost) return false;
    this.best = { found, cost, isAttained };
    this.onChange();
    return true;
  }

  raise(bound: Level): void {
    if (!(bound > this.#bound)) return;
    this.#bound = bound;
    this.onChange();
  }
}
