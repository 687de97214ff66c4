// Which options a claim is about. Only a complete search may speak of all.
import type { OutcomeView } from "../../src-main/api/views.ts";

export type Scope = {
  /** Follows "every" or "no": "option found that passes your filters". */
  option: string;
  /** What the tools cannot see. */
  caveat?: string;
};

type Facts = {
  /** Null while options are still arriving. */
  outcome: Pick<OutcomeView, "status" | "reason"> | null;
  isEnclosed: boolean;
  hasFaces: boolean;
  isFiltered: boolean;
};

export function scopeOf(facts: Facts): Scope {
  const { outcome, isEnclosed, hasFaces, isFiltered } = facts;
  const isAll = outcome?.status === "complete" && !isEnclosed;
  const words = [
    hasFaces ? "corner option" : "option",
    isAll ? "" : "found",
    isFiltered ? "within your filters" : "",
  ];
  return { option: words.filter(Boolean).join(" "), caveat: isAll ? undefined : caveatOf(facts) };
}

function caveatOf({ outcome, isEnclosed }: Facts): string {
  const among = "Among the options found";
  if (!outcome) return `${among} so far. The search is still under way.`;
  if (isEnclosed) return `${among}. Others, and better ones, may lie in the shaded area.`;
  if (outcome.status === "unbounded") return `${among}. Beyond them, a goal improves without end.`;
  return outcome.reason === "supported-only"
    ? `${among}. This search finds only those that some priorities select.`
    : `${among}. The search is not complete, so others may suit you better.`;
}
