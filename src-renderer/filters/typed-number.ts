// Numbers as people type them into a limit.

const POWERS: Record<string, number> = { "": 0, "%": -2, k: 3, m: 6, b: 9, bn: 9, t: 12 };

const hasDecimalComma = (locale?: string): boolean => (1.5).toLocaleString(locale).includes(",");
const OWN_HAS_COMMA = hasDecimalComma();

/** Reads "1,200.5", "1.2M" or "12%" in the user's locale. A misplaced separator is refused, not guessed at. */
export function readNumber(text: string, locale?: string): number | undefined {
  const hasComma = locale ? hasDecimalComma(locale) : OWN_HAS_COMMA;
  const tidy = text.replace(/[\s'’\u200e\u200f]/g, "").replace("−", "-").toLowerCase();
  const plain = hasComma ? tidy.replace(/[.,]/g, (mark) => mark === "." ? "," : ".") : tidy;
  const [, digits, exponent = "0", suffix = ""] =
    /^([-+]?(?:[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}|\d*)(?:\.\d*)?)(?:e([-+]?\d+))?(%|bn|[kmbt])?$/
      .exec(plain) ?? [];
  const value = Number(`${digits?.replaceAll(",", "")}e${Number(exponent) + POWERS[suffix]}`);
  return Number.isFinite(value) ? value : undefined;
}

/** All its digits, in a form that can be typed. */
export function editableNumber(value: number, isPercent: boolean = false): string {
  return value.toLocaleString(undefined, {
    style: isPercent ? "percent" : "decimal",
    maximumSignificantDigits: 15,
    numberingSystem: "latn",
  });
}

/** In the goal's own format, unless that would round a short number to another. */
export function limitText(value: number, format: (value: number) => string): string {
  const text = format(value), isShort = Number(value.toPrecision(10)) === value;
  return readNumber(text) === value || !isShort ? text : editableNumber(value, text.includes("%"));
}
