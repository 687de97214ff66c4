// One optimum by the tree. There is a single zone, below the best solution so far.
import { Zones } from "../../frontier/zones.ts";
import type { Matrix } from "./matrix.ts";
import { type SearchState, TreeSearch } from "./search.ts";
import type { Found } from "./vertex.ts";

export type MinimisationSettings = {
  /** The cost is the largest of the goals, each plus its offset. */
  readonly offsets: readonly number[];
  /** Only a solution that is better by this much counts. */
  readonly step: number;
  /** No solution costs more. Saying so lets reduced costs fix variables from the start. */
  readonly ceiling?: number;
  readonly start?: { readonly values: Float64Array; readonly cost: number };
  readonly basis?: ArrayLike<number>;
  readonly onSolution?: (values: Float64Array) => void;
};

export class Minimisation {
  /** Once the search is finished, none costs `step` less; if there is none, no solution exists. */
  best?: { readonly values: Float64Array; readonly cost: number };
  state: SearchState = "running";
  readonly #search: TreeSearch;
  readonly #zones: Zones;

  constructor(matrix: Matrix, private readonly settings: MinimisationSettings) {
    this.#zones = new Zones(settings.offsets.length, settings.step);
    const { ceiling = Infinity, offsets } = settings;
    this.#zones.add(
      offsets.map((offset, k) =>
        Math.min(matrix.rowUpper[matrix.constraintCount + k], ceiling - offset)
      ),
    );
    if (settings.start) this.#improve(settings.start.values, settings.start.cost);
    this.#search = new TreeSearch(matrix, settings.basis);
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
    const cost = Math.max(...this.settings.offsets.map((offset, k) => point[k] + offset));
    if (this.best && cost >= this.best.cost) return;
    this.#improve(values, cost);
    this.settings.onSolution?.(values);
  }

  #improve(values: Float64Array, cost: number): void {
    const { offsets, step } = this.settings, zone = this.#zones.count - 1;
    const corner = this.#zones.corner(zone).map((level, k) =>
      Math.min(level, cost - step - offsets[k])
    );
    this.#zones.narrow(zone, corner);
    this.best = { values, cost };
  }
}
