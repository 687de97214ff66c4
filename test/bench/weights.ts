// Times `frontier weights` on the published instances with three or more objectives, and holds each
// map against the published frontier.
//   node bin/task.js test/bench/weights.ts FOLDER [NAME]...
import assert from "node:assert/strict";
import process from "node:process";
import { frontierJson, scratch } from "../support/processes.ts";
import { seededRandom } from "../support/random-models.ts";
import { areaOf, assertBestAtItsWeights } from "../support/weight-checks.ts";
import { publishedInstances } from "./frontier-files.ts";

const METHODS = ["dichotomic-search", "weight-set-decomposition"];
const DRAWS = 2000;

function assertMap(model, map, published) {
  assert.equal(map.status, "complete");
  const known = new Set(published.map(String)), found = map.points.map(({ values }) => values);
  assert.ok(found.every((values) => known.has(`${values}`)), "a point is not in the frontier");
  assertBestAtItsWeights(model, map, published, "at a corner");
  if (model.objectives.length === 3) {
    const areas = map.points.map(({ weights }) => areaOf(weights));
    const total = areas.reduce((a, b) => a + b);
    assert.ok(Math.min(...areas) > 0 && Math.abs(total - 1 / 2) < 1e-12, "no tiling");
  }
  const random = seededRandom(0);
  for (let draw = 0; draw < DRAWS; draw++) {
    const weights = model.objectives.map(() => random.integer(0, 1000));
    const least = (points) =>
      Math.min(...points.map((y) => y.reduce((sum, value, k) => sum + weights[k] * value, 0)));
    assert.equal(least(found), least(published), `the best point for ${weights} is missing`);
  }
}

async function measure(place, { path, model, published }, method) {
  const started = performance.now();
  const map = await frontierJson(place, "weights", path, "--method", method, "--workers", "2");
  const seconds = (performance.now() - started) / 1000;
  assertMap(model, map, published);
  return `${map.points.length} | ${map.stats.solves} | ${seconds.toFixed(1)}`;
}

const [folder, ...names] = process.argv.slice(2);
if (!folder) throw new Error("expected the folder of published instances");
using place = scratch();
console.log("| instance | frontier | method | points | solves | s |\n|---|--:|---|--:|--:|--:|");
for (const instance of publishedInstances(folder, (x) => !names.length || names.includes(x))) {
  const count = instance.model.objectives.length;
  if (count < 3) continue;
  for (const method of count === 3 ? METHODS : METHODS.slice(0, 1)) {
    const figures = await measure(place, instance, method).catch((error) => {
      process.exitCode = 1;
      return `WRONG: ${error.message}`;
    });
    console.log(`| ${instance.name} | ${instance.published.length} | ${method} | ${figures} |`);
  }
}
