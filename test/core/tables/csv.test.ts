import assert from "node:assert/strict";
import iconv from "iconv-lite";
import { readCsv } from "../../../src-core/tables/csv.ts";
import { TABLE_LIMITS } from "../../../src-core/tables/limits.ts";
import { csvTable, numbersOf, refuses } from "./files.ts";

const namesOf = (table) => table.rows.map((row) => table.text(row, 0));

Deno.test("a code page is detected and named", () => {
  const samples = [
    ["windows-1252", "Café Zürich", "Größe 5 €", "Señor’s façade"],
    ["windows-1250", "Łódź", "Świętokrzyska", "Gdańsk Główny"],
    ["windows-1251", "Новый склад", "Ремонт дороги", "Обучение персонала"],
    ["windows-1253", "Νέα αποθήκη", "Επισκευή του δρόμου", "Εκπαίδευση προσωπικού"],
    ["shift_jis", "新しい倉庫の建設", "道路の修理", "システムの更新"],
    ["macintosh", "Café Zürich", "Hôpital général", "Müller"],
    ["cp850", "Müller", "Größe", "Übergänge für Köln"],
  ];
  for (const [encoding, ...names] of samples) {
    const sheet = readCsv(iconv.encode(`Name;Cost\n${names.join(";1\n")};1`, encoding));
    assert.deepEqual(sheet.rows.slice(1).map(([name]) => name), names, encoding);
    assert.match(sheet.notices[0], new RegExp(encoding));
  }
});

Deno.test("a stray byte does not spoil the rest of a UTF-8 file", () => {
  const sheet = readCsv(Uint8Array.of(...iconv.encode("Name\nCafé Zürich\nA", "utf-8"), 0xeb));
  assert.deepEqual([sheet.rows[1][0], sheet.notices.length], ["Café Zürich", 1]);
});

Deno.test("a chosen encoding overrides detection", () => {
  const bytes = iconv.encode("Name,Cost\nPlzeň,1", "windows-1250");
  assert.equal(readCsv(bytes, { encoding: "cp1250" }).rows[1][0], "Plzeň");
  refuses(() => readCsv(bytes, { encoding: "klingon" }), /unknown encoding "klingon"/);
});

Deno.test("the delimiter is not misled by the other delimiters in values", () => {
  const files = {
    "Name;Cost, net\nA, Ltd;1,5\nB, Inc;2,5": ";",
    "Plan, 2030\nName;Cost\nA;1,5\nB;2,5\nSource: us, them": ";",
    [`Name,Cost,Tags${"\nA,5,1;2;3".repeat(30)}`]: ",",
    "Name\tCost\nA;B,C\t1\nD;E,F\t2": "\t",
    'Name, Cost\n "A, Ltd" , 1\n "B", 2': ",",
    "sep=:\nName:Cost\nA:1": ":",
  };
  for (const [text, delimiter] of Object.entries(files)) {
    const table = csvTable(text);
    assert.deepEqual([table.sheet.delimiter, table.columns[0]], [delimiter, "Name"], text);
  }
});

Deno.test("an unquoted delimiter or an open quote is an error, not a shift", () => {
  refuses(() => csvTable("Name,Cost,Gain\nA,1,200,5\nB,3,4"), /row 2 has 4 fields.* has 3/);
  refuses(() => csvTable("Name,Cost,Gain,Note\nA,1,200,5,\nB,3,4,"), /row 2 has 5 fields/);
  refuses(() => csvTable("Name,Cost,Gain\nA,1,5,2,5\nB,3,5,4,5\nC,3,5,4,5"), /row 2 has 5 fields/);
  refuses(() => csvTable('Name,Cost\nA,1\n"B,2\nC,3'), /row 3: .*quotation mark/);
  assert.deepEqual(numbersOf(csvTable("Name,Cost\nA,1,,\nB,2"), "Cost"), [1, 2]);
});

Deno.test("the header is found below whatever stands above it", () => {
  const body = "\nA,1,20\nB,3,41\nC,9,7";
  const tops = {
    "Plan\nMade up,yes\n\nName,Cost,Gain": 4,
    "Budget:,500,\nName,Cost,Gain": 2,
    ",Money,Money\nName,Cost,Gain": 2,
    "Plan, draft, v2\nName,Cost,Gain": 2,
    "Name,Cost,Gain\n,EUR,points": 1,
    "Plan\nName,2030,2031": 2,
    "By,us\nName,2030,2031": 2,
    "Plan\n,1,2": 2,
    "Name,,Gain": 1,
  };
  for (const [top, headerRow] of Object.entries(tops)) {
    const table = csvTable(top + body);
    assert.deepEqual([table.headerRow, namesOf(table)], [headerRow, ["A", "B", "C"]], top);
  }
  assert.equal(csvTable("Budget,500\n\nName,Cost\nA,1\nB,5").headerRow, 3);
  assert.equal(csvTable("Name,Cost,Gain\nZ,n/a,n/a" + body).headerRow, 1);
  assert.match(csvTable(body).notices[0], /Row 2 is taken as the header, though it holds numbers/);
});

Deno.test("a matrix may have an empty corner and numbers as labels", () => {
  const [matrix, vector] = [csvTable(",1,2\n1,5,6\n2,7,8"), csvTable(",1\n1,1445\n2,1500")];
  assert.deepEqual([matrix.columns, matrix.rows, matrix.notices], [["", "1", "2"], [2, 3], []]);
  assert.deepEqual([vector.columns, numbersOf(vector, "1")], [["", "1"], [1445, 1500]]);
});

Deno.test("notes and repeated headers are skipped aloud, but a row without numbers stays", () => {
  const table = csvTable("Name,Cost\nA,1\n name ,COST\nB,5\nZeta,\n\nAll made up\nSource: us");
  assert.deepEqual(namesOf(table), ["A", "B", "Zeta"]);
  assert.match(table.notices.join(), /Row 3 .* repeat of the header.*Rows 7 .* and 8 .* notes/);
});

Deno.test("columns are found whatever their case and spaces, unless two are alike", () => {
  const table = csvTable('Name,"Net\n  cost ",X,x,Y,Y\nA,1,2,3,4,5');
  assert.deepEqual(["NET COST", "x", "Z"].map((name) => table.findColumn(name)), [1, 3, undefined]);
  refuses(() => table.findColumn("Y"), /columns E and F/);
});

Deno.test("what is no table, or is past a limit, is refused", () => {
  refuses(() => csvTable(" \n,,\n"), /empty/);
  refuses(() => csvTable("<html><table>"), /save it as .xlsx/);
  refuses(() => readCsv(new Uint8Array([137, 80, 0, 0, 1, 2])), /binary/);
  refuses(() => readCsv(new Uint8Array(TABLE_LIMITS.fileBytes + 1)), /larger than 50 MB/);
  refuses(() => csvTable("a,".repeat(20_000) + "a"), /16,384 columns/);
  refuses(() => csvTable("a\n".repeat(200_002)), /200,000 rows/);
  refuses(() => csvTable(`${",".repeat(999)}a\n`.repeat(2100)), /2,000,000 cells/);
});
