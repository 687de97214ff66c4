<script lang="ts">
import { goalLabel } from "../ui/words.ts";
import type { Weights } from "../../src-core/frontier/narrowing/contest.ts";
import type { ControlProps } from "./control.ts";
import { leeway, type Limit, withWeight } from "../../src-core/frontier/narrowing/leeway.ts";
import { decimalsFor, percent, shortName } from "./wording.ts";

const { goals, weighing, weights, winner, weigh }: ControlProps = $props();

/** The proportions of the other goals, kept for when a slider comes back from 100%. */
let proportions: Weights | undefined;

function move(goal: number, weight: number): void {
  if (weights[goal] < 1) proportions = weights;
  weigh(withWeight(proportions ?? weights, goal, weight));
}
</script>

{#snippet next({ rival }: Limit, pattern: string)}
  {@const name = rival === undefined ? undefined : shortName(weighing.candidates[rival])}
  <span
  title={name && `Beyond that, option ${name} wins`}>{name && pattern.replace("#", name)}</span>
{/snippet}

<ul>
  {#each goals as goal, k (k)}
    {@const [low, high] = leeway(weighing.contest, weights, winner, k)}
    {@const decimals = decimalsFor(low.weight, high.weight)}
    <li>
      <p><bdi class="clip" title={goalLabel(goal)}>{goalLabel(goal)}</bdi> <strong class="number">{percent(weights[k], decimals)}</strong></p>
      <div>
        <span class="track"><i style:left="{100 * low.weight}%" style:width="{100 * (high.weight - low.weight)}%"></i></span>
        <input type="range" min="0" max="100" aria-label="Priority of {goalLabel(goal)}"
          value={100 * weights[k]} oninput={({ currentTarget }) => move(k, currentTarget.valueAsNumber / 100)}>
      </div>
      <p class="soft limits number">
        {@render next(low, "‹ #")}
        <span title="How far this priority can move, with the others kept in proportion">Wins from {percent(low.weight, decimals)} to {percent(high.weight, decimals)}</span>
        {@render next(high, "# ›")}
      </p>
    </li>
  {/each}
</ul>

<style>
ul {
  display: grid;
  flex: 1 0 auto;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 13rem), 1fr));
  gap: var(--space-2) var(--space-5);
  align-content: center;
  min-width: 0;
}

p {
  display: flex;
  gap: var(--space-2);
  justify-content: space-between;
  font-size: var(--text-s);
}

.limits > :is(:first-child, :last-child) {
  flex: 1;
}

.limits > :last-child {
  text-align: right;
}

strong {
  font-weight: 620;
}

div {
  position: relative;
  display: flex;
}

.track {
  position: absolute;
  inset: 0.3125rem 0.5rem;
  border-radius: 1rem;
  background: var(--line);
}

i {
  position: absolute;
  inset-block: 0;
  min-width: 2px;
  border-radius: 1rem;
  background: var(--accent);
}

input {
  position: relative;
  height: 1rem;
  background: none;
  appearance: none;
}

input::-webkit-slider-thumb {
  width: 1rem;
  height: 1rem;
  border: 0.1875rem solid var(--surface);
  border-radius: 1rem;
  background: var(--ink);
  appearance: none;
}

input::-moz-range-thumb {
  background: var(--ink);
}
</style>
