// Reads files as the field's programs wrote them, and compares with their published answers.
//   node bin/task.js test/bench/native.ts FOLDER
// A file whose class has no method yet is checked for its class and size.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import process from "node:process";
import { MODEL_EXTENSIONS } from "../../src-core/formats/format.ts";
import { frontier, frontierJson, scratch } from "../support/processes.ts";
import { cubeFrontier } from "./zonotope.ts";

const [folder] = process.argv.slice(2);
const textOf = (name) => readFileSync(resolve(folder, name), "utf8");
const numberRows = (lines, separator) => lines.map((x) => x.trim().split(separator).map(Number));

const moipAira = (name) => () => numberRows(textOf(name).match(/^-?\d+\s*\t.*/gm), /\s+/);
const momilp = (name) => () =>
  numberRows(textOf(name).trim().split("\n").slice(1), ",").map((row) => row.slice(2));
const julia = (name) => () => JSON.parse(textOf(name)).map(({ Y }) => Y);
const upperImage = (name, wantsVertices) =>
  JSON.parse(textOf(name)).upper_image.filter((x) => x.isvertex === wantsVertices).map(({ y }) =>
    y
  );
/** Bensolve also lists the directions in which objectives only worsen. */
const bensolve = (name) => ({
  points: () => upperImage(name, true),
  directions: () => upperImage(name, false).filter((y) => y.some((change) => change < 0)),
});

/** The maximal points of an integer knapsack, by enumeration. */
function knapsackFrontier(profits, weights, capacity, mostOfEach) {
  const points = new Map();
  const visit = (j, room, values) => {
    if (j === weights.length) return points.set(values.join(), values);
    for (let count = 0; count <= mostOfEach && count * weights[j] <= room; count++) {
      visit(j + 1, room - count * weights[j], values.map((sum, k) => sum + count * profits[k][j]));
    }
  };
  visit(0, capacity, profits.map(() => 0));
  const total = (point) => point.reduce((a, b) => a + b);
  const maximal = [];
  for (const point of [...points.values()].sort((a, b) => total(b) - total(a))) {
    if (!maximal.some((other) => other.every((value, k) => value >= point[k]))) maximal.push(point);
  }
  return maximal;
}

// These pick the numbers out of the text, so that the answer owes nothing to our reader.
function unboundedKnapsack(name) {
  const rows = textOf(name).match(/^ *\d+ x0 .*/gm);
  const [weights, ...profits] = rows.map((row) => row.match(/\d+(?= x)/g).map(Number));
  return knapsackFrontier(profits, weights, Number(rows[0].split("<=")[1]), Infinity);
}

function setCoverage(name) {
  const [goals, budget] = textOf(name).split("Subject To");
  const elements = budget.split("<=")[0].match(/El\[\d+\]/g);
  const profits = goals.split(/Set\d:/).slice(1).map((set) =>
    elements.map((x) => +set.includes(x))
  );
  return knapsackFrontier(profits, elements.map(() => 1), Number(/<= (\d+)/.exec(budget)[1]), 1);
}

/** For a file whose rows only keep each variable between 0 and 1. Bensolve gives `count` vertices. */
function cube(name, count) {
  const solved = () => cubeFrontier(costColumns(name));
  const points = () => {
    const { vertices } = solved();
    assert.equal(vertices.length, count);
    return vertices;
  };
  return { points, faces: () => solved().facets, source: "closed-form" };
}

function costColumns(name) {
  const columns = [];
  for (const [, k, j, cost] of textOf(name).matchAll(/^o (\d+) (\d+) (\S+)/gm)) {
    (columns[j] ??= [0, 0, 0])[k - 1] = Number(cost);
  }
  return Object.values(columns);
}

const MOMILP = "momilp_3obj_1con_20int_20bin_KP_p-3_n-20_ins-3";

