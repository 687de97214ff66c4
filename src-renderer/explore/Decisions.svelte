<script lang="ts">
import type { Decision } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import { messages } from "../ui/messages.svelte.ts";

type Props = { runId: number; key: number; pickId: number | undefined };
const { runId, key, pickId }: Props = $props();

const MOST_ROWS = 300;
const SEARCH_FROM = 30;

let decisions: Decision[] = $state.raw([]);
let withZeros: boolean = $state(false);
let search: string = $state("");

// Another run may reach the same values by other decisions, and a pick keeps its own.
const source: string = $derived(JSON.stringify(pickId === undefined ? { runId, key } : { pickId }));
const listed: Decision[] = $derived(decisions.filter(({ value }) => withZeros || value !== 0));
const matching: Decision[] = $derived(
  listed.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase())),
);

$effect(() => {
  let current = true;
  call("listDecisions", JSON.parse(source)).then(
    (reply) => current && (decisions = reply),
    (error) => {
      if (!current) return;
      decisions = [];
      messages.fail(error);
    },
  );
  return () => current = false;
});

function display({ value, binary, unit = "" }: Decision): string {
  return binary
    ? (value === 1 ? "Yes" : "No")
    : value.toLocaleString(undefined, { maximumSignificantDigits: 16 }) + unit;
}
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
        <span>{decision.name}</span>
        <strong class="number">{display(decision)}</strong>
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
