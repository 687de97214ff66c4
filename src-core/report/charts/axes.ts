// What the charts share: each goal's span and ticks, wrapped labels, and the shortlist's marks.
import { frameOf, type Span } from "../../frontier/drawing/frame.ts";
import type { Projector } from "../../frontier/drawing/projection.ts";
import { roundValues } from "../../frontier/drawing/round-values.ts";
import type { GoalScale } from "../../frontier/goal-scale.ts";
import type { Goal } from "../../model/classify.ts";
import type { Findings } from "../facts.ts";
import { type Markup, markup } from "../markup.ts";
import { colourOf } from "../parts.ts";
import type { Candidate, Report } from "../report.ts";

/** `best` and `worst` take in the shortlist, and the span leaves room around them. */
export type Axis = Span & Pick<GoalScale, "best" | "worst" | "format"> & {
  goal: Goal;
  isStyled: boolean;
};

export type Scene = {
  findings: Findings;
  axes: Axis[];
  /** In the order of drawing. */
  picks: readonly Candidate[];
  projector?: Projector;
};

/** Generous widths of a digit, and of a label's bold letters: no font is at hand to measure. */
export const CHARACTER_WIDTH = 6.8;
const LETTER_WIDTHS = { small: 7.6, capital: 9, square: 11.5 };
export const LINE_HEIGHT = 14;
export const MARK_RADIUS = 9;

export function axesOf(report: Report, picks: readonly Candidate[]): Axis[] {
  const { goals, scales, styles, findings } = report;
  return goals.map((goal, k) => {
    const values = [scales[k].best, scales[k].worst, ...picks.map(({ values }) => values[k])];
    const [least, most] = [Math.min(...values), Math.max(...values)];
    const [best, worst] = goal.sense === "min" ? [least, most] : [most, least];
    const [span] = frameOf([{ best, worst }], findings?.enclosure ?? { share: 0 });
    const isStyled = styles.some((style) => style.goal === goal.name && style.notation);
    return { ...span, goal, best, worst, format: scales[k].format, isStyled };
  });
}

export function ticksOf(axis: Axis, count: number): { value: number; text: string }[] {
  const { min, max, best, worst, format, isStyled } = axis;
  if (best === worst) return [{ value: best, text: format(best) }];
  const values = [count, 2 * count].map((wanted) => roundValues(min, max, wanted))
    .find(({ length }) => length > 1) ?? [best, worst];
  const plain = (notation: "compact" | "standard", digits: number) => (value: number): string =>
    (value || 0).toLocaleString(undefined, { notation, maximumSignificantDigits: digits });
  const writers = [
    ...isStyled ? [format] : [],
    ...Math.max(-min, max) >= 1e6 ? [plain("compact", 4)] : [],
  ];
  const write = writers.find((write) => new Set(values.map(write)).size === values.length) ??
    plain("standard", 12);
  return values.map((value) => ({ value, text: write(value) }));
}

/** Lines that fit `width`. The last of `most` ends in an ellipsis if there is more. */
export function wrapped(text: string, width: number, most: number): string[] {
  const widths = Array.from(text, letterWidth);
  const mean = widths.reduce((sum, each) => sum + each, 0) / widths.length || 1;
  // One letter's room is kept for the ellipsis.
  const room = Math.max(1, Math.floor(width / mean) - 1);
  const line = new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S.{0,${room - 1}}`, "gu");
  const lines = text.replace(/\s+/g, " ").match(line) ?? [""];
  return lines.length > most ? [...lines.slice(0, most - 1), `${lines[most - 1]}…`] : [...lines];
}

function letterWidth(letter: string): number {
  if (letter >= "\u2e80") return LETTER_WIDTHS.square;
  return /\p{Lu}/u.test(letter) ? LETTER_WIDTHS.capital : LETTER_WIDTHS.small;
}

export function labelLines(lines: readonly string[], x: number, y: number): Markup[] {
  return lines.map((line, i) =>
    markup`<text class="label" x="${tenths(x)}" y="${y + i * LINE_HEIGHT}">${line}</text>`
  );
}

export function pickMark(pick: Candidate, x: number, y: number): Markup {
  return markup`<g class="pick ${colourOf(pick)}" transform="translate(${tenths(x)} ${
    tenths(y)
  })"><circle r="${MARK_RADIUS}"/><text y="3.8">${pick.number}</text></g>`;
}

export const tenths = (length: number): number => Math.round(10 * length) / 10;
