// Which of the rows below a header hold data.
import { quote } from "../input-error.ts";
import type { Grid } from "./grid.ts";
import { isUnitsLabel, looksLikeData, type Shape, shapeOf } from "./header.ts";
import { fold, rowsAre } from "./names.ts";
import { labelOf } from "./total-labels.ts";

const NOTE_WORDS =
  "notes?|sources?|remarks?|comments?|nb|quellen?|hinweise?|anmerkung(en)?|stand|remarques?|" +
  "fuentes?|notas?|fonte|bron|(exported|generated|printed|created|updated|last updated)[^:]*";
const NOTE = new RegExp(`^(\\*+ ?\\S|#+ |// |(${NOTE_WORDS}) ?:|[-=_\`]{3,}$)`, "i");

export type Body = { rows: number[]; notices: string[] };

export function findBody(grid: Grid, headerRow: number): Body {
  const below = grid.filledRows.filter((row) => row > headerRow);
  const shape = shapeOf(grid, [headerRow, ...below]);
  const headed = grid.filledColumns(headerRow);
  const inTable = new Set([...headed, ...shape.usual]);
  const header = headed.map((column) => fold(grid.text(headerRow, column)));
  const hasWords = headed.some((column) => !grid.numeral(headerRow, column));
  const firstNote = startOfFootnotes(grid, below, inTable.size);

  const kindOf = (row: number): string | undefined => {
    const repeats = headed.every((column, i) => fold(grid.text(row, column)) === header[i]);
    if (repeats && hasWords && headed.length > 1) return "a repeat of the header";
    if (row === below[0] && isUnitsRow(grid, row, shape)) return "units";
    const columns = grid.filledColumns(row);
    const isBeside = grid.sheet.delimiter === undefined && !columns.some((c) => inTable.has(c));
    const isMarked = inTable.size > 1 && NOTE.test(grid.firstText(row)) &&
      (columns.length === 1 || (!hasValues(grid, row, shape) && !/^\*/.test(grid.firstText(row))));
    return row >= firstNote || isBeside || isMarked ? "notes" : undefined;
  };
  const kinds = Map.groupBy(below, kindOf);
  const rows = kinds.get(undefined) ?? [];
  const notices = [...kinds].flatMap(([kind, skipped]) => {
    const shown = skipped.map((row) => `${row} (${quote(grid.firstText(row))})`);
    return kind === undefined ? [] : [`${rowsAre(shown)} skipped as ${kind}`];
  });
  if (grid.sheet.delimiter !== undefined) notices.push(...checkFields(grid, headerRow, rows));
  return { rows, notices };
}

function hasValues(grid: Grid, row: number, shape: Shape): boolean {
  return looksLikeData(grid, row, shape) ||
    (shape.numeric.length === 0 && shape.usual.every((column) => !grid.isEmpty(row, column)));
}

function isUnitsRow(grid: Grid, row: number, { usual, numeric }: Shape): boolean {
  return numeric.length > 0 && numeric.some((column) => !grid.isEmpty(row, column)) &&
    grid.filledColumns(row).every((c) => typeof grid.cell(row, c) === "string") &&
    numeric.every((column) => !grid.numeral(row, column)) &&
    usual.filter((column) => !numeric.includes(column)).every((column) =>
      grid.isEmpty(row, column) || isUnitsLabel(grid.text(row, column))
    );
}

/**
 * Lines of text at the end are notes if an empty row or a total sets them apart. Otherwise they may
 * be candidates whose numbers are missing, which must not vanish.
 */
function startOfFootnotes(grid: Grid, rows: readonly number[], width: number): number {
  let start = Infinity;
  for (let i = rows.length - 1; i > 0 && width > 1; i--) {
    const [row, previous] = [rows[i], rows[i - 1]];
    const [first, ...others] = grid.filledColumns(row);
    const text = grid.text(row, first);
    const isLine = others.length === 0 && !grid.numeral(row, first);
    const isSetting = others.length === 1 && text.endsWith(":") && !labelOf(text);
    if (!isLine && !isSetting && !(NOTE.test(text) && others.length < width - 1)) break;
    if (row > previous + 1 || labelOf(grid.firstText(previous)) === "total") start = row;
  }
  return start;
}

/** An unquoted delimiter moves every later cell of its row into the wrong column. */
function checkFields(grid: Grid, headerRow: number, rows: readonly number[]): string[] {
  const width = grid.length(headerRow);
  const allPadded = rows.every((row) => grid.length(row) === grid.length(rows[0]));
  // Spare empty fields can hide a shift only if a row may end in an empty cell.
  const mayEndEmpty = !allPadded && rows.some((row) => grid.isEmpty(row, width - 1));
  for (const row of rows) {
    if (grid.length(row) <= width) continue;
    if (!mayEndEmpty && grid.filledColumns(row).every((column) => column < width)) continue;
    throw grid.error(
      `row ${row} has ${grid.length(row)} fields, but the header in row ${headerRow} has ` +
        `${width}; put quotes around any value that contains ${quote(grid.sheet.delimiter ?? "")}`,
    );
  }
  const named = (grid.filledColumns(headerRow).at(-1) ?? 0) + 1;
  const short = rows.filter((row) => grid.length(row) < named);
  if (short.length === 0) return [];
  return [`${rowsAre(short)} shorter than the header; the missing cells are taken to be the last`];
}
