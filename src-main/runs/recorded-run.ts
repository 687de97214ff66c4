// A run on its own thread, with its findings committed to the project as they arrive.
import { availableParallelism } from "node:os";
import {
  type Outcome,
  type StopReason,
  unfinishedOutcome,
} from "../../src-core/frontier/result.ts";
import { messageOf } from "../../src-core/input-error.ts";
import { chooseMethod } from "../../src-core/methods/registry.ts";
import type { Progress } from "../../src-core/run/run.ts";
import type { PackedFinding } from "../project/packing.ts";
import type { Project } from "../project/project.ts";
import { startThread, type Thread } from "../threads.ts";
import type { RunRequest } from "./run-request.ts";
import type { RunData, RunMessage } from "./run-thread.ts";
import { SolverThreads } from "./solver-threads.ts";

export type RunListener = {
  /** Called once the findings are safe in the project, never before. */
  onCommit?(findings: PackedFinding[]): void;
  onProgress?(progress: Progress): void;
};

/** Findings that arrive within this time share a transaction. */
const COMMIT_MS = 80;
/** How long the thread has to give its own account, after Stop and after the time limit. */
const PATIENCE_MS = { stop: 600, deadline: 1200 };
const LONGEST_TIMER_MS = 2 ** 31 - 1;

type Timer = ReturnType<typeof setTimeout>;

export class RecordedRun {
  readonly id: number;
  readonly #ending = Promise.withResolvers<void>();
  readonly #startedAt = Date.now();
  readonly #pending = new Map<number, PackedFinding>();
  readonly #timers: Timer[] = [];
  readonly #objectiveCount: number;
  readonly #thread: Thread<RunMessage, RunData | "stop">;
  readonly #solvers = new SolverThreads((error) => this.#crash(error));
  #solves = 0;
  #over = false;

  /** @throws {InputError} if the method does not fit, or the project cannot be written. */
  constructor(
    private readonly project: Project,
    { workers = availableParallelism(), timeLimit = Infinity, ...request }: RunRequest,
    private readonly listener: RunListener = {},
  ) {
    const revision = project.revisions.latest();
    const { model } = revision;
    const { method, options } = chooseMethod(model, request);
    this.id = project.write(() => project.runs.begin(revision, method.name, options));
    this.#objectiveCount = model.objectives.length;

    const deadline = this.#startedAt + 1000 * timeLimit;
    const data: RunData = {
      ...request,
      model,
      workers,
      deadline,
      abandonment: this.#solvers.abandonment.cell,
    };
    this.#thread = startThread("runs/run-thread");
    this.#thread.listen((message) => this.#receive(message));
    this.#thread.onFailure((error) => this.#crash(error));
    this.#thread.post(data);
    this.#timers.push(setInterval(() => this.#pending.size > 0 && this.#commit(), COMMIT_MS));
    this.#giveUpAfter(1000 * timeLimit + PATIENCE_MS.deadline, "time-limit");
  }

  /** Settles once the outcome is stored. It rejects if the run or the project failed. */
  get finished(): Promise<void> {
    return this.#ending.promise;
  }

  stop(): void {
    if (this.#over) return;
    this.#thread.post("stop");
    this.#giveUpAfter(PATIENCE_MS.stop, "stopped");
  }

  #receive(message: RunMessage): void {
    if (this.#over) return;
    if ("findings" in message) {
      for (const finding of message.findings) this.#pending.set(finding.key, finding);
    } else if ("outcome" in message) this.#finish(message.outcome);
    else if ("startSolver" in message) this.#solvers.start(message.startSolver);
    else {
      this.#solves = message.progress.solves;
      this.listener.onProgress?.(message.progress);
    }
  }

  /** The last findings and the outcome share a transaction: "complete" never lacks a point. */
  #commit(outcome: Outcome = this.#unfinished("interrupted")): void {
    const findings = [...this.#pending.values()];
    this.#pending.clear();
    try {
      this.project.record(this.id, findings, outcome);
    } catch (error) {
      this.#ending.reject(error);
      return this.#release();
    }
    this.listener.onCommit?.(findings);
  }

  #finish(outcome: Outcome): void {
    if (this.#over) return;
    this.#commit({ ...outcome, stats: { ...outcome.stats, seconds: this.#seconds() } });
    this.#release();
    this.#ending.resolve();
  }

  #crash(error: unknown): void {
    if (this.#over) return;
    this.#ending.reject(error);
    this.#finish({ ...this.#unfinished("solver-fault"), detail: messageOf(error) });
  }

  #release(): void {
    this.#over = true;
    this.#timers.forEach(clearTimeout);
    this.#solvers.close();
    this.#thread.terminate();
  }

  #giveUpAfter(ms: number, reason: StopReason): void {
    if (ms > LONGEST_TIMER_MS) return;
    this.#timers.push(setTimeout(() => this.#finish(this.#unfinished(reason)), ms));
  }

  #unfinished(reason: StopReason): Outcome {
    const stats = { solves: this.#solves, seconds: this.#seconds() };
    return unfinishedOutcome(this.#objectiveCount, reason, stats);
  }

  #seconds(): number {
    return (Date.now() - this.#startedAt) / 1000;
  }
}
