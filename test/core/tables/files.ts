// Made-up tables as files. Workbooks are written as XML here, so they share nothing with the reader.
import assert from "node:assert/strict";
import { strToU8, zipSync } from "fflate";
import { readCsv } from "../../../src-core/tables/csv.ts";
import { emptySetup } from "../../../src-core/tables/empty-setup.ts";
import { toTable } from "../../../src-core/tables/table.ts";

export const csvFile = (text) => ({ name: "table.csv", bytes: strToU8(text) });
export const csvTable = (text, layout = {}) => toTable(readCsv(strToU8(text), layout), layout);
export const setupWith = (parts = {}) => ({ ...emptySetup(), ...parts });
export const numbersOf = (table, name) =>
  table.rows.map((row) => table.number(row, table.findColumn(name)));

export const refuses = (action, message) => assert.throws(action, { name: "InputError", message });
export const rejects = (promise, message) =>
  assert.rejects(promise, { name: "InputError", message });

export const STYLES = { percent: 1, date: 2, euro: 3, dollar: 4 };
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** A cell is text, a number, null, or `{ value, formula, style, type }`. */
function cellXml(cell, address) {
  if (cell === null) return "";
  if (typeof cell === "string") {
    return `<c r="${address}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  }
  const { value, formula, style, type } = typeof cell === "number" ? { value: cell } : cell;
  return `<c r="${address}"${style ? ` s="${style}"` : ""}${type ? ` t="${type}"` : ""}>` +
    `${formula ? `<f>${formula}</f>` : ""}${value === undefined ? "" : `<v>${value}</v>`}</c>`;
}

function sheetXml({ rows = [], hiddenRows = [], before = "", more = "", after = "" }) {
  const data = rows.map((cells, i) =>
    `<row r="${i + 1}"${hiddenRows.includes(i + 1) ? ' hidden="1"' : ""}>` +
    cells.map((cell, j) => cellXml(cell, `${String.fromCharCode(65 + j)}${i + 1}`)).join("") +
    "</row>"
  ).join("");
  return `<worksheet ${MAIN}>${before}<sheetData>${data}${more}</sheetData>${after}</worksheet>`;
}

/** @param sheets by name: rows, or rows with options. */
export function workbookFile(sheets, { calculation = "", level = 6 } = {}) {
  const list = Object.entries(sheets)
    .map(([name, sheet], i) => ({
      name,
      id: i + 1,
      ...Array.isArray(sheet) ? { rows: sheet } : sheet,
    }));
  const each = (write) => list.map(write).join("");
  const relations = (xml) =>
    `<Relationships xmlns="${PACKAGE}/relationships">${xml}</Relationships>`;
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${PACKAGE}/content-types">` +
      `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>` +
      `<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/>` +
      each(({ id }) =>
        `<Override PartName="/xl/worksheets/sheet${id}.xml" ContentType="${TYPE}.worksheet+xml"/>`
      ) +
      "</Types>",
    "_rels/.rels": relations(
      `<Relationship Id="r" Type="${RELATIONS}/officeDocument" Target="xl/workbook.xml"/>`,
    ),
    "xl/_rels/workbook.xml.rels": relations(
      each(({ id }) =>
        `<Relationship Id="r${id}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${id}.xml"/>`
      ),
    ),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>` +
      each(({ name, id, hidden }) =>
        `<sheet name="${name}" sheetId="${id}"${hidden ? ' state="hidden"' : ""} r:id="r${id}"/>`
      ) +
      `</sheets>${calculation}</workbook>`,
    "xl/styles.xml": `<styleSheet ${MAIN}><numFmts>` +
      '<numFmt numFmtId="164" formatCode="#,##0.00 [$€-407]"/>' +
      '<numFmt numFmtId="165" formatCode="&quot;$&quot;#,##0"/></numFmts><cellXfs>' +
      [0, 9, 14, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join("") +
      "</cellXfs></styleSheet>",
    ...Object.fromEntries(
      list.map((sheet) => [`xl/worksheets/sheet${sheet.id}.xml`, sheetXml(sheet)]),
    ),
  };
  const encoded = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  const bytes = zipSync(Object.fromEntries(encoded), { level, mtime: new Date(2020, 0, 2) });
  return { name: "table.xlsx", bytes };
}
