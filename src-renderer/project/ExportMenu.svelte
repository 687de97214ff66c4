<script lang="ts">
import { Download } from "@lucide/svelte";
import type { ExportFormat } from "../../src-main/api/contract.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { exportAs } from "../files/file-actions.ts";
import { host } from "../host/mirror.svelte.ts";
import SelectionRow from "../report/SelectionRow.svelte";
import { messages } from "../ui/messages.svelte.ts";

const { view }: { view: Exploration } = $props();

const RESULTS: [ExportFormat, string][] = [["xlsx", "Workbook"], ["csv", "CSV file"], [
  "json",
  "JSON",
]];
const MODELS: [ExportFormat, string][] = [["lp", "LP file"], ["mps", "MPS file"]];
</script>

{#snippet items(formats: [ExportFormat, string][], enabled: boolean)}
  {#each formats as [format, title] (format)}
    <button disabled={!enabled} popovertarget="export" popovertargetaction="hide"
  onclick={() => messages.attempt(() => exportAs(format))}>
      {title} <span class="soft">.{format}</span>
    </button>
  {/each}
{/snippet}

<button class="button quiet" popovertarget="export"><Download /> Export</button>
<div id="export" popover>
  <p class="eyebrow">A selection, with labels and units</p>
  <SelectionRow {view} scope="kept" title={view.filter.isActive ? "Filtered options" : "All options"} />
  <SelectionRow {view} scope="shortlist" title="Shortlist" />
  <SelectionRow {view} scope="selected" title="Selected option" />
  <p class="eyebrow">The whole result, with its proof</p>
  {@render items(RESULTS, view.pieces.length > 0 && !host.solving)}
  <p class="eyebrow">The model, for other solvers</p>
  {@render items(MODELS, true)}
</div>

<style>
[popover] {
  inset: 3.25rem var(--space-6) auto auto;
  width: 23rem;
  padding: var(--space-2);
}

p {
  padding: var(--space-2) var(--space-2) var(--space-1);
}

[popover] button {
  display: flex;
  align-items: center;
  justify-content: space-between;
  width: 100%;
  padding: 0.375rem var(--space-2);
  border-radius: var(--radius-s);
}

[popover] button:enabled:hover {
  background: var(--hover);
}
</style>
