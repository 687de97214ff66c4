// Which results can be continued, and what is said when that means starting the proof again.
import type { Afresh, Outcome, StopReason } from "./result.ts";

/** With these, the search did all that it can or was asked to. */
const FINAL_REASONS: readonly (StopReason | undefined)[] = ["box", "supported-only", "too-large"];

/** An unbounded result has a reason if it may lack directions and vertices. */
export function canResume({ status, reason }: Pick<Outcome, "status" | "reason">): boolean {
  if (status === "unbounded") return reason !== undefined;
  return status === "partial" && !FINAL_REASONS.includes(reason);
}

const CAUSES: Record<Afresh, string> = {
  "method": "This method cannot save its place",
  "missing": "No place was saved for this search",
  "damaged": "The saved place is damaged or does not fit",
};

export function afreshText(cause: Afresh): string {
  return `${CAUSES[cause]}, so the search starts over. What it had found is kept.`;
}
