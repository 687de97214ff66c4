import type { StopReason } from "../frontier/result.ts";

/** Ends a run before its proof is finished. Methods let it pass; the result is then partial. */
export class Halt extends Error {
  constructor(readonly reason: StopReason, readonly detail?: string) {
    super(detail ?? reason);
  }
}

/** Ends a run with the proof that the model has no solution. */
export class Infeasible extends Error {}

/** Ends a run with a verified direction along which an objective improves for ever. */
export class Unbounded extends Error {
  constructor(
    readonly objective: number,
    readonly direction: Float64Array,
    /** Where the frontier runs off, as a result gives it; and what ended the search for that early. */
    readonly extent?: { readonly directions: number[][]; readonly cutShort?: Halt },
  ) {
    super("unbounded");
  }
}
