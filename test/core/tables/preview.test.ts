import assert from "node:assert/strict";
import { previewTable } from "../../../src-core/tables/preview-table.ts";
import { csvFile, setupWith, workbookFile } from "./files.ts";

const PLAN = csvFile(
  "Plan\nID;Name;Region;Cost;Gain;Gain\n1;A;North;€0,1;7;1\n2;B;north;€0,2;;8\n3;B;South;€4;1;3\n;Total;;€4,3;8;12",
);
const goals = [{ column: "cost", sense: "min" }];
const rowsCosting = (cost) => [["Name", "Cost", "Gain"], ["A", cost, 2], ["B", 5, 9]];

Deno.test("a preview shows how each column and row was read", async () => {
  const { layout, nameColumn, columns, rows, candidates, notices, problem } = await previewTable(
    PLAN,
    setupWith(),
  );
  assert.deepEqual([layout.headerRow, layout.delimiter, nameColumn, problem], [
    2,
    ";",
    "Name",
    undefined,
  ]);
  assert.deepEqual(columns.map(({ name }) => name).slice(3), [
    "Cost",
    "Gain (column E)",
    "Gain (column F)",
  ]);
  assert.deepEqual(columns[2].categories, ["North", "South"]);
  assert.deepEqual([columns[3].unit, columns[3].range], ["€", { total: 4.3, least: 0.1, most: 4 }]);
  assert.match(columns[4].problem, /row 4, column E.*empty/);
  assert.deepEqual(candidates, ["A", "B (row 4)", "B (row 5)"]);
  assert.deepEqual(rows[3], {
    number: 6,
    name: "Total",
    role: "total",
    looksLikeTotal: true,
    cells: ["", "Total", "", 4.3, 8, 12],
  });
  assert.match(notices.join(" "), /Row 6 \("Total"\) is left out.*told apart by their number/);
});

Deno.test("numbers name the rows if a first column calls them projects", async () => {
  const { candidates } = await previewTable(csvFile("Project,Cost\n101,5\n102,7"), setupWith());
  assert.deepEqual(candidates, ["101", "102"]);
});

Deno.test("the user's word on a row outranks detection", async () => {
  const setup = setupWith({ leftOut: ["b", "gone"], keptTotals: [" total"] });
  const { candidates, unknownLeftOut } = await previewTable(PLAN, setup);
  assert.deepEqual([candidates, unknownLeftOut], [["A", "Total"], ["gone"]]);
});

Deno.test("a layout that does not fit is a problem, not an exception", async () => {
  const problems = [
    [PLAN, { layout: { headerRow: 99 } }, /row 99 is empty/],
    [PLAN, { nameColumn: "Nmae" }, /did you mean "Name"/],
    [csvFile("Name,Cost\nA,1,200\nB,2"), {}, /row 2 has 3 fields/],
    [csvFile("Name,Cost"), {}, /no candidate rows/],
    [csvFile(""), {}, /empty/],
    [workbookFile({ Plan: rowsCosting(1) }), { layout: { sheet: "Plans" } }, /did you mean "Plan"/],
  ];
  for (const [file, parts, message] of problems) {
    assert.match((await previewTable(file, setupWith(parts))).problem, message);
  }
});

Deno.test("the sheet is the one with the set-up's columns, or the first table", async () => {
  const chosen = async (sheets, parts) => {
    const { layout, problem } = await previewTable(workbookFile(sheets), setupWith(parts));
    return problem ?? layout.sheet;
  };
  const other = [["Site", "Area", "Rent"], ["X", 1, 4], ["Y", 2, 7]];
  const sheets = { Cover: [["Plan"], ["Made up"]], Empty: [], Sites: other, Plan: rowsCosting(1) };
  assert.equal(await chosen(sheets, {}), "Sites");
  assert.equal(await chosen(sheets, { goals }), "Plan");
  assert.equal(await chosen({ ...sheets, Copy: rowsCosting(1) }, { goals }), "Plan");
  assert.equal(
    await chosen({ Old: { rows: rowsCosting(2), hidden: true }, ...sheets }, { goals }),
    "Plan",
  );
  const two = { ...sheets, Later: rowsCosting(2) };
  assert.match(await chosen(two, { goals }), /sheets "Plan" and "Later" .* differ.*--sheet/);
  assert.equal(await chosen(two, { goals, layout: { sheet: "later " } }), "Later");
});
