// @ts-types="@types/papaparse"
import Papa from "papaparse";
import { InputError } from "../input-error.ts";
import { decodeTable } from "./encoding.ts";
import { checkLimit, TABLE_LIMITS } from "./limits.ts";
import { parseNumeral } from "./numerals.ts";
import type { TableLayout } from "./setup.ts";
import type { Cell, Sheet } from "./sheet.ts";

/** Ties go to the first: a comma is the likeliest to be part of a value. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE = { rows: 200, characters: 200_000 };
const YEAR = /^(19|20)\d\d$/;
const DECLARED_DELIMITER = /^"?sep=([^"\n])"?[,;\t ]*(?=\n|$)/i;

/** Every cell is text or null: whether "1,234" is a number depends on the whole table. */
export function readCsv(bytes: Uint8Array, layout: TableLayout = {}): Sheet {
  checkLimit("fileBytes", bytes.length);
  const { text: decoded, encoding, alternatives, notices } = decodeTable(bytes, layout.encoding);
  const whole = plainLines(decoded);
  if (whole.includes("\0")) throw new InputError("expected a table, found binary data");
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(whole.slice(0, 1000))) {
    throw new InputError("this is a web page or XML, not a table; save it as .xlsx or CSV");
  }
  const text = whole.replace(DECLARED_DELIMITER, "");
  const delimiter = DECLARED_DELIMITER.exec(whole)?.[1] ?? detectDelimiter(text);
  const rows = parseRows(text, delimiter);
  return { name: "", rows, notices, delimiter, encoding, encodings: alternatives };
}

function plainLines(text: string): string {
  let end = text.length;
  // DOS tools end a file with Ctrl-Z, and others pad it.
  while (end > 0 && "\x1a\0\r\n".includes(text[end - 1])) end--;
  return text.slice(0, end).replaceAll("\ufeff", "").replace(/\r{1,2}\n|\r/g, "\n");
}

function parseRows(text: string, delimiter: string): Cell[][] {
  checkSize(text, delimiter);
  const rows: Cell[][] = [];
  let filledRows = 0;
  Papa.parse<string[]>(withoutSpacesAroundQuotes(text, delimiter), {
    delimiter,
    newline: "\n",
    step({ data, errors }): void {
      if (errors.length > 0) {
        throw new InputError(
          `row ${rows.length + 1}: a value starts with a quotation mark, but does not end with ` +
            'one; inside a quoted value, write "" for each "',
        );
      }
      checkLimit("columns", data.length);
      const cells = data.map((field) => field.trim() || null);
      checkLimit("rows", filledRows += Number(cells.some((cell) => cell !== null)));
      rows.push(cells);
    },
  });
  return rows;
}

/** Counts without parsing, so that a file of nothing but delimiters costs no memory. */
function checkSize(text: string, delimiter: string): void {
  if (text.length <= TABLE_LIMITS.rowNumber) return;
  let [lines, cells, isQuoted] = [1, 1, false];
  for (let i = 0; i < text.length && cells <= TABLE_LIMITS.cells; i++) {
    const character = text[i];
    if (character === '"') isQuoted = !isQuoted;
    else if (character === "\n" && !isQuoted) [lines, cells] = [lines + 1, cells + 1];
    else if (character === delimiter && !isQuoted) cells++;
  }
  checkLimit("rowNumber", lines);
  checkLimit("cells", cells);
}

function withoutSpacesAroundQuotes(text: string, delimiter: string): string {
  if (delimiter === " " || !/ "|" /.test(text)) return text;
  const edge = `[\\n\\u{${delimiter.codePointAt(0)?.toString(16)}}]`;
  const quoted = new RegExp(`(?<=^|${edge}) *("[^"]*(?:""[^"]*){0,9999}") *(?=$|${edge})`, "gu");
  return text.replace(quoted, "$1");
}

function detectDelimiter(text: string): string {
  const sample = text.slice(0, SAMPLE.characters);
  const fits = DELIMITERS.map((delimiter) => fit(sample, delimiter));
  const best = Math.max(...fits);
  return best > 0 ? DELIMITERS[fits.indexOf(best)] : ",";
}

/** The right delimiter gives rows of one length, a row of words, and cells that are numbers. */
function fit(sample: string, delimiter: string): number {
  if (!sample.includes(delimiter)) return 0;
  const { data } = Papa.parse<string[]>(withoutSpacesAroundQuotes(sample, delimiter), {
    delimiter,
    newline: "\n",
    preview: SAMPLE.rows,
  });
  const rows = data.filter((row) => row.some((field) => field.trim() !== ""));
  const [usual] = [...Map.groupBy(rows.filter((row) => row.length > 1), (row) => row.length)]
    .map(([, alike]) => alike)
    .sort((a, b) => b.length - a.length || b[0].length - a[0].length);
  if (!usual || (usual.length === 1 && rows.length > 2)) return 0;
  const share = <T>(items: readonly T[], test: (item: T) => unknown): number =>
    items.filter(test).length / items.length;
  const isHeading = (field: string): boolean => !parseNumeral(field) || YEAR.test(field);
  const hasHeader = usual.slice(0, -1).some((row) => row.every(isHeading));
  const isUnsplit = (field: string): boolean => /\S[;\t]\W?\d/.test(field);
  return usual.length / rows.length + Number(hasHeader) * 3 / 4 +
    share(usual.flat(), parseNumeral) / 2 - share(usual, (row) => row.some(isUnsplit)) / 4;
}
