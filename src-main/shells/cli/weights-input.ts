import type { Weights } from "../../../src-core/frontier/result.ts";
import type { Model } from "../../../src-core/model/model.ts";
import { weighingMethod, weightsOf } from "../../../src-core/run/weigh.ts";
import { startPooledRun } from "../../runs/pooled-run.ts";
import type { RunRequest } from "../../runs/run-request.ts";
import { SolverThreads } from "../../runs/solver-threads.ts";
import type { Arguments } from "./arguments.ts";
import { loadInput } from "./source-flags.ts";
import { drawProgress, onInterrupt, print, printJson, warn } from "./terminal.ts";
import { weightsText } from "./weights-text.ts";

type Request = RunRequest & { workers: number };

/** A project is only read: a map is no frontier, and must not take a stored one's place. */
export async function weighInput(args: Arguments, request: Request): Promise<void> {
  const method = weighingMethod(request);
  const { source } = await loadInput(args);
  for (const notice of source.notices) await warn(`Note: ${notice}`);
  const weights = await weighOnThreads(source.model, { ...request, method }).finally(drawProgress);
  await (args.has("json") ? printJson(weights) : print(weightsText(weights)));
}

async function weighOnThreads(model: Model, request: Request): Promise<Weights> {
  const solvers = new SolverThreads();
  let found = 0;
  const { run, outcome } = startPooledRun(model, request, solvers, {
    onFinding: ({ point }) => found += point ? 1 : 0,
    onProgress: (progress) => drawProgress(progress, found),
  });
  onInterrupt(() => run.stop());
  try {
    return weightsOf(model, run, await outcome);
  } finally {
    solvers.close();
  }
}
