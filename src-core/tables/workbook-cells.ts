// What a workbook's cell means, given its type, its format and its formula.
import { type CellObject, SSF } from "@e965/xlsx";
import { currencyOf } from "./currencies.ts";
import type { Cell } from "./sheet.ts";

const ERRORS: Record<number, string> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};
const UNCALCULATED: Cell = {
  fault: "a formula without a stored result (open the workbook in a spreadsheet and save it)",
};

export type CellContext = {
  date1904: boolean;
  /** Whether a formula's stored 0 only holds the place of a result. */
  zeroIsPlaceholder: boolean;
};

export function toCell({ t: type, v: value, f: formula, z }: CellObject, book: CellContext): Cell {
  if (type === "e") {
    const shown = ERRORS[Number(value)];
    return { fault: shown ? `the error ${shown}` : "an error value", shown };
  }
  if (type === "z" || value === undefined) return formula ? UNCALCULATED : null;
  if (type === "b") return value ? "TRUE" : "FALSE";
  if (typeof value !== "number") return String(value).trim() || null;
  if (!Number.isFinite(value)) return { fault: "a damaged number" };
  if (formula && book.zeroIsPlaceholder) return UNCALCULATED;
  const format = String(z ?? "General");
  if (!meaningOf(format).isDate) return withoutNoise(value);
  const layout = value < 1 || /\[[hms]/i.test(format) ? "[h]:mm:ss" : "yyyy-mm-dd";
  const shown: string = SSF.format(layout, value, { date1904: book.date1904 });
  return { fault: `the ${layout.includes(":") ? "time" : "date"} ${shown}`.trim(), shown };
}

export function unitOf({ z: format }: CellObject): string | undefined {
  return format === undefined ? undefined : meaningOf(String(format)).unit;
}

/** Whether a formula sums or averages a range of other rows in the cell's own column. */
export function sumsOwnColumn(formula: string, column: string): boolean {
  const ranges = /\b(?:SUM|SUBTOTAL|AVERAGE|AGGREGATE)\((?:\d+, ?)*([A-Z]+)(\d+):([A-Z]+)(\d+)/g;
  const plain = formula.toUpperCase().replaceAll("$", "");
  return /^SUBTOTAL\(\d+,[^[]*\[[^@#]+\]\)$/.test(plain) ||
    [...plain.matchAll(ranges)].some(([, from, , to]) => from === column && to === column);
}

/** 0.1 + 0.2 is stored as 0.30000000000000004, and shown and exported as 0.3. */
function withoutNoise(value: number): number {
  if (Number.isInteger(value)) return value || 0;
  const shown = Number(value.toPrecision(15));
  return shown === Number(value.toPrecision(13)) ? shown : value;
}

type Meaning = { isDate: boolean; unit?: string };
/** Neighbouring cells mostly share a few formats. */
const meanings = new Map<string, Meaning>();
const MOST_REMEMBERED = 1000;

function meaningOf(format: string): Meaning {
  const known = meanings.get(format);
  if (known) return known;
  if (meanings.size > MOST_REMEMBERED) meanings.clear();
  const [positive] = format.split(";");
  const literals = /\[\$([^\]-]*)[^\]]*\]|"([^"]*)"|(\p{Sc})/gu;
  const currency = [...positive.matchAll(literals)]
    .map(([, bracketed, quoted, bare]) => currencyOf((bracketed ?? quoted ?? bare).trim()))
    .find(Boolean);
  const isPercent = positive.replace(/"[^"]*"|\\./g, "").includes("%");
  const meaning = { isDate: Boolean(SSF.is_date(format)), unit: isPercent ? "%" : currency };
  meanings.set(format, meaning);
  return meaning;
}
