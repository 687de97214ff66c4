import { isolated } from "../../src-core/frontier/comparison.ts";
import type { DecisionLimit, Range } from "../../src-core/frontier/limits.ts";
import type { Piece } from "../explore/options.ts";
import { editableNumber, limitText } from "./typed-number.ts";

export const TEST_WORDS: Record<DecisionLimit["test"], string> = {
  "in": "is in",
  "out": "is out",
  "at-least": "is at least",
  "at-most": "is at most",
};

export function decisionLimitText({ name, test, amount }: DecisionLimit): string {
  const words = `${isolated(name)} ${TEST_WORDS[test]}`;
  return test === "in" || test === "out" ? words : `${words} ${editableNumber(amount)}`;
}

/** Empty if it does not limit. */
export function rangeText({ min, max }: Range, format: (value: number) => string): string {
  return [
    ...min > -Infinity ? [`at least ${limitText(min, format)}`] : [],
    ...max < Infinity ? [`at most ${limitText(max, format)}`] : [],
  ].join(" and ");
}

/** What to call the pieces when they are counted. */
export function piecesNoun(pieces: readonly Piece[]): [one: string, many: string] {
  if (pieces.every(({ segment }) => !segment)) return ["option", "options"];
  return pieces.every(({ segment }) => segment)
    ? ["stretch", "stretches"]
    : ["stretch or option", "stretches and options"];
}
