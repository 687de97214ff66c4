import type { Worker } from "node:worker_threads";
import { InputError } from "../../src-core/input-error.ts";
import type { Review } from "../api/views.ts";
import { startThread } from "../threads.ts";
import type { ReaderReply, ReaderRequest } from "./reader-thread.ts";
import type { Material, Source } from "./source.ts";

/** Reads material on a thread, which is started when first needed and replaced if it fails. */
export class Reader {
  readonly #waiting = new Map<number, PromiseWithResolvers<unknown>>();
  #thread?: Worker;
  #nextId = 0;

  read(material: Material): Promise<Source> {
    return this.#ask("read", material) as Promise<Source>;
  }

  review(material: Material): Promise<Review> {
    return this.#ask("review", material) as Promise<Review>;
  }

  close(): void {
    this.#lose(new InputError("the app is closing"));
  }

  #ask(task: ReaderRequest["task"], material: Material): Promise<unknown> {
    const [id, job] = [this.#nextId++, Promise.withResolvers<unknown>()];
    this.#waiting.set(id, job);
    this.#thread ??= startThread(import.meta.url, "reader-thread")
      .on("message", (reply: ReaderReply) => this.#receive(reply))
      .on("error", (error) => this.#lose(error));
    this.#thread.postMessage({ id, task, material } satisfies ReaderRequest);
    return job.promise;
  }

  #receive(reply: ReaderReply): void {
    const job = this.#waiting.get(reply.id);
    this.#waiting.delete(reply.id);
    if ("result" in reply) job?.resolve(reply.result);
    else job?.reject("refusal" in reply ? new InputError(reply.refusal) : reply.fault);
  }

  #lose(cause: unknown): void {
    this.#thread?.terminate();
    this.#thread = undefined;
    for (const job of this.#waiting.values()) job.reject(cause);
    this.#waiting.clear();
  }
}
