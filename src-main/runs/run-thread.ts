// Conducts one run. A method's own bookkeeping can be heavy, so it too stays off the host's thread.
import type { Outcome } from "../../src-core/frontier/result.ts";
import type { MethodRequest } from "../../src-core/methods/registry.ts";
import type { Model } from "../../src-core/model/model.ts";
import type { Progress, Run, RunSettings } from "../../src-core/run/run.ts";
import { type PackedFinding, packerFor } from "../project/packing.ts";
import { lineToParent } from "../threads.ts";
import { Abandonment } from "./abandonment.ts";
import { startPooledRun } from "./pooled-run.ts";
import type { SolverData } from "./solver-thread.ts";

export type RunData = MethodRequest & Pick<RunSettings, "from"> & {
  model: Model;
  workers: number;
  /** On the clock of `Date.now()`, which all threads share. */
  deadline: number;
  abandonment: Int32Array;
};

export type RunMessage =
  | { findings: PackedFinding[] }
  | { progress: Progress }
  | { outcome: Outcome }
  | { startSolver: SolverData };

const parent = lineToParent<RunData | "stop", RunMessage>();
let current: Run | undefined;

function conduct({ model, deadline, abandonment, ...request }: RunData): Run {
  // What a method changes in one go travels together, so no commit holds half of a replacement.
  const pack = packerFor(model.variables), batch: PackedFinding[] = [];
  const flush = (): void => {
    if (batch.length > 0) parent.post({ findings: batch.splice(0) });
  };
  const { run, outcome } = startPooledRun(model, {
    ...request,
    timeLimit: (deadline - Date.now()) / 1000,
  }, {
    abandonment: new Abandonment(abandonment),
    start: (data) => parent.post({ startSolver: data }, [data.port]),
  }, {
    onFinding: (finding) => {
      if (batch.push(pack(finding)) === 1) queueMicrotask(flush);
    },
    onProgress: (progress) => {
      // An enclosure must not arrive before the points that it rests on.
      flush();
      parent.post({ progress });
    },
  });
  outcome.then((outcome) => {
    flush();
    parent.post({ outcome });
  });
  return run;
}

parent.listen((message) => message === "stop" ? current?.stop() : current = conduct(message));
