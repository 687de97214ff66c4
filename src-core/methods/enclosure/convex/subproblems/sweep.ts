// The paper's Algorithm 1, and then further levels wherever the enclosure is still wide. At each level,
// the least of all assignments' proven bounds is a point that no solution dominates.
import { InputError } from "../../../../input-error.ts";
import { ROW_TOLERANCE } from "../../../../tolerances.ts";
import { type EnclosureSearch, stalled } from "../../search.ts";
import { Alternative, GAP } from "./alternative.ts";
import { assignmentsOf } from "./assignments.ts";
import { gridOver, spanOf } from "./levels.ts";

/** As a share of epsilon: how far below the joint upper bound a candidate's lower bound must lie. */
const TOLERANCE = 5 * GAP;
/** Strips are cut to this share of epsilon, which leaves room for the rounding of their solutions. */
const STRIP = 0.99;

export class Sweep {
  readonly #alternatives: Alternative[] = [];
  readonly #counts = { assignments: 0, levels: 0, levelProblems: 0, gridProblems: 0 };
  #hasGrid = false;

  constructor(
    private readonly search: EnclosureSearch,
    private readonly gridSize: number,
    private readonly isNaive: boolean,
  ) {}

  async run(): Promise<void> {
    this.search.track({ details: () => ({ ...this.#counts }) });
    if (!this.#hasGrid) {
      await this.#openAlternatives();
      await this.#exploreGrid();
      await this.#checkEnds();
      this.#hasGrid = true;
    }
    await this.#refine();
  }

  get #tolerance(): number {
    return TOLERANCE * this.search.bounds.epsilon[0];
  }

  async #openAlternatives(): Promise<void> {
    const { search } = this, { oracle: { pacer }, bounds } = search;
    try {
      for (const box of assignmentsOf(search.model, search.problem)) {
        if (pacer.isDue) await pacer.pause();
        const alternative = await Alternative.open(search, box);
        if (!alternative) continue;
        this.#counts.assignments = this.#alternatives.push(alternative);
        for (const end of alternative.ends) search.add(end);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`convex-subproblems cannot solve this model: ${error.message}`);
    }
    for (const k of [0, 1]) {
      const least = Math.min(...this.#alternatives.map(({ ideal }) => ideal[k]));
      bounds.excludeBelow([Infinity, Infinity].with(k, least));
    }
  }

  async #exploreGrid(): Promise<void> {
    const ends = this.#alternatives.flatMap(({ ends }) => ends.map(({ point }) => point));
    if (ends.length === 0) return;
    const [least, most] = spanOf(ends), { lower, upper } = this.search.bounds.focus;
    const grid = gridOver(Math.max(least, lower[1]), Math.min(most, upper[1]), this.gridSize);
    for (const level of grid) {
      await this.#settle(level);
      this.#counts.gridProblems = this.#counts.levelProblems;
    }
  }

  /** An end lies off the grid, so a part of another front that no level meets may dominate it. */
  async #checkEnds(): Promise<void> {
    const { search } = this, { pacer } = search.oracle;
    for (const owner of this.#alternatives) {
      for (const { point } of owner.ends) {
        if (pacer.isDue) await pacer.pause();
        const limit = point[0] - this.#tolerance;
        if (search.solutions.some((s) => s.point[0] < limit && s.point[1] <= point[1])) continue;
        // A hair lower, or rounding could leave the better solution just above the end.
        const level = point[1] - ROW_TOLERANCE * (Math.abs(point[1]) + search.bounds.epsilon[1]);
        const isRival = (other: Alternative): boolean =>
          other !== owner && other.lowerAt(level) < limit;
        if (this.#alternatives.some(isRival)) await this.#settle(level);
      }
    }
  }

  /** A level across an open box either closes each of its two parts or makes it less high. */
  async #refine(): Promise<void> {
    const { bounds } = this.search;
    for (;;) {
      let [searched, shrunk] = [0, 0];
      for (const lower of bounds.lower.all()) {
        const upper = bounds.lower.has(lower) && bounds.widestUpper(lower);
        if (!upper) continue;
        const height = upper[1] - lower[1], strips = Math.ceil(height / STRIP / bounds.epsilon[1]);
        await this.#settle(lower[1] + height * (Math.floor(strips / 2) / strips));
        searched++;
        shrunk += +!(bounds.lower.has(lower) && bounds.upper.has(upper));
      }
      if (searched === 0) return;
      if (shrunk === 0) throw stalled();
    }
  }

  /** Solves the candidates at a level, least bound first, and passes on the best and the bound. */
  async #settle(level: number): Promise<void> {
    const { search } = this, { pacer } = search.oracle;
    if (pacer.isDue) await pacer.pause();
    this.#counts.levels++;
    const entries = this.#alternatives.map((alternative) => (
      { alternative, lower: alternative.lowerAt(level), upper: alternative.upperAt(level) }
    )).sort((a, b) => a.lower - b.lower || 0);
    const solve = async (entry: typeof entries[0]): Promise<void> => {
      const { alternative } = entry;
      if (alternative.isSolvedAt(level)) return;
      this.#counts.levelProblems++;
      await alternative.solveAt(level);
      [entry.lower, entry.upper] = [alternative.lowerAt(level), alternative.upperAt(level)];
    };
    let leader = entries.reduce((a, b) => a.upper <= b.upper ? a : b);
    for (const entry of entries) {
      const isCandidate = entry.lower < leader.upper - this.#tolerance;
      if (isCandidate || (this.isNaive && entry.alternative.spans(level))) await solve(entry);
      if (entry.upper < leader.upper) leader = entry;
    }
    // Only the leader's solution is listed: a rival's could pass the filter by being a hair lower.
    const { alternative } = leader, enough = leader.upper + GAP * search.bounds.epsilon[0];
    let best = alternative.bestWithin(level);
    if (best && best.point[0] > enough) {
      // Where tangent and chord meet nothing was solved, and the level would be left without a point.
      best = alternative.blendAt(level);
      if (!best || best.point[0] > enough) {
        await solve(leader);
        best = alternative.bestWithin(level);
      }
    }
    if (best) search.add(best);
    search.bounds.excludeBelow([Math.min(...entries.map(({ lower }) => lower)), level]);
  }
}
