// What a search proved, for a reader who has only the report.
import { percentAtLeast } from "../frontier/percent.ts";
import { contents } from "../frontier/wording/contents.ts";
import { bound } from "../frontier/wording/enclosure.ts";
import { REASONS } from "../frontier/wording/reasons.ts";
import { type Verdict, verdictOf } from "../frontier/wording/verdict.ts";
import { count } from "../frontier/wording/words.ts";
import type { Findings, PastSearch } from "./facts.ts";

export type Claim = Pick<Verdict, "tone" | "badge"> & { sentences: string[] };

export const badgeOf = (search: PastSearch): string => verdictOf(search, []).badge;

export function claimOf(findings: Findings | undefined): Claim {
  if (!findings) {
    const sentences = ["No search has been run, so nothing is known about the options yet."];
    return { tone: "idle", badge: "Not solved yet", sentences };
  }
  const { tone, badge } = verdictOf(findings, []);
  const sentences = findings.outcome.enclosure ? enclosed(findings) : listed(findings);
  return { tone, badge, sentences: sentences.filter(Boolean) };
}

function listed(findings: Findings): string[] {
  const { outcome: { status, reason, faces, guarantee }, points, segments, goals } = findings;
  const found = contents(points.length, segments.length);
  if (status === "infeasible") return ["No plan meets all the rules at once."];
  if (status === "unbounded") {
    return [
      "A goal can improve without end, which usually means that the model lacks a limit.",
      points.length > 0 ? "The options shown are only corners of a set that has no end." : "",
    ];
  }
  if (status === "complete") {
    if (faces && points.length > 1) {
      return [
        `The best trade-offs are ${count(points.length, "corner option")} and certain mixes of ` +
        "neighbouring corners. No corner is missing, and none can be beaten.",
      ];
    }
    if (points.length === 1 && segments.length === 0) {
      return [`One option is best${goals.length > 1 ? " on every goal" : ""}. Nothing beats it.`];
    }
    return [
      `The search found ${found}, and proved that no trade-off is missing.`,
      "Every other plan that meets the rules is matched or beaten by one of them.",
      segments.length > 0 ? "A stretch is a run of options that differ only in quantities." : "",
    ];
  }
  const unproven = [...points, ...segments].filter(({ proven }) => !proven).length;
  const doubt = unproven > 0
    ? `${unproven.toLocaleString()} of those found may yet be beaten.`
    : "";
  if (reason === "box") {
    return [
      `Only a chosen box of goal values was searched. It holds ${found}, and none in it is ` +
      "missing. More may lie outside it.",
      doubt,
    ];
  }
  const share = guarantee?.share ?? 1;
  return [
    `${causeOf(findings)}. The search found ${found}, and more may exist.`,
    share < 1
      ? `Each missing option is better than one of these by at most ${
        percentAtLeast(share)
      } of any goal's range.`
      : "",
    doubt,
  ];
}

function enclosed(findings: Findings): string[] {
  const { outcome: { status, enclosure }, points, goals } = findings, { share, width } = enclosure!;
  const cause = status === "complete" ? "" : `${causeOf(findings)}.`;
  if (points.length === 0) return [cause, "It is not known whether any plan meets the rules."];
  if (goals.length === 1) {
    return [cause, `No plan beats the best one found by more than ${bound(width)}.`];
  }
  const zone = goals.length === 2 ? "band" : "zone";
  return [
    cause,
    "For this kind of problem the search does not list the best trade-offs, but fences them in.",
    share < 1
      ? `All of them lie in a ${zone} that is at most ${
        percentAtLeast(share)
      } of the goals' ranges thick.`
      : `The ${zone} that holds them is still very wide.`,
    `It found ${count(points.length, "option")} that meet${
      points.length === 1 ? "s" : ""
    } the rules; none is proven unbeaten.`,
  ];
}

function causeOf({ outcome: { reason = "interrupted" }, isUnderWay }: Findings): string {
  if (reason === "interrupted" && isUnderWay) return "The search was still under way";
  if (reason === "epsilon") return "The precision asked for was reached";
  return reason === "box" ? "Only a chosen box of goal values was refined" : REASONS[reason];
}
