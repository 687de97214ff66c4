<script lang="ts">
import { Star } from "@lucide/svelte";
import { onDestroy, untrack } from "svelte";
import { call } from "../host/client.ts";
import { messages } from "../ui/messages.svelte.ts";
import type { Option } from "./exploration.svelte.ts";

const props: { runId: number; option: Option; unsent: Map<string, string> } = $props();
// The parent makes a new editor for another option, so a late save still reaches this one.
const { runId, option: { id, key, pick }, unsent } = untrack(() => ({ ...props }));

const TYPING_PAUSE_MS = 400;

let note: string = $state(unsent.get(id) ?? pick?.note ?? "");
let timer: ReturnType<typeof setTimeout> | undefined;

function typed(): void {
  unsent.set(id, note);
  clearTimeout(timer);
  if (pick) timer = setTimeout(flush, TYPING_PAUSE_MS);
}

function flush(): void {
  if (!pick || timer === undefined) return;
  clearTimeout(timer);
  timer = undefined;
  call("editPick", { pickId: pick.id, note }).catch(messages.fail);
}

function toggle(): Promise<void> {
  // A pick that is removed by mistake gets its note back when picked again.
  unsent.set(id, note);
  return pick ? call("removePick", { pickId: pick.id }) : call("addPick", { runId, key, note });
}

onDestroy(flush);
</script>

<footer>
  <label class="field">
    <span class="eyebrow">Note</span>
    <textarea rows="2" maxlength="10000" placeholder="Why this one?" bind:value={note}
      oninput={typed} onblur={flush}></textarea>
  </label>
  <button class="button" class:primary={!pick} onclick={() => messages.attempt(toggle)}>
    <Star class={pick ? "star" : ""} />
    {pick ? "Remove from picks" : "Pick this option"}
  </button>
</footer>

<style>
footer {
  display: grid;
  gap: var(--space-2);
  padding: var(--space-3) var(--space-4) var(--space-4);
  border-top: 1px solid var(--line);
}

textarea {
  resize: none;
}
</style>
