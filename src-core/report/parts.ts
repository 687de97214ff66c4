// The pieces that several sections use.
import { nameAndUnit } from "../frontier/goal-style.ts";
import type { Verdict } from "../frontier/wording/verdict.ts";
import type { Goal } from "../model/classify.ts";
import { type Content, type Markup, markup, own } from "./markup.ts";
import type { Candidate } from "./report.ts";
import type { Standing } from "./standing.ts";

const COLOURS = 5;

const STANDING_TONES: Record<Standing["kind"], Verdict["tone"]> = {
  "efficient": "proven",
  "near": "idle",
  "unproven": "caution",
  "other-version": "caution",
  "beaten": "danger",
};

export function section(title: string, ...content: Content[]): Markup {
  return markup`<section><h2>${title}</h2>\n${content}</section>\n`;
}

/** The first cell of a row is its heading. */
export function table(
  kind: "figures" | "words",
  head: readonly Content[],
  rows: readonly (readonly Content[])[],
): Markup {
  const heading = head.map((cell) => markup`<th scope="col">${cell}</th>`);
  const body = rows.map(([first, ...rest]) =>
    markup`<tr><th scope="row">${first}</th>${rest.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`
  );
  return markup`<table class="${kind}">${
    head.length > 0 && markup`<thead><tr>${heading}</tr></thead>`
  }<tbody>${body}</tbody></table>\n`;
}

export function list(items: readonly Content[], kind: string = "plain"): Content {
  return items.length > 0 &&
    markup`<ul class="${kind}">${items.map((item) => markup`<li>${item}</li>`)}</ul>\n`;
}

export const paragraph = (...content: Content[]): Markup => markup`<p>${content}</p>\n`;
export const aside = (...content: Content[]): Markup => markup`<p class="soft">${content}</p>\n`;
export const subheading = (text: Content): Markup => markup`<h3>${text}</h3>\n`;

export function badge(tone: Verdict["tone"], text: string): Markup {
  return markup`<span class="badge ${tone}">${text}</span>`;
}

export function standingBadge({ standing }: Candidate): Markup {
  return badge(STANDING_TONES[standing.kind], standing.label);
}

export function colourOf({ isChosen, number }: Candidate): string {
  return isChosen ? "chosen" : `colour${number % COLOURS}`;
}

/** Its name behind the mark that it has in the charts. */
export function marked(candidate: Candidate): Markup {
  const { number, name } = candidate;
  return markup`<span class="mark ${colourOf(candidate)}">${number}</span>\u00a0${own(name)}`;
}

export function withUnit(amount: string, goal: Goal): Markup {
  const { unit } = nameAndUnit(goal);
  return markup`${amount}${unit !== "" && markup` <small>${own(unit)}</small>`}`;
}

/** Says how much of a long list is left out. */
export function remainder(total: number, shown: number, advice: string = ""): Content {
  return total > shown && aside(`And ${(total - shown).toLocaleString()} more. ${advice}`);
}

export function inGroups<Item>(items: readonly Item[], most: number): Item[][] {
  const size = Math.ceil(items.length / Math.ceil(items.length / most));
  return [...Map.groupBy(items, (_, i) => Math.floor(i / size)).values()];
}
