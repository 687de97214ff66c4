// Solves published instances through the command line, and compares the frontiers.
//   npm run bench -- FOLDER [--quick] [--only PATTERN] [--time-limit SECONDS] [-- SOLVE OPTIONS]
// FOLDER holds FAMILY/NAME.mop, each beside a NAME.front with one minimised point a line.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { readModel, summarize } from "../../src-core/mod.ts";
import { frontierJson, scratch } from "../support/processes.ts";

/** With --quick, only files whose points times variables stay below this are solved. */
const QUICK_SIZE = 10_000;

const { values: flags, positionals: [folder, ...solveOptions] } = parseArgs({
  allowPositionals: true,
  options: {
    "quick": { type: "boolean" },
    "only": { type: "string", default: "" },
    "time-limit": { type: "string", default: "120" },
  },
});

function attains(model, { values, solution }) {
  const x = model.variables.map(({ name }) => solution[name] ?? 0);
  const valueOf = ({ expression: { constant, indices, coefficients } }) =>
    indices.reduce((sum, j, i) => sum + coefficients[i] * x[j], constant);
  const within = (value, { lower, upper }) => value >= lower - 1e-9 && value <= upper + 1e-9;
  return model.variables.every((variable, j) => Number.isInteger(x[j]) && within(x[j], variable)) &&
    model.constraints.every((row) => within(valueOf(row), row)) &&
    model.objectives.every((row, k) => Math.abs(valueOf(row) - values[k]) <= 1e-9);
}

function judge(model, published, { status, reason, points, openRegions }) {
  const found = new Set(points.filter(({ proven }) => proven).map(({ values }) => values.join()));
  const known = new Set(published.map(String));
  const missing = published.filter((point) => !found.has(point.join()));
  const isOpen = (point) =>
    openRegions.some(({ lower, upper }) =>
      point.every((value, k) => value >= (lower[k] ?? -Infinity) && value <= (upper[k] ?? Infinity))
    );
  if (!points.every((point) => attains(model, point))) return "WRONG: a solution misses its point";
  if (!found.isSubsetOf(known)) return "WRONG: a point is not in the published frontier";
  if (status === "complete") {
    return points.length === known.size && missing.length === 0 ? "equal" : "WRONG: points differ";
  }
  if (!missing.every(isOpen)) return "WRONG: a missing point lies in no open region";
  return reason === "time-limit" ? "unfinished" : `WRONG: ${status} (${reason})`;
}

using place = scratch();
const verdicts = [];
console.log(
  "| instance | objectives | variables | points | solves | seconds | result |\n|---|--:|--:|--:|--:|--:|---|",
);
for (const name of readdirSync(folder, { recursive: true }).sort()) {
  const [path, front] = [resolve(folder, name), resolve(folder, name.replace(/\.mop$/, ".front"))];
  if (!name.endsWith(".mop") || !existsSync(front) || !name.match(flags.only)) continue;
  const { model } = readModel(readFileSync(path, "utf8"), name);
  const published = readFileSync(front, "utf8").trim().split("\n").map((line) =>
    line.trim().split(/\s+/).map(Number)
  );
  if (summarize(model).class !== "integer") continue;
  if (flags.quick && published.length * model.variables.length > QUICK_SIZE) continue;

  const result = await frontierJson(
    place,
    "solve",
    path,
    "--time-limit",
    flags["time-limit"],
    ...solveOptions,
  );
  const verdict = judge(model, published, result);
  verdicts.push(verdict);
  const points = verdict === "equal"
    ? published.length
    : `${result.points.length} of ${published.length}`;
  const { solves, seconds } = result.stats;
  const row = [
    basename(name, ".mop"),
    model.objectives.length,
    model.variables.length,
    points,
    solves,
    seconds.toFixed(1),
    verdict,
  ];
  console.log(`| ${row.join(" | ")} |`);
}
const fails = (verdict) => flags.quick ? verdict !== "equal" : verdict.startsWith("WRONG");
if (verdicts.length === 0 || verdicts.some(fails)) process.exitCode = 1;
