// A used column's value in every candidate row.
import { InputError, quote } from "../input-error.ts";
import type { NamedRow } from "./candidates.ts";
import type { Column } from "./columns.ts";
import { fold } from "./names.ts";
import type { Table } from "./table.ts";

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
    if (text !== "" && !text.match(/^#[A-Z/0]+[!?]$|^#N\/A$/)) return fold(text);
    throw table.error(number, index, `expected a category, ${table.found(number, index)}`);
  });
  return [...groups.values()].map((rows) => ({ name: table.text(rows[0].number, index), rows }));
}
