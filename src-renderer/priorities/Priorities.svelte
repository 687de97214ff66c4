<script lang="ts">
import { Trophy } from "@lucide/svelte";
import { onDestroy } from "svelte";
import { evenly, TIE, type Weights } from "../../src-core/frontier/narrowing/contest.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { type Option, optionName } from "../explore/options.ts";
import type { Pool } from "../narrow/pool.ts";
import { keyOf, priorities } from "../narrow/settings.ts";
import type { ControlProps } from "./control.ts";
import Ranking from "./Ranking.svelte";
import SelectionHint from "./SelectionHint.svelte";
import type { Weighing } from "./weighing.ts";
import WeightBar from "./WeightBar.svelte";
import WeightSliders from "./WeightSliders.svelte";
import WeightTriangle from "./WeightTriangle.svelte";
import { overlookedText, percent } from "./wording.ts";

const { view, pool }: { view: Exploration; pool: Pool } = $props();

/** Whether the weights have moved since they were last kept. */
let isMoved: boolean = false;

const weights: Weights = $derived.by(() => {
  const { goals, weights = [] } = priorities.value ?? {};
  const fits = goals === keyOf(pool.goals) && weights.length === pool.goals.length &&
    Math.abs(weights.reduce((sum, weight) => sum + weight, -1)) < 1e-6;
  return fits ? weights : evenly(pool.goals.length);
});
const weighing: Weighing = $derived(pool.weighing);
const best: number = $derived(weighing.contest.winner(weights));
// A tie goes to the option that is selected.
const winner: number = $derived.by(() => {
  const own = view.selected?.piece ? weighing.candidateAt(view.selected.values) : -1;
  return own >= 0 && weighing.contest.lag(weights, own, best) <= TIE ? own : best;
});
const winning: Option = $derived(weighing.candidates[winner]);
const isTied: boolean = $derived.by(() => {
  const second = weighing.contest.winner(weights, winner);
  return second >= 0 && weighing.contest.lag(weights, second, winner) <= TIE;
});
const overlooked: string | undefined = $derived(
  overlookedText(weighing.overlooked(), pool.pieces.length, pool.hasStretches),
);
const control: ControlProps = $derived({ goals: pool.goals, weighing, weights, winner, weigh });

function show(next: Weights): void {
  priorities.show({ goals: keyOf(pool.goals), weights: next });
  isMoved = true;
}

function weigh(next: Weights): void {
  show(next);
  view.select(weighing.candidates[best]);
}

/** A whole drag is one step. */
function keep(): void {
  if (!isMoved) return;
  isMoved = false;
  const shares = priorities.value?.weights.map((weight) => percent(weight)).join(" : ");
  priorities.set(priorities.value, {
    label: `Set the priorities to ${shares}`,
    topic: "priorities",
  });
}

onDestroy(keep);
</script>

<svelte:window onpointerup={keep} onpointercancel={keep} onkeyup={keep} onchange={keep} />

<section aria-label="Priorities">
  <div class="controls">
    <header>
      <p role="status" aria-label="Winner" title="It has the best weighted sum of the goals, each scaled from its worst value to its best">
        <Trophy />
        <span><button class="link" onclick={() => view.select(winning)}>{optionName(winning)}</button> {isTied ? "ties for first" : "wins"}</span>
      </p>
      <SelectionHint {view} {pool} {weights} adopt={(next) => (show(next), keep())} />
    </header>
    <div class="inputs">
      {#if pool.goals.length === 3 && weighing.regions.length > 0}<WeightTriangle {...control} />{/if}
      <div>{#if pool.goals.length === 2}<WeightBar {...control} />{:else}<WeightSliders {...control} />{/if}</div>
    </div>
    {#if overlooked}<p class="soft" title="Unsupported points: efficient, but best for no weighted sum">{overlooked}</p>{/if}
  </div>
  <div class="ranking">
    <Ranking {view} {pool} {weights} {winner} />
  </div>
</section>

<style>
section {
  flex: 1 1 0;
  min-height: 0;
  overflow-y: auto;
}

.controls {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
  padding: var(--space-2) var(--space-4);
}

.inputs {
  display: flex;
  gap: var(--space-4);
}

.inputs div {
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  gap: var(--space-1);
  min-width: 0;
}

.ranking {
  min-width: 0;
  overflow-x: auto;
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

/* With room for both, the ranking stays in sight while a priority moves. */
@container (width > 46rem) {
  section {
    display: grid;
    grid-template-columns: minmax(22rem, 7fr) minmax(0, 8fr);
    overflow: hidden;
  }

  .controls {
    align-content: start;
    overflow-y: auto;
    border-right: 1px solid var(--line);
  }

  .ranking {
    overflow-y: auto;
  }
}
</style>
