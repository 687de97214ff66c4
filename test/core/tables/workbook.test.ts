import assert from "node:assert/strict";
import { strToU8, zipSync } from "fflate";
import { readSheets } from "../../../src-core/tables/read-sheets.ts";
import { toTable } from "../../../src-core/tables/table.ts";
import { readWorkbook } from "../../../src-core/tables/workbook.ts";
import { csvFile, numbersOf, refuses, rejects, STYLES, workbookFile } from "./files.ts";

const tableOf = (sheet, options = {}) =>
  toTable(readWorkbook(workbookFile({ Plan: sheet }, options).bytes)[0]);
const costs = (...cells) => [["Name", "Cost"], ...cells.map((cell, i) => [`r${i}`, cell])];

Deno.test("cells give the values that the spreadsheet holds, without float noise", () => {
  const table = tableOf(costs(
    { value: "7.0000000000000007E-2", style: STYLES.percent },
    { value: 0.1 + 0.2, formula: "0.1+0.2" },
    { value: 0, formula: "1-1" },
    1.234,
    "12%",
  ));
  assert.deepEqual(numbersOf(table, "Cost"), [0.07, 0.3, 0, 1.234, 0.12]);
  assert.equal(table.unit(2, 1), "%");
});

Deno.test("a cell without a usable number is a named fault", () => {
  const faults = [
    [{ formula: "B2*2" }, /a formula without a stored result/],
    [{ formula: "B2*2", value: "", style: STYLES.euro }, /a formula without a stored result/],
    [{ formula: "B2*2", type: "str" }, /empty/],
    [{ formula: "1/0", value: "#DIV/0!", type: "e" }, /the error #DIV\/0!/],
    [{ value: 45292, style: STYLES.date }, /the date 2024-01-01/],
    [{ value: 1, type: "b" }, /"TRUE"/],
    ["1,234", /ambiguous/],
  ];
  for (const [cell, cause] of faults) {
    const table = tableOf(costs(5, cell, 7));
    refuses(() => table.number(3, 1), /^sheet "Plan", row 3, column B \("Cost"\)/);
    refuses(() => table.number(3, 1), cause);
  }
});

Deno.test("zeros that a program stored in place of results are not taken for results", () => {
  const calculation = '<calcPr fullCalcOnLoad="1"/>';
  refuses(
    () => tableOf(costs(5, { formula: "B2*2", value: 0 }), { calculation }).number(3, 1),
    /without a stored/,
  );
  assert.equal(tableOf(costs(5, { formula: "B2*2", value: 10 }), { calculation }).number(3, 1), 10);
});

Deno.test("currencies that differ only in the cells' formats are noticed", () => {
  const table = tableOf(
    costs({ value: 1, style: STYLES.euro }, { value: 5, style: STYLES.dollar }),
  );
  refuses(() => numbersOf(table, "Cost"), /row 3.* in \$, but row 2 is in €/);
});

Deno.test("a formula over the rows above makes a total, and one along its row does not", () => {
  const table = tableOf(
    costs(5, { formula: "SUM(C3:D3)", value: 9 }, 2, { formula: "SUM(B2:B3)", value: 14 }),
  );
  assert.deepEqual(table.totalsRows, [5]);
});

Deno.test("hidden rows are read with a notice, and merged text fills its rows", () => {
  const table = tableOf({
    rows: [["Name", "Region", "Cost"], ["A", "North", 4], ["B", null, null], ["C", "South", 1]],
    hiddenRows: [4],
    after: '<mergeCells><mergeCell ref="B2:B3"/><mergeCell ref="C2:C3"/></mergeCells>',
  });
  assert.deepEqual([table.rows, table.text(3, 1), table.isEmpty(3, 2)], [[2, 3, 4], "North", true]);
  assert.match(table.notices[0], /Row 4 is hidden/);
});

Deno.test("huge declared ranges are not visited", () => {
  const table = tableOf({
    rows: costs(5, 7),
    before: '<dimension ref="A1:XFD1048576"/><cols><col min="1" max="2000000000"/></cols>',
    more: '<row r="1048576"><c r="XFD1048576" s="1"/></row>',
    after: '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>',
  });
  assert.deepEqual([numbersOf(table, "Cost"), table.sheet.rows.length], [[5, 7], 3]);
});

Deno.test("a zip is not believed about its sizes or its content", () => {
  const declaring = (size) => {
    const { bytes } = workbookFile({ Plan: { rows: costs(5), after: " ".repeat(1e6) } });
    const view = new DataView(bytes.buffer);
    let entry = bytes.length - 4;
    while (view.getUint32(entry, true) !== 0x02014b50) entry--;
    view.setUint32(entry + 24, size, true);
    return bytes;
  };
  refuses(() => readWorkbook(declaring(2e9)), /unzips to more than 100 MB/);
  refuses(() => readWorkbook(declaring(500)), /damaged .*larger than it declares/);
  const { bytes } = workbookFile({ Plan: costs(777) }, { level: 0 });
  bytes[new TextDecoder("latin1").decode(bytes).indexOf(">777<") + 1]++;
  refuses(() => readWorkbook(bytes), /damaged .*checksum/);
  refuses(() => readWorkbook(bytes.subarray(0, 900)), /damaged/);
});

Deno.test("the content tells the format, and other formats get advice", async () => {
  const [workbook] = await readSheets({ ...workbookFile({ Plan: costs(5) }), name: "plan.csv" });
  const [text] = await readSheets({ ...csvFile("Name,Cost\nA,5"), name: "plan.xlsx" });
  assert.deepEqual([workbook.rows[1], text.rows[1]], [["r0", 5], ["A", "5"]]);
  const others = [new Uint8Array([0xd0, 0xcf, 0x11, 0xe0]), zipSync({ mimetype: strToU8("ods") })];
  for (const bytes of others) await rejects(readSheets({ name: "plan", bytes }), /as \.xlsx/);
});
