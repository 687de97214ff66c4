import { InputError, quote } from "../input-error.ts";
import { nameColumnOf, type NamedRow, rowsOf } from "./candidates.ts";
import { chooseTable, sheetsOf } from "./choose-table.ts";
import { numbersIn } from "./column-values.ts";
import { type Column, columnsOf } from "./columns.ts";
import { emptySetup } from "./empty-setup.ts";
import { Grid } from "./grid.ts";
import { findHeaderRow } from "./header.ts";
import { asSentence, columnLetter, fold } from "./names.ts";
import type { ColumnPreview, TablePreview } from "./preview.ts";
import type { TableSetup } from "./setup.ts";
import type { NamedFile, Sheet } from "./sheet.ts";
import type { Table } from "./table.ts";

const SHOWN_ROWS = 200;
const MOST_CATEGORIES = 200;

/** @throws {InputError} only if the file cannot be read at all. */
export async function previewTable(file: NamedFile, setup: TableSetup): Promise<TablePreview> {
  const sheets = await sheetsOf(file, setup.layout);
  const choice = attempt(() => chooseTable(sheets, setup));
  // Whatever the problem, the user needs to see a table in order to mend it.
  const shown = choice instanceof InputError
    ? attempt(() => chooseTable(sheets, withoutChoices(sheets, setup)))
    : choice;
  const problem = choice instanceof InputError ? choice.message : undefined;
  if (shown instanceof InputError) return { ...outline(sheets, setup), problem };
  const { table, notices } = shown;
  const columns = columnsOf(table);
  const named = attempt(() => nameColumnOf(table, columns, setup));
  const nameColumn = named instanceof InputError
    ? nameColumnOf(table, columns, emptySetup())
    : named;
  const rows = rowsOf(table, nameColumn, setup);
  const previews = columns.map((column) => previewColumn(table, column, rows.candidates));
  const numeric = columns.filter((_, i) => previews[i].range);
  return {
    ...outline(sheets, setup, table),
    nameColumn: nameColumn?.name ?? null,
    columns: previews,
    rows: rows.all
      .filter((row, i) => i < SHOWN_ROWS || row.role !== "candidate" || row.looksLikeTotal)
      .map((row) => ({ ...row, cells: columns.map((c) => shownCell(table, row.number, c)) })),
    candidates: rows.candidates.map(({ name }) => name),
    notices: [
      ...notices,
      ...table.notices,
      ...rows.notices,
      ...rows.unknown.map((name) => `there is no row ${quote(name)} to leave out`),
      ...numeric.flatMap(({ index }) => table.numberNotices(index)),
    ].map(asSentence),
    problem: problem ?? (named instanceof InputError ? named.message : undefined) ??
      (rows.candidates.length === 0 ? "the table has no candidate rows" : undefined),
    doubt: rows.doubt,
    unknownLeftOut: rows.unknown,
  };
}

function attempt<T>(action: () => T): T | InputError {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function withoutChoices(sheets: readonly Sheet[], { layout }: TableSetup): TableSetup {
  const sheet = sheets.find(({ name }) => fold(name) === fold(layout.sheet ?? ""))?.name;
  return { ...emptySetup(), layout: { ...layout, sheet } };
}

/** All that can be said without understanding the rows. */
function outline(sheets: readonly Sheet[], setup: TableSetup, table?: Table): TablePreview {
  const { layout } = withoutChoices(sheets, setup);
  const sheet = table?.sheet ?? sheets.find(({ name }) => name === layout.sheet) ?? sheets[0];
  const detected = (): number => {
    const grid = sheet && new Grid(sheet);
    return grid?.filledRows.length ? findHeaderRow(grid) : 1;
  };
  return {
    sheets: sheets.map(({ name }) => name).filter(Boolean),
    layout: {
      sheet: sheet?.name || undefined,
      headerRow: table?.headerRow ?? layout.headerRow ?? detected(),
      decimal: layout.decimal,
      encoding: sheet?.encoding,
      delimiter: sheet?.delimiter,
    },
    encodings: [...sheet?.encodings ?? []],
    nameColumn: null,
    columns: [],
    rows: [],
    candidates: [],
    notices: sheet?.notices.map(asSentence) ?? [],
  };
}

function shownCell(table: Table, row: number, { index }: Column): string | number {
  const value = table.isNumeric(row, index) ? attempt(() => table.number(row, index)) : undefined;
  return typeof value === "number" ? value : table.text(row, index);
}

function previewColumn(table: Table, column: Column, rows: readonly NamedRow[]): ColumnPreview {
  const { index, name } = column;
  const filled = rows.filter(({ number }) => !table.isEmpty(number, index));
  const numeric = filled.filter(({ number }) => table.isNumeric(number, index));
  const isUncalculated = filled.length > 0 &&
    filled.every(({ number }) => !table.text(number, index));
  const isNumber = isUncalculated || (numeric.length > 0 && numeric.length >= filled.length / 2);
  const preview: ColumnPreview = {
    name,
    letter: columnLetter(index),
    kind: isNumber ? "number" : "text",
    categories: distinctTexts(table, index, filled),
  };
  if (!isNumber) return preview;
  const unit = numeric.values().map(({ number }) => table.unit(number, index)).find(Boolean);
  const values = attempt(() => numbersIn(table, column, rows));
  if (values instanceof InputError) return { ...preview, unit, problem: values.message };
  const range = {
    total: Number(values.reduce((a, b) => a + b).toPrecision(13)),
    least: values.reduce((a, b) => Math.min(a, b)),
    most: values.reduce((a, b) => Math.max(a, b)),
  };
  return { ...preview, unit, range };
}

function distinctTexts(
  table: Table,
  column: number,
  rows: readonly NamedRow[],
): string[] | undefined {
  const texts = new Map<string, string>();
  for (const { number } of rows) {
    const text = table.text(number, column);
    if (text !== "" && !texts.has(fold(text))) texts.set(fold(text), text);
    if (texts.size > MOST_CATEGORIES) return undefined;
  }
  return [...texts.values()];
}
