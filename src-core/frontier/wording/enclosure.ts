// What an enclosure proves, in the user's words. Every bound is rounded so that it still holds.
import { isolated } from "../comparison.ts";
import { percentAtLeast, roundedUp } from "../percent.ts";
import type { Goal } from "../../model/classify.ts";
import { REASONS } from "./reasons.ts";
import type { Search, Verdict } from "./verdict.ts";
import { goalLabel } from "../goal-style.ts";
import { count } from "./words.ts";
import { askedShare, FINEST_SHARE } from "../enclosure/precision.ts";

/** Of a run that is under way, `enclosure` is the latest, if there is one yet. */
export function enclosureVerdict(
  { goals, outcome }: Pick<Search, "goals" | "outcome">,
  options: number,
  enclosure: { share: number; width: number } | null,
): Verdict {
  const found = count(options, "option");
  const promise = enclosure ? promiseOf(goals, enclosure, options) : "";
  if (!outcome) {
    return {
      tone: "working",
      badge: enclosure && enclosure.share < 1
        ? `Within ${percent(enclosure.share)} so far`
        : "Not narrowed down yet",
      term: "The enclosure of the Pareto frontier is being tightened",
      headline: options > 0 ? `${found} so far` : "Searching…",
      explanation: promise || "You can look around, or stop and keep what was found.",
    };
  }
  const { status, reason = "interrupted", detail } = outcome;
  const within = enclosure && enclosure.share < 1 ? percent(enclosure.share) : undefined;
  const words = {
    term: "An enclosure: proven to contain the Pareto frontier. Its width is the longest " +
      `shortest edge of its boxes, as a share of each goal's range${detail ? `. ${detail}` : ""}`,
    headline: `${found} found`,
    explanation: promise,
  };
  if (status === "complete") {
    if (!within) return { ...words, tone: "caution", badge: "Not narrowed down" };
    const headline = goals.length === 1 ? "One option, near the best" : `${found} near the best`;
    return { ...words, tone: "proven", badge: `Proven within ${within}`, headline };
  }
  if (reason === "box" && outcome.enclosure) {
    const badge = `Within ${percent(askedShare(outcome.enclosure))} in your box`;
    return {
      ...words,
      tone: "proven",
      badge,
      explanation: promise.replace(/^Every/, "Overall, every"),
    };
  }
  return {
    ...words,
    tone: "caution",
    badge: within ? `Only within ${within}` : "Not narrowed down",
    explanation: `${REASONS[reason]}. ${promise}`,
  };
}

function promiseOf(
  goals: readonly Goal[],
  { share, width }: { share: number; width: number },
  options: number,
): string {
  if (options === 0) return "It is not yet known whether any option meets the rules.";
  if (goals.length === 1) {
    return `Nothing is better on ${isolated(goalLabel(goals[0]))} by more than ${bound(width)}.`;
  }
  const shape = goals.length === 2 ? "the shaded band, which is" : "the shaded boxes, which are";
  const size = share < 1 ? `at most ${percent(share)} thick` : "still very wide";
  return `Every best trade-off lies in ${shape} ${size}.`;
}

export function headroomText(share: number, goalCount: number): string {
  const all = goalCount > 2 ? "all goals" : "both goals";
  if (share === 0) return `Nothing beats it on ${all} at once.`;
  return share < 1
    ? `Nothing beats it by more than ${percent(share)} of the range on ${all} at once.`
    : `Much better options may exist, on ${all} at once.`;
}

export function gainText(gain: number, { sense }: Pick<Goal, "sense">): string {
  return gain === 0 ? "no gain" : `at most ${bound(gain)} ${sense === "min" ? "lower" : "higher"}`;
}

export function toleranceText(tolerance: number): string {
  if (tolerance === 0) return "Options meet the rules exactly.";
  const parts = Math.floor(Number((1 / tolerance).toPrecision(12)));
  const style = { notation: "compact", compactDisplay: "long", roundingMode: "floor" } as const;
  return `Options meet the rules to 1 part in ${
    parts.toLocaleString("en", style).replace(" ", "\u00a0")
  }.`;
}

function percent(share: number): string {
  return percentAtLeast(Math.max(FINEST_SHARE, share));
}

export function bound(amount: number): string {
  const notation = amount >= 1e12 || amount < 1e-9 ? "scientific" : "standard";
  return roundedUp(amount).toLocaleString(undefined, { maximumSignificantDigits: 2, notation });
}
