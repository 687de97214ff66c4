<script lang="ts">
import { Check, X } from "@lucide/svelte";
import { tick } from "svelte";
import { pickName } from "../../src-core/frontier/comparison.ts";
import type { PickView } from "../../src-main/api/views.ts";
import { finalChoice } from "../desk/settings.ts";
import { call } from "../host/client.ts";
import { messages } from "../ui/messages.svelte.ts";
import SavedText from "../ui/SavedText.svelte";

const { pick, standing }: { pick: PickView; standing: string } = $props();

const pickId: number = $derived(pick.id);
const name: string = $derived(pickName(pick));
const isChosen: boolean = $derived(finalChoice.value?.pickId === pickId);

const edit = (texts: { name?: string; note?: string }): void =>
  void call("editPick", { pickId, ...texts }).catch(messages.fail);

async function choose(): Promise<void> {
  if (isChosen) return finalChoice.set(undefined, { label: `Took back the choice of ${name}` });
  // Another option's reason would mislead; Undo brings it back.
  finalChoice.set({ pickId, reason: "" }, { label: `Chose ${name}` });
  await tick();
  document.getElementById("reason")?.focus();
}
</script>

<div>
  <SavedText class="name" aria-label="Name of {name}" title="Click to rename"
    placeholder={pickName({ id: pickId, name: "" })}
    maxlength={200} text={pick.name} save={(name) => edit({ name })} />
  <button class="button quiet icon" aria-label="Remove {name}" title="Remove from the shortlist"
    onclick={() => messages.attempt(() => call("removePick", { pickId }))}><X /></button>
  <p class="soft">{standing}</p>
  <SavedText aria-label="Note on {name}" placeholder="Add a note" rows={2} maxlength={10000}
    text={pick.note}
    save={(note) => edit({ note })} />
  <button class="button choose" aria-pressed={isChosen}
    aria-label={isChosen ? `Chosen: ${name}` : `Choose ${name}`} onclick={choose}>
    {#if isChosen}<Check /> Chosen{:else}Choose{/if}
  </button>
</div>

<style>
div {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: var(--space-2) var(--space-1);
  font-weight: 400;
}

p,
.choose,
div :global(textarea) {
  grid-column: 1 / -1;
  resize: none;
}

div :global(.name) {
  font-weight: 620;
}

div :global(.name:not(:focus)::placeholder) {
  color: var(--ink);
  opacity: 1;
}

[aria-pressed="true"] {
  border-color: var(--proven);
  background: var(--proven-soft);
  color: var(--proven);
}
</style>
