// Enclosures: the papers' instances beside their tables, and the bundled examples. Linux only.
//   npm run bench:enclosures -- [--compare]
// Every result is checked against the closed form, where there is one. `--compare` gives each method
// that fits the same instances instead.
import { readFileSync } from "node:fs";
import process from "node:process";
import { parseArgs } from "node:util";
import { ENCLOSURE_METHODS } from "../../src-core/methods/enclosure/mod.ts";
import { readModel } from "../../src-core/mod.ts";
import { checkEnclosure } from "../support/enclosure-checks.ts";
import { hostIn } from "../support/host.ts";
import * as known from "../support/nonlinear-instances.ts";
import { eventually, scratch } from "../support/processes.ts";
import { measuredSolve } from "./measured-solve.ts";

const { values: flags } = parseArgs({ options: { compare: { type: "boolean" } } });

const EXAMPLES = ["investment-fund", "footbridge", "power-network"];
const ALPHA_BB = "--method alpha-bb-branch-and-bound --option delta=0.1";
const TABLE_1 =
  "--option loops=first --option select=1 --option alpha=uniform --option split=longest";
/** The instance, its epsilon, further words, the published seconds and ours to beat. */
const PUBLISHED = [
  [known.t6(), 0.1, "", 1.34, 0.5],
  [known.t6(), 0.01, "", 6.09],
  [known.jin1(2), 0.01, "", 6.16],
  [known.jin1(2), 0.001, "", 59.46],
  [known.fonsecaFleming(4), 0.05, `${ALPHA_BB} ${TABLE_1}`, 2958.7, 30],
  [known.fonsecaFleming(4), 0.05, ALPHA_BB, undefined, 30],
];
const MOST_MEGABYTES = 1024;
const FIRST_BAND_SECONDS = 1;

using place = scratch();

const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

function printHead(...names) {
  console.log();
  printRow(...names);
  console.log(`|---${"|--:".repeat(names.length - 1)}|`);
}

function against(value, limit = Infinity, digits = 2) {
  if (value >= limit) process.exitCode = 1;
  return `${value.toFixed(digits)}${value >= limit ? " MISSED" : ""}`;
}

function example(name) {
  const text = readFileSync(new URL(`../../examples/${name}.mod`, import.meta.url), "utf8");
  return { name, text, model: readModel(text, "example.mod").model };
}

async function checked(instance, epsilon, words) {
  const width = epsilon.share ? `${100 * epsilon.share}%` : String(epsilon);
  const path = place.write("instance.mod", instance.text);
  const run = await measuredSolve(place, [path, "--epsilon", width, ...words.match(/\S+/g) ?? []]);
  if (run) checkEnclosure(instance, run.result, epsilon);
  return run;
}

async function published() {
  printHead(
    "instance",
    "epsilon",
    "method",
    "status",
    "solves",
    "search, s",
    "process, s",
    "MB",
    "published, s",
  );
  for (const [instance, epsilon, words, theirs = "", target] of PUBLISHED) {
    const runs = [];
    for (let turn = 0; turn < 3; turn++) runs.push(await checked(instance, epsilon, words));
    const { result, seconds, megabytes } = runs.sort((a, b) => a.seconds - b.seconds)[1];
    printRow(
      ...[
        instance.name,
        epsilon,
        result.method,
        result.status,
        result.stats.solves,
        result.stats.seconds.toFixed(2),
      ],
      ...[against(seconds, target), against(megabytes, MOST_MEGABYTES, 0), theirs],
    );
  }
}

/** From the window's call to an enclosure that is narrower than the ranges, with solutions. */
async function firstBand(name) {
  await using client = await hostIn(place);
  await client.call("openExample", { id: `${name}.mod` });
  const started = performance.now(), { state } = client;
  await client.call("solve", {});
  await eventually(() => state.enclosure?.share < 1 && state.points.size > 0);
  return (performance.now() - started) / 1000;
}

async function examples() {
  printHead("example", "method", "first band, s", "points at 1%", "seconds", "MB");
  for (const name of EXAMPLES) {
    const first = against(await firstBand(name), FIRST_BAND_SECONDS);
    const { result, seconds, megabytes } = await checked(example(name), { share: 0.01 }, "");
    const costs = [against(seconds), against(megabytes, MOST_MEGABYTES, 0)];
    printRow(name, result.method, first, result.points.length, ...costs);
  }
}

async function compare() {
  const instances = [
    ...[known.t6(), known.t4(4, 4), known.jin1(10), known.fonsecaFleming(3), known.tanakaPolar()],
    ...[known.circles2(), example("investment-fund"), example("power-network")],
  ];
  printHead("method", ...instances.map(({ name }) => name));
  for (const { name } of ENCLOSURE_METHODS) {
    const cells = [];
    for (const instance of instances) {
      const run = await checked(instance, { share: 0.01 }, `--method ${name} --time-limit 10`);
      const { status, reason, stats } = run.result ?? {};
      cells.push(
        status === "complete" ? stats.seconds.toFixed(2) : reason?.replace("time-limit", "over 10"),
      );
    }
    if (cells.some(Boolean)) printRow(`\`${name}\``, ...cells);
  }
}

for (const part of flags.compare ? [compare] : [published, examples]) await part();
process.exit();
