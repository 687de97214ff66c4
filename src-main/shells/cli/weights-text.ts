// A map of weights for people to read.
import type { Frontier, WeightedPoint, Weights } from "../../../src-core/frontier/result.ts";
import { frontierTable } from "./frontier-table.ts";
import { causeText, verdict } from "./frontier-text.ts";
import { count } from "./terminal.ts";

const DIGITS = 4;

export function weightsText(weights: Weights): string {
  const { points, method, stats, status, supportedOnly } = weights;
  // With faces, the table shortens the endless decimals of corners.
  const frontier: Frontier = { ...weights, segments: [], faces: [], openRegions: [] };
  return [
    ...points.length > 0 ? [frontierTable(frontier), "", ...regions(weights), ""] : [],
    status === "complete" || status === "partial" ? coverage(weights) : verdict(frontier),
    ...status === "unbounded" && points.length > 0 && !weights.reason
      ? ["For all other weights no point is best, as their sum improves without end."]
      : [],
    ...supportedOnly && points.length > 0
      ? [
        "The model has integer variables, so these are only the points that some weighting " +
        "selects.\nOther efficient points may lie between them.",
      ]
      : [],
    ...points.some(({ proven }) => !proven) ? ["* feasible, but not proven efficient"] : [],
    `${method}, ${count(stats.solves, "solve")}, ${stats.seconds.toFixed(2)} s`,
  ].join("\n");
}

function coverage(weights: Weights): string {
  const found = count(weights.points.length, "point");
  return weights.status === "complete"
    ? `Status: complete. ${found}; whatever the weights, one of them is best.`
    : `Status: partial, because ${causeText(weights)}. ${found} found; ` +
      "other weights may select others.";
}

function regions({ objectives, points }: Weights): string[] {
  const names = objectives.map(({ name }) => name), width = String(points.length).length;
  return [
    names.length === 2
      ? `Each is best for these weights per unit of ${names[0]}; ${names[1]} has the rest of 1:`
      : `Each is best for every mix of these weights per unit of (${names.join(", ")}):`,
    ...points.map((point, i) => `${String(i + 1).padStart(width)}  ${region(point)}`),
  ];
}

function region({ values, weights, settled, neighbours }: WeightedPoint): string {
  const corners = values.length === 2
    ? weights.map(([first]) => shortened(first)).join(" to ")
    : weights.map((corner) => `(${corner.map(shortened).join(", ")})`).join(" ");
  const borders = values.length > 2 && neighbours.length > 0
    ? `; borders ${neighbours.map((index) => index + 1).join(", ")}`
    : "";
  return `${corners}${settled ? "" : " at least"}${borders}`;
}

/** Near 1 it is the remainder that tells two weights apart. */
function shortened(weight: number): number {
  const nines = weight < 1 ? Math.floor(-Math.log10(1 - weight)) : 0;
  return Number(weight.toPrecision(Math.min(DIGITS + nines, 15)));
}
