<script lang="ts">
import { ArrowUp, FileText, Folder as FolderIcon } from "@lucide/svelte";
import { onMount } from "svelte";
import type { Folder } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import Modal from "../ui/Modal.svelte";
import { type Choice, chooser } from "./chooser.svelte.ts";

const { purpose, answer }: Choice = $props();
const saving: boolean = $derived(purpose !== "open" && purpose !== "data");
const endings: string[] = $derived(
  saving
    ? [chooser.endingFor(purpose)]
    : host.environment?.[purpose === "open" ? "extensions" : "dataExtensions"].map((name) =>
      `.${name}`
    ) ?? [],
);

const TITLES: Partial<Record<Choice["purpose"], string>> = {
  open: "Open a table, a model or a project",
  data: "Choose a file of data",
  save: "Save the project",
};

let folder: Folder | undefined = $state.raw();
let typedFolder: string = $state("");
let name: string = $state("");
let problem: string = $state("");

const entries: Folder["entries"] = $derived(
  folder?.entries.filter((entry) =>
    entry.isFolder || endings.some((ending) => entry.name.toLowerCase().endsWith(ending))
  ) ?? [],
);

async function visit(path?: string): Promise<void> {
  try {
    folder = await call("listFolder", { path });
    [typedFolder, problem] = [folder.path, ""];
  } catch (error) {
    problem = (error as Error).message;
  }
}

async function submit(event: Event): Promise<void> {
  event.preventDefault();
  const typed = name.trim();
  if (/^([\\/]|[a-z]:)/i.test(typed)) return answer(typed);
  await visit(typedFolder || undefined);
  if (typed && !problem) answer(`${folder?.path}/${typed}`);
}

onMount(() => {
  if (saving) name = host.project?.name ?? "";
  visit();
});
</script>

<Modal title={TITLES[purpose] ?? `Export as .${purpose}`}
  onclose={() => answer(null)}>
  <div class="place">
    <button class="button icon" aria-label="Up one folder" disabled={!folder?.parent} onclick={() => visit(folder?.parent ?? undefined)}>
      <ArrowUp />
    </button>
    <input aria-label="Folder" bind:value={typedFolder} onchange={() => visit(typedFolder || undefined)}>
  </div>
  <ul class="card">
    {#each entries as entry (entry.path)}
      <li>
        <button
          class:chosen={entry.name === name}
          onclick={() => entry.isFolder ? visit(entry.path) : name = entry.name}
          ondblclick={() => entry.isFolder || answer(entry.path)}
        >
          {#if entry.isFolder}<FolderIcon />{:else}<FileText />{/if}
          <span class="clip">{entry.name}</span>
        </button>
      </li>
    {:else}
      <li class="soft empty">No files of that kind in this folder.</li>
    {/each}
  </ul>
  {#if problem}<p class="notice" role="alert">{problem}</p>{/if}
  <form id="file-name" onsubmit={submit}>
    <label class="field">
      <span class="eyebrow">File name</span>
      <!-- svelte-ignore a11y_autofocus -->
      <input bind:value={name} autofocus>
    </label>
  </form>
  {#snippet actions()}
    <button class="button primary" form="file-name" disabled={!name.trim()}>{saving ? "Save" : "Open"}</button>
  {/snippet}
</Modal>

<style>
.place {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: var(--space-2);
}

ul {
  height: 17rem;
  padding: var(--space-1);
  overflow-y: auto;
}

li button {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  width: 100%;
  padding: var(--space-1) var(--space-2);
  border-radius: var(--radius-s);
}

li button:hover {
  background: var(--hover);
}

li button.chosen {
  background: var(--accent-soft);
}

.empty {
  padding: var(--space-5);
  text-align: center;
}
</style>
