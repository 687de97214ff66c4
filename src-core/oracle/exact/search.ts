// Branch and bound in which every box is discarded by an inequality derived in whole numbers. It is
// right at any scale of coefficients; where floats mislead its guide, it only takes longer.
import type { Highs } from "highs";
import { activity, type BoundedRow, type Domain } from "../../model/integer-problem.ts";
import type { Answer, Query } from "../oracle.ts";
import { between, type Program, roundIfFeasible } from "../program.ts";
import { aggregate } from "./aggregation.ts";
import { Branching } from "./branching.ts";
import { Guide } from "./guide.ts";
import { type Box, copyBox, propagate } from "./propagation.ts";

type Node = { readonly box: Box; readonly frame: Domain; readonly unlimitedDepth: number };

/** Branching need not end while a variable has no bound, so give up after this many levels. */
const DEEPEST_UNLIMITED = 1000;

const NO_END: Answer = {
  status: "doubt",
  detail: "the exact search needs finite bounds on the variables to finish its proof",
};

export function searchExactly(highs: Highs, program: Program, query: Query): Answer {
  const guide = new Guide(highs, program);
  try {
    return new Search(program, guide, query.onSolution).run(query);
  } finally {
    guide.dispose();
  }
}

class Search {
  readonly #branching: Branching;
  readonly #stack: Node[];
  /** The program's rows and, once there is an incumbent, the demand to beat it. */
  #rows: readonly BoundedRow[];
  #incumbent?: { values: Float64Array; cost: bigint };

  constructor(
    private readonly program: Program,
    private readonly guide: Guide,
    private readonly onSolution: Query["onSolution"],
  ) {
    this.#branching = new Branching(program);
    this.#stack = [{ box: copyBox(program), frame: program, unlimitedDepth: 0 }];
    this.#rows = program.rows;
  }

  run({ start, seconds, isAbandoned }: Query): Answer {
    const deadline = performance.now() + 1000 * seconds;
    if (start) this.#offer(start);
    for (let node = this.#stack.pop(); node; node = this.#stack.pop()) {
      if (performance.now() > deadline || isAbandoned?.()) {
        return { status: "time-limit", values: this.#incumbent?.values };
      }
      const verdict = this.#visit(node);
      if (verdict) return verdict;
    }
    if (!this.#incumbent) return { status: "infeasible" };
    return { status: "optimal", values: this.#incumbent.values, dualBound: this.#incumbent.cost };
  }

  /** Closes or splits a node. Returns an answer only if the whole search must end here. */
  #visit(node: Node): Answer | undefined {
    const { box, frame } = node;
    if (!propagate(this.#rows, box)) return;
    if (countFree(box) === 0) {
      if (!box.lower.every(Number.isSafeInteger)) return NO_END;
      this.#offer(Float64Array.from(box.lower));
      return;
    }
    const advice = this.guide.advise(box, frame);
    if (advice.status === "unbounded" && !isFiniteBox(box)) {
      return { status: "infeasible-or-unbounded" };
    }
    const values = advice.status === "optimal" ? advice.values : undefined;
    if (values) this.#offer(values);
    if (advice.status === "infeasible" || (advice.status === "optimal" && this.#incumbent)) {
      const cutoff = (this.#incumbent?.cost ?? 0n) - 1n;
      if (!propagate([aggregate(this.program, advice.multipliers, cutoff)], box)) return;
    }

    const parts = values && this.#branching.onFraction(box, values);
    if (parts) return this.#push(node, parts);
    if (countFree(box) < countFree(frame)) {
      this.#stack.push({ ...node, frame: copyBox(box) });
      return;
    }
    return this.#push(node, this.#branching.onInfluence(box, values));
  }

  #push({ box, frame, unlimitedDepth }: Node, parts: Box[] | undefined): Answer | undefined {
    if (!isFiniteBox(box)) unlimitedDepth++;
    if (!parts || unlimitedDepth > DEEPEST_UNLIMITED) return NO_END;
    for (const part of parts) this.#stack.push({ box: part, frame, unlimitedDepth });
  }

  #offer(candidate: Float64Array): void {
    const { program } = this;
    const values = roundIfFeasible({ ...program, rows: this.#rows }, candidate);
    if (!values) return;
    const cost = activity(program.cost, values);
    this.#incumbent = { values, cost };
    this.onSolution?.(values);
    this.#rows = [between(program.cost, -Infinity, cost - 1n), ...program.rows];
  }
}

function countFree({ lower, upper }: Domain): number {
  return lower.reduce((count, bound, j) => bound < upper[j] ? count + 1 : count, 0);
}

function isFiniteBox({ lower, upper }: Domain): boolean {
  return lower.every(Number.isFinite) && upper.every(Number.isFinite);
}
