import { utils, type WorkBook, write } from "@e965/xlsx";
import { summaryRows } from "./summary.ts";
import { type Cell, type Column, cornerRows, type FrontierTable } from "./table.ts";

const LONGEST_TEXT = 32_767;
/** The library holds every cell in memory, zeros too. */
const MOST_DECISION_CELLS = 2_500_000;
const MOST_DECISION_ROWS = 1_000_000;
const SHEET_ROWS = 1_048_576;
const WIDTHS = { least: 10, most: 60, sampledRows: 50 };

type Sheet = [name: string, rows: Cell[][]];

export function toWorkbook(table: FrontierTable): Uint8Array {
  const { objectives, remarks, entries, frontier } = table;
  const fits = (decisions: readonly Column[]): boolean =>
    table.fits(decisions) && decisions.length * entries.length <= MOST_DECISION_CELLS;
  const decisions = fits(table.decisions) ? table.decisions : table.usedDecisions();
  const isLong = !fits(decisions);
  const number: Column = { name: "point", cell: (_, row) => row + 1 };
  const columns = [...objectives, ...isLong ? [number] : decisions, ...remarks];

  const summary = summaryRows(frontier);
  const leftOut = table.decisions.length - decisions.length;
  const listed = isLong ? longForm(table) : undefined;
  if (listed) summary.push(["Decisions", null, listed.remark]);
  else if (leftOut > 0) summary.push(["Decisions left out", leftOut, "They are zero everywhere."]);

  const sheets: Sheet[] = [];
  const name = frontier.status === "partial" ? "Partial frontier" : "Frontier";
  sheets.push([frontier.enclosure ? "Solutions" : name, [...table.rows(columns)]]);
  sheets.push(["Summary", summary]);
  if (frontier.enclosure) {
    const header = [...objectives.map(({ name }) => name), "kind"];
    sheets.push(["Enclosure", [header, ...cornerRows(frontier.enclosure)]]);
  }
  if (listed) sheets.push(["Decisions", listed.rows]);
  return workbookOf(sheets);
}

export function workbookOf(sheets: readonly Sheet[]): Uint8Array {
  const book = utils.book_new();
  for (const [name, rows] of sheets) addSheets(book, name, rows);
  // Shared strings are typed as text, so none is taken for a formula or a number.
  const options = { type: "array", bookType: "xlsx", bookSST: true, compression: true } as const;
  return new Uint8Array(write(book, options));
}

function longForm({ entries, decisions }: FrontierTable): { rows: Cell[][]; remark: string } {
  const shown = new Set(decisions.map(({ name }) => name));
  const size = entries.reduce(
    (sum, { point }) => sum + Object.keys(point?.solution ?? {}).length,
    0,
  );
  const isWhole = size <= MOST_DECISION_ROWS;
  const rows = entries.flatMap(({ point, notes }, row) =>
    Object.entries((isWhole || notes) && point?.solution || {})
      .filter(([name, value]) => value !== 0 && shown.has(name))
      .map(([name, value]) => [row + 1, name, value])
  );
  const remark = isWhole
    ? "Those that are not zero have their own sheet."
    : "Too many for a workbook, so only the picks' are here. A CSV or JSON export has them all.";
  return { rows: [["point", "decision", "value"], ...rows], remark };
}

/** Rows that one sheet cannot hold continue on the next, under the same first row. */
function addSheets(book: WorkBook, name: string, [first, ...rest]: Cell[][]): void {
  const perSheet = SHEET_ROWS - 1;
  for (let part = 0; part === 0 || part * perSheet < rest.length; part++) {
    const rows = [first, ...rest.slice(part * perSheet, (part + 1) * perSheet)];
    const cells = rows.map((row) => row.map((x) => typeof x === "string" ? cellText(x) : x));
    const sheet = utils.aoa_to_sheet(cells, { dense: true });
    sheet["!cols"] = first.map((_, column) => ({ wch: widthOf(rows, column) }));
    utils.book_append_sheet(book, sheet, part === 0 ? name : `${name} ${part + 1}`);
  }
}

function widthOf(rows: readonly Cell[][], column: number): number {
  const lengths = rows.slice(0, WIDTHS.sampledRows).map((row) => `${row[column] ?? ""}`.length + 2);
  return Math.min(WIDTHS.most, Math.max(WIDTHS.least, ...lengths));
}

/** The library escapes control characters as _x0001_, but not text that already looks like that. */
function cellText(text: string): string {
  return text
    .replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_")
    .slice(0, LONGEST_TEXT)
    .toWellFormed()
    .replace(/[\ufffe\uffff]/g, "\ufffd");
}
