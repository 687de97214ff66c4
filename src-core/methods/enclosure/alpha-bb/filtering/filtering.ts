// Algorithms 1 to 5 of the filtering branch and bound, and a last phase that closes the gap which they
// can leave. Each yields between boxes, when every minimiser lies in a box of one of the lists.
import { magnitude } from "../../../../model/nonlinear/interval.ts";
import type { Box } from "../../../../model/nonlinear/ranges.ts";
import { Heap } from "../../../../oracle/nonlinear/heap.ts";
import type { NonlinearOracle } from "../../../../oracle/nonlinear/oracle.ts";
import {
  type Bracket,
  type Solution,
  type Task,
  valueOf,
} from "../../../../oracle/nonlinear/task.ts";
import { BoxProgram } from "../box-program.ts";
import type { Calculus } from "../calculus.ts";
import { type Cell, centreOf, leastStep, mostCells, STEP } from "../cell.ts";
import { type Length, Ruler } from "../ruler.ts";
import type { AlphaRule } from "../underestimator.ts";
import { Incumbent } from "./incumbent.ts";
import { AIM, BREACH, type Recast, recast } from "./recast.ts";
import { type TradeOff, TradeOffs } from "./trade-offs.ts";

export type FilteringSettings = {
  readonly calculus: Calculus;
  /** The first box, within the calculus's domain. */
  readonly whole: Box;
  readonly alpha: AlphaRule;
  /** Whether the main loop also starts the local solver now and then. */
  readonly searchesEarly: boolean;
  /**
   * The size to which boxes are refined. Without it only the bracket is wanted, so a box is given up
   * as soon as its bound is close enough, even if it may hold a minimiser.
   */
  readonly delta?: Length;
};

type Part = Cell & {
  /** No solution in the box is better. */
  bound: number;
  /** The minimiser of its last subproblem. */
  start: number[];
};

/** As a share of the aim's spread: below it, the rows' tolerance hides what a breach would gain. */
const FINEST_EPSILON = 1e-8;

export class Filtering {
  readonly recast: Recast;
  readonly tradeOffs: TradeOffs;
  /** The ε-efficient points of the refined boxes: the paper's set A. */
  readonly representatives: TradeOff[] = [];
  /** Boxes halved or, in the filter, tested; and starts of the local solver. */
  readonly counts = { main: 0, filter: 0, reopened: 0, refine: 0, localSearch: 0, closing: 0 };
  /** Whether a box was left as it was for being too small to halve. */
  hasStalled = false;
  readonly #incumbent: Incumbent;
  readonly #ruler: Ruler;
  #open = new Heap<Part>(({ ideal }) => ideal[BREACH]);
  #isOrderedByAim = false;
  /** The boxes that a phase has yet to test, and those that have passed. */
  #waiting: Part[] = [];
  #kept: Part[] = [];
  /** Boxes that no later phase looks at. */
  readonly #finished: Part[] = [];
  /** The caller can halt a run while a box is out of the lists. */
  #inHand?: Part;
  /** The least bound of the boxes that were given up. */
  #settled = Infinity;
  #isArchiveFrozen = false;
  #nodes = 0;

  constructor(
    private readonly oracle: NonlinearOracle,
    private readonly task: Task,
    private readonly settings: FilteringSettings,
  ) {
    const { calculus, whole, delta } = settings;
    this.recast = recast(calculus, task, whole);
    this.tradeOffs = new TradeOffs(task.cutoff ?? Infinity);
    this.#incumbent = new Incumbent(oracle, task, this.recast.spread);
    this.#ruler = new Ruler(whole, delta?.relative ?? true);
    const [lower, upper] = [Array.from(whole.lower), Array.from(whole.upper)];
    const ideal = [-Infinity, -Infinity];
    this.#inHand = { lower, upper, ideal, cuts: [], bound: -Infinity, start: lower };
  }

