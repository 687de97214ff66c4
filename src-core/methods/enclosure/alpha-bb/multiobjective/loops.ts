// The three loops of Algorithm 4. Each yields between boxes, when every efficient decision lies in a
// box of one of the lists.
import type { Corner } from "../../../../frontier/enclosure/corner-tree.ts";
import { sumDown } from "../../../../model/nonlinear/interval.ts";
import { Halt } from "../../../../oracle/halt.ts";
import { Heap } from "../../../../oracle/nonlinear/heap.ts";
import type { Solution } from "../../../../oracle/nonlinear/task.ts";
import type { EnclosureSearch } from "../../search.ts";
import { Calculus } from "../calculus.ts";
import { type Cell, mostCells, STEP } from "../cell.ts";
import { boundsOf } from "../decisions.ts";
import { breachesOf, Goals } from "../goals.ts";
import { type Length, Ruler } from "../ruler.ts";
import type { AlphaRule } from "../underestimator.ts";
import { Discarding, type LowerBound } from "./discarding.ts";
import { steepAxis } from "./steep-axis.ts";

export type LoopSettings = {
  readonly lowerBound: LowerBound;
  readonly alpha: AlphaRule;
  readonly delta: Length;
  /** Whether a steep edge is halved before the longest. */
  readonly prefersSteep: boolean;
  /** Only the first loop, with boxes parked by their size and not by ε. */
  readonly isFirstOnly: boolean;
  /** The open box with the least of this goes first. */
  rankOf(ideal: Corner): number;
};

/** How many of the latest members of the set are tried for a box that gave none of its own. */
const RECENT_MEMBERS = 64;

export class Loops {
  readonly epsilon: Corner;
  /** For each loop that has begun: the boxes halved, and those that it keeps. */
  readonly counts: { iterations: number; boxes: number }[] = [];
  readonly #discarding: Discarding;
  readonly #goals: Goals;
  readonly #ruler: Ruler;
  readonly #open = new Heap<{ cell: Cell; rank: number }>(({ rank }) => rank);
  /** The archive can halt a run while a box is out of the lists. */
  #inHand?: Cell;
  /** The last loop's boxes that this one has yet to test, and those that have passed. */
  #waiting: Cell[] = [];
  #kept: Cell[] = [];
  /** Outside the focus, or too small to halve. */
  readonly #unresolved: Cell[] = [];
  readonly #members: Solution[] = [];

