<script lang="ts">
import { Copy, FileUp } from "@lucide/svelte";
import type { Decision } from "../../../src-main/api/views.ts";
import { chooser } from "../../files/chooser.svelte.ts";
import { call } from "../../host/client.ts";
import { findByName } from "../../ui/find-by-name.ts";
import { messages } from "../../ui/messages.svelte.ts";
import type { Asking } from "../asking.svelte.ts";

const { asking }: { asking: Asking } = $props();

const MOST_ROWS = 200;
const SEARCH_FROM = 15;

let search: string = $state("");

const variables: Decision[] = $derived(asking.prepared?.variables ?? []);
const plan: Map<string, number> = $derived(new Map(asking.drafts.plan));
const matching: Decision[] = $derived(findByName(variables, search));

function set(name: string, value: number): void {
  const others = asking.drafts.plan.filter(([other]) => other !== name);
  asking.drafts.plan = Number.isNaN(value) ? others : [...others, [name, value]];
}

async function importFile(): Promise<void> {
  const path = await chooser.choose("data");
  if (path) asking.drafts.plan = Object.entries(await call("readPlan", { file: { path } }));
}

async function copyBase(): Promise<void> {
  const solution = new Map(Object.entries(await asking.base!.solution()));
  asking.drafts.plan = variables.map(({ name }) => [name, solution.get(name) ?? 0]);
}
</script>

<div class="sources">
  <button type="button" class="button add" title="A CSV file or a workbook with the decisions' names beside their values"
    onclick={() => messages.attempt(importFile)}><FileUp /> Import…</button>
  {#if asking.base}
    <button type="button" class="button add" onclick={() => messages.attempt(copyBase)}><Copy /> Start from {asking.base.name}</button>
  {/if}
</div>
{#if variables.some(({ binary }) => !binary)}
  <label class="soft rest" title="Otherwise they are no, or zero">
    <input type="checkbox" bind:checked={asking.drafts.fillsRest}> Choose the best for the fields I leave empty
  </label>
{/if}
{#if variables.length >= SEARCH_FROM}
  <input type="search" aria-label="Find a decision" placeholder="Find a decision"
  bind:value={search}>
{/if}
<ul>
  {#each matching.slice(0, MOST_ROWS) as { name, binary, unit } (name)}
    <li>
      <label>
        <span>{name}</span>
        {#if binary}
          <input type="checkbox" checked={!!plan.get(name)} onchange={({ currentTarget }) => set(name, +currentTarget.checked)}>
        {:else}
          <input type="number" step="any" placeholder={asking.drafts.fillsRest ? "best" : `0${unit ?? ""}`} value={plan.get(name)}
            onchange={({ currentTarget }) => set(name, currentTarget.valueAsNumber)}>
        {/if}
      </label>
    </li>
  {/each}
</ul>
{#if matching.length > MOST_ROWS}
  <p class="soft">{(matching.length - MOST_ROWS).toLocaleString()} more: search to find one.</p>
{/if}

<style>
.sources {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
}

label {
  display: flex;
  gap: var(--space-2);
  align-items: center;
}

li label {
  justify-content: space-between;
  padding: 0.3125rem 0;
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}

li input[type="number"] {
  flex: none;
  width: 6.5rem;
  min-height: 1.75rem;
  padding-block: 0;
}
</style>
