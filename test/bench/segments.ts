// Frontiers with segments: the whole process of `frontier solve`, against published answers. Linux only.
//   npm run bench:segments -- [INPUT...] [--method NAME,...] [--option KEY=VALUE]... [--workers 2]
//                             [--time-limit SECONDS] [--baseline SCRIPT]
// INPUT is NAME.mop, beside an exact NAME.segments or an approximate NAME.published-segments if there is
// one; or FAMILY:SIZE for a made-up plan (test/support/planning-models.ts). A frontier without an exact
// answer is compared with the first method's. SCRIPT prints a solver-in-a-loop's seconds for a file
// that has a NAME.front.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { writeModel } from "../../src-core/formats/write-model.ts";
import { readModel } from "../../src-core/mod.ts";
import { assertSolves } from "../support/mixed-models.ts";
import { planningModel, PLANS } from "../support/planning-models.ts";
import { scratch } from "../support/processes.ts";
import { resultEdges } from "../support/sliced-models.ts";
import { measuredSolve } from "./measured-solve.ts";

const TOLERANCE = 1e-4;
const MADE_UP = ["sites:14", "lots:8", "routes:10", "projects:200"];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    "method": { type: "string", default: "front-sweep" },
    "option": { type: "string", multiple: true, default: [] },
    "workers": { type: "string", default: "2" },
    "time-limit": { type: "string", default: "1200" },
    "baseline": { type: "string" },
  },
});

using place = scratch();

function pathOf(input) {
  const [family, size] = input.split(":");
  if (!Object.hasOwn(PLANS, family)) return resolve(input);
  const { text } = writeModel(planningModel(family, 1, Number(size)), "mop");
  return place.write(`${family}-${size}.mop`, text);
}

/** A line is a point, or the two ends of a segment. */
function readEdges(path) {
  if (!existsSync(path)) return undefined;
  return readFileSync(path, "utf8").trim().split("\n").map((line) => {
    const levels = line.trim().split(/\s+/).map(Number);
    return [levels.slice(0, 2), levels.slice(-2)].sort((a, b) => a[0] - b[0]);
  });
}

function measure(path, method) {
  return measuredSolve(place, [
    ...[path, "--method", method, "--workers", flags.workers, "--time-limit", flags["time-limit"]],
    ...flags.option.flatMap((pair) => ["--option", pair]),
  ]);
}

function distance([x, y], [[x1, y1], [x2, y2]]) {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const share = Math.min(
    1,
    Math.max(0, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0),
  );
  return Math.hypot(x1 + share * dx - x, y1 + share * dy - y);
}

/** By how much a point must worsen in both objectives before the edge weakly dominates it. */
function lead([x, y], [[x1, y1], [x2, y2]]) {
  const share = Math.min(1, Math.max(0, (x - y - x1 + y1) / (x2 - y2 - x1 + y1) || 0));
  return Math.max(x1 + share * (x2 - x1) - x, y1 + share * (y2 - y1) - y);
}

/** The most that any end or middle of these edges is off from the nearest of the others. */
function furthest(edges, others, measure) {
  return edges.flatMap(([a, b]) => [a, b, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]]).reduce(
    (most, point) =>
      Math.max(
        most,
        others.reduce((least, edge) => Math.min(least, measure(point, edge)), Infinity),
      ),
    0,
  );
}

function endCount(edges) {
  const ends = edges.toSorted((a, b) => a[0][0] + a[1][0] - b[0][0] - b[1][0]).flat();
  return ends.filter((end, i) => i === 0 || distance(end, [ends[i - 1], ends[i - 1]]) > 1e-6)
    .length;
}

function judge(model, result, { exact, approximate, earlier }) {
  const edges = resultEdges(result);
  for (const { values, solution } of edges.flatMap(({ ends }) => ends)) {
    model.objectives.forEach((goal, k) =>
      assertSolves({ ...model, objectives: [goal] }, { values: [values[k]], solution })
    );
  }
  if (result.status !== "complete") {
    const share = result.guarantee && `, within ${(100 * result.guarantee.share).toPrecision(2)}%`;
    return result.reason === "time-limit" ? `unfinished${share ?? ""}` : `WRONG: ${result.detail}`;
  }
  const said = (words, gap) =>
    `${gap <= TOLERANCE ? "" : "WRONG: "}${words} ${gap.toExponential(0)}`;
  const reference = exact ?? earlier;
  if (!reference) {
    return approximate ? said("published lead by", furthest(approximate, edges, lead)) : "complete";
  }
  if (exact && endCount(exact) !== endCount(edges)) {
    return `WRONG: ${endCount(exact)} ends are known`;
  }
  const gap = Math.max(furthest(reference, edges, distance), furthest(edges, reference, distance));
  return said(exact ? "off by" : "off the first by", gap);
}

console.log("| input | method | end points | verdict | seconds | MB | baseline, s |");
console.log("|---|---|--:|---|--:|--:|--:|");
for (const path of (positionals.length > 0 ? positionals : MADE_UP).map(pathOf)) {
  const { model } = readModel(readFileSync(path, "utf8"), path);
  const beside = (extension) => path.replace(/\.mop$/, extension);
  const known = {
    exact: readEdges(beside(".segments")),
    approximate: readEdges(beside(".published-segments")),
  };
  const baseline = flags.baseline && existsSync(beside(".front"))
    ? Number(execFileSync("node", [flags.baseline, path], { encoding: "utf8" })).toFixed(1)
    : "";
  for (const method of flags.method.split(",")) {
    const run = await measure(path, method);
    if (!run) continue;
    const edges = resultEdges(run.result), verdict = judge(model, run.result, known);
    if (run.result.status === "complete") known.earlier ??= edges;
    if (verdict.startsWith("WRONG")) process.exitCode = 1;
    const figures = [endCount(edges), verdict, run.seconds.toFixed(2), run.megabytes.toFixed(0)];
    console.log(`| ${[basename(path, ".mop"), method, ...figures, baseline].join(" | ")} |`);
  }
}
