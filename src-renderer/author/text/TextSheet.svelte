<script lang="ts">
import { FileSpreadsheet, Plus, X } from "@lucide/svelte";
import { untrack } from "svelte";
import { attachChosenFile } from "../../files/file-actions.ts";
import { call } from "../../host/client.ts";
import { messages } from "../../ui/messages.svelte.ts";
import type { Work } from "../work.svelte.ts";
import type { Editor } from "./editor.ts";
import Primer from "./Primer.svelte";

const { work }: { work: Work } = $props();

let editor: Editor | undefined = $state.raw();

function mountEditor(element: HTMLElement): () => void {
  const { text, sheet } = untrack(() => ({ text: work.text, sheet: work.sheet }));
  // The editor is a third of the window's code, and many users never open it.
  const loading = import("./editor.ts").then(({ Editor }) =>
    editor = new Editor(element, text, sheet.isMathProg, (text) => work.text = text)
  );
  loading.catch(messages.fail);
  return () => void loading.then((editor) => editor.destroy());
}

$effect(() => {
  if (work.upToDate) editor?.showProblem(work.review?.problem?.place);
});

async function detach(name: string): Promise<void> {
  await work.flush();
  await call("detachFile", { name });
}
</script>

<div class="sheet">
  <div class="card editor" {@attach mountEditor}></div>
  <aside>
    {#if work.review?.problem?.place}
      <button class="button" onclick={() => editor?.goToProblem()}>Go to the error in line {work.review.problem.place.line}</button>
    {/if}
    {#each work.review?.model?.notices ?? [] as notice, i (i)}<p class="notice">{notice}</p>{/each}
    {#if work.sheet.isMathProg}
      <section aria-label="Data files">
        <h2 class="eyebrow">Data files</h2>
        {#each work.sheet.files as name, i (i)}
          <div class="phrase">
            <FileSpreadsheet /><span class="clip" title={name}>{name}</span>
            <button class="button quiet icon" aria-label="Remove {name}" onclick={() => messages.attempt(() => detach(name))}><X /></button>
          </div>
        {:else}
          <p class="soft">Drop a .dat file, a CSV file or a workbook here to fill the model's sets and parameters.</p>
        {/each}
        <div><button class="button add" onclick={() => messages.attempt(attachChosenFile)}><Plus /> Add a file</button></div>
      </section>
      <Primer />
    {/if}
  </aside>
</div>

<style>
.sheet {
  display: grid;
  grid-template-columns: minmax(0, 1fr) clamp(19rem, 24vw, 24rem);
  min-height: 0;
}

.editor {
  min-height: 0;
  margin: var(--space-4);
  overflow: hidden;
}

aside {
  display: flex;
  flex-direction: column;
  gap: var(--space-4);
  padding: var(--space-4);
  overflow-y: auto;
  border-left: 1px solid var(--line);
  background: var(--surface);
}

section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
}

.clip {
  flex: 1;
}

aside > .button {
  order: 1;
  margin-top: auto;
  color: var(--danger);
}
</style>
