<script lang="ts">
import { optionName } from "../explore/options.ts";
import { goalLabel } from "../ui/words.ts";
import type { ControlProps } from "./control.ts";
import { leeway, type Limit } from "../../src-core/frontier/narrowing/leeway.ts";
import type { Region } from "./regions.ts";
import { decimalsFor, percent, shortName } from "./wording.ts";

const { goals, weighing, weights, winner, weigh }: ControlProps = $props();

/** Narrower regions than this share of the bar are left to the background. */
const LEAST_DRAWN = 0.002;
const PIXELS_PER_LETTER = 8;

let width: number = $state(0);

const drawn: Region[] = $derived(weighing.regions.filter(({ size }) => size >= LEAST_DRAWN));
const [low, high]: Limit[] = $derived(leeway(weighing.contest, weights, winner, 1));
const decimals: number = $derived(decimalsFor(low.weight, high.weight));

const rivalName = (rival: number): string =>
  optionName(weighing.candidates[rival]).toLowerCase().replace(/^(?=start|end)/, "the ")
    .replace(/^on/, "a place on");

/** The handle moves in tenths of a percent, and the arrow keys in whole ones. */
function nudge(event: KeyboardEvent): void {
  const way = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[event.key];
  if (way === undefined || event.shiftKey) return;
  event.preventDefault();
  move(Math.min(100, Math.max(0, Math.round(100 * weights[1]) + way)));
}

function move(percentage: number): void {
  weigh([1 - percentage / 100, percentage / 100]);
}
</script>

{#snippet band(from: number, size: number, name: string, kind: string)}
  <span class="band {kind}" style:left="{100 * from}%" style:width="{100 * size}%">
    {size * width > PIXELS_PER_LETTER * (name.length + 1) ? name : ""}
  </span>
{/snippet}

<div class="goals">
  {#each goals as goal, k (k)}
    <p><bdi class="clip">{goalLabel(goal)}</bdi> <strong class="number">{percent(weights[k], Math.max(1, decimals))}</strong></p>
  {/each}
</div>
<div class="bar" bind:clientWidth={width}>
  <div class="bands" aria-hidden="true">
    {#each drawn as region, i (region.winner)}
      {@render band(region.corners[0][1], region.size, shortName(weighing.candidates[region.winner]), i % 2 ? "odd" : "")}
    {/each}
    {@render band(low.weight, high.weight - low.weight, shortName(weighing.candidates[winner]), "winner")}
  </div>
  <input type="range" min="0" max="100" step="0.1" aria-label="Priority of {goalLabel(goals[1])}"
    value={100 * weights[1]} oninput={({ currentTarget }) => move(currentTarget.valueAsNumber)}
    onkeydown={nudge}>
  <i style:left="{100 * weights[1]}%"></i>
</div>
<p class="leeway">
  It wins while <bdi>{goalLabel(goals[1])}</bdi> has
  <strong class="number">{percent(low.weight, decimals)} to {percent(high.weight, decimals)}</strong> of the priority.
  {#if low.rival !== undefined}With less, {rivalName(low.rival)} takes over.{/if}
  {#if high.rival !== undefined}With more, {rivalName(high.rival)} {low.rival === undefined ? "takes over" : "does"}.{/if}
</p>

<style>
.goals,
.goals p {
  display: flex;
  gap: var(--space-2);
  justify-content: space-between;
  min-width: 0;
  font-size: var(--text-s);
}

strong {
  font-weight: 620;
}

.bar {
  position: relative;
  flex: none;
  height: 2.25rem;
  margin-bottom: var(--space-2);
  border-radius: var(--radius-s);
}

.bar:has(:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: 2px;
}

.bands,
input {
  position: absolute;
  inset: 0;
  height: 100%;
}

.bands {
  overflow: hidden;
  border-radius: inherit;
  background: var(--region-2);
}

.band {
  position: absolute;
  inset-block: 0;
  display: grid;
  place-items: center;
  background: var(--region-0);
  box-shadow: -1px 0 var(--surface);
  color: var(--ink);
  font-size: var(--text-s);
  white-space: nowrap;
}

.odd {
  background: var(--region-1);
}

.winner {
  min-width: 2px;
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 620;
}

input {
  opacity: 0;
  appearance: none;
}

/* Without a width, the unseen handle is exactly under the pointer. */
input::-webkit-slider-thumb {
  width: 1px;
  height: 2.25rem;
  appearance: none;
}

i {
  position: absolute;
  bottom: -0.5rem;
  width: 1rem;
  height: 1rem;
  border: 0.1875rem solid var(--surface);
  border-radius: 1rem;
  background: var(--ink);
  translate: -50%;
  pointer-events: none;
}

.leeway {
  font-size: var(--text-s);
}
</style>
