import { InputError, quote } from "../input-error.ts";
import { tidy } from "./names.ts";
import { isAmbiguous, parseNumeral } from "./numerals.ts";
import type { Relation, TableLimit } from "./setup.ts";

const RELATIONS: Record<string, Relation | undefined> = {
  "<=": "<=",
  "=<": "<=",
  "≤": "<=",
  ">=": ">=",
  "=>": ">=",
  "≥": ">=",
  "=": "=",
  "==": "=",
};

/** Reads "COLUMN<=NUMBER". The last relation counts, so a column's name may contain one. */
export function parseLimit(text: string): TableLimit {
  const fail = (reason: string): never => {
    throw new InputError(`the limit ${quote(text)} ${reason}`);
  };
  const [, name, sign, amount] = /^(.*[^<>=≤≥≠!])([<>=≤≥≠!]+)([^<>=≤≥≠!]*)$/.exec(tidy(text)) ??
    fail('should be a column, then <=, >= or =, then a number, such as "Cost<=500"');
  const relation = RELATIONS[sign] ??
    fail(`has ${quote(sign)}; expected ${/^[<>]$/.test(sign) ? `${sign}=` : "<=, >= or ="}`);
  if (/[<>=≤≥]$/.test(name.trim())) fail("has a space inside its relation");
  const numeral = parseNumeral(amount.trim()) ??
    fail(`should end in a number, but has ${quote(amount.trim())}`);
  const { ".": point, ",": comma } = numeral;
  if (isAmbiguous(numeral)) {
    const thousands = amount.trim().replace(/(?<=\d)[.,](?=\d)/, "");
    const decimals = amount.trim().replace(/[.,](\d{3})/, (_, digits) => `.${digits}0`);
    fail(`is ambiguous: write ${thousands} for thousands, or ${decimals} for decimals`);
  }
  const value = point ?? comma ?? NaN;
  if (!(Math.abs(value) < 1e20)) fail("has too large a number");
  return { column: name.trim().replace(/^(["'])(.+)\1$/, "$2"), relation, value };
}
