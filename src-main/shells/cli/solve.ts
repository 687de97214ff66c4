import { statSync } from "node:fs";
import { EXPORT_EXTENSIONS } from "../../../src-core/export/extensions.ts";
import { quote } from "../../../src-core/input-error.ts";
import type { Epsilon } from "../../../src-core/methods/method.ts";
import { chooseMethod } from "../../../src-core/methods/registry.ts";
import { MOST_WORKERS } from "../../api/contract.ts";
import { exportRun } from "../../exports.ts";
import { aboutFile } from "../../files/file-errors.ts";
import { Project } from "../../project/project.ts";
import { RecordedRun, type RunRequest } from "../../runs/recorded-run.ts";
import type { Source } from "../../sources/source.ts";
import { Arguments, UsageError } from "./arguments.ts";
import { frontierText } from "./frontier-text.ts";
import { outputPaths } from "./out-flag.ts";
import { loadInput, SOURCE_FLAGS } from "./source-flags.ts";
import { drawProgress, onInterrupt, print, printJson, warn } from "./terminal.ts";

export async function solve(words: string[]): Promise<void> {
  const args = new Arguments(words, ["json"], [
    "method",
    "option",
    "workers",
    "time-limit",
    "epsilon",
    "save",
    "out",
    ...SOURCE_FLAGS,
  ]);
  const request = readRequest(args);
  const outputs = outputPaths(args, EXPORT_EXTENSIONS);
  const { path, isProject, source } = await loadInput(args);
  for (const notice of source.notices) await warn(`Note: ${notice}`);
  // Before any file is written.
  chooseMethod(source.model, request);

  const project = projectFor(
    source,
    args.text("save") ?? (isProject ? path : undefined),
  );
  try {
    const runId = await run(project, request);
    const frontier = project.runs.frontier(runId);
    await (args.has("json") ? printJson(frontier) : print(frontierText(frontier)));
    for (const output of outputs) await exportRun(project, runId, output);
  } finally {
    project.close();
  }
}

function readRequest(args: Arguments): RunRequest {
  const options = args.all("option").map((pair) => {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (!key) throw new UsageError(`--option: expected KEY=VALUE, found ${quote(pair)}`);
    return [key.trim(), value];
  });
  return {
    method: args.text("method"),
    options: Object.fromEntries(options),
    workers: args.number(
      "workers",
      `a whole number from 1 to ${MOST_WORKERS}`,
      (count) => Number.isInteger(count) && count >= 1 && count <= MOST_WORKERS,
    ),
    epsilon: readEpsilon(args.text("epsilon")),
    timeLimit: args.number("time-limit", "a positive number of seconds", (seconds) => seconds > 0),
  };
}

function readEpsilon(text: string | undefined): Epsilon | undefined {
  if (text === undefined) return undefined;
  const relative = text.trim().endsWith("%"), number = Number(text.replace(/%\s*$/, ""));
  if (number > 0 && Number.isFinite(number)) {
    return { amount: relative ? number / 100 : number, relative };
  }
  throw new UsageError(
    `--epsilon: expected a positive amount or percentage, such as 0.05 or 1%, found ${quote(text)}`,
  );
}

/** A project that exists is added to, never replaced: it may hold someone's picks. */
function projectFor(source: Source, path: string | undefined): Project {
  const exists = path !== undefined &&
    aboutFile(path, () => statSync(path, { throwIfNoEntry: false })?.size);
  if (!exists) return Project.create(path, source);
  const project = Project.open(path);
  project.write(() => project.revisions.add(source));
  return project;
}

async function run(project: Project, request: RunRequest): Promise<number> {
  const keys = new Set<number>();
  const recorded = new RecordedRun(project, request, {
    onCommit: (findings) =>
      findings.forEach(({ key, point }) => point ? keys.add(key) : keys.delete(key)),
    onProgress: (progress) => drawProgress(progress, keys.size),
  });
  onInterrupt(() => recorded.stop());
  await recorded.finished.finally(drawProgress);
  return recorded.id;
}
