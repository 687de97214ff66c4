// The discarding tests: a box against the local upper bounds, by one of three lower bounds.
import type { Corner } from "../../../../frontier/enclosure/corner-tree.ts";
import type { Solution } from "../../../../oracle/nonlinear/task.ts";
import type { EnclosureSearch } from "../../search.ts";
import { BoxProgram, type Setting } from "../box-program.ts";
import { type Cell, centreOf, leastStep, STEP } from "../cell.ts";

/** The paper's (I), (II) and (III). Each includes those before it. */
export type LowerBound = "intervals" | "ideal-point" | "cuts";

export type Verdict = "discard" | "park" | "branch";

/** A point that breaks a row is mended only if it lies this far below an upper bound, in units of ε. */
const WORTH_MENDING = 0.1;

export class Discarding {
  constructor(
    private readonly search: EnclosureSearch,
    private readonly setting: Setting,
    private readonly lowerBound: LowerBound,
  ) {}

  /** Algorithm 2, which feeds the archive. A box is parked if no step is shorter than `parkedFrom`. */
  test(cell: Cell, parkedFrom: number): Verdict {
    const program = BoxProgram.on(this.setting, cell), { epsilon } = this.setting;
    if (!program || !this.hasRivals(cell)) return "discard";
    for (const x of this.#minimisers(cell, program)) this.#offer(x);
    const isDecided = (bound: number, estimate: number): boolean =>
      estimate < parkedFrom || (bound >= parkedFrom && estimate <= 0);
    let survives = false;
    // A bound that an offer replaces lies above its successors, so the list stays sufficient.
    for (const upper of this.#rivals(cell)) {
      let step = leastStep(cell, upper, epsilon);
      if (step > STEP.excluded || (survives && step >= parkedFrom)) continue;
      if (this.lowerBound === "cuts") {
        const { bound, x } = program.stepFrom(upper, isDecided);
        if (bound === Infinity) return "discard";
        step = Math.max(step, bound);
        if (step <= STEP.excluded) this.#offer(x);
      }
      if (step < parkedFrom) return "branch";
      survives ||= step <= STEP.excluded;
    }
    return survives ? "park" : "discard";
  }

  /** Algorithm 3, with the archive frozen: points that may be ε-efficient. With none, the box can go. */
  *candidates(cell: Cell): Generator<number[], void> {
    const program = BoxProgram.on(this.setting, cell);
    if (!program || !this.hasRivals(cell)) return;
    if (this.lowerBound !== "cuts") {
      const points = [...this.#minimisers(cell, program)];
      if (this.hasRivals(cell)) yield* points;
      return;
    }
    for (const upper of this.#rivals(cell)) {
      if (leastStep(cell, upper, this.setting.epsilon) > STEP.excluded) continue;
      const { bound, x } = program.stepFrom(upper, (_, estimate) => estimate <= 0);
      if (bound === Infinity) return;
      if (bound <= STEP.excluded) yield x;
    }
  }

  /** Whether some upper bound is not ruled out by what is already proven of the box. */
  hasRivals(cell: Cell): boolean {
    return this.#uppersAbove(cell.ideal, -STEP.excluded)
      .some((upper) => leastStep(cell, upper, this.setting.epsilon) <= STEP.excluded);
  }

  /**
   * A solution at or near `x`, if it lies less than ε/2 above an upper bound. Once nothing lies more
   * than ε/2 below one, that makes it ε-efficient, whether or not `x` was an exact minimiser.
   */
  admit(x: number[]): Solution | undefined {
    const solution = this.#solutionNear(x, STEP.parked);
    return solution && this.#isBelowUpper(solution.point, STEP.parked) ? solution : undefined;
  }

  /** The centre, and the underestimators' minimisers for as long as the box stands. */
  *#minimisers(cell: Cell, program: BoxProgram): Generator<number[], void> {
    yield centreOf(cell);
    if (this.lowerBound === "intervals") return;
    for (let k = 0; k < cell.ideal.length && this.hasRivals(cell); k++) {
      const { bound, x } = program.least(k);
      if (bound < Infinity) yield x;
    }
  }

  /** The deepest first, since those decide that a box is halved. */
  #rivals(cell: Cell): Corner[] {
    return this.#uppersAbove(cell.ideal, -STEP.excluded)
      .map((upper) => ({ upper, step: leastStep(cell, upper, this.setting.epsilon) }))
      .filter(({ step }) => step <= STEP.excluded)
      .sort((a, b) => a.step - b.step || 0)
      .map(({ upper }) => upper);
  }

  /**
   * Those at least `margin` times ε above a point. Sides that no solution has set count as infinite,
   * or a box near the first upper bound could be parked with no solution anywhere near it.
   */
  #uppersAbove(point: Corner, margin: number): Corner[] {
    const { upper, frame } = this.search.bounds, { epsilon } = this.setting;
    if (point.includes(Infinity)) return [];
    const floor = point.map((level, k) => Math.min(frame.upper[k], level + margin * epsilon[k]));
    return upper.above(floor)
      .map((corner) => corner.map((level, k) => level < frame.upper[k] ? level : Infinity));
  }

  #isBelowUpper(point: Corner, margin: number): boolean {
    const { epsilon } = this.setting;
    return this.#uppersAbove(point, margin)
      .some((upper) => upper.every((level, k) => level > point[k] + margin * epsilon[k]));
  }

  #offer(x: number[]): void {
    const solution = this.#solutionNear(x, WORTH_MENDING);
    if (solution) this.search.add(solution);
  }

  /** Tangents let a point break a curved row slightly, so a promising one is mended. */
  #solutionNear(x: number[], margin: number): Solution | undefined {
    const { verifier, local } = this.search.oracle, solution = verifier.solutionAt(x);
    if (solution) return solution;
    const levels = this.setting.goals.levelsAt(x);
    const isPromising = !levels.every(Number.isFinite) || this.#isBelowUpper(levels, margin);
    return isPromising ? local.restore(x) : undefined;
  }
}
