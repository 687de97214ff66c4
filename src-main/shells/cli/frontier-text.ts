// A frontier for people to read.
import { percentAtLeast } from "../../../src-core/frontier/percent.ts";
import type {
  Conflict,
  Frontier,
  Guarantee,
  Point,
  Relaxation,
  StopReason,
} from "../../../src-core/frontier/result.ts";
import type { PickView } from "../../api/views.ts";
import { count } from "./terminal.ts";

const LONGEST_DECISIONS = 60;

const REASONS: Record<StopReason, string> = {
  "epsilon": "it is as close as asked",
  "time-limit": "the time limit was reached",
  "stopped": "the run was stopped",
  "solver-fault": "the solver failed",
  "interrupted": "the run did not finish",
  "supported-only": "the method finds only the points that some weighting selects",
};

export function frontierText(frontier: Frontier): string {
  const { points, method, stats } = frontier;
  return [
    ...points.length > 0 ? [table(frontier), ""] : [],
    verdict(frontier),
    `${method}, ${count(stats.solves, "solve")}, ${stats.seconds.toFixed(2)} s`,
  ].join("\n");
}

export function picksText(picks: readonly PickView[]): string {
  const lines = picks.map(({ values, note }) => `  (${values.join(", ")})  ${note}`.trimEnd());
  return ["Picks:", ...lines].join("\n");
}

function verdict(
  { status, points, reason, detail, guarantee, conflict, unbounded }: Frontier,
): string {
  switch (status) {
    case "complete":
      return `Status: complete. ${count(points.length, "efficient point")}; no other exists.`;
    case "partial": {
      const cause = `${REASONS[reason ?? "interrupted"]}${detail ? ` (${detail})` : ""}`;
      const unproven = points.some((point) => !point.proven)
        ? "\n* feasible, but not proven efficient"
        : "";
      return `Status: partial, because ${cause}. ${count(points.length, "point")} found; ` +
        `more may exist.${guaranteeText(guarantee)}${unproven}`;
    }
    case "infeasible":
      return `Status: infeasible. No solution meets all the constraints.${conflictText(conflict)}`;
    case "unbounded":
      return `Status: unbounded. The objective ${unbounded?.objective} improves without end ` +
        `as these variables move: ${unbounded?.variables.join(", ")}`;
  }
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

function table({ objectives, points }: Frontier): string {
  const columns = [
    ["#", ...points.map((point, i) => `${point.proven ? "" : "*"}${i + 1}`)],
    ...objectives.map(({ name, sense }, k) => [
      `${name} (${sense})`,
      ...alignDecimals(points.map(({ values }) => String(values[k]))),
    ]),
  ].map((cells) => {
    const width = widest(cells);
    return cells.map((cell) => cell.padStart(width));
  });
  columns.push(["decisions", ...points.map(decisions)]);
  return columns[0].map((_, row) => columns.map((cells) => cells[row]).join("  ")).join("\n");
}

function alignDecimals(numbers: string[]): string[] {
  const tails = numbers.map((text) => text.replace(/^-?\d+/, ""));
  const width = widest(tails);
  return numbers.map((text, i) => text + " ".repeat(width - tails[i].length));
}

function widest(cells: string[]): number {
  return cells.reduce((width, cell) => Math.max(width, cell.length), 0);
}

function decisions({ solution }: Point): string {
  const terms = Object.entries(solution).map(([name, value]) => `${name}=${value}`);
  let length = 0;
  const shown = terms.filter((term, i) =>
    (length += term.length + 1) <= LONGEST_DECISIONS || i === 0
  );
  const rest = terms.length - shown.length;
  return shown.join(" ") + (rest > 0 ? ` … ${rest} more` : "") || "all zero";
}
