<script lang="ts">
import { styledGoal } from "../../src-core/frontier/goal-style.ts";
import type { ModelView, RunView } from "../../src-main/api/views.ts";
import { perform } from "../commands.ts";
import { goalStyles } from "../desk/settings.ts";
import { editLabel, goalLabel, sentence } from "../ui/words.ts";
import Directions from "./Directions.svelte";
import Remedies from "./Remedies.svelte";
import { willEnclose } from "./solve-settings.svelte.ts";

const { model, run }: { model: ModelView; run: RunView | undefined } = $props();

const MOST_NAMES = 200;
const BEATEN = [[52, 42], [70, 78], [96, 58], [112, 92], [40, 88], [84, 100], [136, 80], [58, 62], [
  148,
  104,
]];
const EFFICIENT = [[34, 16], [72, 20], [108, 30], [142, 48], [168, 72], [184, 102]];
</script>

{#snippet names(list: string[])}
  <ul>
    {#each list.slice(0, MOST_NAMES) as name, i (i)}<li>{name}</li>{/each}
    {#if list.length > MOST_NAMES}<li>and {list.length - MOST_NAMES} more</li>{/if}
  </ul>
{/snippet}

{#snippet edit()}
  <button class="button primary" onclick={() => perform("edit")}>{editLabel(model)}</button>
{/snippet}

<section class="card">
  <div>
    {#if run?.outcome && run.pointCount + run.segmentCount > 0}
      <p>Loading the options…</p>
    {:else if run?.outcome?.conflict}
      {@const { constraints, variables, remedies } = run.outcome.conflict}
      {#if variables.length > 0}
        <h2>The limits of these decisions leave them no value</h2>
        {@render names(variables)}
        <p>Widen their limits, then solve again.</p>
      {:else}
        <h2>{constraints.length === 1 ? "This rule cannot be met" : "These rules cannot all be met"}</h2>
        {@render names(constraints)}
        {#if remedies.length > 0}
          <Remedies {remedies} />
        {:else}
          <p>Relax one, or the limits of the decisions in it, then solve again.</p>
        {/if}
      {/if}
      {@render edit()}
    {:else if run?.outcome?.unbounded}
      {@const { objective, variables } = run.outcome.unbounded}
      <h2>Nothing limits {goalLabel(styledGoal(run.goals.find(({ name }) => name === objective) ?? { name: objective, sense: "min" }, goalStyles.value))} as these decisions move</h2>
      {@render names(variables)}
      <Directions {run} />
      <p>Give them a limit, then solve again.</p>
      {@render edit()}
    {:else if run?.outcome?.reason === "box" && !run.outcome.enclosure}
      <h2>Whatever lies in the box is beaten, or breaks a rule</h2>
      <p>Try a larger box, or go back to an earlier search.</p>
    {:else if run?.outcome}
      <h2>The search ended before it found an option</h2>
      <p>{run.outcome.detail ?? "Continue, to give it more time."}</p>
    {:else if model.refusal}
      <h2>This model cannot be solved here</h2>
      <p>{sentence(model.refusal)}</p>
      {@render edit()}
    {:else}
      <svg viewBox="0 0 210 130" aria-hidden="true">
        <path d="M14 4v116h192" />
        {#each BEATEN as [cx, cy], i (i)}<circle {cx} {cy} r="3" />{/each}
        {#each EFFICIENT as [cx, cy], i (i)}<circle class="efficient" {cx} {cy} r="4.5" />{/each}
      </svg>
      <h2>{run ? "Looking for the first option…" : "Press Solve to see the trade-offs"}</h2>
      <p>
        {#if willEnclose()}
          This model's best options cannot be listed one by one. You will see where they are proven
          to lie, ever more precisely, and real options close to them.
        {:else}
          Most plans are beaten by another on every goal at once. You will see only those that are not,
          each as soon as it is proven.
        {/if}
      </p>
    {/if}
  </div>
</section>

<style>
section {
  display: grid;
  flex: 1;
  padding: var(--space-5);
  overflow-y: auto;
}

div {
  display: grid;
  gap: var(--space-3);
  justify-items: center;
  max-width: 34rem;
  margin: auto;
  text-align: center;
  overflow-wrap: anywhere;
}

p {
  color: var(--ink-soft);
}

svg {
  width: 15rem;
  margin-bottom: var(--space-3);
  fill: var(--line-strong);
}

path {
  fill: none;
  stroke: var(--line-strong);
}

.efficient {
  fill: var(--accent);
}

ul {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
  justify-content: center;
}

li {
  padding: var(--space-1) var(--space-3);
  border-radius: var(--radius-s);
  background: var(--danger-soft);
  color: var(--danger);
  font-weight: 540;
}
</style>
