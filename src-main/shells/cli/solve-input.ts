import { EXPORT_EXTENSIONS } from "../../../src-core/export/extensions.ts";
import type { Frontier } from "../../../src-core/frontier/result.ts";
import { chooseMethod } from "../../../src-core/methods/registry.ts";
import type { Model } from "../../../src-core/model/model.ts";
import { Collection } from "../../../src-core/run/collection.ts";
import { writeFrontier } from "../../exports.ts";
import { givesEnclosure } from "../../runs/continuation.ts";
import { startPooledRun } from "../../runs/pooled-run.ts";
import type { RunRequest } from "../../runs/run-request.ts";
import { SolverThreads } from "../../runs/solver-threads.ts";
import type { Arguments } from "./arguments.ts";
import { frontierText } from "./frontier-text.ts";
import { outputPaths } from "./out-flag.ts";
import { prepareQueue } from "./queue-flag.ts";
import { loadInput } from "./source-flags.ts";
import { drawProgress, onInterrupt, print, printJson, warn } from "./terminal.ts";

type Request = RunRequest & { workers: number };

export async function solveInput(args: Arguments, request: Request): Promise<void> {
  const outputs = outputPaths(args, EXPORT_EXTENSIONS);
  const { path, isProject, source } = await loadInput(args);
  for (const notice of source.notices) await warn(`Note: ${notice}`);
  // Before any file is written.
  const { method } = chooseMethod(source.model, request);
  await prepareQueue(source.model, request);
  const refines = isProject && request.epsilon !== undefined && givesEnclosure(method);

  const projectPath = args.text("save") ?? (isProject ? path : undefined);
  const { frontier, picks } =
    await (projectPath === undefined
      ? solveAlone(source.model, request).then((frontier) => ({ frontier, picks: [] }))
      : (await import("./into-project.ts")).solveIntoProject(source, projectPath, request, refines))
      .finally(drawProgress);
  await (args.has("json") ? printJson(frontier) : print(frontierText(frontier)));
  for (const output of outputs) await writeFrontier(frontier, source.model, output, picks);
}

async function solveAlone(model: Model, request: Request): Promise<Frontier> {
  const solvers = new SolverThreads();
  const collection = new Collection();
  const { run, outcome } = startPooledRun(model, request, solvers, {
    onFinding: collection.take,
    onProgress: (progress) => drawProgress(progress, collection.size),
  });
  onInterrupt(() => run.stop());
  try {
    return collection.frontier(model, run.method.name, await outcome);
  } finally {
    solvers.close();
  }
}
