import type { RequestOf } from "../../src-main/api/contract.ts";
import type { Decision } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";

/** The decisions behind one piece or pick, fetched whenever that changes. Make it in a component. */
export class DecisionList {
  /** Those of the last source, until `isCurrent`. */
  decisions: Decision[] = $state.raw([]);
  #loaded: string | undefined = $state();
  readonly #source: string | undefined;

  constructor(source: () => RequestOf<"listDecisions"> | undefined) {
    this.#source = $derived(JSON.stringify(source()));
    $effect(() => {
      const wanted = this.#source;
      if (wanted === undefined) return;
      let current = true;
      call("listDecisions", JSON.parse(wanted)).catch((error) => {
        // During a search the window lags, and may ask for what was just replaced.
        if (current && !host.solving) messages.fail(error);
        return [];
      }).then((reply) => current && ([this.decisions, this.#loaded] = [reply, wanted]));
      return () => current = false;
    });
  }

  get isCurrent(): boolean {
    return this.#source !== undefined && this.#loaded === this.#source;
  }
}
