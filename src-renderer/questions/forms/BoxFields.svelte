<script lang="ts">
import { goalLabel } from "../../ui/words.ts";
import type { Asking } from "../asking.svelte.ts";

const { asking }: { asking: Asking } = $props();
</script>

<p>Drag a box on the plot, or type its sides.</p>
{#each asking.goals as goal, k (k)}
  <div role="group" aria-label={goalLabel(goal)}>
  <span class="eyebrow clip">{goalLabel(goal)}</span>
  <input type="number" step="any" aria-label="From" placeholder="From"
    bind:value={asking.drafts.box.lower[k]}>
  <input type="number" step="any" aria-label="To" placeholder="To"
    bind:value={asking.drafts.box.upper[k]}>
</div>
{/each}
{#if asking.boxPercent !== undefined}
  <label class="field">
  <span class="eyebrow">Precision in the box, in percent</span>
  <input type="number" min="0" step="any" placeholder={String(asking.boxPercent)}
    bind:value={asking.drafts.percent}>
</label>
{/if}

<style>
div {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-1) var(--space-2);
}

span {
  grid-column: 1 / -1;
}
</style>
