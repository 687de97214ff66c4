// HTML in which every string is text. Only this module's template makes markup.

export type Content = Markup | string | number | false | undefined | readonly Content[];

class Markup {
  constructor(readonly source: string) {}
}
export type { Markup };

export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, i) => part + sourceOf(values[i])).join(""));
}

/** The user's own words, which must not reorder the text around them. */
export function own(text: string): Markup {
  return markup`<bdi>${text}</bdi>`;
}

function sourceOf(content: Content): string {
  if (content === false || content === undefined) return "";
  if (content instanceof Markup) return content.source;
  if (typeof content === "object") return content.map(sourceOf).join("");
  return String(content).toWellFormed().replace(/[^\P{Cc}\t\n\r]/gu, "\ufffd")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
