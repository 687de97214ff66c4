<script lang="ts">
import { Code, Play, RefreshCw } from "@lucide/svelte";
import { onDestroy } from "svelte";
import type { WorksheetView } from "../../src-main/api/views.ts";
import { attachChosenFile } from "../files/file-actions.ts";
import logo from "../ui/logo.svg";
import { messages } from "../ui/messages.svelte.ts";
import ThemeButton from "../ui/ThemeButton.svelte";
import TableSheet from "./table/TableSheet.svelte";
import TextSheet from "./text/TextSheet.svelte";
import { Work } from "./work.svelte.ts";
import { applyAndSolve, applyWork, cancelWork, showAsText } from "./worksheet-actions.ts";
import WorkStatus from "./WorkStatus.svelte";

const { sheet }: { sheet: WorksheetView } = $props();

// svelte-ignore state_referenced_locally
const work: Work = Work.current = new Work(sheet);
$effect(() => work.reviewSoon());
onDestroy(() => work.close());

const sound: boolean = $derived(work.review?.model !== undefined && !work.incomplete);
const solvable: boolean = $derived(sound && !work.review?.model?.refusal);
</script>

<header>
  <img src={logo} alt="">
  <span class="soft">{work.setup ? "Set up the decision" : "Edit the model"}</span>
  <span class="soft" aria-hidden="true">/</span>
  <h1 class="clip">{sheet.fileName}</h1>
  <nav>
    {#if work.setup}
      <button class="button quiet" title="Use a newer table, and keep this set-up" onclick={() => messages.attempt(attachChosenFile)}>
        <RefreshCw /> Replace the table
      </button>
      <button class="button quiet" disabled={!sound} onclick={() => messages.attempt(() => showAsText(work))}>
        <Code /> Open as text
      </button>
    {/if}
    <ThemeButton />
  </nav>
</header>

<main>
  {#if work.setup}<TableSheet {work} bind:setup={work.setup} />{:else}<TextSheet {work} />{/if}
</main>

<footer>
  <WorkStatus {work} />
  <button class="button quiet" onclick={() => messages.attempt(cancelWork)}>Cancel</button>
  <button class="button" disabled={!sound} title="Keep the model without solving it"
    onclick={() => messages.attempt(applyWork)}>Apply</button>
  <button class="button primary" disabled={!solvable}
    onclick={() => messages.attempt(applyAndSolve)}><Play /> Solve</button>
</footer>

<style>
header,
footer {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  background: var(--surface);
}

header {
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  border-bottom: 1px solid var(--line);
}

header span {
  font-size: var(--text-m);
  font-weight: 540;
  white-space: nowrap;
}

img {
  width: 1.625rem;
}

h1 {
  font-size: var(--text-m);
}

nav {
  display: flex;
  margin-left: auto;
}

main {
  display: grid;
  flex: 1;
  min-height: 0;
}

footer {
  padding: var(--space-3) var(--space-4);
  border-top: 1px solid var(--line);
}

.primary {
  min-width: 7rem;
}
</style>
