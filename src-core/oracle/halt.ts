import type { StopReason } from "../frontier/result.ts";

/** Ends a run before its proof is finished. Methods let it pass; the result is then partial. */
export class Halt extends Error {
  constructor(readonly reason: StopReason, readonly detail?: string) {
    super(detail ?? reason);
  }
}

/** For a solve that is known to have a solution. */
export async function surely<Found>(solving: Promise<Found | undefined>): Promise<Found> {
  const found = await solving;
  if (!found) throw new Halt("solver-fault", "the solver found no solution where one exists");
  return found;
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
