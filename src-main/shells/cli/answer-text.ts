// An answer for people to read.
import type { Answer, Question, Sounding } from "../../../src-core/frontier/answer.ts";
import { percentAtLeast } from "../../../src-core/frontier/percent.ts";
import { frontierTable } from "./frontier-table.ts";
import { causeText } from "./frontier-text.ts";
import { count } from "./terminal.ts";

const shown = (value: number | null): string =>
  value === null ? "none" : `${+value.toPrecision(12)}`;

export function soundingText({ value, bound, solves, seconds }: Sounding): string {
  return `best ${shown(value)}, bound ${shown(bound)}, ${count(solves, "solve")}, ${
    seconds.toFixed(0)
  } s`;
}

export function answerText(question: Question, answer: Answer): string {
  const { point, objectives, method, stats, extent } = answer;
  const table = point && frontierTable({ objectives, points: [point], segments: [], faces: [] });
  return [
    ...table ? [table, ""] : [],
    `Status: ${verdict(question, answer)}`,
    ...extent?.isEstimate
      ? ["The ranges are estimated from the payoff table; --option ranges=exact computes them."]
      : [],
    `${method ? `${method}, ` : ""}${count(stats.solves, "solve")}, ${stats.seconds.toFixed(2)} s`,
  ].join("\n");
}

function verdict(question: Question, { status, value, bound, reason, detail }: Answer): string {
  if (status === "infeasible" || status === "unbounded") return `${status}: ${detail}.`;
  if (status === "partial") {
    const cause = reason === "model-class" ? detail : causeText({ reason, detail });
    const found = value === null ? "" : ` The best value found is ${shown(value)}.`;
    return `partial, because ${cause}.${found}${
      bound === null ? "" : ` No efficient solution beats ${shown(bound)}.`
    }`;
  }
  if (question.kind !== "optimize") return `optimal. ${shortfallText(value!)}`;
  const extreme = question.sense === "min" ? "least" : "greatest";
  return status === "optimal"
    ? `optimal. The ${extreme} value over all efficient solutions is ${shown(value)}.`
    : `not-attained. Efficient solutions come ever closer to ${
      shown(value)
    }, at a segment's open end, ` +
      "but none reaches it. The one above lies next to that end.";
}

function shortfallText(value: number): string {
  if (value <= 0) return "This efficient solution meets every target.";
  return "Not all targets can be met. This efficient solution misses none by more than " +
    `${percentAtLeast(value)} of its range.`;
}
