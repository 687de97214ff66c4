import type {
  Answer,
  Oracle,
  Query,
  Subproblem,
  SweepOf,
  SweptOf,
} from "../../src-core/oracle/oracle.ts";
import type { Solvers } from "../../src-core/run/engine.ts";
import type { Reply, SolverData, SolverReply, SolverRequest } from "./solver-thread.ts";
import type { Abandonment } from "./abandonment.ts";

type Job = PromiseWithResolvers<Reply> & Pick<Query, "onSolution"> & {
  request: SolverRequest;
};

export type Threads = { readonly abandonment: Abandonment; start(data: SolverData): void };

export function pooledSolvers(workers: number, { abandonment, start }: Threads): Solvers {
  const createPool = <Task>(problem: SolverData["problem"]): SolverPool<Task> =>
    new SolverPool(problem, workers, abandonment, start);
  return { createOracle: createPool, createFloatOracle: createPool };
}

/** An oracle over solver threads, which it asks for when it has work for them. */
export class SolverPool<Task = Subproblem> implements Oracle<Task> {
  /** The port to each thread, with the job that the thread is working on. */
  readonly #ports = new Map<MessagePort, Job | undefined>();
  readonly #queue: Job[] = [];

  constructor(
    private readonly problem: SolverData["problem"],
    readonly concurrency: number,
    private readonly abandonment: Abandonment,
    private readonly startSolver: (data: SolverData) => void,
  ) {}

  solve(query: Query<Task>): Promise<Answer> {
    return this.#submit(query, false) as Promise<Answer>;
  }

  sweep(query: Query<SweepOf<Task>>): Promise<Answer | SweptOf<Task>> {
    return this.#submit(query, true) as Promise<Answer | SweptOf<Task>>;
  }

  #submit({ seconds, onSolution, ...query }: Query<unknown>, isSweep: boolean): Job["promise"] {
    // A deadline, because time in the queue and a thread's start-up count too.
    const deadline = Date.now() + 1000 * seconds;
    const request = { ...query, isSweep, deadline, streamsSolutions: onSolution !== undefined };
    const job = { ...Promise.withResolvers<Reply>(), request, onSolution };
    this.#queue.push(job);
    this.#assign();
    return job.promise;
  }

  close(): void {
    this.abandonment.declare();
    const ports = [...this.#ports.keys()];
    this.#ports.clear();
    this.#queue.length = 0;
    for (const port of ports) port.close();
  }

  #assign(): void {
    while (this.#queue.length > 0) {
      const idle = [...this.#ports].find(([, job]) => !job)?.[0];
      if (!idle && this.#ports.size >= this.concurrency) return;
      const port = idle ?? this.#connect();
      const job = this.#queue.shift();
      this.#ports.set(port, job);
      port.postMessage(job?.request);
    }
  }

  #connect(): MessagePort {
    const { port1: port, port2 } = new MessageChannel();
    const lose = (cause: string): void => {
      this.#ports.get(port)?.reject(new Error(cause));
      if (!this.#ports.delete(port)) return;
      port.close();
      this.#assign();
    };
    port.addEventListener("close", () => lose("a solver thread ended unexpectedly"));
    port.onmessage = ({ data: reply }: MessageEvent<SolverReply>) => {
      if ("fault" in reply) return lose(reply.fault);
      if ("solution" in reply) return this.#ports.get(port)?.onSolution?.(reply.solution);
      if (!this.#ports.has(port)) return;
      this.#ports.get(port)?.resolve(reply.answer);
      this.#ports.set(port, undefined);
      this.#assign();
    };
    this.startSolver({ problem: this.problem, abandonment: this.abandonment.cell, port: port2 });
    return port;
  }
}
