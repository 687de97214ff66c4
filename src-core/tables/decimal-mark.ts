// Whether 1.234 is about one or about a thousand, from what the rest of a table shows.
import type { Grid } from "./grid.ts";
import { type DecimalMark, isAmbiguous, markShown } from "./numerals.ts";

/** Section numbers such as 1.2 say nothing about how amounts are written. */
const IDENTIFIER = /^(#|id|no|nr|num|number|code|ref|pos|item|wbs|psp|version|section|date)\b/i;
const POINT_CURRENCIES = new Set(["$", "£", "¥", "₹"]);

export const isIdentifierHeader = (header: string): boolean =>
  header === "" || header === "#" || IDENTIFIER.test(header);

export type MarkFinding = {
  /** Undefined if nothing decides. */
  mark?: DecimalMark;
  /** A row that shows each mark, if the column has both. */
  clash?: Record<DecimalMark, number>;
  /** The row of an ambiguous cell, if the user should hear how it was read. */
  inferredFor?: number;
};

type Evidence = { shown: Partial<Record<DecimalMark, number>>; ambiguous: number[] };

export function decimalMarkFinder(
  grid: Grid,
  rows: readonly number[],
  headers: readonly string[],
  filledColumns: readonly number[],
): (column: number) => MarkFinding {
  let inFile: Set<string> | undefined;
  const marksInFile = (): Set<string> =>
    inFile ??= new Set(
      filledColumns
        .filter((column) => !isIdentifierHeader(headers[column]))
        .filter((column) => rows.filter((r) => grid.numeral(r, column)).length > rows.length / 2)
        .flatMap((column) => Object.keys(evidenceIn(grid, rows, column).shown)),
    );

  return (column) => {
    const { shown: { ".": point, ",": comma }, ambiguous } = evidenceIn(grid, rows, column);
    if (point && comma) return { clash: { ".": point, ",": comma } };
    if (point || comma) return { mark: point ? "." : "," };
    if (ambiguous.length === 0) return { mark: "." };
    const marks = [...marksInFile()] as DecimalMark[];
    if (marks.length > 1) return {};
    const isCommaFile = grid.sheet.delimiter === ",";
    if (isCommaFile && marks[0] !== ",") {
      const usual = readCommaFile(grid, rows, column, ambiguous);
      if (usual) return usual;
    }
    return marks.length === 1 ? { mark: marks[0], inferredFor: ambiguous[0] } : {};
  };
}

function evidenceIn(grid: Grid, rows: readonly number[], column: number): Evidence {
  const evidence: Evidence = { shown: {}, ambiguous: [] };
  for (const row of rows) {
    const numeral = grid.numeral(row, column);
    if (!numeral) continue;
    const mark = markShown(numeral);
    if (mark) evidence.shown[mark] ??= row;
    else if (isAmbiguous(numeral)) evidence.ambiguous.push(row);
  }
  return evidence;
}

/** Commas between fields go with decimal points, unless the cells leave room for doubt. */
function readCommaFile(
  grid: Grid,
  rows: readonly number[],
  column: number,
  ambiguous: readonly number[],
): MarkFinding | undefined {
  const texts = ambiguous.map((row) => grid.text(row, column));
  const units = ambiguous.map((row) => grid.numeral(row, column)?.unit ?? "");
  // No format for decimals pads 1,200 with zeros and leaves 950 bare.
  const looksGrouped = texts.some((text) => /[.,]\d\d0/.test(text)) &&
    rows.some((row) => /^\D*[1-9]\d{0,2}\D*$/.test(grid.text(row, column)));
  const inPointCurrency = units.every((unit) => POINT_CURRENCIES.has(unit));
  if (texts.every((text) => !text.includes(","))) {
    if (!inPointCurrency && units.some((unit) => unit !== "" && unit !== "%")) return undefined;
    return { mark: ".", inferredFor: looksGrouped ? ambiguous[0] : undefined };
  }
  if (texts.some((text) => text.includes("."))) return undefined;
  return looksGrouped || inPointCurrency ? { mark: ".", inferredFor: ambiguous[0] } : undefined;
}
