// One optimum by the tree. There is a single zone, below the best solution so far.
import { Zones } from "../../frontier/zones.ts";
import type { Matrix } from "./matrix.ts";
import { type SearchState, TreeSearch } from "./search.ts";
import type { Found } from "./vertex.ts";

/** A cost that is a big integer is exact, and the next better one is a whole number less. */
export type Incumbent = { readonly values: Float64Array; readonly cost: number | bigint };

export type MinimisationSettings = {
  /** The cost is the largest of the goals, each plus its offset. */
  readonly offsets: readonly number[];
  /** The least difference that floats show in the cost. Without a judge, less does not count. */
  readonly step: number;
  /**
   * For whole numbers too long for floats: a solution's exact cost, or undefined if it breaks a row.
   * What the floats cannot tell from the best solution is then searched to the end.
   */
  readonly judge?: (values: Float64Array) => bigint | undefined;
  /** No solution costs more. Saying so lets reduced costs fix variables from the start. */
  readonly ceiling?: number;
  readonly start?: Incumbent;
  readonly basis?: ArrayLike<number>;
  readonly onSolution?: (values: Float64Array) => void;
};

export class Minimisation {
  /** Once the search is finished, none is better; if there is none, no solution exists. */
  best?: Incumbent;
  state: SearchState = "running";
  readonly #search: TreeSearch;
  readonly #zones: Zones;

  constructor(matrix: Matrix, private readonly settings: MinimisationSettings) {
    const { offsets, step, ceiling = Infinity, start, basis } = settings;
    this.#zones = new Zones(offsets.length, step);
    this.#zones.add(matrix.rowUpper.subarray(matrix.constraintCount));
    this.#lowerTo(ceiling);
    if (start) this.#improve(start);
    this.#search = new TreeSearch(matrix, basis);
    this.#search.begin(this.#zones, (found) => this.#absorb(found));
  }

  get basis(): Int32Array {
    return this.#search.basis;
  }

  /** Goes on until a time on the clock of `performance.now()`. */
  advance(until: number, isAbandoned?: () => boolean): SearchState {
    if (this.state !== "running") return this.state;
    return this.state = this.#search.run(() =>
      performance.now() > until || isAbandoned?.() === true
    );
  }

  dispose(): void {
    this.#search.dispose();
  }

  #absorb({ values, point }: Found): void {
    const { judge, offsets, onSolution } = this.settings;
    const cost = judge ? judge(values) : Math.max(...offsets.map((offset, k) => point[k] + offset));
    if (cost === undefined || (this.best && cost >= this.best.cost)) return;
    this.#improve({ values, cost });
    onSolution?.(values);
  }

  #improve(best: Incumbent): void {
    this.best = best;
    this.#lowerTo(
      typeof best.cost === "bigint" ? Number(best.cost - 1n) : best.cost - this.settings.step,
    );
  }

  #lowerTo(ceiling: number): void {
    const zone = this.#zones.count - 1, { offsets } = this.settings;
    this.#zones.narrow(
      zone,
      this.#zones.corner(zone).map((level, k) => Math.min(level, ceiling - offsets[k])),
    );
  }
}
