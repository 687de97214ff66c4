import type { Lever } from "../../src-core/frontier/scenario.ts";
import { InputError } from "../../src-core/input-error.ts";
import type { Model } from "../../src-core/model/model.ts";
import type { Review } from "../api/views.ts";
import { type CallReply, Calls } from "../calls.ts";
import type { Levers } from "../scenarios/levers.ts";
import { startThread, type Thread } from "../threads.ts";
import type { ReaderRequest } from "./reader-thread.ts";
import type { Material, Source } from "./source.ts";

/** Reads material on a thread, which is started when first needed and replaced if it fails. */
export class Reader {
  readonly #calls = new Calls();
  #thread?: Thread<CallReply, ReaderRequest>;

  read(material: Material): Promise<Source> {
    return this.#ask("read", material) as Promise<Source>;
  }

  review(material: Material): Promise<Review> {
    return this.#ask("review", material) as Promise<Review>;
  }

  levers(source: Source): Promise<Levers> {
    return this.#ask("levers", source) as Promise<Levers>;
  }

  vary(source: Source, changes: Lever[]): Promise<Model> {
    return this.#ask("vary", source, changes) as Promise<Model>;
  }

  close(): void {
    this.#lose(new InputError("the app is closing"));
  }

  #ask(task: ReaderRequest["task"], material: Material, changes?: Lever[]): Promise<unknown> {
    const { id, result } = this.#calls.open();
    if (!this.#thread) {
      this.#thread = startThread("sources/reader-thread");
      this.#thread.listen((reply) => this.#calls.settle(reply));
      this.#thread.onFailure((error) => this.#lose(error));
    }
    this.#thread.post({ id, task, material, changes });
    return result;
  }

  #lose(cause: unknown): void {
    this.#thread?.terminate();
    this.#thread = undefined;
    this.#calls.failAll(cause);
  }
}