  constructor(private readonly search: EnclosureSearch, private readonly settings: LoopSettings) {
    const { problem, bounds, oracle: { pacer } } = search, whole = boundsOf(problem);
    const goals = this.#goals = new Goals(
      new Calculus(problem, whole),
      problem.objectives.map((
        node,
      ) => [{ combination: [{ node, factor: 1 }], origin: 0, unit: 1 }]),
      breachesOf(problem.rows, () => 1),
      problem.ranges,
    );
    const epsilon = this.epsilon = bounds.epsilon, { alpha, lowerBound, delta } = settings;
    this.#discarding = new Discarding(search, { goals, epsilon, alpha, pacer }, lowerBound);
    this.#ruler = new Ruler(whole, delta.relative);
    this.#inHand = { ...whole, ideal: bounds.frame.lower, cuts: [] };
  }

  get cells(): Cell[] {
    return [...this.#unparked, ...this.#waiting, ...this.#kept];
  }

  get isResolved(): boolean {
    return this.#unparked.length + this.#waiting.length === 0;
  }

  /** The ε-efficient solutions. None is proven so before the first loop has ended. */
  get efficientSet(): Solution[] {
    if (!this.#hasTube) return [];
    const members = [...this.search.solutions, ...this.#members];
    return [...new Map(members.map((member) => [member.values.join(), member])).values()];
  }

  /**
   * No point of a parked box lies more than ε/2 below an upper bound, so each lies above a listed
   * solution less ε/2. Other boxes count by their ideal points.
   */
  cover(): Corner[] {
    const { epsilon } = this, points = this.search.solutions.map(({ point }) => point);
    const ideals = (cells: Cell[]): Corner[] => cells.map(({ ideal }) => ideal);
    if (this.settings.isFirstOnly) return [...ideals(this.cells), ...points];
    const [parked, open] = this.#hasTube ? [this.cells, []] : [this.#kept, this.#unparked];
    const corners = [...ideals(parked), ...points];
    const floor = epsilon.map((_, k) =>
      corners.reduce((least, corner) => Math.min(least, corner[k]), Infinity)
    );
    const tube = points.map((point) =>
      point.map((level, k) => Math.max(floor[k], sumDown(level, STEP.parked * epsilon[k])))
    );
    return [...ideals(open), ...tube];
  }

  *steps(): Generator<void> {
    yield* this.#branch();
    if (this.settings.isFirstOnly || !this.isResolved) return;
    yield* this.#retest();
    yield* this.#refine();
  }

  /** Whether the first loop has parked or discarded every box. */
  get #hasTube(): boolean {
    return this.counts.length > 1;
  }

  get #unparked(): Cell[] {
    const open = this.#open.items.map(({ cell }) => cell);
    return [...open, ...this.#unresolved, ...this.#inHand ? [this.#inHand] : []];
  }

  #begin(): { iterations: number; boxes: number } {
    const count = { iterations: 0, boxes: 0 };
    [this.#waiting, this.#kept] = [this.#kept, []];
    this.counts.push(count);
    return count;
  }

  *#branch(): Generator<void> {
    const count = this.#begin();
    for (let cells = [this.#inHand!];;) {
      for (const cell of cells) this.#place(cell);
      this.#inHand = undefined;
      count.boxes = this.#kept.length;
      yield;
      const next = this.#inHand = this.#open.pop()?.cell;
      if (!next) return;
      cells = this.#halves(next);
      count.iterations++;
    }
  }

  #place(cell: Cell): void {
    const { isFirstOnly, delta, rankOf } = this.settings;
    const verdict = this.#discarding.test(cell, isFirstOnly ? -Infinity : STEP.parked);
    if (verdict === "discard") return;
    if (isFirstOnly ? this.#ruler.diagonal(cell) < delta.amount : verdict === "park") {
      this.#kept.push(cell);
    } else if (this.#meetsFocus(cell)) this.#open.push({ cell, rank: rankOf(cell.ideal) });
    else this.#unresolved.push(cell);
  }

  #meetsFocus({ ideal }: Cell): boolean {
    const { focus, upper } = this.search.bounds;
    if (ideal.some((level, k) => level > focus.upper[k])) return false;
    if (ideal.every((level, k) => level >= focus.lower[k])) return true;
    return upper.above(ideal.map((level, k) => Math.max(level, focus.lower[k]))).length > 0;
  }

  *#retest(): Generator<void> {
    const count = this.#begin(), discarding = this.#discarding;
    for (let cell; (cell = this.#waiting.pop());) {
      const survives = this.settings.lowerBound === "cuts"
        ? !discarding.candidates(cell).next().done
        : discarding.hasRivals(cell);
      if (survives) count.boxes = this.#kept.push(cell);
      yield;
    }
  }

  *#refine(): Generator<void> {
    const count = this.#begin();
    for (let cell; (cell = this.#inHand = this.#waiting.pop());) {
      const verdict = this.#represent(cell);
      if (verdict === "represented") count.boxes = this.#kept.push(cell);
      else if (verdict === "branch") {
        this.#waiting.push(...this.#halves(cell));
        count.iterations++;
      }
      this.#inHand = undefined;
      yield;
    }
  }

  /** Looks for an ε-efficient solution that is within δ of the whole box. */
  #represent(cell: Cell): "represented" | "branch" | "discard" {
    const ruler = this.#ruler, delta = this.settings.delta.amount;
    const isNear = ({ values }: Solution): boolean => ruler.farthest(cell, values) <= delta;
    let survives = false;
    for (const x of this.#discarding.candidates(cell)) {
      if (ruler.diagonal(cell) > delta) return "branch";
      survives = true;
      const member = this.#discarding.admit(x);
      if (!member || !isNear(member)) continue;
      this.#members.push(member);
      return "represented";
    }
    if (!survives) return "discard";
    // Along a narrow valley, this saves halving every box down to the valley's width.
    const isServed = this.#members.slice(-RECENT_MEMBERS).some(isNear) ||
      this.search.solutions.some(isNear);
    return isServed ? "represented" : "branch";
  }

  #halves(cell: Cell): Cell[] {
    const held = this.#open.size + this.#waiting.length + this.#kept.length +
      this.#unresolved.length;
    if (held > mostCells(cell.lower.length)) throw new Halt("too-large");
    const ruler = this.#ruler,
      axes = ruler.axes(cell),
      { prefersSteep, isFirstOnly, delta } = this.settings;
    // Where only its size keeps a box open, the longest edge is the one to halve.
    const isForSize = isFirstOnly || (this.#hasTube && ruler.diagonal(cell) > delta.amount);
    const axis = prefersSteep && !isForSize
      ? steepAxis(this.#goals, this.epsilon, cell, axes)
      : axes[0];
    const halves = ruler.halves(cell, axis);
    if (!halves) this.#unresolved.push(cell);
    return halves ?? [];
  }
}
