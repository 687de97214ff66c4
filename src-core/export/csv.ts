// @ts-types="@types/papaparse"
import Papa from "papaparse";
import type { FrontierTable } from "./table.ts";

/** Text that a spreadsheet would run as a formula. It gets an apostrophe in front. */
const FORMULA = /^([\t\r]|\s*[=+\-@])/;
/** Without it, Excel reads the file in the local code page. */
const BYTE_ORDER_MARK = "\ufeff";

export function toCsv(table: FrontierTable): Promise<Uint8Array> {
  const { objectives, remarks } = table;
  const decisions = table.fits(table.decisions) ? table.decisions : table.usedDecisions();
  // A spreadsheet cuts off a file that is still too wide, and the status must survive that.
  const rest = table.fits(decisions) ? [...decisions, ...remarks] : [...remarks, ...decisions];
  // Encoded line by line: as strings, a large table would take many times its size.
  const encoder = new TextEncoder();
  const lines = table.rows([...objectives, ...rest]).map((row) =>
    encoder.encode(`${Papa.unparse([row], { escapeFormulae: FORMULA })}\r\n`)
  );
  return new Blob([BYTE_ORDER_MARK, ...lines]).arrayBuffer().then((buffer) =>
    new Uint8Array(buffer)
  );
}
