// Whether 1.234 is about one or about a thousand, from what the rest of a table shows.
import type { Grid } from "./grid.ts";
import { type DecimalMark, isAmbiguous, markShown } from "./numerals.ts";

/** Section numbers such as 1.2 say nothing about how amounts are written. */
const IDENTIFIER = /^(#|id|no|nr|num|number|code|ref|pos|item|wbs|psp|version|section|date)\b/i;
const MARKS = [".", ","] as const;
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

type Ambiguity = { row: number; text: string; unit?: string };

type Evidence = {
  /** The first row that shows each mark. */
  shown: Partial<Record<DecimalMark, number>>;
  ambiguous: Ambiguity[];
  /** Whether a number from 1 to 999 has no decimals. */
  hasBareNumber: boolean;
};

export function decimalMarkFinder(
  grid: Grid,
  rows: readonly number[],
  headers: readonly string[],
  filledColumns: readonly number[],
): (column: number) => MarkFinding {
  const isCommaFile = grid.sheet.delimiter === ",";
  const marksInFile = (): DecimalMark[] => {
    const amounts = filledColumns
      .filter((column) => !isIdentifierHeader(headers[column]))
      .filter((column) => rows.filter((row) => grid.numeral(row, column)).length > rows.length / 2)
      .map((column) => evidenceIn(grid, rows, column));
    const marks = MARKS.filter((mark) => amounts.some(({ shown }) => shown[mark]));
    return marks.length === 0 && isCommaFile && amounts.some(groupsByCommas) ? ["."] : marks;
  };
  let inFile: DecimalMark[] | undefined;

  return (column) => {
    const evidence = evidenceIn(grid, rows, column);
    const { shown: { ".": point, ",": comma }, ambiguous } = evidence;
    if (point && comma) return { clash: { ".": point, ",": comma } };
    if (point || comma) return { mark: point ? "." : "," };
    if (ambiguous.length === 0) return { mark: "." };
    inFile ??= marksInFile();
    const inferredFor = ambiguous[0].row;
    if (isCommaFile && !inFile.includes(",")) {
      if (ambiguous.every(isPlainDecimal)) {
        return { mark: ".", inferredFor: isOddlyPadded(evidence) ? inferredFor : undefined };
      }
      if (groupsByCommas(evidence)) return { mark: ".", inferredFor };
    }
    return inFile.length === 1 ? { mark: inFile[0], inferredFor } : {};
  };
}

function evidenceIn(grid: Grid, rows: readonly number[], column: number): Evidence {
  const evidence: Evidence = { shown: {}, ambiguous: [], hasBareNumber: false };
  for (const row of rows) {
    const numeral = grid.numeral(row, column);
    if (!numeral) continue;
    const [mark, { unit, ".": value = 0 }] = [markShown(numeral), numeral];
    if (mark) evidence.shown[mark] ??= row;
    else if (isAmbiguous(numeral)) {
      evidence.ambiguous.push({ row, text: grid.text(row, column), unit });
    } else evidence.hasBareNumber ||= value !== 0 && Math.abs(value) < 1000;
  }
  return evidence;
}

const inPointCurrency = ({ unit = "" }: Ambiguity): boolean => POINT_CURRENCIES.has(unit);

const endsInZero = ({ text }: Ambiguity): boolean => /[.,]\d\d0/.test(text);

/** What an ordinary comma-separated file holds; "1.234 €" is not. */
function isPlainDecimal(cell: Ambiguity): boolean {
  return !cell.text.includes(",") && ((cell.unit ?? "%") === "%" || inPointCurrency(cell));
}

/** No format for decimals pads 1,200 with zeros and leaves 950 bare. */
function isOddlyPadded({ ambiguous, hasBareNumber }: Evidence): boolean {
  return hasBareNumber && ambiguous.some(endsInZero);
}

/** Too weak alone, but enough where commas also separate the fields. */
function groupsByCommas(evidence: Evidence): boolean {
  const { ambiguous } = evidence;
  if (ambiguous.length === 0 || !ambiguous.every(({ text }) => text.includes(","))) return false;
  return isOddlyPadded(evidence) || ambiguous.every(inPointCurrency) ||
    (ambiguous.length > 2 && ambiguous.every(endsInZero));
}
