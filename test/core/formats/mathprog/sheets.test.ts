import assert from "node:assert/strict";
import { readMathProg } from "../../../../src-core/formats/mathprog/mod.ts";
import { InputError } from "../../../../src-core/mod.ts";
import { readCsv } from "../../../../src-core/tables/csv.ts";
import { faultIn, membersOf, sheet, valueOf, valuesOf } from "./support.ts";

const book = (sheets) => ({
  files: [{ name: "plan.xlsx", sheets: Object.entries(sheets).map((entry) => sheet(...entry)) }],
});
const csv = (text) => readCsv(new TextEncoder().encode(text));
const csvFile = (name, text) => ({ files: [{ name, sheets: [csv(text)] }] });

const ITEMS = "set ITEMS; param unit_cost{ITEMS}; param bonus{ITEMS} default 0;";
const costs = (data, after = "") =>
  valuesOf("i in ITEMS", "unit_cost[i] + bonus[i]", ITEMS, after, data);
const USING_ITEMS = `${ITEMS} c{i in ITEMS}: 0 <= unit_cost[i] + bonus[i];`;

const ROUTES = "set PLANTS; set MARKETS; param d{PLANTS, MARKETS};";
const distances = (data) => valuesOf("p in PLANTS, m in MARKETS", "d[p,m]", ROUTES, "", data);

Deno.test("columns headed by parameters take their keys from the first, which fills the set", () => {
  const data = csvFile(
    "x.csv",
    "Prices\n\nItem;Unit Cost;BONUS;Remark\nNew York;1,5;;x\n7;2,25;10;y\n",
  );
  assert.equal(costs(data), "New York=1.5 7=12.25");
  assert.match(readMathProg(USING_ITEMS, data).notices.join(), /Column D \("Remark"\) is not used/);
});

Deno.test("a unit in brackets may follow a parameter's name, unless that leaves a choice", () => {
  const data = book({ s: "Item,Unit cost (€),Bonus [€]\na,5,1\nb,6,2" });
  assert.equal(costs(data), "a=6 b=8");
  assert.match(readMathProg(USING_ITEMS, data).notices.join(), /"Bonus \[€\]" is read as "bonus"/);
  assert.equal(costs(book({ s: "Item,unit_cost (old),unit_cost\na,5,1" })), "a=1");
  const twice = book({ s: "Item,unit_cost,bonus (2024),bonus (2025)\na,5,1,2" });
  assert.match(readMathProg(USING_ITEMS, twice).notices.join(), /2024.*not used.*2025.*not used/);
  assert.equal(
    valueOf("budget", "param budget default 1;", "", book({ s: "Budget (k€):,70" })),
    70,
  );
});

Deno.test("a set's column may stand beside remarks, if the set has no other data", () => {
  const list = csvFile("list.csv", "Items,Remark\na,new\nb,old");
  assert.equal(membersOf("ITEMS", "set ITEMS;", "", list), "a b");
  const files = [
    ...csvFile("costs.csv", "Items,unit_cost\na,1").files,
    ...csvFile("extra.csv", "Items,bonnus\na,2").files,
  ];
  assert.match(faultIn(USING_ITEMS, { files }).message, /^extra.csv: .*did you mean "bonus"/);
});

Deno.test("a key column that is headed by its set may stand anywhere", () => {
  assert.equal(costs(book({ s: "id,unit_cost,items\n1,5,a\n2,6,b" })), "a=5 b=6");
  assert.equal(distances(book({ s: "markets,plants,d\nx,a,1\ny,a,2" })), "a,x=1 a,y=2");
  assert.equal(distances(book({ s: "from,to,d\na,x,1\na,y,2" })), "a,x=1 a,y=2");
});

Deno.test("keys fill a set of pairs, and the sets that it lies within", () => {
  const model = "set V; set E within V cross V; param cost{E};";
  const data = book({ arcs: "from,to,cost\na,b,1\nb,c,2" });
  assert.equal(valuesOf("(i,j) in E", "cost[i,j]", model, "", data), "a,b=1 b,c=2");
  assert.equal(membersOf("V", model, "", data), "a b c");
});

