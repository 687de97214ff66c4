import assert from "node:assert/strict";
import { parseLimit } from "../../../src-core/tables/parse-limit.ts";
import { csvTable, numbersOf, refuses } from "./files.ts";

const column = (delimiter, cells, layout = {}) =>
  csvTable(
    ["Name", ...cells].map((cell, i) => i ? `r${i}${delimiter}"${cell}"` : `Name${delimiter}Cost`)
      .join("\n"),
    layout,
  );
const read = (delimiter, cells, layout = {}) => numbersOf(column(delimiter, cells, layout), "Cost");

Deno.test("a number that shows its own decimal mark is read in any spelling", () => {
  const spellings = [
    ["1,234.5", 1234.5],
    ["1.234,5", 1234.5],
    ["1 234,5", 1234.5],
    ["1\u202f234", 1234],
    ["1’234.50", 1234.5],
    ["12,34,567", 1234567],
    ["1.234.567", 1234567],
    ["0,125", 0.125],
    ["1234,567", 1234.567],
    [".5", 0.5],
    ["+3", 3],
    ["\u22124,5", -4.5],
    ["17-", -17],
    ["($1,200.00)", -1200],
    ["€ (3)", -3],
    ["-€5", -5],
    ["5 EUR", 5],
    ["CHF 120.–", 120],
    ["kr. 12,50", 12.5],
    ["$ -", 0],
    ["7%", 0.07],
    ["12,3 %", 0.123],
    ["1.1%", 0.011],
    ["1.5E+3", 1500],
    ["1,234e-2", 0.01234],
    ["１２", 12],
    ["'12", 12],
    ["-0", 0],
  ];
  for (const [text, value] of spellings) assert.deepEqual(read(";", [text]), [value], text);
});

Deno.test("what only resembles a number is refused with its row and column", () => {
  const texts = [
    "n/a",
    "-",
    "5k",
    "k€ 5",
    "10²",
    "1-2",
    "1,2,3",
    "12 34",
    "0x10",
    "Infinity",
    "--1",
    "(5",
    "2024-01-02",
    "1.2.2024",
    "$5%",
    "<5",
    "TOP 10",
  ];
  for (const text of texts) {
    refuses(
      () => read(";", ["1", text]),
      /^row 3, column B \("Cost"\): expected a number, found "/,
    );
  }
  refuses(() => read(";", ["1", ""]), /row 3, column B .* empty/);
  for (const text of ["1e999", "1e-999"]) refuses(() => read(";", [text]), /outside the range/);
});

Deno.test("the column decides the decimal mark, and then the file", () => {
  assert.deepEqual(read(";", ["1.234", "2,5"]), [1234, 2.5]);
  assert.deepEqual(read(";", ["1.234", "2.5"]), [1.234, 2.5]);
  assert.deepEqual(read(",", ["1,234", "2,5"]), [1.234, 2.5]);
  assert.deepEqual(read(",", ["1.234", "2.000.000"]), [1234, 2e6]);
  const table = csvTable("Name;Cost;Risk\nA;1.234;0,5\nB;980;1,5");
  assert.deepEqual(numbersOf(table, "Cost"), [1234, 980]);
  assert.match(table.numberNotices(1)[0], /row 2, column B.*"1.234" is read as 1234/);
});

Deno.test("an ordinary comma-separated file needs no evidence", () => {
  const table = csvTable("Name,Cost\nA,1.234\nB,12.125");
  assert.deepEqual([numbersOf(table, "Cost"), table.numberNotices(1)], [[1.234, 12.125], []]);
  assert.deepEqual(read(",", ["$1,234", "$2,345"]), [1234, 2345]);
  assert.deepEqual(read(",", ["1,200", "950"]), [1200, 950]);
  assert.deepEqual(read(",", ["120,000", "2,500", "1,750"]), [120_000, 2500, 1750]);
});

Deno.test("an ambiguous number asks for the decimal mark", () => {
  const asks = /row 3, column B \("Cost"\): ".*1[.,]234.*" is ambiguous.*--decimal/;
  for (
    const [delimiter, text] of [[";", "1.234"], [";", "1,234"], ["\t", "1.234"], [",", "1,234"], [
      ",",
      "1.234 €",
    ]]
  ) {
    refuses(() => read(delimiter, ["7", text]), asks);
  }
  assert.deepEqual(read(";", ["1.234"], { decimal: "," }), [1234]);
  assert.deepEqual(read(";", ["1.234"], { decimal: "." }), [1.234]);
  refuses(() => read(";", ["1.5"], { decimal: "," }), /not a number with a decimal comma/);
});

Deno.test("section numbers and columns that disagree decide nothing", () => {
  refuses(() => numbersOf(csvTable("Nr;Cost\n1.1;1.200\n1.2;950"), "Cost"), /ambiguous/);
  refuses(() => numbersOf(csvTable("A;B;Cost\n1.5;1,5;1.200\n2;3;950"), "Cost"), /ambiguous/);
});

Deno.test("a column may not mix decimal marks or currencies", () => {
  refuses(() => read(";", ["1.5", "2,5"]), /mixes a decimal point .*row 2.* comma .*row 3/);
  refuses(() => read(";", ["$1", "2 €", "EUR 3"]), /row 2, .* in \$, but row 3 is in €/);
  assert.deepEqual(read(";", ["1 €", "EUR 2", "3"]), [1, 2, 3]);
});

Deno.test("a limit is a column, a relation and a number", () => {
  const limits = {
    "Cost<=500": ["Cost", "<=", 500],
    " Yearly cost (k€) ≥ € 1,200.5 ": ["Yearly cost (k€)", ">=", 1200.5],
    "Risk [%] ≤ 12%": ["Risk [%]", "<=", 0.12],
    "Age>=65 == -2,5": ["Age>=65", "=", -2.5],
    "count=3": ["count", "=", 3],
    "CO2<=0.125": ["CO2", "<=", 0.125],
  };
  for (const [text, [column, relation, value]] of Object.entries(limits)) {
    assert.deepEqual(parseLimit(text), { column, relation, value });
  }
  refuses(() => parseLimit("Cost<500"), /expected <=/);
  refuses(() => parseLimit("Cost<=1,200"), /ambiguous: write 1200 .* or 1\.2000/);
  for (const text of ["Cost", "<=5", "Cost<=", "Cost<=lots", "Cost!=5", "Cost< =5", "Cost<=1e99"]) {
    refuses(() => parseLimit(text), /^the limit "/);
  }
});
