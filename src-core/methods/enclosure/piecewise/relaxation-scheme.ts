// Algorithm 6: lower bounds from piecewise linear relaxations, which get finer only where they fail,
// and solutions from a local solve with the relaxed optimum's integers.
import { Archive } from "../../../frontier/archive.ts";
import type { Corner } from "../../../frontier/enclosure/corner-tree.ts";
import type { Solution } from "../../../oracle/nonlinear/task.ts";
import type { EnclosureSearch } from "../search.ts";
import { treatDirectly } from "./direct-scheme.ts";
import { PiecewiseMilp } from "./milp.ts";
import { isOpen } from "./selection.ts";
import {
  below,
  provenPoint,
  type Settings,
  type Subproblem,
  subproblemBelow,
} from "./subproblem.ts";

/** Beyond this a smooth term's error is down to rounding, and the global oracle takes over. */
const MOST_PIECES = 2 ** 20;

export class RelaxationScheme {
  /** How many MILPs were solved, by the number of pieces. */
  readonly usage = new Map<number, number>();
  /** The maximal relaxed optima. Their points are negated, since an archive keeps minimal ones. */
  readonly optima = new Archive<{ readonly point: Corner; readonly pieces: number }>();
  /** Of the relaxation that led to each upper bound. */
  readonly #pieces = new WeakMap<Corner, number>();
  readonly #milp: PiecewiseMilp;

  constructor(private readonly search: EnclosureSearch, private readonly settings: Settings) {
    this.#milp = new PiecewiseMilp(search.problem, search.oracle.pacer);
  }

  /** Finds a solution well below an upper bound, or closes its boxes. Returns false if neither worked. */
  async treat(upper: Corner, epsilon: readonly number[]): Promise<boolean> {
    const { search, settings } = this, { bounds } = search;
    const subproblem = subproblemBelow(search, upper, epsilon, settings);
    for (let pieces = this.#pieces.get(upper) ?? 1; pieces <= MOST_PIECES; pieces *= 2) {
      pieces = Math.max(pieces, this.#piecesCalledFor(upper, epsilon));
      const bracket = await this.#milp.minimizeRelaxed(subproblem, pieces), { best } = bracket;
      this.usage.set(pieces, (this.usage.get(pieces) ?? 0) + 1);
      bounds.excludeBelow(provenPoint(subproblem, bracket, epsilon));
      if (bracket.bound === Infinity) return !isOpen(bounds, upper, epsilon);
      if (!best) continue;
      const isNew = this.optima.add({ point: best.point.map((level) => -level), pieces });
      if (!isNew && !this.#isFine(pieces)) continue;
      const limits = below(upper, settings.localOffset, epsilon);
      const solution = this.#solutionNear(best, limits, subproblem, pieces);
      if (solution) this.#add(solution, pieces);
      if (!bounds.upper.has(upper) || !isOpen(bounds, upper, epsilon)) return true;
    }
    return await treatDirectly(search, upper, epsilon, settings);
  }

  #isFine(pieces: number): boolean {
    return pieces >= MOST_PIECES || this.#milp.envelopesOf(pieces).error < this.settings.error;
  }

  /** Step 10: a relaxation whose optimum lies far below the upper bound would only repeat it. */
  #piecesCalledFor(upper: Corner, epsilon: readonly number[]): number {
    const far = below(upper, 1, epsilon);
    let most = 1;
    for (const { point, pieces } of this.optima.entries) {
      if (!point.every((negated, k) => -negated < far[k])) continue;
      most = Math.max(most, this.settings.isStrict && !this.#isFine(pieces) ? 2 * pieces : pieces);
    }
    return most;
  }

  /** Steps 15 to 19, except that the optimum of a fine relaxation too counts only once verified. */
  #solutionNear(
    { values }: Solution,
    limits: readonly number[],
    { weights, gap }: Subproblem,
    pieces: number,
  ): Solution | undefined {
    const { verifier, local, pacer } = this.search.oracle;
    const own = this.#isFine(pieces) ? verifier.solutionAt(values) : undefined;
    if (own && verifier.keeps(own, limits)) return own;
    pacer.solves++;
    const found = local.minimize({ weights, limits }, values, { gap });
    return found && verifier.keeps(found, limits) ? found : undefined;
  }

  #add(solution: Solution, pieces: number): void {
    const { search } = this;
    if (!search.add(solution)) return;
    // The listed point, which may have been tidied, is the one that the new upper bounds touch.
    for (const upper of search.bounds.upper.above(search.solutions.at(-1)!.point)) {
      if (!this.#pieces.has(upper)) this.#pieces.set(upper, pieces);
    }
  }
}
