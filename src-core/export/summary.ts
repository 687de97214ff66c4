import type { Enclosure, Frontier, FrontierStatus, StopReason } from "../frontier/result.ts";
import type { Cell } from "./table.ts";

const MEANINGS: Record<FrontierStatus, string> = {
  complete: "No efficient trade-off is missing.",
  partial: "The search did not finish, so efficient trade-offs may be missing.",
  infeasible: "No solution meets all the constraints.",
  unbounded: "An objective can improve without end.",
};

const REASONS: Record<StopReason, string> = {
  "epsilon": "The search stopped once it was as close as asked.",
  "time-limit": "The time limit was reached.",
  "stopped": "The run was stopped.",
  "solver-fault": "The solver failed on a part of the problem.",
  "interrupted": "The run was interrupted.",
  "too-large": "The enclosure has as many corners as memory allows.",
  "box": "Only the points within a box of values were asked for, and none of those is missing.",
  "supported-only": "The method finds only the points that some weighting selects.",
};

const SEGMENTS = "Every mix of a segment's start and end is a solution on the frontier too.";
const FACES = "The points are corners. Every mix of points that share a face is efficient too.";

/** What the run proved, as rows of a label and its values. */
export function summaryRows(frontier: Frontier): Cell[][] {
  const { enclosure, objectives, method, stats } = frontier;
  return [
    ...enclosure ? enclosureRows(frontier, enclosure) : listRows(frontier),
    ...objectives.map(({ name, sense, label }) => [
      sense === "min" ? "Minimised" : "Maximised",
      name,
      label ?? null,
    ]),
    ["Method", method],
    ["Solves", stats.solves],
    ["Seconds", stats.seconds],
  ];
}

function enclosureRows({ status, reason, points }: Frontier, enclosure: Enclosure): Cell[][] {
  const { optimistic, pessimistic, width, share, ranges, epsilon, tolerance } = enclosure;
  const meaning = status === "complete"
    ? "The enclosure is as thin as asked."
    : "The enclosure holds, but is not everywhere as thin as asked.";
  const cause = reason === "box" ? "Only a box of values was refined." : reason && REASONS[reason];
  return [
    ["Status", status, meaning],
    ...reason && cause ? [["Reason", reason, cause]] : [],
    ["Points", points.length, "They are feasible, but not proven efficient."],
    [
      "Corners",
      optimistic.length + pessimistic.length,
      "Every efficient point lies in a box between an optimistic and a pessimistic corner.",
    ],
    ["Width", width, "The largest shortest edge of any box."],
    ["Relative width", share, "The same, with each edge as a share of its objective's range."],
    ["Ranges", ...ranges],
    ["Edges asked for", ...epsilon],
    ["Feasibility tolerance", tolerance, "As a share of the size of a constraint's terms."],
  ];
}

function listRows(frontier: Frontier): Cell[][] {
  const { status, reason, points, segments, faces, unbounded, openRegions } = frontier;
  const counted = (label: string, count: number): Cell[][] => count > 0 ? [[label, count]] : [];
  const starts = [...points, ...segments.map(({ from }) => from)];
  return [
    ["Status", status, MEANINGS[status]],
    ...reason ? [["Reason", reason, REASONS[reason]]] : [],
    ["Points", points.length],
    ...segments.length > 0 ? [["Segments", segments.length, SEGMENTS]] : [],
    ...faces ? [["Faces", faces.length, FACES]] : [],
    ...counted("Not proven efficient", starts.filter(({ proven }) => !proven).length),
    ...counted("Regions not searched", openRegions.length),
    ...(unbounded?.directions ?? []).map((direction) => ["Endless direction", ...direction]),
  ];
}
