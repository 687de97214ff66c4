// Fitting names and numbers into the room that a chart has for them.
import type { GoalStyle } from "../../src-core/frontier/goal-style.ts";

type Measure = (text: string) => number;

/** One word in common, such as "Cost", still says what the goal is. */
const FEWEST_SHARED_WORDS = 2;
const LETTERS = new Intl.Segmenter();

/** Keeps a right-to-left name from drawing the text beside it into its own order. */
export const isolated = (text: string): string => `\u2068${text}\u2069`;

/** Long names often differ only at their ends, so a `share` of what is kept comes from there. */
export function shortened(
  text: string,
  room: number,
  widthOf: Measure,
  share: number = 0.4,
): string {
  if (widthOf(text) <= room) return text;
  const letters = Array.from(LETTERS.segment(text), ({ segment }) => segment);
  const keeping = (count: number): string => {
    const tail = Math.floor(share * count);
    return [...letters.slice(0, count - tail), "…", ...letters.slice(letters.length - tail)].join(
      "",
    );
  };
  let [fits, fails] = [0, letters.length];
  while (fails - fits > 1) {
    const count = (fits + fails) >> 1;
    if (widthOf(keeping(count)) <= room) fits = count;
    else fails = count;
  }
  return keeping(fits);
}

/** `name`, or if it is too wide, without the first words that it shares with another of the names. */
export function distinctive(
  name: string,
  names: readonly string[],
  room: number,
  widthOf: Measure,
): string {
  if (widthOf(name) <= room) return name;
  const words = name.split(" ");
  const shared = Math.max(
    0,
    ...names.map((other) => {
      const others = other.split(" ");
      return words.findIndex((word, i) => word !== others[i]);
    }),
  );
  if (shared < FEWEST_SHARED_WORDS) return name;
  return shortened(`…${words.slice(shared).join(" ")}`, room, widthOf, 0);
}

/** Broken between words into at most `most` lines. */
export function wrapped(text: string, room: number, most: number, widthOf: Measure): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length >= most || (lines.length > 0 && widthOf(longer) <= room)) {
      lines[lines.length - 1] = longer;
    } else lines.push(word);
  }
  const isRest = (line: string, i: number): boolean => i > 0 && line.includes(" ");
  return lines.map((line, i) => shortened(line, room, widthOf, isRest(line, i) ? 1 : undefined));
}

/** For the round numbers on an axis. It drops no digit, so they differ however far one zooms. */
export function tickFormat(
  notation: GoalStyle["notation"],
  largest: number,
): (value: number) => string {
  const isExtreme = largest >= 1e15 || (largest > 0 && largest < 1e-5);
  const isCompact = notation === "compact" || largest >= 1e7;
  return new Intl.NumberFormat(undefined, {
    style: notation === "percent" ? "percent" : "decimal",
    notation: isExtreme ? "scientific" : isCompact ? "compact" : "standard",
    maximumSignificantDigits: 12,
    signDisplay: "negative",
  }).format;
}
