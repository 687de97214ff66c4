// What one option gains and loses against another, in the user's units and in plain sentences.
import type { Goal } from "../model/classify.ts";
import type { GoalScale } from "./goal-scale.ts";
import { nameAndUnit } from "./goal-style.ts";

export type Difference = {
  verdict: "better" | "worse" | "same";
  /** "120 k€ lower" */
  text: string;
  /** "8%" of the other option's value. Empty where that would mislead, as across zero. */
  share: string;
};

/** Of more gains or losses, a sentence names the two that are relatively largest. */
const MOST_GOALS_NAMED = 4;

type Named = { name: string; values: readonly number[] };
type Writer = Pick<GoalScale, "format">;

/** Keeps right-to-left text from reordering the sentence around it. */
export function isolated(text: string): string {
  return /[\u0590-\u08ff\u202a-\u202e\ufb1d-\ufdff\ufe70-\ufefc]/.test(text)
    ? `\u2068${text}\u2069`
    : text;
}

export function differenceOf(
  goal: Goal,
  { format }: Writer,
  value: number,
  than: number,
): Difference {
  if (value === than) return { verdict: "same", text: "the same", share: "" };
  const size = Math.abs(value - than), percent = 100 * size / Math.abs(than);
  // A difference must never be written as zero.
  const amount = format(size) === format(0)
    ? size.toLocaleString(undefined, { maximumSignificantDigits: 2 })
    : format(size);
  const digits = { maximumSignificantDigits: percent < 100 ? 2 : 3 };
  return {
    verdict: value < than === (goal.sense === "min") ? "better" : "worse",
    text: [amount, isolated(nameAndUnit(goal).unit), value < than ? "lower" : "higher"]
      .filter(Boolean).join(" "),
    share: value >= 0 && than > 0 ? `${percent.toLocaleString(undefined, digits)}%` : "",
  };
}

/** "Against A, B gains on Cost (120 k€ lower). In return it loses on Distance (40 km higher)." */
export function comparisonOf(
  goals: readonly Goal[],
  scales: readonly Writer[],
  option: Named,
  other: Named,
): string {
  const [gains, losses] = ["better", "worse"].map((wanted) => {
    const changes = goals.flatMap((goal, k) => {
      const [value, than] = [option.values[k], other.values[k]];
      const { verdict, text } = differenceOf(goal, scales[k], value, than);
      const size = Math.abs(value - than) / Math.max(Math.abs(value), Math.abs(than));
      const phrase = `${isolated(nameAndUnit(goal).name)} (${text})`;
      return verdict === wanted ? [{ phrase, size }] : [];
    });
    const list = (named: typeof changes): string =>
      new Intl.ListFormat("en-GB").format(named.map(({ phrase }) => phrase));
    if (changes.length <= MOST_GOALS_NAMED) return list(changes);
    const largest = changes.toSorted((a, b) => b.size - a.size).slice(0, 2);
    return `${changes.length} goals, such as ${list(largest)}`;
  });
  const opening = `Against ${isolated(other.name)}, ${isolated(option.name)}`;
  if (gains && losses) return `${opening} gains on ${gains}. In return it loses on ${losses}.`;
  if (gains) return `${opening} gains on ${gains}, and loses nothing.`;
  return losses
    ? `${opening} loses on ${losses}, and gains nothing.`
    : `${opening} is just as good on every goal.`;
}

/** A shortlisted option that was given no name goes by a letter, which no search renumbers. */
export function pickName({ id, name }: { id: number; name: string }): string {
  const letters = (n: number): string =>
    n === 0 ? "" : letters(Math.floor((n - 1) / 26)) + String.fromCharCode(65 + (n - 1) % 26);
  return name.trim() || `Plan ${letters(id)}`;
}
