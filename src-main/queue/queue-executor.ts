// An oracle over the workers of a queue. Only a well-formed answer settles a query: a job that is
// lost in any way is sent again, and one that is lost too often fails, which leaves its region open.
import { messageOf } from "../../src-core/input-error.ts";
import { Executor, type Order } from "../runs/solver-pool.ts";
import type { Reply, SolverData } from "../runs/solver-thread.ts";
import { QueueAddress, type QueueSetting } from "./address.ts";
import { TIMES_MS } from "./protocol.ts";
import { type Message, readAnswer } from "./replies.ts";
import { refusalText, type Roster } from "./roster.ts";
import { RunLine, type Ticket } from "./run-line.ts";
import type { QueueStatus } from "./status.ts";
import { keepBeating, tryFor } from "./timing.ts";

const MOST_LOSSES = 5;
/** A finished job is gone before its reply is read, so a missing one gets this many beats. */
const BEATS_UNTIL_LOST = 3;
const BEATS_UNTIL_SILENT = 10;

type Job = Ticket & Order & PromiseWithResolvers<Reply> & {
  /** On the clock of `performance.now()`. */
  deadline: number;
  losses: number;
  /** Undefined until Redis has taken this attempt, or refused it. */
  beatsMissing?: number;
  refusal?: string;
};

export class QueueExecutor<Task> extends Executor<Task> {
  readonly #jobs = new Map<number, Job>();
  readonly #stopBeating: () => void;
  readonly #watchdog: ReturnType<typeof setInterval>;
  #nextQuery = 0;
  #roster: Roster = { workers: 0, threads: 0, refused: [] };
  /** Counted, not timed, so that a computer that wakes from sleep does not give up at once. */
  #beatsSince = { redis: 0, worker: 0 };
  #redisError?: string;
  #closing?: Promise<void>;

  private constructor(
    private readonly address: QueueAddress,
    private readonly line: RunLine,
    private readonly problem: SolverData["problem"],
    private readonly patienceMs: number,
  ) {
    super();
    line.listen((message) => this.#receive(message));
    this.#stopBeating = keepBeating(() => this.#beat(), (error) => this.#note(error));
    this.#watchdog = setInterval(() => this.#watch(), TIMES_MS.beat);
  }

  /** @throws {InputError} if Redis cannot be reached. */
  static async open<Task>(
    setting: QueueSetting,
    problem: SolverData["problem"],
    patienceMs: number = TIMES_MS.patience,
  ): Promise<QueueExecutor<Task>> {
    const address = new QueueAddress(setting), line = await RunLine.open(address, problem);
    const executor = new QueueExecutor<Task>(address, line, problem, patienceMs);
    // Methods plan by the number of workers, so it is worth a short wait.
    await tryFor(TIMES_MS.lock, [executor.#beat()]);
    return executor;
  }

  get concurrency(): number {
    return Math.max(1, this.#roster.threads);
  }

  get status(): QueueStatus {
    const trouble = this.#trouble(), { workers, threads } = this.#roster;
    const count = (amount: number, noun: string): string =>
      `${amount} ${noun}${amount === 1 ? "" : "s"}`;
    if (trouble) return { text: `waiting, since ${trouble}`, isWarning: true };
    const refusal = refusalText(this.#roster);
    return {
      text: `${count(workers, "worker")} with ${count(threads, "thread")}${refusal}`,
      isWarning: refusal !== "",
    };
  }

  submit(order: Order): Promise<Reply> {
    const job: Job = {
      ...order,
      ...Promise.withResolvers<Reply>(),
      query: this.#nextQuery++,
      attempt: 0,
      deadline: performance.now() + 1000 * order.seconds,
      losses: 0,
    };
    this.#jobs.set(job.query, job);
    this.#send(job);
    return job.promise;
  }

  /** Resolves once the workers can know of it. */
  close(): Promise<void> {
    this.#stopBeating();
    clearInterval(this.#watchdog);
    this.#closing ??= this.line.close([...this.#jobs.values()]);
    this.#jobs.clear();
    return this.#closing;
  }

  async #send(job: Job): Promise<void> {
    const { query, attempt } = job;
    job.beatsMissing = job.refusal = undefined;
    try {
      // Redis may have lost the lease or the model along with the job.
      if (attempt > 0) await this.line.renew();
      const seconds = Math.max(0, job.deadline - performance.now()) / 1000;
      await this.line.add({ query, attempt }, job.work, seconds);
    } catch (error) {
      job.refusal = this.address.censor(messageOf(error));
    }
    if (job.attempt === attempt) job.beatsMissing = 0;
  }

  /** The first answer counts, whichever attempt it is from. */
  #receive({ query, attempt, news }: Message): void {
    const job = this.#jobs.get(query);
    if (!job) return;
    if ("solution" in news) {
      if (news.solution.length === this.problem.lower.length) job.onSolution?.(news.solution);
      return;
    }
    const answer = "answer" in news && readAnswer(news.answer, job.work, this.problem);
    if (answer) {
      this.#jobs.delete(query);
      return job.resolve(answer);
    }
    if (attempt !== job.attempt) return;
    if ("handedBack" in news) this.#resend(job);
    else this.#lose(job, "lost" in news ? news.lost : "a worker's answer was malformed");
  }

  #lose(job: Job, cause: string): void {
    if (++job.losses < MOST_LOSSES) return this.#resend(job);
    this.#jobs.delete(job.query);
    job.reject(new Error(`the queue lost one region ${MOST_LOSSES} times: ${cause}`));
  }

  #resend(job: Job): void {
    job.attempt++;
    this.#send(job);
  }

  async #beat(): Promise<void> {
    const [roster] = await Promise.all([
      this.line.roster(),
      this.line.renew(),
      ...this.#jobs.values().map((job) => this.#lookFor(job)),
    ]);
    [this.#roster, this.#redisError, this.#beatsSince.redis] = [roster, undefined, 0];
    if (roster.workers > 0) this.#beatsSince.worker = 0;
  }

  async #lookFor(job: Job): Promise<void> {
    const { attempt, beatsMissing } = job;
    if (beatsMissing === undefined || await this.line.holds(job)) return;
    if (job.attempt !== attempt || !this.#jobs.has(job.query)) return;
    job.beatsMissing = beatsMissing + 1;
    if (job.beatsMissing < BEATS_UNTIL_LOST) return;
    this.#lose(job, job.refusal ?? "its job vanished without an answer");
  }

  #note(error: unknown): void {
    this.#redisError = this.address.censor(messageOf(error));
  }

  #watch(): void {
    this.#beatsSince.redis++;
    const waitedMs = ++this.#beatsSince.worker * TIMES_MS.beat, trouble = this.#trouble();
    if (!trouble || waitedMs <= this.patienceMs) return;
    const error = new Error(`gave up after ${this.patienceMs / 1000} s: ${trouble}`);
    for (const job of this.#jobs.values()) job.reject(error);
  }

  #trouble(): string | undefined {
    const queue = `the queue at ${this.address.label}`;
    if (!this.line.isUp || this.#beatsSince.redis > BEATS_UNTIL_SILENT && !this.#redisError) {
      return `${queue} does not answer`;
    }
    if (this.#redisError) return `${queue} cannot be used: ${this.#redisError}`;
    if (this.#roster.workers === 0) return `${queue} has no worker${refusalText(this.#roster)}`;
  }
}
