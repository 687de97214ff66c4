// @ts-types="@types/papaparse"
import Papa from "papaparse";
import { type Cell, cornerRows, type FrontierTable } from "./table.ts";

/** Text that a spreadsheet would run as a formula. It gets an apostrophe in front. */
const FORMULA = /^([\t\r]|\s*[=+\-@])/;
/** Without it, Excel reads the file in the local code page. */
const BYTE_ORDER_MARK = "\ufeff";

export function toCsv(table: FrontierTable): Promise<Uint8Array> {
  const { objectives, remarks } = table;
  const decisions = table.fits(table.decisions) ? table.decisions : table.usedDecisions();
  // A spreadsheet cuts off a file that is still too wide, and the status must survive that.
  const rest = table.fits(decisions) ? [...decisions, ...remarks] : [...remarks, ...decisions];
  // A corner is no solution, so it has values and a status but no decisions.
  const { enclosure } = table.frontier;
  const corners = (enclosure ? cornerRows(enclosure) : []).map((row) => {
    const kind = row.pop() ?? null;
    return [...row, ...rest.map((column) => column === remarks[0] ? kind : null)];
  });
  return csvOf(table.rows([...objectives, ...rest]), corners);
}

export async function csvOf(...parts: Iterable<Cell[]>[]): Promise<Uint8Array> {
  // Encoded line by line: as strings, a large table would take many times its size.
  const encoder = new TextEncoder();
  // Most cells are numbers, which need no quoting.
  const field = (cell: Cell): Cell =>
    typeof cell === "string" ? Papa.unparse([[cell]], { escapeFormulae: FORMULA }) : cell;
  const encode = (row: Cell[]): Uint8Array<ArrayBuffer> =>
    encoder.encode(`${row.map(field).join()}\r\n`);
  const lines = parts.flatMap((rows) => Array.from(rows, encode));
  return new Uint8Array(await new Blob([BYTE_ORDER_MARK, ...lines]).arrayBuffer());
}

/** For the clipboard. Not every program honours quotes there, so no cell holds a tab or a line break. */
export function tabSeparated(rows: Iterable<Cell[]>, decimal: "." | ","): string {
  const write = (cell: Cell): string => {
    if (typeof cell !== "string") return String(cell ?? "").replace(".", decimal);
    const text = cell.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
    if (FORMULA.test(text)) return `'${text}`;
    return text.startsWith('"') ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return Array.from(rows, (row) => `${row.map(write).join("\t")}\n`).join("");
}
