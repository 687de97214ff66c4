<script lang="ts">
import { Plus, X } from "@lucide/svelte";
import { MOST_DECISION_LIMITS } from "../../src-core/frontier/limits.ts";
import type { Filter } from "./filter.svelte.ts";
import DecisionDialog from "./DecisionDialog.svelte";
import { decisionLimitText } from "./wording.ts";

const { filter, runId }: { filter: Filter; runId: number } = $props();

let isChoosing: boolean = $state(false);
let adder: HTMLElement;

const isFull: boolean = $derived(filter.decisions.length >= MOST_DECISION_LIMITS);
</script>

<section aria-label="Plan filters">
  {#if filter.decisions.length > 0}
    <h2 class="eyebrow">Only plans where</h2>
    <ul>
      {#each filter.decisions as limit, i (i)}
        <li>
          <span>
            {decisionLimitText(limit)}
            {#if filter.matches.unknown.includes(limit.name)}<br><em>Ignored: not in this model</em>{/if}
          </span>
          <button class="button quiet icon" aria-label="Lift the limit that {decisionLimitText(limit)}"
            title="Lift this limit" onclick={() => (filter.liftDecisions([limit]), adder.focus())}><X /></button>
        </li>
      {/each}
    </ul>
    <p class="soft">This checks the one plan stored for each option. Other plans may pass too.</p>
  {/if}
  <button class="button add" disabled={isFull} bind:this={adder}
    title={isFull ? `At most ${MOST_DECISION_LIMITS} limits on decisions` : undefined}
    onclick={() => isChoosing = true}><Plus /> Filter by a decision</button>
</section>

{#if isChoosing}
  <DecisionDialog {runId} onchoose={(limit) => filter.limitDecision(limit)}
  onclose={() => (isChoosing = false, adder.focus())} />
{/if}

<style>
section,
ul {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
}

ul {
  gap: var(--space-1);
}

li {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding-left: var(--space-2);
  border-radius: var(--radius-s);
  background: var(--accent-soft);
  font-size: var(--text-s);
  overflow-wrap: anywhere;
}

li span {
  padding-block: var(--space-1);
}

li .button.icon {
  width: 1.875rem;
  height: 1.875rem;
}
</style>
