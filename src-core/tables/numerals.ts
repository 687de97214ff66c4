// Numbers as people and spreadsheets write them.
import { currencyOf } from "./currencies.ts";
import { tidy } from "./names.ts";

export type DecimalMark = "." | ",";

/** A text's value under each decimal mark that it allows; at least one. */
export type Numeral = {
  readonly "."?: number;
  readonly ","?: number;
  /** "%" or a currency. A percentage is already divided by 100. */
  readonly unit?: string;
};

const LONGEST_NUMERAL = 400;
const PARTS = /^(\D*?)([.,]?\d(?:[\d.,' ]*\d)?[.,]?)(?:[eE]([+-]?\d{1,4}))?(\D*)$/;
/** In threes, or the Indian way. */
const GROUPED = /^(?:[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})$/;

export function parseNumeral(written: string): Numeral | undefined {
  if (/^-?\d{1,15}$/.test(written)) return exactly(Number(written));
  if (written.length > LONGEST_NUMERAL || /[a-z]{6}/i.test(written)) return undefined;
  const text = plainSpelling(written);
  const parts = PARTS.exec(text);
  if (!parts) return accountingZero(text);
  const [, before, digits, exponent = "0", after] = parts;
  const dressing = readDressing(before.replaceAll(" ", ""), after.replaceAll(" ", ""));
  if (!dressing) return undefined;
  const { sign, unit } = dressing;
  // Moving the exponent keeps 7% at 0.07; dividing would not always.
  const power = Number(exponent) - (unit === "%" ? 2 : 0);
  const under = (mark: DecimalMark): number | undefined => {
    const decimal = plainDecimal(digits, mark, parts[3] === undefined);
    if (decimal === undefined) return undefined;
    const value = Number(`${sign}${decimal}e${power}`);
    // What is too small for a float must not pass for zero.
    return value === 0 && /[1-9]/.test(decimal) ? Number.MIN_VALUE : value || 0;
  };
  const [point, comma] = [under("."), under(",")];
  return point === undefined && comma === undefined ? undefined : { ".": point, ",": comma, unit };
}

export const exactly = (value: number, unit?: string): Numeral => ({
  ".": value || 0,
  ",": value || 0,
  unit,
});

/** The only decimal mark that a numeral allows, if it is evidence for one. */
export function markShown(numeral: Numeral): DecimalMark | undefined {
  if (numeral["."] === undefined) return ",";
  return numeral[","] === undefined ? "." : undefined;
}

export function isAmbiguous(numeral: Numeral): boolean {
  return markShown(numeral) === undefined && numeral["."] !== numeral[","];
}

function plainSpelling(text: string): string {
  return tidy(text)
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u2010-\u2014\u2212]/g, "-")
    .replace(/[\u2019\u02bc]/g, "'")
    .replace("￥", "¥")
    // Two ways to make a spreadsheet keep a number as text.
    .replace(/^="(.*)"$|^'(.*)$/, "$1$2")
    // A whole amount on a price tag: 120,-
    .replace(/(?<=\d[.,])-+(?!\d)/, "00")
    .replace(/^((?:kr|s?fr|rs|rp))\.(?= ?-?\d)/i, "$1");
}

/** The accounting format shows zero as a currency sign and a dash. A dash alone may mean unknown. */
function accountingZero(text: string): Numeral | undefined {
  const unit = /^-[^-]+$|^[^-]+-$/.test(text) && currencyOf(text.replace(/[- ]/g, ""));
  return unit ? exactly(0, unit) : undefined;
}

/** What stands around the digits: at most one sign or pair of brackets, and one unit. */
function readDressing(before: string, after: string): { sign: string; unit?: string } | undefined {
  const signs = `${before}#${after}`.replace(/[^-+()#]/g, "");
  if (!["#", "+#", "-#", "#-", "(#)"].includes(signs)) return undefined;
  const sign = /[-(]/.test(signs) ? "-" : "";
  const units = [before, after].map((side) => side.replace(/[-+()]/g, "")).filter(Boolean);
  if (units.length === 0) return { sign };
  if (units.length > 1) return undefined;
  const unit = units[0] === "%" ? "%" : currencyOf(units[0]);
  return unit === undefined ? undefined : { sign, unit };
}

function plainDecimal(digits: string, mark: DecimalMark, mayGroup: boolean): string | undefined {
  const [integer, decimals = "", ...rest] = digits.split(mark);
  if (rest.length > 0 || /\D/.test(decimals)) return undefined;
  if (/\D/.test(integer) && !(mayGroup && GROUPED.test(integer))) return undefined;
  return `${integer.replace(/\D/g, "")}.${decimals}`;
}
