import { type CellObject, type Range, read, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { InputError, messageOf, quote } from "../input-error.ts";
import { checkLimit, TABLE_LIMITS } from "./limits.ts";
import { columnLetter, rowsAre } from "./names.ts";
import type { Cell, Sheet } from "./sheet.ts";
import { type CellContext, sumsOwnColumn, toCell, unitOf } from "./workbook-cells.ts";
import { trimmedPackage } from "./workbook-package.ts";

const NO_CELLS: readonly Cell[] = [];

/** Reads an .xlsx or .xlsm file. Formulas give the results stored with them; nothing is run. */
export function readWorkbook(bytes: Uint8Array): Sheet[] {
  checkLimit("fileBytes", bytes.length);
  try {
    const { zip, awaitsCalculation, hasHiddenRows } = trimmedPackage(bytes);
    const book = read(zip, {
      type: "buffer",
      dense: true,
      cellNF: true,
      sheetStubs: true,
      cellText: false,
      cellHTML: false,
      // Styles can be slow to read, but hidden rows come only with them.
      cellStyles: hasHiddenRows,
    });
    return sheetsOf(book, awaitsCalculation);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`the workbook is damaged (${messageOf(error)}); save it again`);
  }
}

function sheetsOf(book: WorkBook, awaitsCalculation: boolean): Sheet[] {
  const worksheets = book.SheetNames.map((name) => {
    if (!book.Sheets[name]) throw new Error(`sheet ${quote(name)} cannot be read`);
    return book.Sheets[name];
  });
  const context: CellContext = {
    date1904: Boolean(book.Workbook?.WBProps?.date1904),
    zeroIsPlaceholder: awaitsCalculation && !worksheets.some(hasCalculatedResult),
  };
  let cells = 0;
  const count = (more: number): void => checkLimit("cells", cells += more);
  return worksheets.map((worksheet, index) => ({
    name: book.SheetNames[index],
    hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
    ...contentOf(worksheet, context, count),
  }));
}

/** The library's arrays have holes, which `Object.entries` skips at no cost. */
function present<T>(items: readonly T[] = []): [number, T][] {
  return Object.entries(items).map(([index, item]) => [Number(index), item]);
}

function hasCalculatedResult(worksheet: WorkSheet): boolean {
  return present<CellObject[]>(worksheet["!data"])
    .some(([, row]) => Object.values(row).some(({ f, v }) => f && v));
}

function contentOf(
  worksheet: WorkSheet,
  context: CellContext,
  count: (cells: number) => void,
): Omit<Sheet, "name"> {
  const filled = new Map<number, Cell[]>();
  const units = new Map<number, (string | undefined)[]>();
  const summingFormulas = new Map<number, number>();
  for (const [index, objects] of present<CellObject[]>(worksheet["!data"])) {
    const [row, cells] = [index + 1, [] as Cell[]];
    if (!(row >= 1)) throw new Error("a cell has no address");
    for (const [column, object] of present(objects)) {
      const cell = toCell(object, context);
      if (cell === null) continue;
      if (!(column >= 0)) throw new Error("a cell has no address");
      checkLimit("columns", column + 1);
      count(column + 1 - cells.length);
      while (cells.length < column) cells.push(null);
      cells.push(cell);
      const unit = unitOf(object);
      if (unit) (units.get(row) ?? units.set(row, []).get(row)!)[column] = unit;
      if (object.f && sumsOwnColumn(object.f, columnLetter(column))) {
        summingFormulas.set(row, (summingFormulas.get(row) ?? 0) + 1);
      }
    }
    if (cells.length === 0) continue;
    checkLimit("rowNumber", row);
    checkLimit("rows", filled.set(row, cells).size);
  }
  fillMerged(filled, worksheet["!merges"] ?? [], count);
  const length = [...filled.keys()].at(-1) ?? 0;
  // Rows above a stray cell far down take memory too.
  count(Math.floor((length - filled.size) / 4));
  const rows = new Array<readonly Cell[]>(length).fill(NO_CELLS);
  for (const [row, cells] of filled) rows[row - 1] = cells;

  const hidden = [...filled.keys()].filter((row) => worksheet["!rows"]?.[row - 1]?.hidden);
  const notices = hidden.length === 0
    ? []
    : [`${rowsAre(hidden)} hidden or filtered out in the workbook, but read like any other`];
  return { rows, notices, units, summingFormulas };
}

/** A text merged down several rows belongs to each. A merged number might be their sum. */
function fillMerged(
  rows: Map<number, Cell[]>,
  merges: readonly Range[],
  count: (cells: number) => void,
): void {
  for (const { s: start, e: end } of merges) {
    const text = rows.get(start.r + 1)?.[start.c];
    if (typeof text !== "string" || /^\W*\d[\d\W]*$/.test(text) || end.c !== start.c) continue;
    const last = Math.min(end.r + 1, TABLE_LIMITS.rowNumber);
    for (let row = start.r + 2; row <= last; row++) {
      const cells = rows.get(row);
      count(Math.max(1, cells ? start.c + 1 - cells.length : 0));
      if (!cells) continue;
      while (cells.length <= start.c) cells.push(null);
      cells[start.c] ??= text;
    }
  }
}
