// A frontier for people to read.
import { percentAtLeast } from "../../../src-core/frontier/percent.ts";
import type {
  Conflict,
  Frontier,
  Guarantee,
  Relaxation,
  StopReason,
} from "../../../src-core/frontier/result.ts";
import type { PickView } from "../../api/views.ts";
import { enclosureText } from "./enclosure-text.ts";
import { frontierTable } from "./frontier-table.ts";
import { count } from "./terminal.ts";

const REASONS: Record<StopReason, string> = {
  "epsilon": "it is as close as asked",
  "time-limit": "the time limit was reached",
  "stopped": "the run was stopped",
  "solver-fault": "the solver failed",
  "interrupted": "the run did not finish",
  "too-large": "the enclosure has as many corners as memory allows",
  "box": "only the points within a box were asked for",
  "supported-only": "the method finds only the points that some weighting selects",
};

export function frontierText(frontier: Frontier): string {
  const { points, segments, method, stats } = frontier;
  return [
    ...points.length + segments.length > 0 ? [frontierTable(frontier), ""] : [],
    verdict(frontier),
    ...frontier.enclosure ? [] : legend(frontier),
    `${method}, ${count(stats.solves, "solve")}, ${stats.seconds.toFixed(2)} s`,
  ].join("\n");
}

export function picksText(picks: readonly PickView[]): string {
  const lines = picks.map(({ values, proven, name, note }) =>
    `  ${proven ? "" : "*"}(${values.join(", ")})  ${[name, note].filter(Boolean).join(": ")}`
      .trimEnd()
  );
  return ["Picks:", ...lines].join("\n");
}

export function causeText({ reason, detail }: Pick<Frontier, "reason" | "detail">): string {
  return `${REASONS[reason ?? "interrupted"]}${detail ? ` (${detail})` : ""}`;
}

export function verdict(frontier: Frontier): string {
  const { status, guarantee, conflict, unbounded, enclosure, reason } = frontier;
  if (enclosure) {
    const cause = reason === "box" ? "only a box of values was refined" : causeText(frontier);
    const state = status === "complete"
      ? "complete. The enclosure is as thin as asked."
      : `partial, because ${cause}. The enclosure holds all the same.`;
    return `Status: ${state}\n${enclosureText(frontier, enclosure)}`;
  }
  switch (status) {
    case "complete":
      return frontier.faces && frontier.points.length > 1
        ? facesText(frontier.points.length, frontier.faces)
        : `Status: complete. ${contents(frontier, "efficient ")}; no other exists.`;
    case "partial":
      return `Status: partial, because ${causeText(frontier)}. ${contents(frontier)} found; ` +
        `more may exist.${guaranteeText(guarantee)}`;
    case "infeasible":
      return `Status: infeasible. No solution meets all the constraints.${conflictText(conflict)}`;
    case "unbounded":
      return `Status: unbounded. The objective ${unbounded?.objective} improves without end ` +
        `as these variables move: ${unbounded?.variables.join(", ")}${directionsText(frontier)}`;
  }
}

function facesText(corners: number, faces: readonly number[][]): string {
  return [
    `Status: complete. ${count(corners, "corner")} of ${count(faces.length, "efficient face")}. ` +
    "Every mix of one face's corners is efficient too; nothing else is.",
    ...faces.map((face, i) => `  F${i + 1}: ${face.map((index) => index + 1).join(", ")}`),
  ].join("\n");
}

function directionsText({ unbounded, points, reason, detail }: Frontier): string {
  const directions = unbounded?.directions ?? [];
  return [
    "",
    ...points.length > 0 ? ["The points listed are corners of a frontier that has no end."] : [],
    ...directions.length > 0 ? ["From any solution, the objectives can change for ever by:"] : [],
    ...directions.map((direction) => `  (${direction.join(", ")})`),
    ...reason ? [`More corners and directions may exist: ${causeText({ reason, detail })}.`] : [],
  ].join("\n");
}

function contents({ points, segments }: Frontier, kind: string = ""): string {
  if (segments.length === 0) return count(points.length, `${kind}point`);
  const isolated = points.length > 0 ? ` and ${count(points.length, "isolated point")}` : "";
  return count(segments.length, `${kind}segment`) + isolated;
}

function legend({ points, segments }: Frontier): string[] {
  const ends = segments.flatMap(({ from, to }) => [from, to]);
  return [
    segments.length > 0 && "A segment holds every mix of the solutions at its two ends.",
    ends.some(({ open }) => open) && "(open) an end that is itself beaten, and so not included",
    [...points, ...ends].some(({ proven }) => !proven) && "* feasible, but not proven efficient",
  ].filter((line) => line !== false);
}

function guaranteeText(guarantee: Guarantee | undefined): string {
  if (!guarantee) return "";
  const share = guarantee.share === null
    ? ""
    : `, or ${percentAtLeast(guarantee.share)} of each range,`;
  return `\nEvery missing point is within (${
    guarantee.margins.join(", ")
  })${share} of one that is listed.`;
}

function conflictText(conflict: Conflict | undefined): string {
  if (!conflict) return "";
  const { variables, constraints, remedies } = conflict;
  if (variables.length > 0) {
    return `\nThe bounds of these variables leave them no value: ${variables.join(", ")}`;
  }
  return [
    `\nThese constraints conflict, given the variables' bounds: ${constraints.join(", ")}`,
    ...remedies.length > 0 ? ["Any one line below makes the model feasible:"] : [],
    ...remedies.map((changes) => `  ${changes.map(relaxationText).join(", and ")}`),
  ].join("\n");
}

function relaxationText({ constraint, bound, from, to, by }: Relaxation): string {
  return `relax ${constraint} by ${by} (its ${bound} bound, from ${from} to ${to})`;
}