  /** Of the paper's loops. A gap below half of it is left to the last phase. */
  get epsilon(): number {
    const { spread } = this.recast;
    return Math.min(spread, Math.max(FINEST_EPSILON * spread, 2 * this.#incumbent.gap));
  }

  get nodes(): number {
    return this.#nodes;
  }

  get isTooLarge(): boolean {
    const held = this.#open.size + this.#waiting.length + this.#kept.length + this.#finished.length;
    return held > mostCells(this.settings.whole.lower.length);
  }

  get bracket(): Bracket {
    const { ceiling, value, best } = this.#incumbent;
    const bound = this.#parts.reduce((least, { bound }) => Math.min(least, bound), this.#settled);
    return { bound: Math.min(bound, ceiling), value, best, nodes: this.#nodes };
  }

  /** With a `delta`, they hold every minimiser. */
  get cells(): Cell[] {
    return this.#parts.filter((part) => this.#mayHoldMinimiser(part));
  }

  *steps(): Generator<void> {
    for (const solution of this.task.known ?? []) this.#take(solution);
    this.#examine(this.#inHand!);
    this.#inHand = undefined;
    yield;
    for (let reopened = -1; reopened < this.counts.reopened;) {
      reopened = this.counts.reopened;
      yield* this.#branch();
      yield* this.#filter();
    }
    this.#isArchiveFrozen = true;
    if (this.tradeOffs.upperBound[BREACH] <= this.epsilon / 2) {
      if (this.settings.delta) yield* this.#refine(this.settings.delta.amount);
      yield* this.#searchLocally();
    }
    yield* this.#close();
  }

  get #parts(): Part[] {
    const inHand = this.#inHand ? [this.#inHand] : [];
    return [...this.#open.items, ...this.#waiting, ...this.#kept, ...this.#finished, ...inHand];
  }

  /** Algorithm 1. */
  *#branch(): Generator<void> {
    const { counts, settings: { delta, searchesEarly } } = this;
    for (;;) {
      if (!this.#isOrderedByAim && this.#incumbent.ceiling < Infinity) {
        this.#isOrderedByAim = true;
        this.#reorder(this.#open.items, delta ? ({ ideal }) => ideal[AIM] : ({ bound }) => bound);
      }
      // No open box holds a solution, and how nearly they do is not asked.
      if (!this.#isOrderedByAim && this.#open.leastKey > 0) return;
      const part = this.#inHand = this.#open.pop();
      if (!part) return;
      if (!this.#settles(part)) {
        if (isSquare(++counts.main) && searchesEarly) this.#descendFrom(part);
        for (const half of this.#halves(part)) this.#examine(half);
      }
      this.#inHand = undefined;
      yield;
    }
  }

  #examine(part: Part): void {
    const program = this.#programOn(part);
    this.#nodes++;
    if (!program || this.#isExcluded(part)) return;
    if (!this.settings.delta) {
      this.#boundSolutions(part, program);
      if (this.#settles(part)) return;
    }
    for (const goal of [AIM, BREACH]) {
      this.#visit(program.least(goal).x);
      if (this.#isExcluded(part)) return;
    }
    const step = this.#strongTest(part, program);
    if (step > STEP.excluded) return;
    if (step >= STEP.parked) this.#kept.push(part);
    else this.#open.push(part);
    this.#visit(part.start);
  }

  /** Algorithm 3. The upper bound may have risen since a box was parked, which opens it again. */
  *#filter(): Generator<void> {
    [this.#waiting, this.#kept] = [this.#kept, []];
    for (let part; (part = this.#waiting.pop()); yield) {
      this.counts.filter++;
      const program = !this.#settles(part) && !this.#isExcluded(part) && this.#programOn(part);
      const step = program ? this.#strongTest(part, program) : Infinity;
      if (step > STEP.excluded) continue;
      if (step >= STEP.parked) this.#kept.push(part);
      else {
        this.#open.push(part);
        this.counts.reopened++;
      }
    }
  }

  /** Algorithm 4. It also drops the boxes whose solutions are all worse than the best one. */
  *#refine(delta: number): Generator<void> {
    const upper = this.tradeOffs.upperBound, { goals } = this.recast, { epsilon } = this;
    [this.#waiting, this.#kept] = [this.#kept, []];
    for (let part; (part = this.#inHand = this.#waiting.pop()); this.#inHand = undefined, yield) {
      const program = !this.#isExcluded(part) && this.#programOn(part);
      this.#nodes++;
      if (!program) continue;
      this.#boundSolutions(part, program);
      if (!this.#mayHoldMinimiser(part) || this.#strongTest(part, program) > STEP.excluded) {
        continue;
      }
      this.#visit(part.start);
      // This stands for both of the paper's conditions, and holds of an inexact minimiser too.
      const point = goals.levelsAt(part.start);
      const isEfficient = point.every((level, k) => level < upper[k] + epsilon / 2);
      if (isEfficient && this.#ruler.diagonal(part) < delta) {
        this.#kept.push(part);
        this.representatives.push({ point, values: part.start });
      } else {
        this.#waiting.push(...this.#halves(part));
        this.counts.refine++;
      }
    }
  }

  /** Algorithm 5. */
  *#searchLocally(): Generator<void> {
    const { goals } = this.recast, incumbent = this.#incumbent;
    const starts = this.#kept.map((part) => ({ part, value: goals.levelsAt(part.start)[AIM] }));
    for (const { part, value } of starts.sort((a, b) => a.value - b.value)) {
      const isHopeless = this.settings.delta
        ? value - this.#variationOn(part) > incumbent.value
        : part.bound >= incumbent.enough;
      if (!isHopeless) this.#descendFrom(part);
      yield;
    }
  }

  /** The paper's Lδ, with a Lipschitz constant for each variable. */
  #variationOn(part: Part): number {
    const { calculus, terms } = this.recast.goals;
    return Math.max(
      ...terms[AIM].map(({ combination, unit }) =>
        calculus.firstOrder(combination, part).gradient.reduce(
          (sum, slopes, j) => sum + (magnitude(slopes) * (part.upper[j] - part.lower[j]) || 0),
          0,
        ) / unit
      ),
    );
  }

  /**
   * A point that is all but feasible can hide how far the best solution is from the optimum. So the
   * boxes that could still hold a better one are halved until their own bounds are close enough.
   */
  *#close(): Generator<void> {
    this.#reorder([...this.#open.items, ...this.#kept.splice(0)], ({ bound }) => bound);
    while (this.#open.leastKey < this.#incumbent.enough) {
      const part = this.#inHand = this.#open.pop()!;
      if (isSquare(++this.counts.closing)) this.#descendFrom(part);
      for (const half of this.#halves(part)) {
        const program = this.#programOn(half);
        this.#nodes++;
        if (!program) continue;
        this.#boundSolutions(half, program);
        if (!this.#settles(half) && this.#mayHoldMinimiser(half)) this.#open.push(half);
      }
      this.#inHand = undefined;
      yield;
    }
  }

  #reorder(parts: Part[], keyOf: (part: Part) => number): void {
    this.#open = new Heap(keyOf);
    for (const part of parts) this.#open.push(part);
  }

  #halves(part: Part): Part[] {
    const halves = this.#ruler.halves(part);
    if (halves) return halves;
    this.#finished.push(part);
    this.hasStalled = true;
    return [];
  }

  #programOn(part: Part): BoxProgram | undefined {
    const { epsilon, recast: { goals }, settings: { alpha }, oracle: { pacer } } = this;
    return BoxProgram.on({ goals, epsilon: [epsilon, epsilon], alpha, pacer }, part);
  }

  /** By its ideal point (Lemma 6) and its stored cuts. */
  #isExcluded(part: Part): boolean {
    return this.#stepOf(part) > STEP.excluded;
  }

  #stepOf(part: Part): number {
    const { epsilon } = this;
    return leastStep(part, this.tradeOffs.upperBound, [epsilon, epsilon]);
  }

  /** Lemma 7. Returns a proven bound on the step from the upper bound. */
  #strongTest(part: Part, program: BoxProgram): number {
    const { bound, x } = program.stepFrom(this.tradeOffs.upperBound);
    part.start = x;
    // A solution has no breach, so each cut also bounds its value.
    part.bound = Math.max(part.bound, leastStep(part, [0, 0], [1, 0]));
    return Math.max(bound, this.#stepOf(part));
  }

  #boundSolutions(part: Part, program: BoxProgram): void {
    const { enough, ceiling } = this.#incumbent;
    const sufficient = this.settings.delta ? ceiling + this.epsilon : enough;
    const { bound, x } = program.leastWithin(AIM, [Infinity, 0], sufficient);
    part.bound = Math.max(part.bound, bound);
    part.start = bound < Infinity ? x : centreOf(part);
    if (bound < sufficient) this.#visit(x);
  }

