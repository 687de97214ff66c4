import { canResume } from "../../src-core/frontier/resumption.ts";
import type { RequestOf } from "../../src-main/api/contract.ts";
import type { RunView } from "../../src-main/api/views.ts";
import { solveRequest } from "./solve-settings.svelte.ts";

export const CONTINUE_HINT = "Go on with this search, and keep all that it has found";

export function isUnfinished(run: RunView | undefined): run is RunView {
  return Boolean(run?.outcome && canResume(run.outcome));
}

/** A search keeps its own method and precision. */
export function resumeRequest(): RequestOf<"solve"> {
  return { ...solveRequest(), method: undefined, epsilon: undefined };
}
