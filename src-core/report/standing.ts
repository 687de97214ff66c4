// What is proven about one shortlisted option.
import { FINEST_SHARE } from "../frontier/enclosure/precision.ts";
import { headroomOf } from "../frontier/headroom.ts";
import { percentAtLeast } from "../frontier/percent.ts";
import { shareOf, type Span } from "../frontier/segments.ts";
import { bound, headroomText } from "../frontier/wording/enclosure.ts";
import { classify, type Goal } from "../model/classify.ts";
import type { Model } from "../model/model.ts";
import { STRICT_STEP } from "../tolerances.ts";
import type { Findings, Shortlisted } from "./facts.ts";

export type Standing = {
  kind: "efficient" | "near" | "unproven" | "beaten" | "other-version";
  label: string;
  sentence: string;
};

const EFFICIENT: Standing = {
  kind: "efficient",
  label: "Proven unbeaten",
  sentence: "No plan that meets the rules is better on one goal without being worse on another.",
};
const BEATEN: Standing = {
  kind: "beaten",
  label: "Beaten",
  sentence: "The search found a plan that is better on at least one goal, and worse on none.",
};
const UNPROVEN: Standing = {
  kind: "unproven",
  label: "Not proven unbeaten",
  sentence: "It meets the rules, but a plan that beats it may exist.",
};

export function standingOf(
  { values, proven, version }: Pick<Shortlisted, "values" | "proven" | "version">,
  model: Model,
  findings: Findings | undefined,
): Standing {
  if (version !== "same") {
    return {
      kind: "other-version",
      label: `From ${version === "earlier" ? "an earlier" : "a later"} model`,
      sentence: "It was picked from another version of the model, and its figures are that " +
        "version's. It has not been checked against the rules and options in this report.",
    };
  }
  if (!findings) return UNPROVEN;
  const { goals, points, segments, enclosure } = findings;
  const isOnProvenPiece =
    points.some((point) => point.proven && point.values.every((value, k) => value === values[k])) ||
    segments.some((segment) => segment.proven && shareOf(segment, values) !== undefined);
  if (isOnProvenPiece) return EFFICIENT;
  if (isBeaten(values, findings, classify(model) === "integer")) return BEATEN;
  if (proven) return EFFICIENT;
  if (!enclosure) return UNPROVEN;
  const { share, gains } = headroomOf(values, enclosure, goals);
  if (share >= 1) return UNPROVEN;
  return {
    kind: "near",
    label: `Within ${percentAtLeast(Math.max(FINEST_SHARE, share))} of the best`,
    sentence: goals.length === 1
      ? `It meets the rules, and nothing is better by more than ${bound(gains[0])}.`
      : `It meets the rules. ${headroomText(share, goals.length)} It is not proven unbeaten.`,
  };
}

/** With quantities, a lead within the solvers' rounding is none. */
function isBeaten(
  values: readonly number[],
  { goals, points, segments }: Findings,
  isExact: boolean,
): boolean {
  const noise = values.map((value) => isExact ? 0 : STRICT_STEP.terms * Math.abs(value));
  const beats = (other: readonly number[]): boolean =>
    goals.every((goal, k) => lead(goal, other[k], values[k]) >= 0) &&
    goals.some((goal, k) => lead(goal, other[k], values[k]) > noise[k]);
  return points.some((point) => beats(point.values)) ||
    segments.some((segment) =>
      shareOf(segment, values) === undefined && rivalsOn(segment, values).some(beats)
    );
}

const lead = ({ sense }: Goal, value: number, than: number): number =>
  sense === "min" ? than - value : value - than;

/** If any place on a segment beats these values, an end does, or the place that ties on the first goal. */
function rivalsOn({ from, to }: Span, [first]: readonly number[]): (readonly number[])[] {
  const share = (first - from.values[0]) / (to.values[0] - from.values[0]);
  const tie = [first, from.values[1] + share * (to.values[1] - from.values[1])];
  return [from.values, to.values, ...share > 0 && share < 1 ? [tie] : []];
}
