// The settings that are kept in the project. A change shows at once, and is sent to the host after.
import { untrack } from "svelte";
import type { ZodMiniType } from "zod/mini";
import type { RequestOf } from "../../src-main/api/contract.ts";
import type { HostEvent, StepView } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";

type Request = RequestOf<"remember">;
export type Step = NonNullable<Request["step"]>;

/** Each write waits for the disk, so those that are no step are gathered for this long. */
const GATHER_MS = 200;

class Desk {
  steps: StepView[] = $state.raw([]);
  #stored: Record<string, unknown> = $state.raw({});
  /** JSON by key, until the host says the same. A project that is read-only never does. */
  #ahead: { session?: number; texts: Record<string, string> } = $state.raw({ texts: {} });
  #gathered?: Request;
  #sent: Promise<void> = Promise.resolve();

  apply({ settings, steps }: Extract<HostEvent, { type: "desk" }>): void {
    [this.#stored, this.steps] = [settings, steps];
    const { session, texts } = this.#ahead;
    const unheard = Object.entries(texts).filter(([key, text]) => text !== this.#storedText(key));
    this.#ahead = { session, texts: Object.fromEntries(unheard) };
  }

  textOf(key: string): string {
    return this.#textsAhead()[key] ?? this.#storedText(key);
  }

  show(key: string, value: unknown): void {
    untrack(() => {
      const texts = { ...this.#textsAhead(), [key]: JSON.stringify(value ?? null) };
      this.#ahead = { session: host.project?.session, texts };
    });
  }

  /** Sends what is shown for these keys. */
  keep(keys: readonly string[], step?: Step): void {
    untrack(() => {
      const session = host.project?.session ?? 0;
      const settings = Object.fromEntries(keys.map((key) => [key, JSON.parse(this.textOf(key))]));
      if (step || this.#gathered?.session !== session) this.saved();
      if (step) return this.#send({ session, settings, step });
      if (!this.#gathered) setTimeout(() => this.saved(), GATHER_MS);
      this.#gathered = { session, settings: { ...this.#gathered?.settings, ...settings } };
    });
  }

  /** Resolves once everything so far has reached the host. */
  saved(): Promise<void> {
    if (this.#gathered) this.#send(this.#gathered);
    this.#gathered = undefined;
    return this.#sent;
  }

  /** For a page that is closing: the request outlives it. */
  leave(): void {
    if (this.#gathered) call("remember", this.#gathered, { keepalive: true }).catch(() => {});
    this.#gathered = undefined;
  }

  async move(way: "undo" | "redo", count: number = 1): Promise<void> {
    await this.saved();
    await call(way, { count });
    this.#ahead = { texts: {} };
  }

  /** In order. Only the loss of a step is worth a message. */
  #send(request: Request): void {
    this.#sent = this.#sent.then(() => call("remember", request))
      .catch((error) => request.step && messages.fail(error));
  }

  #textsAhead(): Record<string, string> {
    return this.#ahead.session === host.project?.session ? this.#ahead.texts : {};
  }

  #storedText(key: string): string {
    return JSON.stringify(this.#stored[key] ?? null);
  }
}

export const desk: Desk = new Desk();

/** One setting of the open project. What a file holds is used only if it fits the schema. */
export class Remembered<T> {
  readonly #text: string;
  /** The same object until it changes. */
  readonly value: T;

  constructor(readonly key: string, schema: ZodMiniType<T>, initial: T) {
    this.#text = $derived(desk.textOf(key));
    this.value = $derived(schema.safeParse(JSON.parse(this.#text)).data ?? initial);
  }

  /** Without keeping it, as during a drag. End with `set`. */
  show(value: T): void {
    desk.show(this.key, value);
  }

  /** With a step it enters the history, and can be undone. */
  set(value: T, step?: Step): void {
    this.show(value);
    desk.keep([this.key], step);
  }
}
