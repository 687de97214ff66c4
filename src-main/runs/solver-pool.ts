import type { Worker } from "node:worker_threads";
import type { IntegerProblem } from "../../src-core/model/integer-problem.ts";
import type { Answer, Oracle, Query } from "../../src-core/oracle/oracle.ts";
import type { SolverData, SolverRequest } from "./solver-thread.ts";
import { type Abandonment, startThread } from "./threads.ts";

type Job = PromiseWithResolvers<Answer> & { request: SolverRequest };

/** An oracle over solver threads, which start when there is work for them. */
export class SolverPool implements Oracle {
  /** Each thread, with the job that it is working on. */
  readonly #threads = new Map<Worker, Job | undefined>();
  readonly #queue: Job[] = [];

  constructor(
    private readonly problem: IntegerProblem,
    readonly concurrency: number,
    private readonly abandonment: Abandonment,
    private readonly start: typeof startThread = startThread,
  ) {}

  solve({ seconds, ...query }: Query): Promise<Answer> {
    // A deadline, because time in the queue and a thread's start-up count too.
    const request = { ...query, deadline: Date.now() + 1000 * seconds };
    const job = { ...Promise.withResolvers<Answer>(), request };
    this.#queue.push(job);
    this.#assign();
    return job.promise;
  }

  close(): void {
    this.abandonment.declare();
    const threads = [...this.#threads.keys()];
    this.#threads.clear();
    this.#queue.length = 0;
    for (const thread of threads) thread.terminate();
  }

  #assign(): void {
    while (this.#queue.length > 0) {
      const idle = [...this.#threads].find(([, job]) => !job)?.[0];
      if (!idle && this.#threads.size >= this.concurrency) return;
      const thread = idle ?? this.#startThread();
      const job = this.#queue.shift();
      this.#threads.set(thread, job);
      thread.postMessage(job?.request);
    }
  }

  #startThread(): Worker {
    const data: SolverData = { problem: this.problem, abandonment: this.abandonment.cell };
    const thread = this.start("solver-thread", data);
    const lose = (error: unknown): void => {
      this.#threads.get(thread)?.reject(error);
      if (this.#threads.delete(thread)) this.#assign();
    };
    thread.on("error", lose);
    thread.on("exit", () => lose(new Error("a solver thread ended unexpectedly")));
    thread.on("message", (answer: Answer) => {
      if (!this.#threads.has(thread)) return;
      this.#threads.get(thread)?.resolve(answer);
      this.#threads.set(thread, undefined);
      this.#assign();
    });
    return thread;
  }
}
