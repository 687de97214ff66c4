// How much work is repeated when a run is stopped halfway and resumed. Times are processor seconds of
// all threads, with one worker. A percentage is an enclosure's epsilon.
//   node bin/task.js test/bench/resuming.ts MODEL[@PERCENT]...
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import process from "node:process";
import { Project } from "../../src-main/project/project.ts";
import { RecordedRun } from "../../src-main/runs/recorded-run.ts";
import { readSource } from "../../src-main/sources/read-source.ts";

async function timed(project, request, stopAfter = Infinity) {
  const start = process.cpuUsage(), run = new RecordedRun(project, { workers: 1, ...request });
  const seconds = () => Object.values(process.cpuUsage(start)).reduce((a, b) => a + b) / 1e6;
  const watch = setInterval(() => seconds() > stopAfter && (run.stop(), clearInterval(watch)), 10);
  await run.finished;
  clearInterval(watch);
  const cpu = seconds(), { method, outcome, pointCount, segmentCount } = project.runs.get(run.id);
  return { id: run.id, method, cpu, ...outcome, pieces: pointCount + segmentCount };
}

const folder = mkdtempSync(join(tmpdir(), "frontier-"));
for (const [i, argument] of Deno.args.entries()) {
  const [path, percent] = argument.split("@"), fileName = basename(path);
  const epsilon = percent && { amount: percent / 100, relative: true };
  const source = await readSource({ fileName, text: readFileSync(path, "utf8"), files: [] });
  const project = Project.create(join(folder, `${i}.frontier`), source);
  const whole = await timed(project, { epsilon });
  const first = await timed(project, { epsilon }, whole.cpu / 2);
  const bytes = project.runs.checkpoints.get(first.id).byteLength ?? 0;
  const second = await timed(project, { resumeRunId: first.id });
  const times = (of) => `${of(whole)} against ${of(first)} + ${of(second)}`;
  console.log([
    `${fileName}, ${whole.method}, ${second.status}`,
    `pieces ${whole.pieces} and ${second.pieces}`,
    `seconds ${times(({ cpu }) => cpu.toFixed(1))}`,
    `solves ${times(({ stats }) => stats.solves)}`,
    `checkpoint ${Math.round(bytes / 1000)} kB`,
  ].join("; "));
  project.close();
}
rmSync(folder, { recursive: true });
Deno.exit(0);
