// A used column's value in every candidate row.
import { InputError, quote } from "../input-error.ts";
import type { NamedRow } from "./candidates.ts";
import type { Column } from "./columns.ts";
import { fold, listed } from "./names.ts";
import type { Table } from "./table.ts";

const ERROR_VALUE = /^#([A-Z/0]+[!?]|N\/A)$/;

export type Category = { name: string; rows: NamedRow[] };

export function numbersIn(table: Table, { index }: Column, rows: readonly NamedRow[]): number[] {
  const values = rows.map(({ number, name }) => {
    try {
      return table.number(number, index);
    } catch (error) {
      if (!(error instanceof InputError) || table.isNumeric(number, index)) throw error;
      const fix = `enter one, or leave the row out (--leave-out ${quote(name)})`;
      throw new InputError(`${error.message}; ${fix}`);
    }
  });
  // Next to 12%, a bare 15 may be 15% or 1500%. A bare 0.15 is a fraction.
  const percent = rows.find(({ number }) => table.unit(number, index) === "%");
  const bare = percent && rows.find(({ number }, i) => {
    const unit = table.unit(number, index);
    return unit !== "%" && (unit !== undefined || Math.abs(values[i]) >= 1);
  });
  if (!bare) return values;
  const shown = quote(table.text(bare.number, index));
  const reason = `${shown} has no percent sign, but row ${percent.number} has one`;
  throw table.error(bare.number, index, `${reason}; write them all one way`);
}

export function categoriesIn(
  table: Table,
  { index }: Column,
  rows: readonly NamedRow[],
): Category[] {
  const groups = Map.groupBy(rows, ({ number }) => {
    const text = table.text(number, index);
    if (text !== "" && !ERROR_VALUE.test(text)) return fold(text);
    throw table.error(number, index, `expected a category, ${table.found(number, index)}`);
  });
  return [...groups.values()].map((rows) => ({ name: table.text(rows[0].number, index), rows }));
}

/** "North" and "North." are two categories, which their author may not have meant. */
export function lookalikeNotices(column: Column, categories: readonly Category[]): string[] {
  const bare = ({ name }: Category): string =>
    fold(name).normalize("NFD").replace(/[\p{M}\s,;*_]|\.(?!\d)|(?<=\p{L})-(?=\p{L})/gu, "");
  return [...Map.groupBy(categories, bare).values()].filter((alike) => alike.length > 1).map(
    (alike) => {
      const names = alike.map(({ name, rows }) => `${quote(name)} (row ${rows[0].number})`);
      return `in column ${quote(column.name)}, ${listed(names)} count as different categories`;
    },
  );
}
