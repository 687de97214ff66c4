<script lang="ts">
import { Star } from "@lucide/svelte";
import { onDestroy, untrack } from "svelte";
import { type Choice, idOf } from "../explore/options.ts";
import { call } from "../host/client.ts";
import { messages } from "../ui/messages.svelte.ts";

const props: { runId: number; option: Choice; unsent: Map<string, string> } = $props();
// The parent makes a new editor for another option, so a late save still reaches this one.
const { runId, option: { pick, values }, unsent } = untrack(() => ({ ...props }));
const id = idOf({ values });
// A note that is being written follows its writer along a stretch.
const draft = untrack(() => !pick && props.option.piece?.segment ? "along a stretch" : id);

const TYPING_PAUSE_MS = 400;

let note: string = $state(pick?.note ?? unsent.get(id) ?? unsent.get(draft) ?? "");
let field: HTMLTextAreaElement;
let timer: ReturnType<typeof setTimeout> | undefined;

// Undo changes the note too.
$effect(() => {
  const saved = props.option.pick?.note;
  if (saved !== undefined && field !== document.activeElement) note = saved;
});

function typed(): void {
  unsent.delete(id);
  unsent.set(draft, note);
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
  unsent.delete(draft);
  unsent.set(id, note);
  if (pick) return call("removePick", { pickId: pick.id });
  const { piece, share } = props.option;
  return call("addPick", { runId, key: piece!.key, share, note });
}

onDestroy(flush);
</script>

<footer>
  <label class="field">
    <span class="eyebrow">Note</span>
    <textarea dir="auto" bind:this={field} rows="2" maxlength="10000" placeholder="Why this one?"
      bind:value={note}
      oninput={typed} onblur={flush}></textarea>
  </label>
  <button class="button" class:primary={!pick} onclick={() => messages.attempt(toggle)}>
    <Star class={pick ? "star" : ""} />
    {pick ? "Remove from shortlist" : "Add to shortlist"}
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

@media (height < 800px) {
  textarea {
    max-height: 6rem;
    field-sizing: content;
  }
}
</style>
