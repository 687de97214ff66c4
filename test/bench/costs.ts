// Where a run's time and memory go, each run in a process of its own. Linux only.
//   npm run bench:costs -- INPUT... [--workers 1,2] [--method NAME,...] [--oracle NAME] [--time-limit SECONDS]
// INPUT is a model file, or FAMILY:SIZE:OBJECTIVES for a made-up one (test/support/structured-models.ts).
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { chooseMethod } from "../../src-core/methods/registry.ts";
import { startPooledRun } from "../../src-main/runs/pooled-run.ts";
import { SolverThreads } from "../../src-main/runs/solver-threads.ts";
import { modelOf } from "./inputs.ts";

const { values: flags, positionals: inputs } = parseArgs({
  allowPositionals: true,
  options: {
    "workers": { type: "string", default: "2" },
    "method": { type: "string", default: "zone-sweep" },
    "oracle": { type: "string", default: "auto" },
    "time-limit": { type: "string", default: "600" },
    "child": { type: "string" },
  },
});

const threadSeconds = () => parseInt(readFileSync("/proc/thread-self/schedstat", "utf8")) / 1e9;

async function measure({ input, ...request }) {
  const model = await modelOf(input);
  const [points, threadBefore, processBefore] = [[], threadSeconds(), process.cpuUsage()];
  let first;
  const { outcome } = startPooledRun(model, request, new SolverThreads(), {
    onFinding({ point }) {
      first ??= performance.now() / 1000;
      if (point?.proven) points.push(point.values.join());
    },
    onProgress() {},
  });
  const { status, stats } = await outcome;
  const { user, system } = process.cpuUsage(processBefore);
  const bookkeeping = (threadSeconds() - threadBefore) / ((user + system) / 1e6);
  return [
    status === "complete" ? points.length : `${points.length}, partial`,
    createHash("sha256").update(points.sort().join(";")).digest("hex").slice(0, 6),
    stats.solves,
    stats.seconds.toFixed(2),
    first?.toFixed(2),
    (process.resourceUsage().maxRSS / 1024).toFixed(0),
    `${(100 * bookkeeping).toFixed(0)}%`,
  ];
}

if (flags.child) {
  console.log((await measure(JSON.parse(flags.child))).join(" | "));
  process.exit(0);
}

console.log(
  "| input | method | workers | points | digest | solves | seconds | first point, s | MB | method's thread |",
);
console.log("|---|---|--:|--:|---|--:|--:|--:|--:|--:|");
for (const input of inputs) {
  const model = await modelOf(input);
  for (const method of flags.method.split(",")) {
    try {
      chooseMethod(model, { method });
    } catch {
      continue;
    }
    for (const workers of flags.workers.split(",").map(Number)) {
      const job = {
        input,
        method,
        workers,
        options: { oracle: flags.oracle },
        timeLimit: Number(flags["time-limit"]),
      };
      const script = [
        "run",
        "-A",
        "--no-check",
        import.meta.filename,
        "--child",
        JSON.stringify(job),
      ];
      const figures = execFileSync(process.execPath, script, { encoding: "utf8" }).trim();
      console.log(`| ${basename(input, ".mop")} | ${method} | ${workers} | ${figures} |`);
    }
  }
}
