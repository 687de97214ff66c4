<script lang="ts">
// Whether any priorities make the selected option win.
import type { Weights } from "../../src-core/frontier/narrowing/contest.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import type { Pool } from "../narrow/pool.ts";

type Props = { view: Exploration; pool: Pool; weights: Weights; adopt(weights: Weights): void };
const { view, pool, weights, adopt }: Props = $props();

let asked: number[] | undefined = $state.raw();

/** Of the selected option, if it takes part and does not win now. */
const loser: number[] | undefined = $derived.by(() => {
  const { selected, filter } = view;
  if (!selected?.piece || !filter.passes(selected)) return undefined;
  return pool.weighing.wins(selected.values, weights) ? undefined : selected.values;
});
/** Among very many options the answer takes a while, so it waits to be asked for. */
const isKnown: boolean = $derived(pool.weighing.contest.isIndexed || asked === loser);
const favourable: Weights | null | undefined = $derived(
  loser && isKnown ? pool.weighing.weightsFor(loser) : undefined,
);

function makeWin(): void {
  asked = loser;
  if (favourable) adopt(favourable);
}
</script>

{#if favourable || (loser && !isKnown)}
  <button class="link" onclick={makeWin}>Make the selected option win</button>
{:else if favourable === null}
  <span role="status">The selected option never wins.</span>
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
