// One run's share of Redis: its lease, its model, its jobs and the stream of replies to them.
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import type { QueueAddress } from "./address.ts";
import { connect } from "./connection.ts";
import { hashOf, type JobData, KEYS, pack, PREFIX, QUEUE_NAME, TIMES_MS } from "./protocol.ts";
import { type Message, readMessage } from "./replies.ts";
import { readRoster, type Roster } from "./roster.ts";
import { tryFor } from "./timing.ts";

const READ_BLOCK_MS = 5000;
const MOST_REPLIES_AT_ONCE = 32;
/** Less than a stopped run has to give its account. */
const TIDYING_MS = 300;

/** One attempt at one query. */
export type Ticket = Pick<JobData, "query" | "attempt">;

export class RunLine {
  readonly #run: string = crypto.randomUUID();
  readonly #model: ReturnType<typeof pack>;
  readonly #hash: string;
  readonly #queue: Queue<JobData>;
  #isClosed = false;

  private constructor(
    private readonly redis: Redis,
    /** A blocking read needs a connection to itself. */
    private readonly reader: Redis,
    problem: unknown,
  ) {
    this.#model = pack(problem);
    this.#hash = hashOf(this.#model);
    this.#queue = new Queue(QUEUE_NAME, {
      connection: redis,
      prefix: PREFIX,
      streams: { events: { maxLen: 10 } },
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
    });
    // A broken connection shows in the beats that it misses.
    this.#queue.on("error", () => {});
  }

  /** @throws {InputError} */
  static async open(address: QueueAddress, problem: unknown): Promise<RunLine> {
    const redis = await connect(address);
    try {
      return new RunLine(redis, await connect(address), problem);
    } catch (error) {
      redis.disconnect();
      throw error;
    }
  }

  /** Whether Redis is connected, though it may be slow. */
  get isUp(): boolean {
    return this.redis.status === "ready";
  }

  /** Renews the lease, and sends the model unless Redis has it. */
  async renew(): Promise<void> {
    const key = KEYS.model(this.#hash);
    const [hasModel] = await Promise.all([
      this.redis.pexpire(key, TIMES_MS.lease),
      this.redis.set(KEYS.lease(this.#run), "", "PX", TIMES_MS.lease),
    ]);
    if (!hasModel) await this.redis.set(key, this.#model, "PX", TIMES_MS.lease);
  }

  roster(): Promise<Roster> {
    return readRoster(this.redis);
  }

  /** The job's id comes from the ticket, so a command that is sent twice adds one job. */
  async add(ticket: Ticket, work: unknown, seconds: number): Promise<void> {
    await this.#queue.add("solve", {
      query: ticket.query,
      attempt: ticket.attempt,
      run: this.#run,
      model: this.#hash,
      seconds: Number.isFinite(seconds) ? seconds : null,
      work: pack(work).toString("base64"),
    }, { jobId: this.#jobId(ticket) });
  }

  /** Whether the job is waiting, or with a worker. */
  async holds(ticket: Ticket): Promise<boolean> {
    return await this.redis.exists(this.#queue.toKey(this.#jobId(ticket))) === 1;
  }

  /** Until it is closed. A reply is deleted only once it is read, so a broken line loses none. */
  async listen(onMessage: (message: Message) => void): Promise<void> {
    const key = KEYS.replies(this.#run);
    while (!this.#isClosed) {
      const streams = await this.reader
        .xreadBuffer("COUNT", MOST_REPLIES_AT_ONCE, "BLOCK", READ_BLOCK_MS, "STREAMS", key, 0)
        .catch(() => this.#pause());
      const entries = streams?.[0][1] ?? [];
      if (entries.length > 0) this.reader.xdel(key, ...entries.map(([id]) => id)).catch(() => {});
      for (const [, [, bytes]] of entries) {
        const message = readMessage(bytes);
        if (message) onMessage(message);
      }
    }
  }

  /** Without the lease, workers drop the jobs. The model may be shared, so it is left to expire. */
  async close(unanswered: readonly Ticket[]): Promise<void> {
    this.#isClosed = true;
    this.reader.disconnect();
    await tryFor(TIDYING_MS, [
      this.redis.del(KEYS.lease(this.#run), KEYS.replies(this.#run)),
      ...unanswered.map((ticket) => this.#queue.remove(this.#jobId(ticket))),
    ]);
    this.#queue.close().catch(() => {});
    this.redis.disconnect();
  }

  #jobId({ query, attempt }: Ticket): string {
    return `${this.#run}-${query}-${attempt}`;
  }

  async #pause(): Promise<undefined> {
    if (!this.#isClosed) await new Promise((resolve) => setTimeout(resolve, TIMES_MS.beat));
    return undefined;
  }
}
