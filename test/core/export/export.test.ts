import assert from "node:assert/strict";
import { read, utils } from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { exportFrontier } from "../../../src-core/export/mod.ts";
import { ROOT_ENCLOSURE, ROOT_POINTS } from "../../support/sample-models.ts";

const variablesNamed = (names) => names.map((name) => ({ name, auxiliary: name === "slack" }));
const point = (values, solution, proven = true) => ({ values, solution, proven });

const VARIABLES = variablesNamed(["café", "constructor", "slack"]);
const COMPLETE = {
  status: "complete",
  method: "made-up",
  objectives: [{ name: "gain", sense: "max" }, { name: "waste", sense: "min", label: "Waste (t)" }],
  points: [point([0.1 + 0.2, -1e-7], { café: 2, slack: 1 }), point([-5, 2 ** 53], {})],
  segments: [],
  openRegions: [],
  stats: { solves: 3, seconds: 0.5 },
};
const PARTIAL = {
  ...COMPLETE,
  status: "partial",
  reason: "time-limit",
  points: [point([1, 2], {}), point([3, 4], {}, false)],
};

async function csv(frontier, variables = VARIABLES, picks = undefined) {
  const bytes = await exportFrontier(frontier, variables, "csv", picks);
  assert.deepEqual([...bytes.slice(0, 3)], [0xef, 0xbb, 0xbf]);
  return new TextDecoder().decode(bytes).split("\r\n").slice(0, -1);
}

async function sheets(frontier, variables = VARIABLES, picks = undefined) {
  const { Sheets } = read(await exportFrontier(frontier, variables, "xlsx", picks));
  const rowsOf = (sheet) => utils.sheet_to_json(sheet, { header: 1 });
  return Object.fromEntries(Object.entries(Sheets).map(([name, sheet]) => [name, rowsOf(sheet)]));
}

Deno.test("a row holds the objectives, then every decision, at full precision", async () => {
  assert.deepEqual(await csv(COMPLETE), [
    "gain,waste,café,constructor,status",
    "0.30000000000000004,-1e-7,2,0,complete",
    "-5,9007199254740992,0,0,complete",
  ]);
  const { Frontier, Summary } = await sheets(COMPLETE);
  assert.deepEqual(Frontier, [
    ["gain", "waste", "café", "constructor", "status"],
    [0.1 + 0.2, -1e-7, 2, 0, "complete"],
    [-5, 2 ** 53, 0, 0, "complete"],
  ]);
  assert.deepEqual(Summary.find(([label]) => label === "Minimised"), [
    "Minimised",
    "waste",
    "Waste (t)",
  ]);
});

Deno.test("a partial frontier says so in every format, even without a point", async () => {
  assert.deepEqual((await csv(PARTIAL)).slice(1), [
    "1,2,0,0,partial",
    '3,4,0,0,"partial, not proven efficient"',
  ]);
  assert.equal((await csv({ ...PARTIAL, points: [] }))[1], ",,,,partial");
  const book = await sheets(PARTIAL);
  assert.deepEqual(Object.keys(book), ["Partial frontier", "Summary"]);
  assert.match(book.Summary.join(), /^Status,partial,.*may be missing.*time limit/);
  const json = new TextDecoder().decode(await exportFrontier(PARTIAL, VARIABLES, "json"));
  assert.deepEqual(JSON.parse(json), PARTIAL);
});

Deno.test("picks stand beside their points, with or without a note", async () => {
  const picks = [{ ...point([3, 4], {}), note: '=our "best"' }, { ...point([1, 2], {}), note: "" }];
  const lines = await csv(
    { ...PARTIAL, points: [...PARTIAL.points, point([5, 6], {})] },
    [],
    picks,
  );
  assert.deepEqual(lines.map((line) => line.split(",").at(-1)), [
    "pick",
    "picked",
    `"'=our ""best"""`,
    "",
  ]);
  const json = new TextDecoder().decode(await exportFrontier(PARTIAL, [], "json", picks));
  assert.deepEqual(JSON.parse(json).picks, picks);
});

Deno.test("both ends of a segment are rows, and an open end is marked", async () => {
  const segments = [{ from: { ...point([1, 2], {}), open: true }, to: point([3, 4], {}) }];
  assert.deepEqual(await csv({ ...COMPLETE, points: [], segments }, []), [
    "gain,waste,status,segment",
    '1,2,complete,"start of 1, itself excluded"',
    "3,4,complete,end of 1",
  ]);
});

Deno.test("a pick on a segment is a row between its ends, with its own decisions", async () => {
  const segments = [{ from: point([8, 8], { café: 4 }), to: point([4, 0], {}) }];
  const picks = [
    { ...point([5, 2], { café: 1 }), note: "low" },
    { ...point([7, 6], { café: 3 }), note: "" },
    { ...point([6, 5], { café: 9 }), note: "since beaten" },
  ];
  const frontier = { ...COMPLETE, points: [point([9, 20], {})], segments };
  assert.deepEqual(await csv(frontier, variablesNamed(["café"]), picks), [
    "gain,waste,café,status,segment,pick",
    "9,20,0,complete,,",
    "8,8,4,complete,start of 2,",
    "7,6,3,complete,on 2,picked",
    "5,2,1,complete,on 2,low",
    "4,0,0,complete,end of 2,",
  ]);
});

