import type {
  Answer,
  Oracle,
  Query,
  Subproblem,
  SweepOf,
  SweptOf,
} from "../../src-core/oracle/oracle.ts";
import type { Solvers } from "../../src-core/run/engine.ts";
import type { Abandonment } from "./abandonment.ts";
import type { Loss, Reply, SolverData, SolverReply, SolverRequest, Work } from "./solver-thread.ts";

/** A query that costs this many threads would cost the next one too. */
const MOST_ATTEMPTS = 3;

export type Order = Pick<Query, "seconds" | "onSolution"> & { work: Work };

type Job = PromiseWithResolvers<Reply> & Pick<Query, "onSolution"> & {
  request: SolverRequest;
  attempts: number;
};

type Solver = { readonly port: MessagePort; job?: Job };

export type Threads = { readonly abandonment: Abandonment; start(data: SolverData): void };

export function pooledSolvers(workers: number, { abandonment, start }: Threads): Solvers {
  const createPool = <Task>(problem: SolverData["problem"]): SolverPool<Task> =>
    new SolverPool(problem, workers, abandonment, start);
  return { createOracle: createPool, createFloatOracle: createPool };
}

/** An oracle whose queries are answered elsewhere, and so travel as plain data. */
export abstract class Executor<Task> implements Oracle<Task> {
  abstract readonly concurrency: number;
  abstract submit(order: Order): Promise<Reply>;
  abstract close(): void;

  solve(query: Query<Task>): Promise<Answer> {
    return this.submit(toOrder(query, false)) as Promise<Answer>;
  }

  sweep(query: Query<SweepOf<Task>>): Promise<Answer | SweptOf<Task>> {
    return this.submit(toOrder(query, true)) as Promise<Answer | SweptOf<Task>>;
  }
}

function toOrder({ seconds, onSolution, ...query }: Query<unknown>, isSweep: boolean): Order {
  const work = { ...query, isSweep, streamsSolutions: onSolution !== undefined };
  return { work, seconds, onSolution };
}

/** An oracle over solver threads, which it asks for when it has work for them or has lost one. */
export class SolverPool<Task = Subproblem> extends Executor<Task> {
  readonly #solvers = new Map<number, Solver>();
  readonly #queue: Job[] = [];
  readonly #losses = new BroadcastChannel(`solver-losses-${crypto.randomUUID()}`);
  #nextThreadId = 0;

  constructor(
    private readonly problem: SolverData["problem"],
    readonly concurrency: number,
    private readonly abandonment: Abandonment,
    private readonly startSolver: (data: SolverData) => void,
  ) {
    super();
    this.#losses.onmessage = ({ data }) => this.#lose(data);
  }

  submit({ work, seconds, onSolution }: Order, withdrawal?: Abandonment): Promise<Reply> {
    // A deadline, because time in the queue and a thread's start-up count too.
    const deadline = Date.now() + 1000 * seconds;
    const request = { ...work, deadline, withdrawal: withdrawal?.cell };
    const job = { ...Promise.withResolvers<Reply>(), request, onSolution, attempts: 0 };
    this.#queue.push(job);
    this.#assign();
    return job.promise;
  }

  close(): void {
    this.abandonment.declare();
    this.#losses.close();
    for (const { port } of this.#solvers.values()) port.close();
    this.#solvers.clear();
    this.#queue.length = 0;
  }

  #assign(): void {
    while (this.#queue.length > 0) {
      const idle = this.#solvers.values().find(({ job }) => !job);
      if (!idle && this.#solvers.size >= this.concurrency) return;
      const solver = idle ?? this.#connect();
      solver.job = this.#queue.shift();
      solver.port.postMessage(solver.job?.request);
    }
  }

  #connect(): Solver {
    const { port1: port, port2 } = new MessageChannel();
    const threadId = this.#nextThreadId++, solver: Solver = { port };
    this.#solvers.set(threadId, solver);
    port.onmessage = ({ data: reply }: MessageEvent<SolverReply>) => {
      if (!this.#solvers.has(threadId)) return;
      if ("solution" in reply) return solver.job?.onSolution?.(reply.solution);
      solver.job?.resolve(reply.answer);
      solver.job = undefined;
      this.#assign();
    };
    this.startSolver({
      problem: this.problem,
      abandonment: this.abandonment.cell,
      port: port2,
      lossChannel: this.#losses.name,
      threadId,
    });
    return solver;
  }

  #lose({ threadId, cause }: Loss): void {
    const { port, job } = this.#solvers.get(threadId) ?? {};
    this.#solvers.delete(threadId);
    port?.close();
    if (job && ++job.attempts < MOST_ATTEMPTS) this.#queue.unshift(job);
    else job?.reject(new Error(`${MOST_ATTEMPTS} solver threads failed on one region: ${cause}`));
    this.#assign();
  }
}
