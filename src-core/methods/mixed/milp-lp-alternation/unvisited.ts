// The assignments of the integer variables that a sweep has yet to visit. With binaries they are one
// part, whose no-good rows grow; general integers split it (no-good.ts).
import type { Pair } from "../../../frontier/pareto-tree/mod.ts";
import type { CheckedFloatOracle } from "../../../oracle/float/checked-oracle.ts";
import type { FloatSolution } from "../../../oracle/float/ledger.ts";
import type { Restriction } from "../../../oracle/float/problem.ts";
import { without } from "../no-good.ts";

/** `best` was the part's optimum under earlier limits, so it bounds the part under tighter ones. */
type Part = {
  readonly restriction: Restriction;
  readonly best: FloatSolution;
  /** It stays the optimum until the second limit falls below this. */
  readonly holdsTo: number;
};

export class Unvisited {
  /** The most western last. */
  readonly #parts: Part[] = [];
  #unsolved: Restriction[];

  constructor(private readonly oracle: CheckedFloatOracle, first: FloatSolution) {
    this.#unsolved = without(oracle.problem, {}, first.values);
  }

  /** Takes out the assignment that is best in the first objective. The limits must never rise. */
  async next(limits: Pair): Promise<FloatSolution | undefined> {
    for (;;) {
      await Promise.all(this.#unsolved.splice(0).map((part) => this.#solve(part, limits)));
      const part = this.#parts.sort((a, b) => b.best.point[0] - a.best.point[0]).pop();
      if (!part) return undefined;
      if (part.holdsTo <= limits[1]) {
        this.#unsolved = without(this.oracle.problem, part.restriction, part.best.values);
        return part.best;
      }
      this.#unsolved = [part.restriction];
    }
  }

  async #solve(restriction: Restriction, limits: Pair): Promise<void> {
    const best = await this.oracle.minimize({ ...restriction, limits, weights: [1, 0] });
    if (best) this.#parts.push({ restriction, best, holdsTo: Math.min(limits[1], best.point[1]) });
  }
}
