// Branch and bound for one task, a node at a time. A convex problem needs only cuts, and branching on
// its integers; a nonconvex one is also split within its terms. Only proven bounds discard a node.
import { down, up } from "../../model/nonlinear/interval.ts";
import { Ranges } from "../../model/nonlinear/ranges.ts";
import { tighten } from "../../model/nonlinear/tightening.ts";
import type { Split } from "./branching.ts";
import { Heap } from "./heap.ts";
import type { Solver } from "./solver.ts";
import { type Bracket, type Solution, type Task, valueOf } from "./task.ts";

type Change = {
  readonly node: number;
  readonly lower: number;
  readonly upper: number;
  readonly before?: Change;
};

type Subproblem = {
  readonly bound: number;
  readonly changes?: Change;
  readonly origin?: { readonly split: Split; readonly isAbove: boolean };
};

/** Rounds of cuts at a node: while an integer is fractional, while it could be split, and at most. */
const ROUNDS = { fractional: 2, divisible: 12, most: 300 };
/** A round that closes less than this share of the node's gap has stalled. */
const STALL = 0.03;
/** Splits with no term to blame: the share of a bound that must be missing, and how many in a search. */
const BLIND = { shortfall: 1e-3, most: 200 };
/** Beyond this many open nodes a search ends with the bound that it has. */
const MOST_OPEN = 1_000_000;

export class Search {
  readonly #queue = new Heap<Subproblem>(({ bound }) => bound);
  readonly #base: Ranges;
  readonly #ranges: Ranges;
  /** The child that a dive goes on with. */
  #next?: Subproblem;
  #best?: Solution;
  #value = Infinity;
  /** The least bound of the nodes that are finished. */
  #settled = Infinity;
  #nodes = 0;
  #blindSplits = 0;
  /** Of the last linear program alone, to which its prices add. */
  #lastBound = -Infinity;
  /** How often the local solver was asked for, by the values of the integers. */
  readonly #attempts = new Map<string, number>();

  constructor(private readonly solver: Solver, private readonly task: Task) {
    const { graph, ranges, objectives, isEmpty } = solver.problem, { box, limits } = task;
    const base = this.#base = new Ranges(graph, ranges);
    this.#ranges = new Ranges(graph);
    let isOpen = !isEmpty;
    for (let j = 0; box && j < graph.variableCount; j++) {
      isOpen &&= base.narrow(j, box.lower[j], box.upper[j]);
    }
    limits?.forEach((limit, k) => isOpen &&= base.narrow(objectives[k], NaN, limit));
    if (!isOpen) return;
    for (const solution of task.known ?? []) this.#offer(solution);
    solver.relaxation.aimAt(task);
    this.#next = { bound: -Infinity };
  }

