// A run on its own thread, with its findings committed to the project as they arrive.
import { availableParallelism } from "node:os";
import {
  type Enclosure,
  type Outcome,
  type Region,
  type StopReason,
  unfinishedOutcome,
} from "../../src-core/frontier/result.ts";
import { messageOf } from "../../src-core/input-error.ts";
import { chooseMethod } from "../../src-core/methods/registry.ts";
import type { Progress, RunSettings } from "../../src-core/run/run.ts";
import type { PackedFinding } from "../project/packing.ts";
import type { Project } from "../project/project.ts";
import type { Revision } from "../project/revisions.ts";
import { startThread, type Thread } from "../threads.ts";
import { givesEnclosure, startingPoint } from "./continuation.ts";
import type { RunRequest } from "./run-request.ts";
import type { RunData, RunMessage } from "./run-thread.ts";
import { SolverThreads } from "./solver-threads.ts";

export type RunListener = {
  /** Called once the findings are safe in the project, never before. */
  onCommit?(findings: PackedFinding[], enclosure: Enclosure | undefined): void;
  onProgress?(progress: Progress): void;
};

/** Findings that arrive within this time share a transaction. */
const COMMIT_MS = 80;
/** How long the thread has to give its own account, after Stop and after the time limit. */
const PATIENCE_MS = { stop: 600, deadline: 1200 };
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** Far above any key that a run gives out. */
const FIRST_INHERITED_KEY = 2 ** 40;

type Timer = ReturnType<typeof setTimeout>;

export class RecordedRun {
  readonly id: number;
  readonly encloses: boolean;
  readonly box?: Region;
  readonly #ending = Promise.withResolvers<void>();
  readonly #startedAt = Date.now();
  readonly #pending = new Map<number, PackedFinding>();
  readonly #timers: Timer[] = [];
  readonly #objectiveCount: number;
  readonly #thread: Thread<RunMessage, RunData | "stop">;
  readonly #solvers = new SolverThreads();
  #enclosure?: Enclosure;
  /** How many points of an earlier run stand in for those that this one has yet to report. */
  #inherited = 0;
  #solves = 0;
  #over = false;

  /** @throws {InputError} if the method does not fit, or the project cannot be written. */
  constructor(
    private readonly project: Project,
    {
      workers = availableParallelism(),
      timeLimit = Infinity,
      fromRunId,
      revision = project.revisions.latest(),
      ...asked
    }: RunRequest & {
      fromRunId?: number;
      revision?: Revision;
    },
    private readonly listener: RunListener = {},
  ) {
    const { model } = revision;
    const earlier = fromRunId === undefined ? undefined : project.runs.get(fromRunId);
    const sameMethod = earlier?.outcome.enclosure && earlier.revisionId === revision.id;
    const request = { ...asked, method: asked.method ?? (sameMethod ? earlier.method : undefined) };
    const { method, options } = chooseMethod(model, request);
    const from = earlier && startingPoint(project, earlier.id, method);
    [this.encloses, this.box] = [givesEnclosure(method), request.box];
    this.#objectiveCount = model.objectives.length;
    this.id = project.write(() => {
      const id = project.runs.begin(revision, method.name, options);
      if (from) this.#inherit(id, from);
      return id;
    });

    const deadline = this.#startedAt + 1000 * timeLimit;
    const data: RunData = {
      ...request,
      from,
      model,
      workers,
      deadline,
      abandonment: this.#solvers.abandonment.cell,
    };
    this.#thread = startThread("runs/run-thread");
    this.#thread.listen((message) => this.#receive(message));
    this.#thread.onFailure((error) => this.#crash(error));
    this.#thread.post(data);
    // Beside an enclosure, points wait for the next one, so that the two are stored as they belong.
    const isDue = (): boolean => this.#pending.size > 0 && !this.#enclosure;
    this.#timers.push(setInterval(() => isDue() && this.#commit(), COMMIT_MS));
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

  /** So that the new run is never less than the old, however early it ends. */
  #inherit(id: number, { enclosure, points }: NonNullable<RunSettings["from"]>): void {
    [this.#enclosure, this.#inherited] = [enclosure, points.length];
    const findings = points.map((point, i) => ({ key: FIRST_INHERITED_KEY + i, point }));
    this.project.runs.record(id, findings, this.#unfinished("interrupted"));
  }

  /** The run's own account, with the points reported so far, replaces what it inherited. */
  #adopt(enclosure: Enclosure | undefined): void {
    this.#enclosure = enclosure;
    while (this.#inherited > 0) {
      const key = FIRST_INHERITED_KEY + --this.#inherited;
      this.#pending.set(key, { key, point: null });
    }
  }

  #receive(message: RunMessage): void {
    if (this.#over) return;
    if ("findings" in message) {
      for (const finding of message.findings) this.#pending.set(finding.key, finding);
    } else if ("outcome" in message) {
      this.#adopt(message.outcome.enclosure);
      this.#finish(message.outcome);
    } else if ("startSolver" in message) this.#solvers.start(message.startSolver);
    else {
      this.#solves = message.progress.solves;
      this.listener.onProgress?.(message.progress);
      if (!message.progress.enclosure) return;
      this.#adopt(message.progress.enclosure);
      this.#commit();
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
    this.listener.onCommit?.(findings, outcome.enclosure);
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
    this.#giveUp("solver-fault", messageOf(error));
  }

  /** Ends a run that gave no account of its own. */
  #giveUp(reason: StopReason, detail?: string): void {
    // These belong to an enclosure that never arrived.
    if (this.#enclosure) this.#pending.clear();
    this.#finish({ ...this.#unfinished(reason), detail });
  }

  #release(): void {
    this.#over = true;
    this.#timers.forEach(clearTimeout);
    this.#solvers.close();
    this.#thread.terminate();
  }

  #giveUpAfter(ms: number, reason: StopReason): void {
    if (ms > LONGEST_TIMER_MS) return;
    this.#timers.push(setTimeout(() => this.#giveUp(reason), ms));
  }

  #unfinished(reason: StopReason): Outcome {
    const stats = { solves: this.#solves, seconds: this.#seconds() };
    const outcome = unfinishedOutcome(this.#objectiveCount, reason, stats);
    const [enclosure, box] = [this.#enclosure, this.box];
    return enclosure ? { ...outcome, openRegions: [], enclosure, box } : outcome;
  }

  #seconds(): number {
    return (Date.now() - this.#startedAt) / 1000;
  }
}
