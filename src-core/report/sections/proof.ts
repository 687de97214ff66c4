// Exactly what was proved, in plain words and then in technical terms.
import { goalLabel } from "../../frontier/goal-style.ts";
import { headroomOf } from "../../frontier/headroom.ts";
import { percentAtLeast } from "../../frontier/percent.ts";
import type { Outcome, Region } from "../../frontier/result.ts";
import { bound } from "../../frontier/wording/enclosure.ts";
import { count, duration, exact, moment } from "../../frontier/wording/words.ts";
import { type ModelClass, summarize } from "../../model/classify.ts";
import { FRONT_PROOF, FRONT_RESOLUTION, OPTIMALITY_GAP, ROW_TOLERANCE } from "../../tolerances.ts";
import { claimOf } from "../claim.ts";
import type { Findings } from "../facts.ts";
import { type Content, type Markup, own } from "../markup.ts";
import {
  aside,
  badge,
  list,
  marked,
  paragraph,
  remainder,
  section,
  standingBadge,
  subheading,
  table,
} from "../parts.ts";
import type { Candidate, Report } from "../report.ts";

const MOST_NAMES = 30;
const CLASSES: Record<ModelClass, string> = {
  "integer": "Integer linear",
  "mixed-integer": "Mixed-integer linear",
  "linear": "Linear",
  "nonlinear-integer": "Integer nonlinear",
  "nonlinear-mixed-integer": "Mixed-integer nonlinear",
  "nonlinear": "Nonlinear",
};

export function proofSection(report: Report): Markup {
  const { findings, candidates } = report, claim = claimOf(findings);
  return section(
    "What was proved",
    paragraph(badge(claim.tone, claim.badge), " ", claim.sentences.join(" ")),
    findings && [obstacles(findings.outcome), limitsOfSearch(report, findings)],
    candidates.length > 0 && table(
      "words",
      [],
      candidates.map((candidate) => [marked(candidate), [
        [standingBadge(candidate), " ", candidate.standing.sentence],
        headroom(report, candidate),
      ]]),
    ),
    findings && aside(
      "One plan beats another if it is better on some goal and worse on none. Plans with the " +
        "same results count as one option. The proof is about the model and its data as they " +
        "were entered: it cannot tell whether they are right.",
    ),
    subheading("Technical details"),
    table("words", [], technicalRows(report)),
  );
}

function obstacles({ conflict, unbounded }: Pick<Outcome, "conflict" | "unbounded">): Content {
  const names = (all: readonly string[]): Content => [
    list(all.slice(0, MOST_NAMES).map(own), "columns"),
    remainder(all.length, MOST_NAMES),
  ];
  const { constraints = [], variables = [], remedies = [] } = conflict ?? {};
  return [
    constraints.length > 0 && [paragraph("These rules cannot hold together:"), names(constraints)],
    variables.length > 0 && [paragraph("These decisions have no allowed value:"), names(variables)],
    remedies.length > 0 && paragraph("Any one of these changes makes a plan possible:"),
    list(remedies.map((changes) =>
      changes.map(({ constraint, from, to }, i) => [
        i === 0 ? "Ease " : ", and ease ",
        own(constraint),
        ` from ${exact(from)} to ${exact(to)}`,
      ])
    )),
    unbounded && [
      paragraph(own(unbounded.objective), " improves without end as these decisions move:"),
      names(unbounded.variables),
    ],
  ];
}

function limitsOfSearch(
  report: Report,
  { outcome: { box, guarantee, status } }: Findings,
): Content {
  return [
    box && paragraph("The search was confined to this box. ", boxText(report, box), "."),
    status === "partial" && guarantee && paragraph(
      "Each missing option is matched by one found that is worse by at most these amounts. ",
      perGoal(report, (k) => boundOn(report, k, guarantee.margins[k])),
      ".",
    ),
  ];
}

function boxText(report: Report, { lower, upper }: Region): Content {
  return perGoal(report, (k) =>
    [
      lower[k] === null ? "" : `at least ${exact(lower[k])}`,
      upper[k] === null ? "" : `at most ${exact(upper[k])}`,
    ].filter(Boolean).join(" and ") || "any");
}