  get bracket(): Bracket {
    const open = Math.min(this.#queue.leastKey, this.#next?.bound ?? Infinity);
    const bound = Math.min(this.#ceiling, this.#settled, open);
    return { bound, value: this.#value, best: this.#best, nodes: this.#nodes };
  }

  /** Returns false once there is nothing more to do. The solver must begin no other task meanwhile. */
  step(): boolean {
    if (this.#nodes >= (this.task.mostNodes ?? Infinity) || this.#queue.size > MOST_OPEN) {
      return false;
    }
    if (this.#next && this.#next.bound >= this.#enough) this.#queue.push(this.#next);
    else if (this.#next) {
      this.#process(this.#next);
      return true;
    }
    this.#next = this.#queue.leastKey < this.#enough ? this.#queue.pop() : undefined;
    return this.#next !== undefined;
  }

  finish(): Bracket {
    while (this.step());
    return this.bracket;
  }

  /** What is worse than this is cut off. */
  get #ceiling(): number {
    return Math.min(this.#value, this.task.cutoff ?? Infinity);
  }

  /** A bound that ends a node. */
  get #enough(): number {
    const ceiling = this.#ceiling, { gap, relativeGap = 0 } = this.task;
    return ceiling < Infinity ? ceiling - Math.max(gap, relativeGap * Math.abs(ceiling)) : Infinity;
  }

  #process(subproblem: Subproblem): void {
    this.#next = undefined;
    this.#nodes++;
    const { branching } = this.solver, { origin } = subproblem;
    const [bound, split] = this.#confine(subproblem)
      ? this.#tightenBound(subproblem.bound)
      : [Infinity];
    if (origin && this.#ceiling < Infinity) {
      const gain = (bound - subproblem.bound) / (this.#ceiling - subproblem.bound);
      branching.learn(origin.split, origin.isAbove, gain < 1 ? gain : 1);
    }
    if (!split) {
      this.#settled = Math.min(this.#settled, bound);
      return;
    }
    const before = this.#fixByPrices(subproblem.changes), { node, value, below, above } = split;
    const [low, high] = [false, true].map((isAbove): Subproblem => ({
      bound,
      changes: { node, lower: isAbove ? above : NaN, upper: isAbove ? NaN : below, before },
      origin: { split, isAbove },
    }));
    const [near, far] = value - below < above - value ? [low, high] : [high, low];
    this.#queue.push(far);
    // A dive reuses the basis and meets solutions, but in space it could go on for ever.
    const isPromising = bound <= this.#queue.leastKey + 0.5 * (this.#enough - this.#queue.leastKey);
    if (below < above && isPromising) this.#next = near;
    else this.#queue.push(near);
  }

  #confine({ changes }: Subproblem): boolean {
    const ranges = this.#ranges, { problem, relaxation } = this.solver;
    ranges.assign(this.#base);
    for (let change = changes; change; change = change.before) {
      if (!ranges.narrow(change.node, change.lower, change.upper)) return false;
    }
    if (!this.#applyCeiling() || !tighten(ranges, problem.linkedTape, changes ? 2 : 5)) {
      return false;
    }
    relaxation.confine(ranges);
    return true;
  }

  #applyCeiling(): boolean {
    const { task } = this, ceiling = this.#ceiling, ranges = this.#ranges;
    const { objectives } = this.solver.problem;
    if (ceiling === Infinity) return true;
    if (!("weights" in task)) {
      return objectives.every((node, k) =>
        ranges.narrow(node, NaN, up(task.origin[k] + up(ceiling * task.direction[k])))
      );
    }
    const least = task.weights.map((weight, k) =>
      down(weight * (weight > 0 ? ranges.lower : ranges.upper)[objectives[k]])
    );
    return task.weights.every((weight, k) => {
      const room = least.reduce((room, part, i) => i === k ? room : up(room - part), ceiling);
      return !(weight > 0) || ranges.narrow(objectives[k], NaN, up(room / weight));
    });
  }

  /** Cuts, and looks for solutions, until the node is finished or is better split. */
  #tightenBound(bound: number): [bound: number, split?: Split] {
    const { relaxation, branching } = this.solver;
    for (let round = 0, isSolvedLocally = false;; round++) {
      const previous = bound;
      bound = Math.max(bound, this.#lastBound = relaxation.solve());
      if (bound >= this.#enough) return [bound];
      const fractional = branching.atInteger();
      if (this.task.isOuter) {
        if (!fractional) this.#takeEstimate();
        return [bound, fractional];
      }
      if (fractional) {
        if (round >= ROUNDS.fractional || !relaxation.separate()) return [bound, fractional];
        continue;
      }
      this.#offer(this.solver.verifier.solutionAt(relaxation.values));
      if (bound >= this.#enough) return [bound];
      const hasCuts = round < ROUNDS.most && relaxation.separate();
      if (!isSolvedLocally && (round >= 2 || !hasCuts)) {
        isSolvedLocally = true;
        const hasTangents = this.#solveLocally();
        if (bound >= this.#enough) return [bound];
        if (hasTangents) continue;
      }
      const scale = this.#enough < Infinity ? this.#enough - previous : Math.abs(previous);
      const hasStalled = round >= ROUNDS.divisible ||
        (round >= 2 && bound - previous <= STALL * scale);
      if (hasCuts && !hasStalled) continue;
      // A big M can make an integer matter that is all but whole.
      const split = branching.inSpace(this.#ranges, this.#enough - bound) ??
        (hasCuts ? undefined : branching.atInteger(0) ?? this.#splitBlindly(bound));
      if (split || !hasCuts) return [bound, split];
    }
  }

  /** Over vast ranges, rounding can keep a bound far too low with no term to blame. */
  #splitBlindly(bound: number): Split | undefined {
    const isFarOff = this.task.gap > 0 && this.#enough - bound > BLIND.shortfall * Math.abs(bound);
    if (!isFarOff || this.#blindSplits++ >= BLIND.most) return undefined;
    return this.solver.branching.inWidest(this.#ranges);
  }

  /** For each assignment at once, and then ever more rarely. Returns whether that added tangents. */
  #solveLocally(): boolean {
    const { relaxation, branching, local, verifier } = this.solver;
    const start = verifier.rounded(relaxation.values),
      key = branching.integers.map((j) => start[j]).join();
    const count = (this.#attempts.get(key) ?? 0) + 1;
    this.#attempts.set(key, count);
    if (!Number.isInteger(Math.sqrt(count))) return false;
    const found = local.minimize(this.task, start, this.task);
    this.#offer(found);
    if (found && count === 1) relaxation.addTangents(found.values);
    return found !== undefined && count === 1;
  }

  /** Narrows each integer to what the gap can pay for. */
  #fixByPrices(changes: Change | undefined): Change | undefined {
    const { relaxation, branching } = this.solver, { lower, upper } = this.#ranges;
    const room = (1 + 1e-9) * up(this.#ceiling - this.#lastBound);
    for (const node of room > 0 ? branching.integers : []) {
      const price = relaxation.price(node), steps = Math.floor(room / Math.abs(price));
      if (!(steps < upper[node] - lower[node])) continue;
      changes = price > 0
        ? { node, lower: NaN, upper: lower[node] + steps, before: changes }
        : { node, lower: upper[node] - steps, upper: NaN, before: changes };
    }
    return changes;
  }

  #takeEstimate(): void {
    const { relaxation: { values }, verifier, problem } = this.solver;
    const point = problem.objectives.map((node) => values[node]), value = valueOf(this.task, point);
    if (value < this.#value) {
      [this.#best, this.#value] = [{ values: verifier.rounded(values), point }, value];
    }
  }

  #offer(solution: Solution | undefined): void {
    const { task, solver: { verifier } } = this, { box } = task;
    if (
      !solution || !(valueOf(task, solution.point) < this.#value) ||
      !verifier.keeps(solution, task.limits)
    ) return;
    if (box && solution.values.some((value, j) => value < box.lower[j] || value > box.upper[j])) {
      return;
    }
    [this.#best, this.#value] = [solution, valueOf(task, solution.point)];
    task.onSolution?.(solution);
  }
}
