// Branch and bound for one subproblem. A box is discarded only by a proven bound that leaves no room
// for a solution one step better, or once it is a single point that was tried in big integers.
import type { Level } from "../../model/integer-problem.ts";
import { weaklyDominates } from "../../frontier/dominance.ts";
import { type Box, copyBox, propagate } from "../exact/propagation.ts";
import { type Solution, weightedSum } from "../ledger.ts";
import { Heap } from "../nonlinear/heap.ts";
import { inMiddle, type Pseudocosts, type Split } from "./branching.ts";
import type { QuadraticProblem } from "./problem.ts";
import type { QuadraticRelaxation } from "./relaxation.ts";

/** What is carried from one subproblem to the next. */
export type Workshop = {
  readonly problem: QuadraticProblem;
  readonly relaxation: QuadraticRelaxation;
  readonly pseudocosts: Pseudocosts;
  /** Undefined unless these whole values are a solution of the model. */
  verify(values: Float64Array): Solution | undefined;
};

type Node = {
  readonly box: Box;
  readonly bound: number;
  readonly origin?: { readonly split: Split; readonly isAbove: boolean };
};

/** Rounds of cuts at a node: while a value is fractional, at the root, and at most. */
const ROUNDS = { fractional: 1, root: 10, most: 40 };
/** Beyond this many open nodes times variables, the search goes depth first, which adds few. */
const MOST_STORED = 4_000_000;

export class QuadraticSearch {
  best?: Solution;
  readonly #queue = new Heap<Node>(({ bound }) => bound);
  readonly #dive: Node[];
  /** What a better solution costs at most. */
  #most: Level = Infinity;

  constructor(
    private readonly workshop: Workshop,
    private readonly weights: readonly bigint[],
    private readonly limits: readonly Level[],
    start: Solution | undefined,
  ) {
    workshop.relaxation.aimAt(weights);
    this.#dive = [{ box: copyBox(workshop.problem), bound: -Infinity }];
    this.#offer(start);
  }

  /** Returns false once `best` is proven optimal, or its absence that there is no solution. */
  step(): boolean {
    const node = this.#dive.pop() ?? this.#queue.pop();
    if (node && !this.#closes(node.bound)) this.#visit(node);
    return node !== undefined;
  }

  /** A float and a big integer compare exactly. */
  #closes(bound: number): boolean {
    return bound === Infinity || bound > this.#most;
  }

  #visit(node: Node): void {
    const { problem, relaxation, pseudocosts } = this.workshop, { box, origin } = node;
    const bound = propagate(problem.constraints, box) ? this.#boundOn(node) : Infinity;
    if (origin && this.best) {
      const gain = (bound - node.bound) / (Number(this.#most) + 1 - node.bound);
      pseudocosts.learn(origin.split, origin.isAbove, Math.min(1, gain));
    }
    if (this.#closes(bound)) return;
    const { values } = relaxation;
    if (typeof this.#most === "bigint") relaxation.narrowByPrices(box, bound, this.#most);
    const split = pseudocosts.atFraction(box, values) ?? inMiddle(box, values);
    if (!split) return this.#try(box, box.lower);
    const [low, high] = [false, true].map((isAbove): Node => (
      { box: copyBox(box), bound, origin: { split, isAbove } }
    ));
    low.box.upper[split.variable] = split.last;
    high.box.lower[split.variable] = split.last + 1;
    const [near, far] = split.value < split.last + 0.5 ? [low, high] : [high, low];
    if (this.#queue.size * box.lower.length > MOST_STORED) this.#dive.push(far);
    else this.#queue.push(far);
    this.#dive.push(near);
  }

  #boundOn({ box, bound, origin }: Node): number {
    const { relaxation, pseudocosts } = this.workshop;
    relaxation.confine(box, this.limits);
    for (let round = 0;; round++) {
      bound = Math.max(bound, relaxation.solve());
      if (this.#closes(bound)) return bound;
      const isWhole = !pseudocosts.atFraction(box, relaxation.values);
      if (isWhole) this.#try(box, relaxation.values);
      const rounds = isWhole ? ROUNDS.most : origin ? ROUNDS.fractional : ROUNDS.root;
      if (this.#closes(bound) || round >= rounds || !relaxation.separate()) return bound;
    }
  }

  #try({ lower, upper }: Box, near: readonly number[]): void {
    const values = Float64Array.from(
      lower,
      (bound, j) => Math.min(upper[j], Math.max(bound, Math.round(near[j]) || 0)) + 0,
    );
    this.#offer(this.workshop.verify(values));
  }

  #offer(solution: Solution | undefined): void {
    if (!solution || !weaklyDominates(solution.point, this.limits)) return;
    const cost = weightedSum(this.weights, solution.point);
    if (cost <= this.#most) [this.best, this.#most] = [solution, cost - 1n];
  }
}