Deno.test("a corner names its faces, and an endless frontier its directions", async () => {
  const points = [point([3, 3], {}), point([2, 1], {}), point([0, 0], {})];
  const faced = { ...COMPLETE, points, faces: [[0, 1], [1, 2]] };
  assert.deepEqual((await csv(faced, [])).map((line) => line.split(",").at(-1)), [
    "faces",
    "F1",
    "F1 F2",
    "F2",
  ]);
  assert.match((await sheets(faced)).Summary.join(), /Faces,2,The points are corners/);
  const unbounded = { objective: "gain", variables: ["café"], directions: [[1, 0.5]] };
  const { Summary } = await sheets({ ...COMPLETE, status: "unbounded", unbounded });
  assert.match(Summary.join(), /Endless direction,1,0.5/);
});

Deno.test("names stay text, and no two columns share one", async () => {
  const formulas = ["=1+1", "+a", "-a", "@a", "\ta", "\ra", " =a", "=a\nb"];
  const [header] = await csv(COMPLETE, variablesNamed([...formulas, "gain"]));
  assert.equal(header, `gain,waste,${formulas.map((name) => `"'${name}"`)},gain (2),status`);

  const names = [...formulas, "007", "<a&b>", "a\x01b", "_x0041_", "__proto__", "😀"];
  assert.deepEqual((await sheets(COMPLETE, variablesNamed(names))).Frontier[0].slice(2, -1), names);
});

Deno.test("a workbook holds no formula, and no character that XML forbids", async () => {
  const names = ["=1+1", "a\0\x0b\x1fb", "\ud800", "\uffff", "x".repeat(40_000)];
  const parts = unzipSync(await exportFrontier(COMPLETE, variablesNamed(names), "xlsx"));
  assert.match(strFromU8(parts["xl/worksheets/sheet1.xml"]), /<c r="C1" t="s">/);
  for (const part of Object.values(parts)) {
    assert.doesNotMatch(strFromU8(part), /<f[ >]|[^\t\n\r -\ud7ff\ue000-\ufffd]/);
  }
});

Deno.test("decisions that overflow a sheet lose their zeros, then move to a long sheet", async () => {
  const names = Array.from({ length: 16_382 }, (_, j) => `x${j}`);
  const variables = variablesNamed(names);
  const sparse = { ...PARTIAL, points: [point([1, 2], { x7: 3 })] };
  assert.deepEqual(await csv(sparse, variables), ["gain,waste,x7,status", "1,2,3,partial"]);
  assert.match((await sheets(sparse, variables)).Summary.join(), /left out,16381/);

  const everything = Object.fromEntries(names.map((name) => [name, 1]));
  const dense = { ...COMPLETE, points: [point([1, 2], everything), point([3, 4], { x7: 3 })] };
  const { Frontier, Decisions } = await sheets(dense, variables);
  assert.deepEqual(Frontier.at(-1), [3, 4, 2, "complete"]);
  assert.deepEqual([Decisions.length, Decisions.at(-1)], [names.length + 2, [2, "x7", 3]]);
  assert.match((await csv(dense, variables))[0], /^gain,waste,status,x0,.*,x16381$/);
});

Deno.test("a workbook that cannot hold all the decisions keeps the picks', and says so", async () => {
  const names = Array.from({ length: 5000 }, (_, j) => `x${j}`);
  const everything = Object.fromEntries(names.map((name) => [name, 1]));
  const points = Array.from({ length: 501 }, (_, i) => point([-i, -i], everything));
  const picks = [{ ...points[6], note: "" }];
  const { Decisions, Summary } = await sheets(
    { ...COMPLETE, points },
    variablesNamed(names),
    picks,
  );
  assert.deepEqual([Decisions.length, Decisions.at(-1)], [5001, [7, "x4999", 1]]);
  assert.match(Summary.join(), /only the picks' are here/);
});

Deno.test("another extension is refused with the known ones", async () => {
  await assert.rejects(exportFrontier(COMPLETE, [], "pdf"), {
    name: "InputError",
    message: /.csv, .xlsx, .json, not as ".pdf"/,
  });
});

Deno.test("an enclosure is exported with its corners, and its points are not called efficient", async () => {
  const objectives = [{ name: "cost", sense: "min" }, { name: "yield", sense: "max" }];
  const frontier = { ...COMPLETE, objectives, points: ROOT_POINTS, enclosure: ROOT_ENCLOSURE };
  const variables = variablesNamed(["x"]),
    status = '"feasible, in a complete enclosure of width 50%"';
  assert.deepEqual(await csv(frontier, variables), [
    "cost,yield,x,status",
    ...["0,0,0", "1,1,1", "4,2,4"].map((cells) => `${cells},${status}`),
    ...["0,1", "1,2"].map((cells) => `${cells},,optimistic corner`),
    ...["1,0", "4,1"].map((cells) => `${cells},,pessimistic corner`),
  ]);
  const { Solutions, Summary, Enclosure } = await sheets(frontier, variables);
  assert.equal(Solutions.length, 4);
  assert.deepEqual(Enclosure.slice(0, 2), [["cost", "yield", "kind"], [0, 1, "optimistic corner"]]);
  const facts = Object.fromEntries(Summary);
  assert.deepEqual([facts.Corners, facts.Width, facts["Feasibility tolerance"]], [4, 1, 1e-7]);
  assert.doesNotMatch(Summary.join(), /No efficient trade-off is missing/);
  const json = new TextDecoder().decode(await exportFrontier(frontier, variables, "json"));
  assert.deepEqual(JSON.parse(json).enclosure, ROOT_ENCLOSURE);
});
