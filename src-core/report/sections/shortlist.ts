// The shortlisted options side by side, and what each gains and loses.
import { comparisonOf, differenceOf } from "../../frontier/comparison.ts";
import { changeSentence, differingDecisions } from "../../frontier/decisions.ts";
import { goalLabel } from "../../frontier/goal-style.ts";
import { type Content, markup, own } from "../markup.ts";
import {
  aside,
  inGroups,
  list,
  marked,
  section,
  standingBadge,
  subheading,
  table,
} from "../parts.ts";
import type { Candidate, Report } from "../report.ts";
import { results } from "./choice.ts";

/** As many columns of options as a page has room for. */
export const SIDE_BY_SIDE = 4;

export function shortlistSection(report: Report): Content {
  const { candidates, comparable, goals, scales } = report;
  if (candidates.length === 0) return false;
  const base = comparable.find(({ isChosen }) => isChosen) ?? comparable[0];
  const others = comparable.filter((candidate) => candidate !== base);
  const cell = (candidate: Candidate, k: number): Content => {
    const value = candidate.values[k];
    const { verdict, text } = differenceOf(goals[k], scales[k], value, base.values[k]);
    const sign = { better: "✓ ", worse: "✗ ", same: "" }[verdict];
    return [
      candidate.scales[k].format(value),
      candidate !== base && markup`<small class="change ${verdict}">${sign}${text}</small>`,
    ];
  };
  return section(
    "The shortlist",
    list(candidates.map(entry), "entries"),
    base && inGroups(comparable, SIDE_BY_SIDE).map((group) =>
      table(
        "figures",
        ["Goal", ...group.map(marked)],
        goals.map((goal, k) => [own(goalLabel(goal)), ...group.map((pick) => cell(pick, k))]),
      )
    ),
    others.length > 0 && [
      aside("Differences are from ", own(base.name), ": ✓ is better, ✗ is worse."),
      subheading("Gains and losses"),
      list(others.map((other) => {
        // A choice is what has to be defended, so it is the subject of every sentence.
        const [subject, rival] = base.isChosen ? [base, other] : [other, base];
        const rows = differingDecisions([subject.decisions, rival.decisions]);
        return `${comparisonOf(goals, scales, subject, rival)} ${changeSentence(rows, 0, 1)}`;
      })),
    ],
  );
}

function entry(candidate: Candidate): Content {
  const { note, isChosen, isComparable } = candidate;
  return [
    markup`<p><b>${marked(candidate)}</b>${isChosen && " (chosen)"} ${
      standingBadge(candidate)
    }</p>`,
    note.trim() !== "" && markup`<p class="note" dir="auto">${note.trim()}</p>`,
    !isComparable && [aside("It has other goals, so it is not compared."), results(candidate)],
  ];
}
