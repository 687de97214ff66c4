// The scenarios' frontiers, fetched when they are looked at and again as they grow.
import { untrack } from "svelte";
import { SvelteMap } from "svelte/reactivity";
import type { ScenarioFrontier, ScenarioView } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import { messages } from "../ui/messages.svelte.ts";
import { scenarios } from "./scenarios.svelte.ts";

/** A frontier comes whole each time, so a long one is fetched less often. */
const REST = { leastMs: 200, perFetch: 4 };

export class Frontiers {
  readonly #loaded = new SvelteMap<number, { stamp: number; frontier: ScenarioFrontier | null }>();
  readonly #busy = new SvelteMap<number, true>();

  /** Follows them for the life of the component that makes it. */
  constructor(wanted: () => readonly ScenarioView[]) {
    $effect(() => {
      for (const { id, stamp } of wanted()) {
        if (this.#busy.has(id) || this.#loaded.get(id)?.stamp === stamp) continue;
        untrack(() => this.#fetch(id, stamp));
      }
    });
  }

  /** Never that of an earlier search, which had other changes. Its `run` says what it proves. */
  of({ id, run }: ScenarioView): ScenarioFrontier | undefined {
    const frontier = this.#loaded.get(id)?.frontier;
    return frontier && frontier.run.startedAt === run?.startedAt ? frontier : undefined;
  }

  async #fetch(scenarioId: number, stamp: number): Promise<void> {
    this.#busy.set(scenarioId, true);
    const started = performance.now();
    const frontier = await call("getScenarioFrontier", { scenarioId }).catch((error) => {
      if (scenarios.all.some(({ id }) => id === scenarioId)) messages.fail(error);
      return null;
    });
    this.#loaded.set(scenarioId, { stamp, frontier });
    const rest = Math.max(REST.leastMs, REST.perFetch * (performance.now() - started));
    setTimeout(() => this.#busy.delete(scenarioId), rest);
  }
}
