<script lang="ts">
// Whether any priorities make the selected option win.
import type { Weights } from "../../src-core/frontier/narrowing/contest.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import type { Pool } from "../narrow/pool.ts";

type Props = { view: Exploration; pool: Pool; weights: Weights; adopt(weights: Weights): void };
const { view, pool, weights, adopt }: Props = $props();

/** Of the selected option, if it takes part and does not win now. */
const loser: number[] | undefined = $derived.by(() => {
  const { selected, filter } = view;
  if (!selected?.piece || !filter.passes(selected)) return undefined;
  return pool.weighing.wins(selected.values, weights) ? undefined : selected.values;
});
const favourable: Weights | null | undefined = $derived(loser && pool.weighing.weightsFor(loser));
</script>

{#if favourable}
  <button class="link"
  onclick={() => adopt(favourable)}>Make the selected option win</button>
{:else if favourable === null}
  <span>The selected option never wins.</span>
{/if}

<style>
button,
span {
  font-size: var(--text-s);
  font-weight: 560;
}

span {
  color: var(--caution);
}
</style>
