// Calls to a thread that await their replies.
import { InputError } from "../src-core/input-error.ts";

export type CallReply =
  & { id: number }
  & ({ result: unknown } | { refusal: string } | { fault: unknown });

export class Calls {
  readonly #waiting = new Map<number, PromiseWithResolvers<unknown>>();
  #nextId = 0;

  open(): { id: number; result: Promise<unknown> } {
    const [id, call] = [this.#nextId++, Promise.withResolvers<unknown>()];
    this.#waiting.set(id, call);
    return { id, result: call.promise };
  }

  settle(reply: CallReply): void {
    const call = this.#waiting.get(reply.id);
    this.#waiting.delete(reply.id);
    if ("result" in reply) call?.resolve(reply.result);
    else call?.reject("refusal" in reply ? new InputError(reply.refusal) : reply.fault);
  }

  failAll(cause: unknown): void {
    for (const call of this.#waiting.values()) call.reject(cause);
    this.#waiting.clear();
  }
}

/** On the thread's side. An error loses its class in a message, so a refusal travels as text. */
export function replyTo(id: number, work: Promise<unknown>): Promise<CallReply> {
  return work.then(
    (result) => ({ id, result }),
    (error) => error instanceof InputError ? { id, refusal: error.message } : { id, fault: error },
  );
}
