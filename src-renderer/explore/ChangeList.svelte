<script lang="ts">
import type { Decision } from "../../src-main/api/views.ts";
import { decisionText } from "../../src-core/frontier/decisions.ts";

const { changes }: { changes: { before?: Decision; after: Decision }[] } = $props();

const FEW = 4;
let showsAll: boolean = $state(false);
</script>

<ul>
  {#each showsAll ? changes : changes.slice(0, FEW) as { before, after } (after.name)}
    <li><span>{after.name}</span> <span class="number">{before ? `${decisionText(before)} → ` : ""}<strong>{decisionText(after)}</strong></span></li>
  {/each}
</ul>
{#if changes.length > FEW}
  <button class="link soft"
  onclick={() => showsAll = !showsAll}>{showsAll ? "Fewer" : `${(changes.length - FEW).toLocaleString()} more`}</button>
{/if}

<style>
li {
  display: flex;
  gap: var(--space-2);
  justify-content: space-between;
  font-size: var(--text-s);
  overflow-wrap: anywhere;
}

strong {
  font-weight: 620;
}
</style>
