<script lang="ts">
import type { Exploration } from "../explore/exploration.svelte.ts";
import { count } from "../ui/words.ts";
import { caveatOf } from "./caveat.ts";
import GoalFilter from "./GoalFilter.svelte";
import GoalStyleDialog from "./GoalStyleDialog.svelte";
import { piecesNoun } from "./wording.ts";

const { view }: { view: Exploration } = $props();

let edited: number | undefined = $state();

const total: number = $derived(view.pieces.length);
const everyIndex: Uint32Array = $derived(new Uint32Array(total).map((_, i) => i));
const noun: [string, string] = $derived(piecesNoun(view.pieces));
const isFiltering: boolean = $derived(view.filter.isActive && total > 0);
const tally: string = $derived.by(() => {
  const { matches, indices } = view.filter;
  if (!isFiltering) return view.hasChoice ? "Drag to set limits" : "";
  if (matches.hasFailed) return "Decisions not checked";
  if (matches.isPending) return "Checking decisions…";
  return `${indices.length.toLocaleString()} of ${count(total, ...noun)}`;
});
</script>

<section aria-label="Goals">
  <header>
    <h2 class="eyebrow" title="Objectives">Goals</h2>
    {#if isFiltering}
      <button class="link" aria-label="Clear the filters" onclick={() => view.filter.clear()}>Clear</button>
    {/if}
    <p role="status" aria-label="Options that pass" class="number clip" class:soft={!isFiltering}
      class:none={isFiltering && view.filter.indices.length === 0}>{tally}</p>
  </header>
  {#if view.hasChoice && caveatOf(view)}<p class="soft caveat">{caveatOf(view)}</p>{/if}
  <ul>
    {#each view.goals as _, k (k)}<GoalFilter {view} {k} {everyIndex} onedit={() => edited = k} />{/each}
  </ul>
</section>

{#if edited !== undefined && edited < view.goals.length}
  <GoalStyleDialog {view} k={edited} onclose={() => edited = undefined} />
{/if}

<style>
header {
  position: sticky;
  top: calc(-1 * var(--space-4));
  z-index: 1;
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  margin: calc(-1 * var(--space-2)) calc(-1 * var(--space-1)) 0;
  padding: var(--space-2) var(--space-1);
  background: var(--surface);
  font-size: var(--text-s);
}

header p {
  grid-column: 1 / -1;
}

header p:not(:empty) {
  height: 1lh;
  contain: strict;
}

header p:not(.soft) {
  color: var(--accent);
  font-weight: 620;
}

header p.none {
  color: var(--caution);
}

.caveat {
  margin: calc(-1 * var(--space-2)) 0 var(--space-3);
  padding-top: var(--space-2);
}

ul {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-4);
  padding-top: var(--space-1);
}
</style>
