import { InputError } from "../../src-core/input-error.ts";
import type { Review } from "../api/views.ts";
import { startThread, type Thread } from "../threads.ts";
import type { ReaderReply, ReaderRequest } from "./reader-thread.ts";
import type { Material, Source } from "./source.ts";

/** Reads material on a thread, which is started when first needed and replaced if it fails. */
export class Reader {
  readonly #waiting = new Map<number, PromiseWithResolvers<unknown>>();
  #thread?: Thread<ReaderReply, ReaderRequest>;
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
    if (!this.#thread) {
      this.#thread = startThread("sources/reader-thread");
      this.#thread.listen((reply) => this.#receive(reply));
      this.#thread.onFailure((error) => this.#lose(error));
    }
    this.#thread.post({ id, task, material });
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
