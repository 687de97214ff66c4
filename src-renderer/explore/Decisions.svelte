<script lang="ts">
import type { Decision } from "../../src-main/api/views.ts";
import { findByName } from "../ui/find-by-name.ts";
import { decisionText } from "../../src-core/frontier/decisions.ts";

const { decisions }: { decisions: Decision[] } = $props();

const MOST_ROWS = 300;
const SEARCH_FROM = 30;

let withZeros: boolean = $state(false);
let search: string = $state("");

const listed: Decision[] = $derived(decisions.filter(({ value }) => withZeros || value !== 0));
const matching: Decision[] = $derived(findByName(listed, search));
</script>

<section aria-label="Decisions">
  <header>
    <h3 class="eyebrow">Decisions</h3>
    <label class="soft"><input type="checkbox" bind:checked={withZeros}> Show all {decisions.length.toLocaleString()}</label>
  </header>
  {#if listed.length >= SEARCH_FROM || search}
    <input type="search" aria-label="Find a decision" placeholder="Find a decision" bind:value={search}>
  {/if}
  <ul>
    {#each matching.slice(0, MOST_ROWS) as decision (decision.name)}
      <li class:zero={decision.value === 0}>
        <bdi>{decision.name}</bdi>
        <strong class="number" title={decision.integer ? undefined : String(decision.value)}>{decisionText(decision)}</strong>
      </li>
    {:else}
      {#if decisions.length > 0}
        <li class="zero">{search ? "None has that name." : "Every decision is no, or zero."}</li>
      {/if}
    {/each}
  </ul>
  {#if matching.length > MOST_ROWS}
    <p class="soft">{(matching.length - MOST_ROWS).toLocaleString()} more: search to find one.</p>
  {/if}
</section>

<style>
section {
  display: grid;
  gap: var(--space-2);
}

header,
label,
li {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  justify-content: space-between;
}

li {
  padding: 0.3125rem 0;
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}

strong {
  font-weight: 580;
}

.zero {
  color: var(--ink-soft);
}
</style>
