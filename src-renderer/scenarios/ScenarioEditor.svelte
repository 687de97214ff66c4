<script lang="ts">
import { onMount, tick } from "svelte";
import { type Change, type Lever, placeKey } from "../../src-core/frontier/scenario.ts";
import { call } from "../host/client.ts";
import { solveRequest } from "../project/solve-settings.svelte.ts";
import { sentence } from "../ui/words.ts";
import ChangeRow from "./ChangeRow.svelte";
import { changeOf, type Draft, draft, type Entry, LONGEST_NAME, nameFor } from "./draft.ts";
import LeverList from "./LeverList.svelte";
import { scenarios } from "./scenarios.svelte.ts";

type Props = { written: Draft; revisionId: number; onclose(): void };
const { written, revisionId, onclose }: Props = $props();

let form: HTMLFormElement;
let refusal: string = $state("");
let isSaving: boolean = $state(false);

const keys: string[] = $derived(written.entries.map(placeKey));
const changes: Change[] = $derived(
  written.entries.map(changeOf).filter(({ value, from }) => value !== from && !Number.isNaN(value)),
);

// The model may have been edited since these values were noted.
onMount(() =>
  written.entries.forEach(async (entry) => {
    const key = placeKey(entry);
    const found = await call("listLevers", { revisionId, query: entry.name }).catch(() => {});
    const lever = found?.levers.find((lever) => placeKey(lever) === key), latest = draft.value;
    if (!lever || lever.value === entry.from || !latest) return;
    const entries = latest.entries.map((own) =>
      placeKey(own) === key ? { ...own, from: lever.value } : own
    );
    draft.set({ ...latest, entries });
  })
);

function put(entries: Entry[]): void {
  refusal = "";
  draft.set({ ...written, entries });
}

async function add({ value, ...place }: Lever): Promise<void> {
  const key = placeKey(place);
  if (!keys.includes(key)) {
    put([...written.entries, { ...place, from: value, text: value?.toString() ?? "" }]);
  }
  await tick();
  const field = form.querySelectorAll<HTMLInputElement>("[type=number]")[keys.indexOf(key)];
  field?.focus();
  field?.select();
}

function remove(index: number): void {
  put(written.entries.toSpliced(index, 1));
  form.querySelector<HTMLElement>("footer input")?.focus();
}

async function onsubmit(event: SubmitEvent): Promise<void> {
  event.preventDefault();
  if (isSaving) return;
  if (changes.length === 0) return void (refusal = "Give at least one number a new value.");
  isSaving = true;
  try {
    const { scenarioId } = await call("saveScenario", {
      scenarioId: scenarios.all.find(({ id }) => id === written.scenarioId)?.id,
      name: written.name.trim() || nameFor(changes),
      revisionId,
      changes,
      search: solveRequest(),
    });
    scenarios.select(scenarioId);
    onclose();
  } catch (error) {
    refusal = sentence((error as Error).message);
  } finally {
    isSaving = false;
  }
}
</script>

<div class="editor">
  <LeverList {revisionId} taken={keys} onchoose={add} />
  <form class="card" aria-label="Changes" {onsubmit} bind:this={form}>
    <header>
      <h2>{written.scenarioId ? "Change the scenario" : "New scenario"}</h2>
      <p class="soft">It is solved as a copy. Your model and your options stay as they are.</p>
    </header>
    <div class="entries">
      {#each written.entries as entry, i (i)}
        <ChangeRow {entry} onremove={() => remove(i)}
          ontype={(text) => put(written.entries.with(i, { ...entry, text }))} />
      {:else}
        <p class="hint">Choose a number from the list, and give it another value. You can change several at once.</p>
      {/each}
    </div>
    {#if refusal}<p class="notice" role="alert">{refusal}</p>{/if}
    <footer>
      <label class="field">
        <span class="eyebrow">Name (optional)</span>
        <input dir="auto" maxlength={LONGEST_NAME} placeholder={nameFor(changes)} value={written.name}
          oninput={({ currentTarget }) => draft.set({ ...written, name: currentTarget.value })}>
      </label>
      <button type="button" class="button" onclick={onclose}>Cancel</button>
      <button class="button primary" disabled={written.entries.length === 0}>
        {isSaving ? "Copying…" : "Solve the scenario"}
      </button>
    </footer>
  </form>
</div>

<style>
.editor {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  grid-template-rows: minmax(0, 1fr);
  gap: var(--space-3);
  width: min(100%, 72rem);
  margin: 0 auto;
}

form {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  align-self: start;
  max-height: 100%;
  padding: var(--space-4);
}

.entries {
  display: grid;
  gap: var(--space-2);
  overflow-y: auto;
}

.hint {
  padding: var(--space-5);
  border: 1px dashed var(--line-strong);
  border-radius: var(--radius-s);
  color: var(--ink-soft);
  text-align: center;
}

footer {
  display: flex;
  gap: var(--space-2);
  align-items: end;
}

label {
  flex: 1;
  min-width: 0;
}
</style>
