import type { Outcome } from "../../src-core/frontier/result.ts";
import { chooseMethod } from "../../src-core/methods/registry.ts";
import type { Model } from "../../src-core/model/model.ts";
import { type Finding, type Progress as RunProgress, Run } from "../../src-core/run/run.ts";
import { RunQueue, whyNotQueued } from "../queue/run-queue.ts";
import type { QueueStatus } from "../queue/status.ts";
import type { RunRequest } from "./run-request.ts";
import { pooledSolvers, type Threads } from "./solver-pool.ts";

export type Progress = RunProgress & { queue?: QueueStatus };

export type RunObserver = {
  onFinding(finding: Finding): void;
  onProgress(progress: Progress): void;
};

/** The pauses double from the first to the usual, so that a first enclosure shows at once. */
const PROGRESS_MS = { first: 50, usual: 200 };
/** Listing very many open regions is slow, so it gets at most this share of the time. */
const PROGRESS_SHARE = 0.03;

/** Conducts a run on the calling thread, with its solves on others or on a queue. */
export function startPooledRun(
  model: Model,
  { workers, queue: setting, ...request }: RunRequest & { workers: number },
  threads: Threads,
  { onFinding, onProgress }: RunObserver,
): { run: Run; outcome: Promise<Outcome> } {
  const refusal = setting && whyNotQueued(model, chooseMethod(model, request).method);
  const queue = setting && !refusal ? new RunQueue(setting) : undefined;
  const solvers = queue?.solvers ?? pooledSolvers(workers, threads);
  const run = new Run(model, { ...request, ...solvers }, onFinding);
  let pause = PROGRESS_MS.first;
  let timer = setTimeout(function tell(): void {
    const started = performance.now();
    const status = refusal ? { text: refusal, isWarning: true } : queue?.status;
    onProgress({ ...run.progress(), ...status && { queue: status } });
    pause = Math.min(PROGRESS_MS.usual, 2 * pause);
    timer = setTimeout(tell, Math.max(pause, (performance.now() - started) / PROGRESS_SHARE));
  }, pause);
  const outcome = run.execute().finally(() => {
    clearTimeout(timer);
    return queue?.close();
  });
  return { run, outcome };
}
