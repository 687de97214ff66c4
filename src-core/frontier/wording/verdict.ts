// What may be said about a run, in the user's words.
import { percentAtLeast } from "../percent.ts";
import type { Goal } from "../../model/classify.ts";
import type { Enclosure, Guarantee, Outcome } from "../result.ts";
import { enclosureVerdict } from "./enclosure.ts";
import { count } from "./words.ts";
import { contents } from "./contents.ts";
import { REASONS } from "./reasons.ts";

export type Verdict = {
  tone: "idle" | "working" | "proven" | "caution" | "danger";
  badge: string;
  /** The technical term, for the tooltip. */
  term: string;
  headline: string;
  explanation: string;
};

/** A run, with no outcome while it is under way. */
export type Search = {
  goals: readonly Goal[];
  pointCount: number;
  segmentCount: number;
  outcome:
    | Omit<Outcome, "enclosure"> & { enclosure?: Omit<Enclosure, "optimistic" | "pessimistic"> }
    | null;
  aim?: { encloses: boolean };
};

export function verdictOf(
  run: Search | undefined,
  pieces: readonly { proven: boolean; segment?: unknown }[],
  progress?: { guarantee?: Guarantee },
  latest: Enclosure | null = null,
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
  // A stored run's pieces may still be on their way.
  const stretches = run.outcome ? run.segmentCount : pieces.filter(({ segment }) => segment).length;
  const total = run.outcome ? run.pointCount + stretches : pieces.length;
  if (run.outcome?.enclosure || run.aim?.encloses) {
    return enclosureVerdict(run, total, run.outcome?.enclosure ?? latest);
  }
  const options = contents(total - stretches, stretches);
  switch (run.outcome?.status) {
    case undefined:
      return {
        tone: "working",
        badge: "Not complete yet",
        term: "The Pareto frontier is being computed",
        headline: pieces.length > 0 ? `${options} so far` : "Searching…",
        explanation: closeness(progress?.guarantee) ??
          "You can look around, or stop and keep what was found.",
      };
    case "complete":
      return {
        tone: "proven",
        badge: "Proven complete",
        term: "This is the whole Pareto frontier: every nondominated point",
        ...completeWords(total, stretches, run.outcome.faces !== undefined),
      };
    case "partial": {
      if (run.outcome.reason === "box") {
        return {
          tone: "caution",
          badge: "Complete in the box only",
          term: "Every nondominated point of the whole model that lies within the box",
          headline: total > 0 ? `${options} in your box` : "No efficient option lies in your box",
          explanation: total > 0
            ? "Nothing beats them, and none in the box is missing. More may lie outside it."
            : "",
        };
      }
      const unproven = pieces.every(({ proven }) => proven)
        ? ""
        : `${stretches > 0 ? "What is grey" : "Hollow points"} may yet be beaten.`;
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
        explanation: pieces.length > 0
          ? "These are only the corners of a frontier that has no end."
          : "",
      };
  }
}

function completeWords(
  pieces: number,
  stretches: number,
  hasFaces: boolean,
): Pick<Verdict, "headline" | "explanation"> {
  const explanation = "No better option exists, and no trade-off is missing.";
  if (stretches > 0) {
    return {
      headline: contents(pieces - stretches, stretches),
      explanation: "Every point on a line is an option, and no trade-off is missing.",
    };
  }
  if (pieces === 1) return { headline: "One option is best on every goal", explanation };
  if (!hasFaces) return { headline: `${count(pieces, "option")} worth considering`, explanation };
  return {
    headline: `${count(pieces, "corner option")}, and their mixes`,
    explanation: "Every mix within a shaded face is an option, and none is missing.",
  };
}

function closeness(guarantee: Guarantee | undefined): string | undefined {
  if (typeof guarantee?.share !== "number" || guarantee.share >= 1) return undefined;
  return `Every missing option is within ${percentAtLeast(guarantee.share)} of one shown.`;
}
