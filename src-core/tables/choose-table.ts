// Which sheet, and which of its rows as the header, a set-up is about.
import { InputError, quote } from "../input-error.ts";
import { columnNamed, columnsNamedBy, columnsOf } from "./columns.ts";
import { Grid } from "./grid.ts";
import { fold, listed, suggestions } from "./names.ts";
import { readSheets } from "./read-sheets.ts";
import type { TableLayout, TableSetup } from "./setup.ts";
import type { NamedFile, Sheet } from "./sheet.ts";
import { type Table, toTable } from "./table.ts";

const SEARCHED_ROWS = 50;

export type Choice = { table: Table; notices: string[] };

// The guided screen asks again at every change.
const readFiles = new WeakMap<Uint8Array, { encoding?: string; sheets: Sheet[] }>();
const madeTables = new WeakMap<Sheet, { key: string; table: Table }>();

export async function sheetsOf(file: NamedFile, { encoding }: TableLayout): Promise<Sheet[]> {
  const known = readFiles.get(file.bytes);
  if (known && known.encoding === encoding) return known.sheets;
  const sheets = await readSheets(file, { encoding });
  readFiles.set(file.bytes, { encoding, sheets });
  return sheets;
}

export function chooseTable(sheets: readonly Sheet[], setup: TableSetup): Choice {
  const wanted = columnsNamedBy(setup);
  const named = namedSheet(sheets, setup.layout);
  const filled = named ? [named] : sheets.filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) throw new InputError("the table is empty");
  if (filled.length === 1) {
    return { table: tableWith(filled[0], setup.layout, wanted), notices: [] };
  }

  const tables = readableTables(filled, setup.layout, wanted);
  const shown = tables.filter(({ sheet }) => !sheet.hidden);
  const hasAll = (table: Table): boolean =>
    wanted.length > 0 && countHad(table, wanted) === wanted.length;
  const fitting = (shown.some(hasAll) ? shown : tables).filter(hasAll);
  if (fitting.some((table) => contentOf(table) !== contentOf(fitting[0]))) {
    const names = listed(fitting.map(({ sheet }) => quote(sheet.name)));
    throw new InputError(
      `sheets ${names} all have these columns, and differ; choose one (--sheet)`,
    );
  }
  const merit = (table: Table): number =>
    countHad(table, wanted) * 8 + Number(!table.sheet.hidden) * 4 + likenessToTable(table);
  const table = fitting[0] ??
    tables.reduce((best, next) => merit(next) > merit(best) ? next : best);
  const others = filled.filter((sheet) => sheet !== table.sheet).map(({ name }) => quote(name));
  const notice = `sheet ${quote(table.sheet.name)} is read; the workbook also has ${
    listed(others)
  }`;
  return { table, notices: [notice] };
}

/** A text file has no sheets, so a set-up made for a workbook carries over to it. */
export function namedSheet(
  sheets: readonly Sheet[],
  { sheet: name }: TableLayout,
): Sheet | undefined {
  if (name === undefined || name === "" || sheets[0]?.delimiter !== undefined) return undefined;
  const sheet = sheets.find((sheet) => sheet.name === name) ??
    sheets.find((sheet) => fold(sheet.name) === fold(name));
  if (sheet) return sheet;
  const hint = suggestions(name, sheets.map((sheet) => sheet.name));
  throw new InputError(`the workbook has no sheet ${quote(name)}; ${hint}`);
}

/** A header row meant for one sheet may be empty in another. */
function readableTables(sheets: readonly Sheet[], layout: TableLayout, wanted: string[]): Table[] {
  const errors: InputError[] = [];
  const tables = sheets.flatMap((sheet) => {
    try {
      return [tableWith(sheet, layout, wanted)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
      return [];
    }
  });
  if (tables.length === 0) throw errors[0];
  return tables;
}

/** A row that has all the wanted names is the header, whatever the sheet's shape suggests. */
function tableWith(sheet: Sheet, layout: TableLayout, wanted: readonly string[]): Table {
  const table = cachedTable(sheet, layout);
  if (layout.headerRow !== undefined || countHad(table, wanted) === wanted.length) return table;
  const grid = new Grid(sheet);
  const headerRow = grid.filledRows.slice(0, SEARCHED_ROWS).find((row) => {
    const texts = new Set(grid.filledColumns(row).map((column) => fold(grid.text(row, column))));
    return wanted.every((name) => texts.has(fold(name)));
  });
  if (headerRow === undefined || headerRow === table.headerRow) return table;
  const found = toTable(sheet, { ...layout, headerRow });
  found.notices.push(`the header is taken from row ${headerRow}, which has the columns in use`);
  return found;
}

function cachedTable(sheet: Sheet, layout: TableLayout): Table {
  const key = `${layout.headerRow} ${layout.decimal}`;
  const known = madeTables.get(sheet);
  if (known?.key === key) return known.table;
  const table = toTable(sheet, layout);
  madeTables.set(sheet, { key, table });
  return table;
}

function countHad(table: Table, wanted: readonly string[]): number {
  const columns = columnsOf(table);
  return wanted.filter((name) => columnNamed(columns, name)).length;
}

/** From 0 to 3. A cover sheet or a list of settings has at most one column of numbers. */
function likenessToTable(table: Table): number {
  const { rows, filledColumns } = table;
  const numeric = filledColumns.filter((column) =>
    rows.filter((row) => table.isNumeric(row, column)).length > rows.length / 2
  );
  return rows.length < 2 ? 0 : 1 + Math.min(2, numeric.length);
}

function contentOf(table: Table): string {
  const { headerRow, rows, filledColumns } = table;
  return JSON.stringify(
    [headerRow, ...rows].map((r) => filledColumns.map((c) => table.text(r, c))),
  );
}
