import type { ModelView } from "../../src-main/api/views.ts";

export { goalLabel } from "../../src-core/frontier/goal-style.ts";
export * from "../../src-core/frontier/wording/words.ts";

export function editLabel({ origin }: ModelView): string {
  return origin === "table" ? "Change the set-up" : "Edit the model";
}

/** The host's messages are clauses, and may name a flag where the window has a control. */
export function sentence(message: string): string {
  const clause = message
    .replace(
      /say so(?= \(--(keep|leave-out))/g,
      (_, flag) => flag === "keep" ? "tick it" : "untick it",
    )
    .replace(/ \(--(?:"(?:[^"\\]|\\.)*"|[^")])*\)/g, "");
  const opened = /^\S+\.\w+[:,]/.test(clause)
    ? clause
    : clause.replace(/^./, (first) => first.toUpperCase());
  return /[.?!]$/.test(opened) ? opened : `${opened}.`;
}
