// Conducts one run. A method's own bookkeeping can be heavy, so it too stays off the host's thread.
import { parentPort, workerData } from "node:worker_threads";
import type { Outcome } from "../../src-core/frontier/result.ts";
import type { MethodRequest } from "../../src-core/methods/registry.ts";
import type { Model } from "../../src-core/model/model.ts";
import { type Finding, type Progress, Run } from "../../src-core/run/run.ts";
import { SolverPool } from "./solver-pool.ts";
import type { SolverData } from "./solver-thread.ts";
import { Abandonment } from "./abandonment.ts";

export type RunData = MethodRequest & {
  model: Model;
  workers: number;
  /** On the clock of `Date.now()`, which all threads share. */
  deadline: number;
  abandonment: Int32Array;
};

export type RunMessage = { finding: Finding } | { progress: Progress } | { outcome: Outcome } | {
  startSolver: SolverData;
};

const PROGRESS_MS = 200;

const { model, method, options, epsilon, workers, deadline, abandonment }: RunData = workerData;
const post = (message: RunMessage): void => parentPort?.postMessage(message);
const startSolver = (data: SolverData): void =>
  parentPort?.postMessage({ startSolver: data }, [data.port]);
const createPool = <Task>(problem: SolverData["problem"]): SolverPool<Task> =>
  new SolverPool(problem, workers, new Abandonment(abandonment), startSolver);

const run = new Run(model, {
  method,
  options,
  epsilon,
  timeLimit: (deadline - Date.now()) / 1000,
  createOracle: createPool,
  createFloatOracle: createPool,
}, (finding) => post({ finding }));

parentPort?.on("message", () => run.stop());
const timer = setInterval(() => post({ progress: run.progress() }), PROGRESS_MS);
run.execute().then((outcome) => {
  clearInterval(timer);
  post({ outcome });
});
