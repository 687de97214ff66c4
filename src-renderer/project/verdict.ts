// What may be said about a run, in the user's words.
import { percentAtLeast } from "../../src-core/frontier/percent.ts";
import type { Guarantee, StopReason } from "../../src-core/frontier/result.ts";
import type { PointView, Progress, RunView } from "../../src-main/api/views.ts";
import { count } from "../ui/words.ts";

export type Verdict = {
  tone: "idle" | "working" | "proven" | "caution" | "danger";
  badge: string;
  /** The technical term, for the tooltip. */
  term: string;
  headline: string;
  explanation: string;
};

const REASONS: Record<StopReason, string> = {
  "epsilon": "The search is as close as you asked",
  "time-limit": "Time ran out",
  "stopped": "The search was stopped",
  "solver-fault": "The solver failed",
  "interrupted": "The search was interrupted",
  "supported-only": "This method finds only the options that some weighting selects",
};

export function verdictOf(
  run: RunView | undefined,
  points: readonly PointView[],
  progress?: Progress,
): Verdict {
  if (!run) {
    return {
      tone: "idle",
      badge: "Not solved yet",
      term: "No frontier has been computed",
      headline: "Ready to find your options",
      explanation: "",
    };
  }
  const options = count(points.length, "option");
  switch (run.outcome?.status) {
    case undefined:
      return {
        tone: "working",
        badge: "Not complete yet",
        term: "The Pareto frontier is being computed",
        headline: points.length > 0 ? `${options} so far` : "Searching…",
        explanation: closeness(progress?.guarantee) ??
          "You can look around, or stop and keep what was found.",
      };
    case "complete":
      return {
        tone: "proven",
        badge: "Proven complete",
        term: "This is the whole Pareto frontier: every nondominated point",
        headline: points.length === 1
          ? "One option is best on every goal"
          : `${options} worth considering`,
        explanation: "No better option exists, and no trade-off is missing.",
      };
    case "partial": {
      const unproven = points.some(({ proven }) => !proven)
        ? "Hollow points may yet be beaten."
        : "";
      return {
        tone: "caution",
        badge: "Not complete",
        term: `A partial frontier${run.outcome.detail ? `: ${run.outcome.detail}` : ""}`,
        headline: `${options} found`,
        explanation: `${REASONS[run.outcome.reason ?? "interrupted"]}, so more may exist. ${
          closeness(run.outcome.guarantee) ?? unproven
        }`.trim(),
      };
    }
    case "infeasible":
      return {
        tone: "danger",
        badge: "Proven impossible",
        term: "The model is infeasible",
        headline: "No option meets all the rules",
        explanation: "",
      };
    case "unbounded":
      return {
        tone: "danger",
        badge: "No best value",
        term: "The model is unbounded",
        headline: "A goal can improve without end",
        explanation: "",
      };
  }
}

function closeness(guarantee: Guarantee | undefined): string | undefined {
  if (typeof guarantee?.share !== "number" || guarantee.share >= 1) return undefined;
  return `Every missing option is within ${percentAtLeast(guarantee.share)} of one shown.`;
}
