import type { Outcome } from "../../src-core/frontier/result.ts";
import type { Model } from "../../src-core/model/model.ts";
import { type Finding, type Progress, Run } from "../../src-core/run/run.ts";
import type { Abandonment } from "./abandonment.ts";
import type { RunRequest } from "./run-request.ts";
import { SolverPool } from "./solver-pool.ts";
import type { SolverData } from "./solver-thread.ts";

export type Solvers = { readonly abandonment: Abandonment; start(data: SolverData): void };
export type RunObserver = {
  onFinding(finding: Finding): void;
  onProgress(progress: Progress): void;
};

const PROGRESS_MS = 200;
/** Listing very many open regions is slow, so it gets at most this share of the time. */
const PROGRESS_SHARE = 0.03;

/** Conducts a run on the calling thread, with its solves on others. */
export function startPooledRun(
  model: Model,
  { workers, ...request }: RunRequest & { workers: number },
  { abandonment, start }: Solvers,
  { onFinding, onProgress }: RunObserver,
): { run: Run; outcome: Promise<Outcome> } {
  const createPool = <Task>(problem: SolverData["problem"]): SolverPool<Task> =>
    new SolverPool(problem, workers, abandonment, start);
  const run = new Run(model, {
    ...request,
    createOracle: createPool,
    createFloatOracle: createPool,
  }, onFinding);
  let timer = setTimeout(function tell(): void {
    const started = performance.now();
    onProgress(run.progress());
    timer = setTimeout(tell, Math.max(PROGRESS_MS, (performance.now() - started) / PROGRESS_SHARE));
  }, PROGRESS_MS);
  return { run, outcome: run.execute().finally(() => clearTimeout(timer)) };
}