  #mayHoldMinimiser({ bound }: Part): boolean {
    return bound < Infinity && bound <= this.#incumbent.ceiling + STEP.excluded * this.epsilon;
  }

  /** Gives the box up, if only the bracket is wanted and its bound is close enough. */
  #settles({ bound }: Part): boolean {
    if (this.settings.delta || bound < this.#incumbent.enough) return false;
    this.#settled = Math.min(this.#settled, bound);
    return true;
  }

  #descendFrom({ start }: Part): void {
    const { oracle, task } = this;
    this.counts.localSearch++;
    oracle.pacer.solves++;
    this.#take(oracle.local.minimize(task, start, { box: task.box, gap: this.epsilon }));
  }

  #visit(x: number[]): void {
    const point = this.recast.goals.levelsAt(x);
    if (!point.every(Number.isFinite)) return;
    if (point[BREACH] > 0 && !this.#isArchiveFrozen) this.tradeOffs.add({ point, values: x });
    if (point[BREACH] <= this.epsilon / 2) this.#take(this.oracle.verifier.solutionAt(x));
  }

  /** Only a verified solution counts as feasible, and it does so even if rounding gives it a breach. */
  #take(solution: Solution | undefined): void {
    if (!solution || !this.#incumbent.offer(solution) || this.#isArchiveFrozen) return;
    const { values, point } = solution, breach = this.recast.goals.levelsAt(values)[BREACH];
    this.tradeOffs.add({ point: [valueOf(this.task, point), Math.min(0, breach)], values });
  }
}

/** The local solver is started at once, and then ever more rarely. */
const isSquare = (count: number): boolean => Number.isInteger(Math.sqrt(count));