Deno.test("a column or sheet named after a set fills it", () => {
  const model = "set A; set B; set E dimen 2;";
  const data = book({ lists: "A,b\nx,1\ny,\nz,", E: "from,to\nx,y\ny,z" });
  assert.deepEqual(["A", "B", "E"].map((set) => membersOf(set, model, "", data)), [
    "x y z",
    "1",
    "x,y y,z",
  ]);
});

Deno.test("a sheet named after a parameter is a matrix or a list", () => {
  const layouts = [
    ",x,y\na,1,2\nb,3,5",
    "km,x,y\na,1,2\nb,3,5",
    "Distances\n\nd,x,y\na,1,2\nb,3,5",
    "p,m,km\na,x,1\na,y,2\nb,x,3\nb,y,5",
  ];
  for (const d of layouts) assert.equal(distances(book({ d })), "a,x=1 a,y=2 b,x=3 b,y=5", d);
  assert.equal(distances(csvFile("data/D.csv", ",x,y\na,1,2")), "a,x=1 a,y=2");
  const lists = ["item,euro\na,4\nb,6", "a,4\nb,6", ",1\na,4\nb,6", "a,b\n4,6", ",a,b\neuro,4,6"];
  for (const text of lists) assert.equal(costs(book({ "Unit cost": text })), "a=4 b=6", text);
});

Deno.test("numbered sheets make a knapsack, and unrelated ones get a notice", () => {
  const { model, notices } = readMathProg(
    `set K; set J; param a{K, J}; param b{K}; var x{J} binary;
    limit{k in K}: sum{j in J} a[k,j] * x[j] <= b[k];`,
    book({
      a: ",1,2,3\n1,10,20,30\n2,4,5,6\n3,14,25,36\n4,28,50,72",
      b: ",1\n1,7\n2,8.5\n3,15.5\n4,31",
      results: ",1,2\n1,9,9",
    }),
  );
  assert.deepEqual(
    model.constraints.map(({ expression, upper }) => [...expression.coefficients, upper]),
    [
      [10, 20, 30, 7],
      [4, 5, 6, 8.5],
      [14, 25, 36, 15.5],
      [28, 50, 72, 31],
    ],
  );
  assert.deepEqual(notices, [
    'plan.xlsx: Sheets that name nothing in the model are skipped: "results".',
  ]);
});

Deno.test("single values come from name and value rows, or from a row below their names", () => {
  const layouts = [
    "budget,500\nrate,5%",
    "Setting,Value,Unit\nBudget,500,EUR\nRate,0.05,",
    "Name,Last year,Value\nbudget,1,500\nrate,2,0.05",
    "budget,rate\n500,0.05",
  ];
  for (const s of layouts) {
    assert.equal(valueOf("budget * rate", "param budget; param rate;", "", book({ s })), 25, s);
  }
  assert.equal(valueOf("budget", "param budget;", "", book({ budget: "500" })), 500);
  const above = book({ s: "Budget:,500\n\nitem,unit_cost\na,4\nb,6" });
  assert.equal(valueOf("budget + unit_cost['b']", `${ITEMS} param budget;`, "", above), 506);
});

Deno.test("totals are left out with a notice, but a row that adds up by chance is kept", () => {
  const data = book({ s: "item,unit_cost\na,4\nb,6\nTotal,10" });
  assert.equal(costs(data), "a=4 b=6");
  assert.match(readMathProg(USING_ITEMS, data).notices.join(), /Row 4 \("Total"\) is left out/);
  const depot = book({ s: "item,unit_cost\na,400\nb,650\nc,125\ndepot,1175" });
  assert.equal(costs(depot), "a=400 b=650 c=125 depot=1175");
  const d = ",x,y,Total\na,1,2,3\nb,3,5,8\nTotal,4,7,11";
  assert.equal(distances(book({ d })), "a,x=1 a,y=2 b,x=3 b,y=5");
});

Deno.test("a newer table replaces the model's own members, but a sparse one does not", () => {
  const own = "data; set ITEMS := a b; param unit_cost := a 1 b 2;";
  assert.equal(costs(book({ s: "item,unit_cost\nb,4\nc,6" }), own), "b=4 c=6");
  assert.equal(costs(book({ s: "item,bonus\nb,40" }), own), "a=1 b=42");
});

