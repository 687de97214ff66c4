// Conducts one run. A method's own bookkeeping can be heavy, so it too stays off the host's thread.
import type { Outcome } from "../../src-core/frontier/result.ts";
import { canResume } from "../../src-core/frontier/resumption.ts";
import type { MethodRequest } from "../../src-core/methods/registry.ts";
import type { Model } from "../../src-core/model/model.ts";
import type { Finding, Progress, Run, RunSettings } from "../../src-core/run/run.ts";
import { type PackedFinding, packerFor, unpack } from "../project/packing.ts";
import { lineToParent } from "../threads.ts";
import { Abandonment } from "./abandonment.ts";
import { type Checkpoint, takeCheckpoints } from "./checkpointing.ts";
import { startPooledRun } from "./pooled-run.ts";
import type { SolverData } from "./solver-thread.ts";

export type RunData = MethodRequest & Pick<RunSettings, "from" | "firstKey"> & {
  model: Model;
  workers: number;
  /** On the clock of `Date.now()`, which all threads share. */
  deadline: number;
  abandonment: Int32Array;
  earlier?: { findings: PackedFinding[]; checkpoint?: Uint8Array };
};

export type RunMessage =
  | { findings: PackedFinding[] }
  | { progress: Progress }
  | { checkpoint: Checkpoint }
  /** `hasMisfit` if the checkpoint that it was given could not be used. */
  | { outcome: Outcome; state?: Uint8Array; hasMisfit: boolean }
  | { startSolver: SolverData };

const parent = lineToParent<RunData | "stop", RunMessage>();
let current: Run | undefined;

function conduct({ model, deadline, abandonment, earlier, ...request }: RunData): Run {
  // What a method changes in one go travels together, so no commit holds half of a replacement.
  const pack = packerFor(model.variables), batch: PackedFinding[] = [];
  const flush = (): void => {
    if (batch.length > 0) parent.post({ findings: batch.splice(0) });
  };
  const unpacked = ({ key, point, segment }: PackedFinding): Finding => (
    { key, point, segment: segment && unpack(segment, model.variables) }
  );
  const memory: Pick<RunSettings, "keepsCheckpoints" | "earlier"> = {
    keepsCheckpoints: true,
    earlier: earlier && { ...earlier, findings: earlier.findings.map(unpacked) },
  };
  const { run, outcome } = startPooledRun(model, {
    ...request,
    ...memory,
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
  const stopTaking = takeCheckpoints(run, (checkpoint) => {
    flush();
    parent.post({ checkpoint });
  });
  outcome.then((outcome) => {
    stopTaking();
    flush();
    const state = canResume(outcome) ? run.checkpoint() : undefined;
    parent.post({ outcome, state, hasMisfit: run.hasMisfit });
  });
  return run;
}

parent.listen((message) => message === "stop" ? current?.stop() : current = conduct(message));
