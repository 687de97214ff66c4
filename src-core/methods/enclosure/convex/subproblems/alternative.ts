// One assignment of the integers, and what is known of its front: the least value of the first
// objective as a function of a level on the second. That function is convex and never rises.
import { down, up } from "../../../../model/nonlinear/interval.ts";
import type { Box } from "../../../../model/nonlinear/ranges.ts";
import { NonlinearOracle } from "../../../../oracle/nonlinear/oracle.ts";
import type { HalfSpace } from "../../../../oracle/nonlinear/relaxation.ts";
import type { Bracket, Solution } from "../../../../oracle/nonlinear/task.ts";
import { type EnclosureSearch, unlessConvex } from "../../search.ts";
import { RelaxedBox } from "../relaxed-box.ts";
import { subproblemAt } from "./assignments.ts";

/** A solved level: no solution within it is below `bound`, and `best` keeps it to a row's tolerance. */
type Outcome = { readonly bound: number; readonly best?: Solution };

/** How closely each problem is solved, as a share of epsilon. */
export const GAP = 0.002;

export class Alternative {
  /** Proven lower bounds on the two objectives. */
  readonly ideal = [-Infinity, -Infinity];
  /** The lexicographic optima, as far as they could be verified. */
  readonly ends: Solution[] = [];
  readonly #solved = new Map<number, Outcome>();
  readonly #tangents: HalfSpace[] = [];
  /** Rising in the second objective. */
  readonly #solutions: Solution[] = [];

  private constructor(
    private readonly search: EnclosureSearch,
    private readonly oracle: NonlinearOracle,
    private readonly box?: Box,
  ) {}

  /**
   * With its lexicographic ends. Undefined if it has no solution.
   * @throws {InputError} unless it is proven convex.
   */
  static async open(search: EnclosureSearch, box: Box): Promise<Alternative | undefined> {
    // Tangents hold for other assignments only if the model is convex as a whole.
    if (unlessConvex(search.problem)) {
      const oracle = new NonlinearOracle(subproblemAt(search.model, box), search.oracle.pacer);
      const folded = new Alternative(search, oracle);
      if (!oracle.problem.isEmpty && await folded.#findEnds()) return folded;
      // Folding rounds, and 0.1 + 0.2 − 0.3 ≤ 0 fails in floats: only the model itself can rule it out.
    }
    const alternative = new Alternative(search, search.oracle, box);
    return await alternative.#findEnds() ? alternative : undefined;
  }

  isSolvedAt(level: number): boolean {
    return this.#solved.has(level);
  }

  /** Whether the level lies between its ends. */
  spans(level: number): boolean {
    const levels = this.ends.map(({ point }) => point[1]);
    return Math.min(...levels) <= level && level <= Math.max(...levels);
  }

  /** Proven, by its tangents and by the levels above. Infinity if no solution keeps the level. */
  lowerAt(level: number): number {
    if (level < this.ideal[1]) return Infinity;
    let lower = this.ideal[0];
    for (const [at, { bound }] of this.#solved) if (at >= level && bound > lower) lower = bound;
    for (const { weights, level: least } of this.#tangents) {
      const bound = down(down(least - up(weights[1] * level)) / weights[0]);
      if (bound > lower) lower = bound;
    }
    return lower;
  }

  /** By the chord across the level, or a solution within it. It steers the search and proves nothing. */
  upperAt(level: number): number {
    const chord = this.#chordAt(level);
    const onChord = chord ? mix(chord.from.point[0], chord.to.point[0], chord.share) : Infinity;
    return Math.min(onChord, this.bestWithin(level)?.point[0] ?? Infinity);
  }

  bestWithin(level: number): Solution | undefined {
    let best = this.#solved.get(level)?.best;
    for (const solution of this.#solutions) {
      if (solution.point[1] > level) break;
      if (!best || solution.point[0] < best.point[0]) best = solution;
    }
    return best;
  }

  /** The mixture of the chord's two solutions, which convexity puts on or below the chord. */
  blendAt(level: number): Solution | undefined {
    const chord = this.#chordAt(level);
    return chord && this.search.oracle.verifier.solutionAt(
      chord.from.values.map((value, j) => mix(value, chord.to.values[j], chord.share)),
    );
  }

  /** The level problem, and the tangent that its multiplier gives. */
  async solveAt(level: number): Promise<void> {
    const { oracle, box, search: { bounds: { epsilon } } } = this;
    const best = await this.#solveLevel(level, this.bestWithin(level));
    // The level problem's own multiplier holds only below the level; a ray's holds on both sides.
    const ray = best && { origin: best.point, direction: epsilon };
    const tangent = ray &&
      (await RelaxedBox.over(oracle, box)?.minimize(ray, GAP, best))?.halfSpace;
    if (tangent && tangent.weights[0] > 0) this.#tangents.push(tangent);
  }

  /** Returns false if there is no solution. */
  async #findEnds(): Promise<boolean> {
    const firsts: (Solution | undefined)[] = [];
    for (const k of [0, 1]) {
      const { bound, best } = await this.#minimize(k, Infinity, firsts[0]);
      if (bound === Infinity) return false;
      this.ideal[k] = bound;
      firsts.push(best);
    }
    const [left, low] = firsts;
    const top = this.#keep(left && ((await this.#minimize(1, left.point[0], left)).best ?? left));
    if (top) this.#solved.set(top.point[1], { bound: this.ideal[0], best: top });
    const bottom = low && await this.#solveLevel(low.point[1], low);
    this.ends.push(...[top, bottom].filter((end) => end !== undefined));
    return true;
  }

  async #solveLevel(level: number, known: Solution | undefined): Promise<Solution | undefined> {
    const { bound, best: found } = await this.#minimize(0, level, known);
    const best = this.#keep(found ?? known);
    this.#solved.set(level, { bound, best });
    return best;
  }

  /** One objective, with a limit on the other. */
  #minimize(objective: number, limit: number, known: Solution | undefined): Promise<Bracket> {
    return this.oracle.minimize({
      weights: [0, 0].with(objective, 1),
      limits: [limit, limit].with(objective, Infinity),
      box: this.box,
      gap: GAP * this.search.bounds.epsilon[objective],
      known: known && [known],
    });
  }

  /** A solution of the subproblem counts only once the model itself has passed it. */
  #keep(found: Solution | undefined): Solution | undefined {
    const solution = found && this.search.oracle.verifier.solutionAt(found.values);
    if (!solution) return undefined;
    const place = this.#solutions.findLastIndex(({ point }) => point[1] <= solution.point[1]) + 1;
    this.#solutions.splice(place, 0, solution);
    return solution;
  }

  #chordAt(level: number): { from: Solution; to: Solution; share: number } | undefined {
    const place = this.#solutions.findIndex(({ point }) => point[1] > level);
    if (place <= 0) return undefined;
    const from = this.#solutions[place - 1], to = this.#solutions[place];
    return { from, to, share: (level - from.point[1]) / (to.point[1] - from.point[1]) };
  }
}

const mix = (from: number, to: number, share: number): number => from + share * (to - from);
