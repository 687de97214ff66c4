// A worker's solver threads, kept from job to job with the model that they have loaded.
import type { Redis } from "ioredis";
import type { Abandonment } from "../runs/abandonment.ts";
import { type Order, SolverPool } from "../runs/solver-pool.ts";
import type { Reply, SolverData } from "../runs/solver-thread.ts";
import { SolverThreads } from "../runs/solver-threads.ts";
import { hashOf, type JobData, KEYS, unpack } from "./protocol.ts";

const IDLE = { ms: 60_000, mostPools: 3 };

type Warm = {
  readonly hash: string;
  /** The only run that it may serve. The solver for a front keeps the scales of its first sweep. */
  readonly run?: string;
  readonly problem: SolverData["problem"];
  readonly threads: SolverThreads;
  readonly pool: SolverPool;
  users: number;
  lastUsed: number;
};

export class WarmSolvers {
  readonly #all = new Set<Warm>();
  readonly #fetching = new Map<string, Promise<SolverData["problem"]>>();

  constructor(private readonly redis: Redis, private readonly threadCount: number) {}

  async solve(job: JobData, order: Order, withdrawal: Abandonment): Promise<Reply> {
    const warm = this.#find(job) ?? this.#start(job, await this.#problem(job.model));
    warm.users++;
    try {
      return await warm.pool.submit(order, withdrawal);
    } finally {
      warm.users--;
      warm.lastUsed = performance.now();
    }
  }

  /** Ends the threads of the models that have been idle longest. */
  prune(): void {
    const idle = [...this.#all].filter(({ users }) => users === 0);
    idle.sort((a, b) => b.lastUsed - a.lastUsed).forEach((warm, rank) => {
      if (rank >= IDLE.mostPools || performance.now() - warm.lastUsed > IDLE.ms) this.#end(warm);
    });
  }

  close(): void {
    for (const warm of this.#all) this.#end(warm);
  }

  #find({ model, run }: JobData): Warm | undefined {
    return this.#all.values().find((warm) => warm.hash === model && (warm.run ?? run) === run);
  }

  #start(job: JobData, problem: SolverData["problem"]): Warm {
    // Another job may have waited for the same model.
    const started = this.#find(job);
    if (started) return started;
    const threads = new SolverThreads(), run = "integer" in problem ? job.run : undefined;
    const pool = new SolverPool(problem, this.threadCount, threads.abandonment, threads.start);
    const warm = { hash: job.model, run, problem, threads, pool, users: 0, lastUsed: 0 };
    this.#all.add(warm);
    return warm;
  }

  #problem(hash: string): Promise<SolverData["problem"]> {
    const known = this.#all.values().find((warm) => warm.hash === hash);
    if (known) return Promise.resolve(known.problem);
    const fetching = this.#fetching.get(hash) ??
      this.#fetch(hash).finally(() => this.#fetching.delete(hash));
    this.#fetching.set(hash, fetching);
    return fetching;
  }

  async #fetch(hash: string): Promise<SolverData["problem"]> {
    const bytes = await this.redis.getBuffer(KEYS.model(hash));
    if (bytes && hashOf(bytes) === hash) return unpack(bytes) as SolverData["problem"];
    // The run sends a model again if it is missing.
    if (bytes) await this.redis.del(KEYS.model(hash));
    throw new Error(`its model was ${bytes ? "damaged" : "missing"} in Redis`);
  }

  #end(warm: Warm): void {
    this.#all.delete(warm);
    warm.pool.close();
    warm.threads.close();
  }
}