function headroom(report: Report, { standing, values }: Candidate): Content {
  const { findings, goals } = report;
  if (standing.kind !== "near" || !findings?.enclosure || goals.length === 1) return false;
  const { gains } = headroomOf(values, findings.enclosure, goals);
  return aside(
    "What another plan could gain without losing elsewhere. ",
    perGoal(report, (k) => gains[k] === 0 ? "nothing" : `at most ${boundOn(report, k, gains[k])}`),
    ".",
  );
}

/** Rounded up, whatever the goal's own decimals. */
function boundOn({ goals, styles }: Report, k: number, amount: number): string {
  const isPercent = styles.some(({ goal, notation }) =>
    goal === goals[k].name && notation === "percent"
  );
  return isPercent ? percentAtLeast(amount) : bound(amount);
}

function perGoal({ goals }: Report, text: (k: number) => string): Content {
  return goals.map((goal, k) => [k > 0 && "; ", own(goalLabel(goal)), `: ${text(k)}`]);
}

function technicalRows(report: Report): Content[][] {
  const { findings, source: { model, fileName } } = report, summary = summarize(model);
  const size = `${count(model.objectives.length, "objective")}, ${
    count(model.variables.length, "variable")
  }, ${count(summary.constraints, "constraint")}`;
  const rows: Content[][] = [["Model", [own(fileName), `. ${CLASSES[summary.class]}: ${size}`]]];
  if (!findings) return rows;
  const { id, method, startedAt, outcome, enclosure, points, segments } = findings;
  const { status, reason, detail, stats, openRegions, faces } = outcome;
  const proven = [...points, ...segments].filter((piece) => piece.proven).length;
  const effort = `${count(stats.solves, "solve")} in ${duration(stats.seconds)}`;
  rows.push(
    ["Search", `Number ${id}, ${moment(startedAt)}; ${effort}`],
    ["Method", method],
    ["Status", [status, reason && ` (${reason})`, detail && [": ", own(detail)]]],
    ["Found", [
      count(points.length, "point"),
      segments.length > 0 && ` and ${count(segments.length, "segment")}`,
      `, of which ${proven.toLocaleString()} proven nondominated (Pareto efficient)`,
      faces && `; ${count(faces.length, "maximal efficient face")}`,
      openRegions.length > 0 && `; ${count(openRegions.length, "region")} left open`,
    ]],
  );
  if (!enclosure) return [...rows, ["Tolerances", tolerances(summary.class, segments.length > 0)]];
  const { optimistic, pessimistic, width, share, ranges, epsilon, tolerance } = enclosure;
  return [
    ...rows,
    [
      "Enclosure",
      `Every nondominated point lies in a box between one of ${
        count(optimistic.length, "optimistic corner")
      } and one of ${count(pessimistic.length, "pessimistic corner")}`,
    ],
    [
      "Width",
      `Every box has an edge of at most ${
        percentAtLeast(share)
      } of that goal's range, and may be long on the other goals. Unscaled, no box's shortest edge exceeds ${
        bound(width)
      }`,
    ],
    ["Ranges", perGoal(report, (k) => approximately(ranges[k]))],
    ["Width asked for (ε)", perGoal(report, (k) => approximately(epsilon[k]))],
    [
      "Tolerances",
      `A solution may break a constraint by ${tolerance.toExponential()} of the size of its terms`,
    ],
  ];
}

const approximately = (value: number): string =>
  value.toLocaleString(undefined, { maximumSignificantDigits: 4 });

function tolerances(kind: ModelClass, hasSegments: boolean): string {
  if (kind === "integer" || kind === "nonlinear-integer") {
    return "Feasibility and dominance are checked in whole numbers, without tolerance";
  }
  const gap = kind === "linear" ? OPTIMALITY_GAP.linear : OPTIMALITY_GAP.mixed;
  const depth = FRONT_PROOF.rough * FRONT_RESOLUTION.range;
  return [
    `A solution may break a constraint by ${ROW_TOLERANCE.toExponential()} of its continuous terms`,
    `an optimum is proven to ${gap.toExponential()} of the objective's terms`,
    ...hasSegments
      ? [
        `no solution beats the result in both objectives by more than about ${
          depth.toExponential(0)
        } of their ranges`,
      ]
      : [],
  ].join("; ");
}
