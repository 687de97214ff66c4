// Conducts one run. A method's own bookkeeping can be heavy, so it too stays off the host's thread.
import type { Outcome } from "../../src-core/frontier/result.ts";
import type { MethodRequest } from "../../src-core/methods/registry.ts";
import type { Model } from "../../src-core/model/model.ts";
import type { Finding, Progress, Run } from "../../src-core/run/run.ts";
import { lineToParent } from "../threads.ts";
import { Abandonment } from "./abandonment.ts";
import { startPooledRun } from "./pooled-run.ts";
import type { SolverData } from "./solver-thread.ts";

export type RunData = MethodRequest & {
  model: Model;
  workers: number;
  /** On the clock of `Date.now()`, which all threads share. */
  deadline: number;
  abandonment: Int32Array;
};

export type RunMessage =
  | { finding: Finding }
  | { progress: Progress }
  | { outcome: Outcome }
  | { startSolver: SolverData };

const parent = lineToParent<RunData | "stop", RunMessage>();
let current: Run | undefined;

function conduct({ model, deadline, abandonment, ...request }: RunData): Run {
  const { run, outcome } = startPooledRun(model, {
    ...request,
    timeLimit: (deadline - Date.now()) / 1000,
  }, {
    abandonment: new Abandonment(abandonment),
    start: (data) => parent.post({ startSolver: data }, [data.port]),
  }, {
    onFinding: (finding) => parent.post({ finding }),
    onProgress: (progress) => parent.post({ progress }),
  });
  outcome.then((outcome) => parent.post({ outcome }));
  return run;
}

parent.listen((message) => message === "stop" ? current?.stop() : current = conduct(message));
