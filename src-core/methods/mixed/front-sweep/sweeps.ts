// Hands stretches of the front to the tree kernel, in lengths that it gets through in a moment.
import type { CheckedFloatOracle } from "../../../oracle/float/checked-oracle.ts";
import { type Proof, RANGE } from "./proof.ts";
import { type Span, spansOf, without } from "./stretches.ts";

/** A span that a worker has, and the work on it, which resolves to the length that it proved. */
export type Assignment = { readonly span: Span; run(): Promise<number> };

const SLICE_SECONDS = 0.25;
const LEAST_PATIENCE_SECONDS = 1;
const LENGTH = { first: RANGE / 8, least: RANGE / 256, most: RANGE / 2 };

export class Sweeps {
  /** False once the solver has declined one. */
  areOffered: boolean;
  #length = LENGTH.first;
  /** How long a sweep may stay in one tree. It doubles whenever that was not enough. */
  #patience = LEAST_PATIENCE_SECONDS;

  constructor(
    private readonly oracle: CheckedFloatOracle,
    private readonly proof: Proof,
    private readonly takesChords: boolean,
  ) {
    this.areOffered = oracle.offersSweeps;
  }

  /** Starts at the west end of a free span. */
  assign(free: Span, slack: number): Assignment {
    const { from } = free, fits = free.to - from < 1.25 * this.#length;
    const span = { from, to: fits ? free.to : from + this.#length };
    return { span, run: () => this.#sweep(span, slack) };
  }

  async #sweep({ from, to }: Span, slack: number): Promise<number> {
    const { frame, stretches } = this.proof, patience = this.#patience;
    const known = this.proof.known({ from, to });
    const swept = await this.oracle.sweep({
      frame,
      from,
      to,
      slack,
      takesChords: this.takesChords,
      known,
      slice: SLICE_SECONDS,
      patience,
    });
    if (!swept) {
      this.areOffered = false;
      return 0;
    }
    const { edges, reached } = swept;
    for (const edge of edges) this.proof.add(edge);
    if (reached === from) this.#patience = Math.max(this.#patience, 2 * patience);
    const length = reached === to
      ? Math.max(this.#length, 2 * (to - from))
      : 1.5 * (reached - from);
    this.#length = Math.min(LENGTH.most, Math.max(LENGTH.least, this.#length / 2, length));

    const doubtful = spansOf(swept.doubtful);
    for (const span of doubtful) stretches.doubt(span, slack);
    return without([{ from, to: reached }], doubtful)
      .reduce((sum, span) => sum + stretches.prove(span, slack), 0);
  }
}
