<script lang="ts">
// Whether any priorities make the selected option win.
import type { Weights } from "../../src-core/frontier/narrowing/contest.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import type { Pool } from "../narrow/pool.ts";

type Props = { view: Exploration; pool: Pool; weights: Weights; adopt(weights: Weights): void };
const { view, pool, weights, adopt }: Props = $props();

/** Of the selected option, if it takes part and does not win now. */
const loser: number[] | undefined = $derived.by(() => {
  const { piece, share = 0, values = [] } = view.selected ?? {};
  const span = piece && pool.pieces.includes(piece) && view.filter.spanOn(piece);
  const takesPart = span && span[0] <= share && share <= span[1];
  return takesPart && !pool.weighing.wins(values, weights) ? values : undefined;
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
