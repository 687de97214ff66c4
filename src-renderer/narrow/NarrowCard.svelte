<script lang="ts">
import { Scale, Table2 } from "@lucide/svelte";
import { host } from "../host/mirror.svelte.ts";
import Priorities from "../priorities/Priorities.svelte";
import type { Exploration } from "../explore/exploration.svelte.ts";
import OptionTable from "../explore/OptionTable.svelte";

const { view }: { view: Exploration } = $props();

let wantsPriorities: boolean = $state(false);

// On a frontier without end, some priorities have no winner at all. In an enclosure, none is proven.
const canWeigh: boolean = $derived(
  view.hasChoice && !view.isEnclosed && host.run?.outcome?.status !== "unbounded",
);
const isWeighing: boolean = $derived(wantsPriorities && canWeigh);
</script>

<section class="card" class:bar={isWeighing && view.goals.length === 2}
  class:tall={isWeighing && view.goals.length > 2}>
  {#if canWeigh}
    <header>
      <button aria-pressed={!isWeighing} onclick={() => wantsPriorities = false}><Table2 /> Table</button>
      <button aria-pressed={isWeighing} title="Weighted sums of the goals" onclick={() => wantsPriorities = true}><Scale /> Priorities</button>
    </header>
  {/if}
  {#if isWeighing}
    {#key view.goals.length}<Priorities {view} />{/key}
  {:else}
    <OptionTable {view} />
  {/if}
</section>

<style>
section {
  display: flex;
  flex: 3.8 1 0;
  flex-direction: column;
  min-height: 0;
  overflow: hidden;
}

.bar {
  flex: 0 0 16rem;
}

.bar:has(:global(.notice)) {
  flex-basis: 19rem;
}

.tall {
  flex-grow: 6;
  max-height: 27rem;
}

header {
  display: flex;
  gap: var(--space-4);
  padding: 0 var(--space-4);
  box-shadow: inset 0 -1px var(--line);
}

button {
  display: flex;
  gap: 0.375rem;
  align-items: center;
  height: 2.25rem;
  color: var(--ink-soft);
  font-size: var(--text-s);
  font-weight: 600;
  outline-offset: -2px;
}

button:hover {
  color: var(--ink);
}

button[aria-pressed="true"] {
  color: var(--accent);
  box-shadow: inset 0 -2px var(--accent);
}
</style>
