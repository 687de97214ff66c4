<script lang="ts">
import { CircleCheck, FunnelX, Hourglass } from "@lucide/svelte";
import { untrack } from "svelte";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { host } from "../host/mirror.svelte.ts";
import Priorities from "../priorities/Priorities.svelte";
import EmptyState from "../ui/EmptyState.svelte";
import BestBalance from "./BestBalance.svelte";
import DifferentOptions from "./DifferentOptions.svelte";
import { PoolSource } from "./pool-source.svelte.ts";
import type { Pool } from "./pool.ts";
import { type Tool, tool, TOOLS } from "./settings.ts";
import ThisOrThat from "./ThisOrThat.svelte";

const { view }: { view: Exploration } = $props();

const PURPOSES: Record<Tool, string> = {
  different: "A few options that stand for all the others",
  balance: "The sweet spots, and the best option on each goal",
  guided: "Answer a few questions, and get a suggestion",
  priorities: "Say how much each goal matters, and get a ranking",
};

const source = new PoolSource(untrack(() => view));
const pool: Pool | undefined = $derived(source.pool);
const hasChoice: boolean = $derived(
  pool !== undefined && pool.goals.length > 1 && pool.pieces.length > 0 && pool.field.width > 0,
);

function open(name: Tool): void {
  if (name !== tool.value) tool.set(name, { label: `Opened “${TOOLS[name]}”`, topic: "tool" });
}
</script>

<section class="card" aria-label="Ways to narrow down" aria-busy={source.isBehind}>
  <header>
    {#each Object.keys(TOOLS) as Tool[] as name (name)}
      <button aria-pressed={tool.value === name} title={PURPOSES[name]} onclick={() => open(name)}>{TOOLS[name]}</button>
    {/each}
  </header>
  {#if pool?.scope.caveat}<p class="notice" class:calm={host.run?.outcome?.status === "complete"}>{pool.scope.caveat}</p>{/if}
  <div class:stale={source.isBehind && !host.solving}>
    {#if !pool}
      <p class="soft waiting">{view.filter.matches.hasFailed ? "A filter on decisions could not be applied. Lift it to go on." : "Looking through the options…"}</p>
    {:else if pool.pieces.length === 0}
      <EmptyState title="No option passes your filters" text="Ease a filter to have something to choose from.">
        {#snippet icon()}<FunnelX />{/snippet}
        <button class="button" onclick={() => view.filter.clear()}>Show all options</button>
      </EmptyState>
    {:else if !hasChoice}
      <EmptyState title="Nothing to narrow down" text="There is just one {pool.scope.option}.">
        {#snippet icon()}<CircleCheck />{/snippet}
        {#if view.selected?.piece !== pool.pieces[0]}
          <button class="button" onclick={() => view.select(pool.optionAt({ index: 0, share: 0 }))}>Select it</button>
        {/if}
      </EmptyState>
    {:else if tool.value === "different"}
      <DifferentOptions {view} {pool} />
    {:else if tool.value === "balance"}
      <BestBalance {view} {pool} />
    {:else if tool.value === "priorities"}
      <Priorities {view} {pool} />
    {:else if host.solving}
      <EmptyState title="The questions start when the search ends" text="Or press Stop to go on with the options found so far.">
        {#snippet icon()}<Hourglass />{/snippet}
      </EmptyState>
    {:else}
      <ThisOrThat {view} {pool} />
    {/if}
  </div>
</section>

<style>
section,
div {
  display: flex;
  flex-direction: column;
  min-height: 0;
}

section {
  flex: 7 1 0;
  min-height: min(26rem, 54%);
  max-height: 32rem;
  container-type: inline-size;
  overflow: hidden;
}

div {
  flex: 1 1 0;
  overflow-y: auto;
}

.stale {
  opacity: 0.5;
  pointer-events: none;
}

header {
  display: flex;
  gap: var(--space-4);
  padding: 0 var(--space-4);
  box-shadow: inset 0 -1px var(--line);
}

header button {
  height: 2.25rem;
  color: var(--ink-soft);
  font-size: var(--text-s);
  font-weight: 600;
  white-space: nowrap;
  outline-offset: -2px;
}

header button:hover {
  color: var(--ink);
}

header [aria-pressed="true"] {
  color: var(--accent);
  box-shadow: inset 0 -2px var(--accent);
}

.notice {
  padding: var(--space-1) var(--space-4);
  border-radius: 0;
}

.calm {
  background: var(--hover);
  color: var(--ink-soft);
}

.waiting {
  margin: auto;
}
</style>
