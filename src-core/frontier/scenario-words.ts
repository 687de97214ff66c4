// What is said of a scenario, in the window and in reports alike.
import type { Goal } from "../model/classify.ts";
import type { Breach } from "./answer.ts";
import { differenceOf, isolated } from "./comparison.ts";
import type { GoalScale } from "./goal-scale.ts";
import { nameAndUnit } from "./goal-style.ts";
import type { Change, Place, PlanVerdict } from "./scenario.ts";

export const SIDE_WORDS = { lower: "at least", upper: "at most", both: "exactly" } as const;

export const VERDICT_LABELS: Record<PlanVerdict["kind"], string> = {
  efficient: "Feasible and efficient",
  beaten: "Feasible, but beaten",
  feasible: "Feasible",
  broken: "Not feasible",
  foreign: "Does not apply",
  unknown: "Not settled",
};

export const rounded = (value: number): string =>
  value.toLocaleString(undefined, { maximumSignificantDigits: Math.abs(value) < 1e7 ? 7 : 15 });

/** A nonlinear model's plan is never proven to be exactly efficient. */
export function verdictLabel({ kind, precision }: PlanVerdict): string {
  return precision
    ? `Feasible, efficient within ${rounded(100 * precision)}%`
    : VERDICT_LABELS[kind];
}

export function levelText(value: number | null): string {
  return value?.toLocaleString(undefined, { maximumSignificantDigits: 15 }) ?? "no limit";
}

export function placeText({ name, side }: Place): string {
  return side ? `${isolated(name)} ${SIDE_WORDS[side]}` : isolated(name);
}

/** "budget at most 80 (was 100)" */
export function changeText(change: Change): string {
  const { name, side, value, from } = change;
  if (value === null) return `${isolated(name)}: no ${side} limit (was ${levelText(from)})`;
  return `${placeText(change)}${side ? "" : " ="} ${levelText(value)} (was ${levelText(from)})`;
}

export function breachText({ kind, name, value, limit }: Breach): string {
  const rule = `${kind === "bound" ? "the bound on " : ""}“${isolated(name)}”`;
  if (value === undefined || limit === undefined) return `It cannot keep ${rule}.`;
  if (kind === "integer") return `${isolated(name)} is ${rounded(value)}, not a whole number.`;
  const figures = limit === 0 ? "" : ` (${rounded(value)} against ${rounded(limit)})`;
  return `It breaks ${rule} by ${rounded(Math.abs(value - limit))}${figures}.`;
}

/** The sentences that go with a verdict's label. */
export function verdictDetails(
  { kind, values, better, breaches = [], breachCount = 0, mendable, precision, detail }:
    PlanVerdict,
  goals: readonly Goal[],
  scales: readonly Pick<GoalScale, "format">[] = goals.map(() => ({ format: rounded })),
): string[] {
  switch (kind) {
    case "efficient":
      return [
        precision
          ? `No plan beats it by more than ${rounded(100 * precision)}% of the goals' ranges.`
          : "No plan beats it.",
      ];
    case "beaten": {
      const gains = goals.flatMap((goal, k) => {
        if (!better || !values) return [];
        const { verdict, text } = differenceOf(goal, scales[k], better[k], values[k]);
        return verdict === "better" ? [`${isolated(nameAndUnit(goal).name)} (${text})`] : [];
      });
      return [
        `Another plan gains on ${new Intl.ListFormat("en-GB").format(gains)}, and loses nothing.`,
      ];
    }
    case "broken": {
      const more = breachCount - breaches.length;
      return [
        ...breaches.map(breachText),
        ...more > 0 ? [`It breaks ${more.toLocaleString()} more.`] : [],
        ...breachCount === 0 ? ["No plan meets all the rules."] : [],
        ...mendable === undefined ? [] : [
          mendable
            ? "Its yes/no and whole-number decisions still work with other quantities."
            : "Changing only its quantities would not mend it.",
        ],
      ];
    }
    case "foreign":
      return [`It uses ${isolated(detail ?? "a decision")}, which this scenario does not have.`];
    case "feasible":
      return [`It keeps every rule. Whether a plan beats it is not settled: ${detail}.`];
    case "unknown":
      return [`Whether it keeps the rules is not settled: ${detail}.`];
  }
}
