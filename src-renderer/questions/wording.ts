// Questions and answers in the user's words.
import type { Answer, Breach, Question } from "../../src-core/frontier/answer.ts";
import { percentAtLeast } from "../../src-core/frontier/percent.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import type { Verdict } from "../../src-core/frontier/wording/verdict.ts";
import { count, goalLabel, sentence } from "../ui/words.ts";

export type Reply = Pick<Verdict, "tone" | "badge" | "term" | "headline" | "explanation">;

export const plainNumber = (value: number): string =>
  value.toLocaleString(undefined, {
    maximumSignificantDigits: Math.max(7, Math.min(15, Math.ceil(Math.log10(Math.abs(value) + 1)))),
  });

export function titleOf(question: Question, goals: readonly Goal[]): string {
  const named = (isMeant: (k: number) => boolean): string =>
    goals.filter((_, k) => isMeant(k)).map(goalLabel).join(", ");
  switch (question.kind) {
    case "optimize":
      return `${question.sense === "min" ? "Lowest" : "Highest"} ${
        question.expression.replace(/^([^\s[]+)\[\*\]$/, "total of $1")
      }`;
    case "prefer":
      return `Targets ${
        question.targets.map((target) => target === null ? "any" : plainNumber(target)).join(" · ")
      }`;
    case "classify":
      return `Improve ${named((k) => question.wishes[k]?.kind === "improve")}`;
    case "nadir":
      return "Best and worst values";
    case "ranges":
      return "Decisions that are settled";
    case "plan":
      return "Check of a plan";
    case "alternatives":
      return "Same results, other decisions";
  }
}

const CAUSES: Partial<Record<NonNullable<Answer["reason"]>, string>> = {
  "stopped": "The search was stopped",
  "time-limit": "Time ran out",
  "model-class": "With three or more goals and both kinds of decision, no more can be proven",
};

const PLAN_FAULTS = {
  efficient: undefined,
  beaten: { tone: "caution", badge: "Not efficient", term: "The plan is dominated" },
  broken: { tone: "danger", badge: "Not allowed", term: "The plan is infeasible" },
} as const;

export function replyTo(question: Question, answer: Answer, precision?: number): Reply {
  const { status, value, bound, reason, detail = "" } = answer;
  if (status === "infeasible" || status === "unbounded") {
    const [badge, headline] = status === "infeasible"
      ? ["Proven impossible", "No option fits"]
      : ["No best value", "There is no limit"];
    return {
      tone: "danger",
      badge,
      term: `The question is ${status}`,
      headline,
      explanation: sentence(detail),
    };
  }
  if (status === "partial") {
    const limit = bound === null ? "" : ` No efficient option beats ${plainNumber(bound)}.`;
    return {
      tone: "caution",
      badge: "Not proven",
      term: `A partial answer${detail ? `: ${detail}` : ""}`,
      headline: value === null ? "Not finished" : `Best found: ${plainNumber(value)}`,
      explanation: `${CAUSES[reason ?? "stopped"] ?? "The solver failed"}.${limit}`,
    };
  }
  const [headline, explanation] = provenWords(question, answer);
  const fault = answer.plan && PLAN_FAULTS[answer.plan.verdict];
  if (fault) return { ...fault, headline, explanation };
  if (precision !== undefined) {
    return {
      tone: "proven",
      badge: `Proven within ${percentAtLeast(precision)}`,
      term: "A global optimum, to within this share of each goal's range",
      headline,
      explanation,
    };
  }
  return {
    tone: "proven",
    badge: "Proven",
    term: "Exact, over all efficient solutions",
    headline,
    explanation,
  };
}

function provenWords(question: Question, answer: Answer): [headline: string, explanation: string] {
  const { status, changes = [], others = [], decisions = [], plan, hasMore } = answer,
    value = answer.value ?? 0;
  switch (question.kind) {
    case "optimize":
      return status === "optimal"
        ? [
          `The ${question.sense === "min" ? "lowest" : "highest"} is ${plainNumber(value)}`,
          `No efficient option has a ${question.sense === "min" ? "lower" : "higher"} value.`,
        ]
        : [
          `Almost ${plainNumber(value)}`,
          "Options come ever closer to it at an excluded end, but none reaches it. This one lies next to that end.",
        ];
    case "prefer":
      return value > 0
        ? [
          "The closest to your targets",
          `No option meets them all. This one misses none by more than ${
            percentAtLeast(value)
          } of that goal's range.`,
        ]
        : ["Your targets can be met", "Nothing beats this option."];
    case "classify":
      if (changes.every((change) => change === 0)) {
        const isBest = question.wishes.every(({ kind }, k) =>
          kind !== "improve" || question.from[k] === answer.extent?.ideal[k]
        );
        return [
          "No improvement is possible",
          isBest ? "No option does better on that." : "Let another goal worsen, or worsen further.",
        ];
      }
      return value > 0 &&
          question.wishes.some((wish) => wish.kind === "improve" && wish.to !== undefined)
        ? [
          "As far as your limits allow",
          "It falls short of what you asked. Nothing beats this option.",
        ]
        : ["Improved, at this price", "Nothing beats this option."];
    case "plan":
      if (plan?.verdict === "efficient") {
        return ["Your plan is efficient", "No goal can improve unless another worsens."];
      }
      return plan?.verdict === "beaten"
        ? ["Your plan can be beaten", "This efficient option is no worse on any goal."]
        : [
          `Your plan breaks ${count(plan?.breaches.length ?? 0, "rule")}`,
          answer.point ? "The efficient option below comes closest to its results." : "",
        ];
    case "alternatives":
      if (others.length === 0) {
        return ["There is no other way", "No other decisions give these results."];
      }
      return [
        `${count(others.length, "other way")}${hasMore ? ", and more" : ""}`,
        hasMore === false ? "There are no others." : "Each gives the same results.",
      ];
    case "nadir":
      return ["What is at stake", "Each goal's best and worst value among the efficient options."];
    case "ranges":
      return [
        `${decisions.filter(({ least, most }) => least !== null && least === most).length} of ${
          count(decisions.length, "decision")
        } settled`,
        "A settled one is the same in every efficient plan.",
      ];
  }
}

export function breachText({ kind, value, limit }: Breach): string {
  if (value === undefined || limit === undefined) return "cannot be kept with your decisions";
  if (kind === "integer") return `${plainNumber(value)} is no whole number`;
  return `${plainNumber(Math.abs(value - limit))} ${value > limit ? "over" : "under"} the limit${
    limit === 0 ? "" : ` of ${plainNumber(limit)}`
  }`;
}
