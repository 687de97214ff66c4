// The outer loop of Algorithms 3 and 6, which is run for ever smaller epsilons.
import type { OptionValues } from "../../options.ts";
import type { EnclosureSearch } from "../search.ts";
import { treatDirectly } from "./direct-scheme.ts";
import { RelaxationScheme } from "./relaxation-scheme.ts";
import { isOpen, sweeps, widestBoxes } from "./selection.ts";
import type { Settings } from "./subproblem.ts";

/** Of one epsilon to the next. A power of two, so that the last is exactly the one asked for. */
const STAGE_RATIO = 4;

export class Rounds {
  readonly #settings: Settings;
  readonly #scheme?: RelaxationScheme;
  #count = 0;

  constructor(private readonly search: EnclosureSearch, private readonly options: OptionValues) {
    const offset = Number(options.offset);
    this.#settings = {
      isAdaptive: options.weighting === "adaptive",
      offset,
      localOffset: Math.min(offset, Number(options["local-offset"])),
      gap: Number(options.gap),
      isStrict: options.strict === "true",
      error: Number(options.error),
    };
    if (options.scheme === "relaxation") {
      this.#scheme = new RelaxationScheme(search, this.#settings);
    }
  }

  /**
   * On a concave stretch a weighted sum is least at an end, so the paper's loop creeps along it by
   * epsilon, and a stopped run would leave it as wide as ever. Wider epsilons cross it first.
   */
  async run(): Promise<void> {
    const { search, options } = this, { bounds } = search;
    const usage = this.#scheme?.usage;
    search.track({
      details: () => ({ rounds: this.#count, ...usage && { pieces: Object.fromEntries(usage) } }),
    });
    const isStaged = options.stages === "coarse-first" && bounds.epsilon.length > 1;
    const widest = isStaged ? Math.min(bounds.width(bounds.epsilon), Number.MAX_SAFE_INTEGER) : 1;
    let factor = 1;
    while (factor * STAGE_RATIO < widest) factor *= STAGE_RATIO;
    for (; factor >= 1; factor /= STAGE_RATIO) await this.#narrow(factor);
  }

  /** Until no box is wider than `factor` epsilons, or a whole round has failed. */
  async #narrow(factor: number): Promise<void> {
    const { search, options } = this, { bounds } = search;
    for (const uppers of options.boxes === "all" ? sweeps(bounds) : widestBoxes(bounds)) {
      let hasAdvanced = false;
      for (const upper of uppers) {
        // A relative epsilon can grow with any new solution.
        const epsilon = bounds.epsilon.map((edge) => factor * edge);
        if (!isOpen(bounds, upper, epsilon)) continue;
        const treating = this.#scheme?.treat(upper, epsilon) ??
          treatDirectly(search, upper, epsilon, this.#settings);
        if (await treating) hasAdvanced = true;
      }
      if (!hasAdvanced) return;
      this.#count++;
    }
  }
}