/** `shape` is the class, the senses, and the numbers of variables and constraints. */
const CASES = [
  { file: "2AP05.lp", shape: "integer min,min 25 10", points: moipAira("2AP05.out") },
  {
    file: "3KP10.lp",
    shape: "integer max,max,max 10 1",
    points: () => unboundedKnapsack("3KP10.lp"),
    source: "enumerated",
  },
  {
    file: "3KP10.lp",
    variant: { name: "as 0/1", edit: (text) => text.replace(/^integers/m, "binaries") },
    shape: "integer max,max,max 10 1",
    points: moipAira("3KP10.out"),
  },
  {
    file: "moip_2_30_1_knapsack.mop",
    shape: "integer min,min 30 1",
    points: moipAira("moip_2_30_1_knapsack.out"),
  },
  { file: `${MOMILP}.lp`, shape: "integer max,max,max 20 1", points: momilp(`${MOMILP}_nds.csv`) },
  {
    file: "multiobj.lp",
    shape: "integer max,max,max,max 20 1",
    points: () => setCoverage("multiobj.lp"),
    source: "enumerated",
  },
  {
    file: "2KP50-11.mof.json",
    shape: "integer max,max 50 1",
    points: julia("2KP50-11.solution.json"),
  },
  { file: "c20instance.mps", shape: "mixed-integer min,min 20 20", notice: /OOES.*"c23"/ },
  { file: "ex01.vlp", shape: "linear min,min 2 2", ...bensolve("ex01.solution.json") },
  { file: "ex02.vlp", shape: "linear min,min 2 3", ...bensolve("ex02.solution.json") },
  { file: "ex05.vlp", refusal: /ordering cone/ },
  { file: "ex10.vlp", shape: "linear min,min,min 343 343", ...cube("ex10.vlp", 1368) },
];

async function judge(place, entry) {
  const { file, variant, shape, points, directions, faces, source, notice, refusal } = entry;
  const path = variant ? place.write(file, variant.edit(textOf(file))) : resolve(folder, file);
  if (refusal) {
    const { status, stderr } = await frontier(place, "check", path);
    assert.equal(status, 2);
    assert.match(stderr, refusal);
    return "refused, with the reason";
  }
  const model = await frontierJson(place, "check", path);
  const senses = model.objectives.map(({ sense }) => sense);
  const variables = Object.values(model.variables).reduce((a, b) => a + b);
  assert.equal(`${model.class} ${senses} ${variables} ${model.constraints}`, shape);
  if (notice) assert.match(model.notices.join(), notice);
  if (!model.method || !points) return "class and size agree; not solved";

  const started = performance.now();
  const result = await frontierJson(place, "solve", path, "--time-limit", "120");
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  const found = [...result.points, ...result.segments.flatMap(({ from, to }) => [from, to])];
  const rounded = (rows) => new Set(rows.map((row) => row.map((x) => +x.toFixed(6)).join()));
  const [expected, endless] = [rounded(points()), rounded(directions?.() ?? [])];
  const status = endless.size > 0 ? "unbounded" : expected.size > 0 ? "complete" : "infeasible";
  assert.deepEqual([result.status, result.reason], [status, undefined]);
  assert.deepEqual(rounded(result.unbounded?.directions ?? []), endless);
  assert.equal(result.faces?.length, faces?.());
  assert.deepEqual(rounded(found.map(({ values }) => values)), expected);
  return `${status}; equals the ${expected.size} ${source ?? "published"} points; ${seconds} s`;
}

if (!folder) throw new Error("expected the folder of native files");
using place = scratch();
console.log("| file | result |\n|---|---|");
for (const entry of CASES) {
  const verdict = await judge(place, entry).catch((error) => {
    process.exitCode = 1;
    return `WRONG: ${error.message}`;
  });
  console.log(`| ${[entry.file, entry.variant?.name].filter(Boolean).join(" ")} | ${verdict} |`);
}
for (const name of readdirSync(folder)) {
  const isModel = MODEL_EXTENSIONS.includes(name.split(".").at(-1)) && !name.includes(".solution.");
  if (!isModel || CASES.some(({ file }) => file === name)) continue;
  console.log(`| ${name} | WRONG: no answer is known for this file |`);
  process.exitCode = 1;
}
