// A run on its own thread, with its findings committed to the project as they arrive.
import { availableParallelism } from "node:os";
import {
  type Afresh,
  type Enclosure,
  type Outcome,
  type Region,
  type Resumption,
  type StopReason,
  unfinishedOutcome,
} from "../../src-core/frontier/result.ts";
import { InputError, messageOf } from "../../src-core/input-error.ts";
import type { AnyMethod } from "../../src-core/methods/method.ts";
import { chooseMethod } from "../../src-core/methods/registry.ts";
import type { Progress, RunSettings, Standing } from "../../src-core/run/run.ts";
import type { PackedFinding } from "../project/packing.ts";
import type { Project } from "../project/project.ts";
import type { Revision } from "../project/revisions.ts";
import type { Aim } from "../project/runs.ts";
import { startThread, type Thread } from "../threads.ts";
import type { Checkpoint } from "./checkpointing.ts";
import { givesEnclosure, startingPoint } from "./continuation.ts";
import { firmer, type Past, pastOf, requestOf, withPast } from "./resumption.ts";
import type { RunRequest } from "./run-request.ts";
import type { RunData, RunMessage } from "./run-thread.ts";
import { SolverThreads } from "./solver-threads.ts";

export type RunListener = {
  /** Called once the findings are safe in the project, never before. */
  onCommit?(findings: PackedFinding[], enclosure: Enclosure | undefined): void;
  onProgress?(progress: Progress): void;
  /** A resumed run has to prove everything again. */
  onAfresh?(cause: Afresh): void;
};

export type RecordedRequest = RunRequest & {
  /** The run whose enclosure a new run goes on from. */
  fromRunId?: number;
  /** The run to go on with. It keeps its model, method, options and box. */
  resumeRunId?: number;
  revision?: Revision;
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
  /** The keys of an earlier enclosure's points, which stand in for those yet to be reported. */
  #inherited: number[] = [];
  #past?: Past;
  #sitting = 0;
  #subject?: string;
  #standing?: Standing;
  /** It waits for the next commit, like the findings. */
  #checkpoint?: Checkpoint;
  #solves = 0;
  #over = false;

  /** @throws {InputError} if the method does not fit, or the project cannot be written. */
  constructor(
    private readonly project: Project,
    {
      workers = availableParallelism(),
      timeLimit = Infinity,
      fromRunId,
      resumeRunId,
      revision = resumeRunId === undefined
        ? project.revisions.latest()
        : project.revisions.get(project.runs.get(resumeRunId).revisionId),
      ...asked
    }: RecordedRequest,
    private readonly listener: RunListener = {},
  ) {
    const { model } = revision;
    const earlier = fromRunId === undefined ? undefined : project.runs.get(fromRunId);
    const sameMethod = earlier?.outcome.enclosure && earlier.revisionId === revision.id;
    const request = resumeRunId === undefined
      ? { ...asked, method: asked.method ?? (sameMethod ? earlier.method : undefined) }
      : { ...asked, ...requestOf(project, resumeRunId, asked.epsilon) };
    const { method, options } = chooseMethod(model, request);
    const from = earlier && startingPoint(project, earlier.id, method);
    [this.encloses, this.box] = [givesEnclosure(method), request.box];
    this.#objectiveCount = model.objectives.length;
    this.id = project.write(() => {
      const aim = { epsilon: request.epsilon, box: request.box };
      if (resumeRunId !== undefined) return this.#reopen(resumeRunId, method, aim);
      const id = project.runs.begin(revision, method.name, options, aim);
      if (from) this.#inherit(id, from);
      return id;
    });
    if (this.resumed?.afresh) listener.onAfresh?.(this.resumed.afresh);

    const deadline = this.#startedAt + 1000 * timeLimit;
    const data: RunData = {
      ...request,
      from: from ?? this.#past?.from,
      earlier: this.#past?.earlier,
      firstKey: this.#past && this.#inherited.reduce((most, key) => Math.max(most, key + 1), 0),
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

  get resumed(): Resumption | undefined {
    return this.#past?.resumed;
  }

  stop(): void {
    if (this.#over) return;
    this.#thread.post("stop");
    this.#giveUpAfter(PATIENCE_MS.stop, "stopped");
  }

  /** So that the new run is never less than the old, however early it ends. */
  #inherit(id: number, { enclosure, points }: NonNullable<RunSettings["from"]>): void {
    const findings = points.map((point, i) => ({ key: FIRST_INHERITED_KEY + i, point }));
    [this.#enclosure, this.#inherited] = [enclosure, findings.map(({ key }) => key)];
    this.project.runs.record(id, findings, this.#unfinished("interrupted"));
  }

  #reopen(id: number, method: AnyMethod, aim: Aim): number {
    const { runs } = this.project, past = this.#past = pastOf(this.project, id, method);
    [this.#enclosure, this.#inherited, this.#standing] = [past.enclosure, past.keys, past.standing];
    this.#sitting = runs.reopen(id, aim);
    runs.record(id, [], this.#unfinished("interrupted"));
    return id;
  }

  /** The run's own account, with the points reported so far, replaces what it inherited. */
  #adopt(enclosure: Enclosure | undefined): void {
    this.#enclosure = enclosure;
    for (const key of this.#inherited.splice(0)) this.#pending.set(key, { key, point: null });
  }

  #receive(message: RunMessage): void {
    if (this.#over) return;
    if ("findings" in message) {
      for (const finding of message.findings) this.#pending.set(finding.key, finding);
    } else if ("outcome" in message) {
      const { outcome, state, hasMisfit } = message;
      if (hasMisfit && this.#past) {
        this.#past.resumed.afresh = "damaged";
        this.listener.onAfresh?.("damaged");
      }
      this.#checkpoint = { state };
      this.#adopt(outcome.enclosure);
      this.#finish(this.#past ? withPast(outcome, this.#past) : outcome);
    } else if ("checkpoint" in message) {
      const { standing } = this.#checkpoint = message.checkpoint;
      if (standing) this.#standing = firmer(this.#past, standing, this.#solves);
      this.#commit();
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
      this.project.write(() => this.#store(findings, outcome));
    } catch (error) {
      this.#ending.reject(error);
      return this.#release();
    }
    this.listener.onCommit?.(findings, outcome.enclosure);
  }

  #store(findings: readonly PackedFinding[], outcome: Outcome): void {
    const { id, project } = this, { checkpoints } = project.runs, checkpoint = this.#checkpoint;
    if (project.runs.sitting(id) !== this.#sitting) {
      throw new InputError("this search is being continued elsewhere");
    }
    project.record(id, findings, outcome);
    this.#checkpoint = undefined;
    if (checkpoint?.state) {
      checkpoints.put(id, this.#subject ??= checkpoints.subjectOf(id), checkpoint.state);
    } else if (checkpoint) checkpoints.remove(id);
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
    const outcome = {
      ...unfinishedOutcome(this.#objectiveCount, reason, stats),
      ...this.#standing,
      ...this.#past && { resumed: this.#past.resumed },
    };
    const [enclosure, box] = [this.#enclosure, this.box];
    return enclosure ? { ...outcome, openRegions: [], enclosure, box } : outcome;
  }

  #seconds(): number {
    return (Date.now() - this.#startedAt) / 1000;
  }
}
