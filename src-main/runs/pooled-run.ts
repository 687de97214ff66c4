import type { Outcome } from "../../src-core/frontier/result.ts";
import type { Model } from "../../src-core/model/model.ts";
import { type Finding, type Progress, Run } from "../../src-core/run/run.ts";
import type { RunRequest } from "./run-request.ts";
import { pooledSolvers, type Threads } from "./solver-pool.ts";

export type RunObserver = {
  onFinding(finding: Finding): void;
  onProgress(progress: Progress): void;
};

/** The pauses double from the first to the usual, so that a first enclosure shows at once. */
const PROGRESS_MS = { first: 50, usual: 200 };
/** Listing very many open regions is slow, so it gets at most this share of the time. */
const PROGRESS_SHARE = 0.03;

/** Conducts a run on the calling thread, with its solves on others. */
export function startPooledRun(
  model: Model,
  { workers, ...request }: RunRequest & { workers: number },
  threads: Threads,
  { onFinding, onProgress }: RunObserver,
): { run: Run; outcome: Promise<Outcome> } {
  const run = new Run(model, { ...request, ...pooledSolvers(workers, threads) }, onFinding);
  let pause = PROGRESS_MS.first;
  let timer = setTimeout(function tell(): void {
    const started = performance.now();
    onProgress(run.progress());
    pause = Math.min(PROGRESS_MS.usual, 2 * pause);
    timer = setTimeout(tell, Math.max(pause, (performance.now() - started) / PROGRESS_SHARE));
  }, pause);
  return { run, outcome: run.execute().finally(() => clearTimeout(timer)) };
}
