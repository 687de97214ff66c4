// Takes jobs from a queue. This thread only talks to Redis, so no solve keeps it from renewing locks.
import { Buffer } from "node:buffer";
import { Worker } from "bullmq";
import type { Redis } from "ioredis";
import { InputError, messageOf } from "../../src-core/input-error.ts";
import type { Work } from "../runs/solver-thread.ts";
import type { QueueAddress } from "./address.ts";
import { connect } from "./connection.ts";
import { Leases } from "./leases.ts";
import { JOB, type JobData, KEYS, pack, PREFIX, QUEUE_NAME, TIMES_MS, unpack } from "./protocol.ts";
import type { News } from "./replies.ts";
import { enrol, resign } from "./roster.ts";
import { keepBeating, tryFor } from "./timing.ts";
import { WarmSolvers } from "./warm-solvers.ts";

const LEAVING_MS = 2000;

export class QueueWorker {
  readonly #id: string = crypto.randomUUID();
  readonly #worker: Worker;
  readonly #leases: Leases;
  readonly #solvers: WarmSolvers;
  readonly #stopBeating: () => void;
  /** Ends the solves once Redis has been away for longer than a run waits. */
  #givingUp?: ReturnType<typeof setTimeout>;
  #lastComplaint = "";
  #isLeaving = false;

  private constructor(
    private readonly address: QueueAddress,
    private readonly redis: Redis,
    private readonly threads: number,
    private readonly log: (line: string) => void,
  ) {
    this.#leases = new Leases(redis, log);
    this.#solvers = new WarmSolvers(redis, threads);
    this.#worker = new Worker(QUEUE_NAME, ({ data }) => this.#process(JOB.parse(data)), {
      connection: redis,
      prefix: PREFIX,
      concurrency: threads,
      lockDuration: TIMES_MS.lock,
      lockRenewTime: TIMES_MS.lock / 3,
      stalledInterval: TIMES_MS.beat,
      runRetryDelay: TIMES_MS.beat,
      // A stalled job fails, and its run sends it again: only the run counts a region's losses.
      maxStalledCount: 0,
    });
    this.#worker.on("failed", (job, error) => this.#reportLoss(job?.data, error));
    this.#worker.on("error", (error) => this.#complain(error));
    redis.on("reconnecting", () => this.#loseRedis()).on("ready", () => this.#regainRedis());
    this.#stopBeating = keepBeating(() => this.#beat(), (error) => this.#complain(error));
  }

  /** Resolves once runs can see it. @throws {InputError} if Redis cannot be used. */
  static async start(
    address: QueueAddress,
    threads: number,
    log: (line: string) => void,
  ): Promise<QueueWorker> {
    const worker = new QueueWorker(address, await connect(address), threads, log);
    try {
      await Promise.all([worker.#worker.waitUntilReady(), worker.#beat()]);
      return worker;
    } catch (error) {
      await worker.leave();
      const cause = address.censor(messageOf(error));
      throw new InputError(`the queue at ${address.label} cannot be used: ${cause}`);
    }
  }

  /** Hands its jobs back, so that others take them at once. */
  async leave(): Promise<void> {
    this.#isLeaving = true;
    this.#stopBeating();
    const closing = this.#worker.close();
    this.#leases.dropAll();
    await tryFor(LEAVING_MS, [closing, resign(this.redis, this.#id)]);
    clearTimeout(this.#givingUp);
    this.#solvers.close();
    this.redis.disconnect();
  }

  async #beat(): Promise<void> {
    this.#solvers.prune();
    await Promise.all([enrol(this.redis, this.#id, this.threads), this.#leases.review()]);
  }

  async #process(job: JobData): Promise<void> {
    const ending = await this.#leases.follow(job.run);
    if (!ending) return;
    const answer = !this.#isLeaving && await this.#solvers.solve(job, {
      work: unpack(Buffer.from(job.work, "base64")) as Work,
      seconds: job.seconds ?? Infinity,
      onSolution: (solution) => this.#reply(job, { solution }).catch(() => {}),
    }, ending);
    // A solve that was cut short says that its time is up, which the run would believe.
    if (answer && !ending.isDeclared()) await this.#reply(job, { answer });
    else if (this.#isLeaving) await this.#reply(job, { handedBack: true });
  }

  async #reply({ run, query, attempt }: JobData, news: News): Promise<void> {
    const key = KEYS.replies(run);
    await Promise.all([
      this.redis.xadd(key, "*", "message", pack({ query, attempt, news })),
      this.redis.pexpire(key, TIMES_MS.lease),
    ]);
  }

  /** The run would find out by itself, but later, and without the cause. */
  #reportLoss(data: unknown, error: Error): void {
    const job = JOB.safeParse(data).data;
    const cause = /stalled/.test(error.message) ? "its worker fell silent" : error.message;
    const lost = job ? this.address.censor(cause) : "it was malformed";
    this.log(`A job was lost: ${lost}.`);
    if (job) this.#reply(job, { lost }).catch(() => {});
  }

  #loseRedis(): void {
    if (this.#givingUp !== undefined) return;
    this.log(`The queue at ${this.address.label} does not answer. Waiting for it.`);
    this.#givingUp = setTimeout(() => this.#leases.dropAll(), TIMES_MS.patience);
  }

  #regainRedis(): void {
    if (this.#givingUp !== undefined) this.log("The queue answers again.");
    clearTimeout(this.#givingUp);
    this.#givingUp = undefined;
  }

  #complain(error: unknown): void {
    const complaint = this.address.censor(messageOf(error));
    if (this.#isLeaving || complaint === this.#lastComplaint) return;
    this.log(`Redis: ${this.#lastComplaint = complaint}`);
  }
}
