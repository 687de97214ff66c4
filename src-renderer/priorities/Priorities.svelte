<script lang="ts">
import { Trophy } from "@lucide/svelte";
import { untrack } from "svelte";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { optionName } from "../explore/options.ts";
import { host } from "../host/mirror.svelte.ts";
import { evenly, TIE, type Weights } from "../../src-core/frontier/narrowing/contest.ts";
import { Weighing } from "./weighing.ts";
import WeightBar from "./WeightBar.svelte";
import WeightSliders from "./WeightSliders.svelte";
import WeightTriangle from "./WeightTriangle.svelte";
import { caveat, overlookedText } from "./wording.ts";

const { view }: { view: Exploration } = $props();

let weights: Weights = $state.raw(evenly(untrack(() => view.goals.length)));
let isSelectionOverlooked: boolean = $state(false);

const weighing: Weighing = $derived(new Weighing(view.pieces, view.scales));
const selectedId: string | undefined = $derived(view.selected?.values.join());
const winner: number = $derived.by(() => {
  // A tie goes to the option that is selected.
  const best = weighing.contest.winner(weights);
  const own = view.selected?.piece ? weighing.candidateAt(view.selected.values) : -1;
  return own >= 0 && weighing.contest.lag(weights, own, best) <= TIE ? own : best;
});
const overlooked: string | undefined = $derived(
  overlookedText(weighing.overlooked(), view.pieces.length, view.hasStretches),
);
const warning: string | undefined = $derived(caveat(host.run?.outcome));

function weigh(next: Weights): void {
  weights = next;
  view.select(weighing.candidates[weighing.contest.winner(next)]);
}

// Selecting an option elsewhere shows the priorities that it stands for.
$effect(() => {
  void [selectedId, host.solving];
  untrack(() => {
    const { piece, values = [] } = view.selected ?? {};
    const found = !piece || weighing.wins(values, weights) ? weights : weighing.weightsFor(values);
    isSelectionOverlooked = found === null;
    weights = found ?? weights;
  });
});
</script>

<section aria-label="Priorities">
  {#if view.goals.length === 3}<WeightTriangle goals={view.goals} {weighing} {weights} {winner} {weigh} />{/if}
  <div>
  <header>
    <p role="status" aria-label="Winner" title="It has the best weighted sum of the goals, each scaled to its range on this frontier">
      <Trophy />
      <span><button class="link" onclick={() => view.select(weighing.candidates[winner])}>{optionName(weighing.candidates[winner])}</button> wins</span>
    </p>
    {#if isSelectionOverlooked}
      <span class="soft never">The selected option never wins.</span>
    {:else if view.goals.length !== 3}
      <span class="soft">Each goal counts from its worst to its best.</span>
    {/if}
  </header>
  {#if warning}<p class="notice">{warning}</p>{/if}
  {#if view.goals.length === 2}
    <WeightBar goals={view.goals} {weighing} {weights} {winner} {weigh} />
  {:else}
    <WeightSliders goals={view.goals} {weighing} {weights} {winner} {weigh} />
  {/if}
  {#if overlooked}<p class="soft" title="Unsupported points: efficient, but best for no weighted sum">{overlooked}</p>{/if}
</div>
</section>

<style>
section {
  display: flex;
  flex: 1 1 0;
  min-height: 0;
}

div {
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  gap: var(--space-2);
  padding: var(--space-3) var(--space-4);
  overflow-y: auto;
}

header,
header p {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-2);
  align-items: center;
  justify-content: space-between;
}

header p {
  font-weight: 560;
}

header :global(svg) {
  color: var(--accent);
}

.never {
  color: var(--caution);
  font-weight: 560;
}
</style>
