<script lang="ts">
import { goalLabel } from "../../ui/words.ts";
import type { Asking, Base } from "../asking.svelte.ts";

const { asking, base }: { asking: Asking; base: Base } = $props();
</script>

<p>From <strong>{base.name}</strong></p>
{#each asking.goals as goal, k (k)}
  {@const wish = asking.drafts.wishes[k]}
  <div role="group" aria-label={goalLabel(goal)}>
    <span class="eyebrow clip">{goalLabel(goal)}</span>
    <span class="number">{asking.format(k, base.values[k])}</span>
    <select aria-label="Wish" bind:value={wish.kind} onchange={() => wish.to = null}>
      <option value="improve">Improve</option>
      <option value="keep">Keep</option>
      <option value="relax">May worsen</option>
    </select>
    {#if wish.kind !== "keep"}
      <input type="number" step="any" aria-label="Up to" bind:value={wish.to}
        placeholder={wish.kind === "improve" ? "all it can" : "no limit"}>
    {/if}
  </div>
{/each}

<style>
div {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-1) var(--space-2);
  align-items: baseline;
}

.number {
  font-weight: 580;
  text-align: right;
}
</style>
