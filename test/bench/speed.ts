// The whole process of `frontier solve --workers 2` against a solver in a loop, in the same run.
//   npm run bench -- [FOLDER | --generated] [--baseline SCRIPT] [--only PATTERN]
// FOLDER holds published instances, and is ../shared/instances if that exists; otherwise made-up ones
// are generated. SCRIPT prints the baseline's seconds for a file; it is tools/baseline.mjs beside
// FOLDER if that exists, and otherwise our own baseline is used.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { writeModel } from "../../src-core/formats/write-model.ts";
import { valuesOf } from "../support/frontier-checks.ts";
import { frontier, frontierJson, scratch } from "../support/processes.ts";
import { structuredModel } from "../support/structured-models.ts";
import { baselineSeconds } from "./baseline.ts";
import { judge, publishedInstances } from "./frontier-files.ts";

const TARGET = { mean: 20, least: 1 };
const REPEATS = 3;

const PUBLISHED = new Set(
  `2kp100-50 mobkp-p2-n100-1-neg mobkp-p2-n500-1 kp-p3-n40-1 kp-p3-n100-1 kp-p4-n40-1 ap-p2-n50
  ap-p3-n20-1 ilp-p3-n20-3 uflp-p3-n6-1 2scp41a sppnw12`.split(/\s+/),
);

/** Family, size and objectives. */
const GENERATED = [
  ["knapsack", 200, 2],
  ["knapsack", 50, 3],
  ["knapsack", 18, 5],
  ["multipleKnapsack", 60, 2],
  ["assignment", 450, 2],
  ["assignment", 100, 3],
  ["covering", 200, 2],
  ["generalIntegers", 25, 3],
];

const { values: flags, positionals: [folder = "../shared/instances"] } = parseArgs({
  allowPositionals: true,
  options: {
    generated: { type: "boolean" },
    baseline: { type: "string" },
    only: { type: "string", default: "" },
  },
});
const isPublished = !flags.generated && existsSync(folder);
const script = flags.baseline ?? resolve(folder, "../tools/baseline.mjs");

using place = scratch();

/** Their frontiers come from another method, which searches point by point. */
async function* generatedInstances() {
  for (const [family, size, objectives] of GENERATED) {
    const name = `${family}-${size}-p${objectives}`;
    if (!name.match(flags.only)) continue;
    const model = structuredModel(family, 1, size, objectives);
    const path = place.write(`${name}.mop`, writeModel(model, "mop").text);
    const reference = await frontierJson(
      place,
      "solve",
      path,
      "--method",
      "search-region-enumeration",
    );
    yield { name, path, model, published: valuesOf(reference) };
  }
}

async function medianSeconds({ name, path, model, published }) {
  const times = [];
  for (let turn = 0; turn < REPEATS; turn++) {
    const started = performance.now();
    const { stdout } = await frontier(place, "solve", path, "--workers", "2", "--json");
    times.push((performance.now() - started) / 1000);
    const verdict = judge(model, published, JSON.parse(stdout));
    if (verdict !== "equal") throw new Error(`${name}: ${verdict}`);
  }
  return times.sort((a, b) => a - b)[REPEATS >> 1];
}

const instances = isPublished
  ? publishedInstances(folder, (name) => PUBLISHED.has(name) && name.match(flags.only))
  : generatedInstances();
const ratios = [];
console.log("| instance | points | baseline, s | ours, s | times faster |\n|---|--:|--:|--:|--:|");
for await (const instance of instances) {
  const ours = await medianSeconds(instance);
  const baseline = isPublished && existsSync(script)
    ? Number(execFileSync("node", [script, instance.path], { encoding: "utf8" }))
    : await baselineSeconds(instance.model, instance.published);
  ratios.push(baseline / ours);
  const figures = [baseline.toFixed(1), ours.toFixed(2), (baseline / ours).toFixed(1)];
  console.log(`| ${[instance.name, instance.published.length, ...figures].join(" | ")} |`);
}
const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(`\nGeometric mean: ${mean.toFixed(1)}; least: ${Math.min(...ratios).toFixed(1)}.`);
if (!(mean >= TARGET.mean && Math.min(...ratios) >= TARGET.least)) process.exitCode = 1;
