// Solves published instances through the command line, and compares the frontiers.
//   npm run bench:instances -- FOLDER [--quick] [--only PATTERN] [--time-limit SECONDS] [-- SOLVE OPTIONS]
import process from "node:process";
import { parseArgs } from "node:util";
import { frontierJson, scratch } from "../support/processes.ts";
import { judge, publishedInstances } from "./frontier-files.ts";

/** With --quick, only files whose points times variables stay below this are solved. */
const QUICK_SIZE = 100_000;

const { values: flags, positionals: [folder, ...solveOptions] } = parseArgs({
  allowPositionals: true,
  options: {
    "quick": { type: "boolean" },
    "only": { type: "string", default: "" },
    "time-limit": { type: "string", default: "600" },
  },
});

using place = scratch();
const verdicts = [];
console.log("| instance | objectives | variables | points | solves | seconds | result |");
console.log("|---|--:|--:|--:|--:|--:|---|");
for (
  const { name, path, model, published } of publishedInstances(
    folder,
    (name) => name.match(flags.only),
  )
) {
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
  const size = [model.objectives.length, model.variables.length];
  console.log(`| ${[name, ...size, points, solves, seconds.toFixed(2), verdict].join(" | ")} |`);
}
const fails = (verdict) => flags.quick ? verdict !== "equal" : verdict.startsWith("WRONG");
if (verdicts.length === 0 || verdicts.some(fails)) process.exitCode = 1;