Deno.test("an empty cell outside the domain is no fault", () => {
  const model = "set V; param d{i in V, j in V: i <> j};";
  const data = book({ d: ",a,b\na,,2\nb,3," });
  assert.equal(valuesOf("i in V, j in V: i <> j", "d[i,j]", model, "", data), "a,b=2 b,a=3");
});

Deno.test("faults in a sheet name the file, the row and the column", () => {
  const cases = [
    [
      { s: "item,unit_cost,bonus\na,1,1\nb,,1" },
      /^plan.xlsx, sheet "s", row 3, column B: the cell is empty/,
    ],
    [
      { s: "item,unit_cost\na,1\nb,many\nc,2" },
      /^plan.xlsx, sheet "s", row 3, column B.*found "many"/,
    ],
    [{ s: "item,unit_cost\na,1\n,2\nc,7" }, /row 3, column A: expected a label/],
    [{ s: "item,unit_cost\na,1\na,2" }, /row 3.*given twice; it is also in row 2/],
    [{ s: "item,unit_cost\na,1", t: "item,unit_cost\nb,1" }, /sheet "t".*given twice/],
    [
      { s: "item,unit_cost\nRome,1", t: "item,bonus\nRoma,1" },
      /sheet "t", row 2.*did you mean "Rome"/,
    ],
    [{ s: "unit_cost\n1\n2" }, /expected 1 column of labels for "unit_cost", found 0/],
    [{ unit_cost: "item,2024\na,1\nb,2" }, /row 1, column B: this row could be a header or data/],
    [{ s: "item,unit_cost" }, /^plan.xlsx: expected rows of data, found none/],
    [{ s: "item,price\na,1" }, /^plan.xlsx: expected a column or sheet named after/],
  ];
  for (const [sheets, message] of cases) {
    const fault = faultIn(USING_ITEMS, book(sheets));
    assert.match(fault.message, message);
    assert.equal(fault.file, "plan.xlsx");
  }
  assert.match(
    faultIn("param ab; param AB;", book({ s: "Ab,1" })).message,
    /could mean "ab" or "AB"/,
  );
  assert.match(faultIn(ROUTES, book({ d: "markets,a,b\nx,1,2" })).message, /first subscript/);
  assert.match(faultIn("param n;", book({ s: "n,1,2" })).message, /expected one number/);
});

const FOLDER = {
  readTable(name) {
    if (name !== "in/arcs.csv") throw new InputError(`there is no file ${name}`);
    return csv("To,From,Unit cost,cap\nb,a,1.5,\n3,b,2,8\n");
  },
};
const ARCS = "set E dimen 2; param cost{E}; param cap{E} default 100; param dir symbolic := 'in';";

Deno.test("a table statement reads the columns that it names", () => {
  const table = `table t IN "CSV" dir & "/arcs.csv": E <- [from, to], cost ~ "unit cost", cap;`;
  assert.equal(
    valuesOf("(i,j) in E", "cost[i,j] + cap[i,j]", ARCS + table, "", FOLDER),
    "a,b=101.5 b,3=10",
  );
  const numbered = `set R; param to{R} symbolic; table t IN "CSV" "in/arcs.csv": R <- [RECNO], to;`;
  assert.equal(membersOf("r in R, {to[r]}", numbered, "", FOLDER), "1,b 2,3");
});

Deno.test("a table statement that cannot be run says why", () => {
  const cases = {
    'IN "ODBC" "DSN=x" "t": E <- [from, to]': /only the "CSV" driver is supported, not "ODBC"/,
    'IN "CSV" "other.csv": E <- [from, to]': /^line 1: there is no file other.csv/,
    'IN "CSV" "in/arcs.csv": E <- [form, to]': /no column "form"; did you mean "From"/,
    'IN "CSV" "in/arcs.csv": E <- [from]': /expected 2 key fields for "E", found 1/,
    'IN "CSV" "in/arcs.csv": [from, to], cost ~ to': /^in\/arcs.csv, row 2, column A.*found "b"/,
    'IN "CSV" "in/arcs.csv": E <- [from, to]; data; set E := 1 2': /given twice/,
  };
  for (const [rest, message] of Object.entries(cases)) {
    assert.match(faultIn(`${ARCS} table t ${rest};`, FOLDER).message, message);
  }
});
