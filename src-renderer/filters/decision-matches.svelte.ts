import { untrack } from "svelte";
import type { DecisionLimit, Part } from "../../src-core/frontier/limits.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import type { Allowed } from "./sieve.ts";

const WHOLE: Readonly<Part> = [0, 1];

type Answer = {
  question: string;
  runId: number;
  allowed: Allowed;
  unknown: string[];
  /** The points and segments that it covers. A search replaces these objects when they change. */
  covers: readonly (readonly { key: number }[])[];
};

/** The host's word on which pieces keep the limits on decisions. Make it in a component. */
export class DecisionMatches {
  #answer: Answer | undefined = $state.raw();
  #isAsking: boolean = $state(false);
  #failed: string | undefined = $state();

  readonly #question: string | undefined = $derived.by(() => {
    const runId = host.run?.id, limits = this.limits();
    return runId !== undefined && limits.length > 0 ? JSON.stringify({ runId, limits }) : undefined;
  });
  /** The last answer stands until the next arrives, but never for another run, whose keys differ. */
  readonly #standing: Answer | undefined = $derived(
    this.#question && this.#answer?.runId === host.run?.id ? this.#answer : undefined,
  );

  readonly allowed: Allowed | undefined = $derived(this.#standing?.allowed);
  readonly unknown: string[] = $derived(this.#standing?.unknown ?? []);
  readonly hasFailed: boolean = $derived(!!this.#question && this.#failed === this.#question);
  /** Whether `allowed` does not yet follow the present limits. */
  readonly isPending: boolean = $derived(this.#question !== this.#standing?.question);

  constructor(private readonly limits: () => DecisionLimit[]) {
    $effect(() => {
      const question = this.#question, shown = [host.points, host.segments];
      if (!question) this.#answer = this.#failed = undefined;
      if (!question || this.#isAsking || this.hasFailed) return;
      const isCovered = shown.every((views, i) => views === this.#answer?.covers[i]);
      if (this.isPending || !isCovered) untrack(() => this.#ask(question, shown));
    });
  }

  async #ask(question: string, covers: Answer["covers"]): Promise<void> {
    const request: { runId: number; limits: DecisionLimit[] } = JSON.parse(question);
    const earlier = this.#answer?.question === question ? this.#answer : undefined;
    const keys = earlier && newKeys(earlier.covers, covers);
    this.#isAsking = true;
    try {
      const { points, segments, unknown } = await call("matchDecisions", { ...request, keys });
      const allowed = new Map(earlier?.allowed);
      for (const key of keys ?? []) allowed.delete(key);
      for (const key of points) allowed.set(key, WHOLE);
      for (const [key, from, to] of segments) allowed.set(key, [from, to]);
      this.#answer = { question, runId: request.runId, allowed, unknown, covers };
    } catch (error) {
      [this.#answer, this.#failed] = [undefined, question];
      if (question === this.#question) messages.fail(error);
    } finally {
      this.#isAsking = false;
    }
  }
}

function newKeys(before: Answer["covers"], now: Answer["covers"]): number[] {
  return now.flatMap((views, i) => {
    const seen = new Set(before[i]);
    return views.filter((view) => !seen.has(view)).map(({ key }) => key);
  });
}
