<script lang="ts">
import { ArrowDown, ArrowUp, Pencil } from "@lucide/svelte";
import type { ModelView } from "../../src-main/api/views.ts";
import { perform } from "../commands.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { direction, editLabel, goalLabel, sentence } from "../ui/words.ts";

const { model, view }: { model: ModelView; view: Exploration } = $props();

const files: string = $derived([model.fileName, ...model.dataFiles].join(", "));
const facts: [label: string, amount: number, term: string][] = $derived([
  ["Yes/no decisions", model.summary.variables.binary, "Binary variables"],
  ["Whole numbers", model.summary.variables.integer, "Integer variables"],
  ["Quantities", model.summary.variables.continuous, "Continuous variables"],
  ["Rules", model.summary.constraints, "Constraints"],
]);
</script>

<section aria-label="Goals">
  <h2 class="eyebrow" title="Objectives">Goals</h2>
  <ul>
    {#each view.goals as goal, k (k)}
      {@const { best, worst, format } = view.scales[k]}
      <li>
        <span class="arrow">{#if goal.sense === "min"}<ArrowDown />{:else}<ArrowUp />{/if}</span>
        <div>
          <strong>{goalLabel(goal)}</strong>
          <p class="soft">
            {direction(goal)}
            {#if view.hasChoice}<br>{format(Math.min(best, worst))} to {format(Math.max(best, worst))}{/if}
          </p>
        </div>
      </li>
    {/each}
  </ul>
</section>

<section aria-label="Model">
  <h2 class="eyebrow">Model</h2>
  <dl>
    {#each facts.filter(([, amount]) => amount > 0) as [label, amount, term] (label)}
      <dt title={term}>{label}</dt>
      <dd class="number">{amount.toLocaleString()}</dd>
    {/each}
  </dl>
  <p class="soft clip" title={files}>From {files}</p>
  <button class="button" onclick={() => perform("edit")}><Pencil /> {editLabel(model)}</button>
  {#each model.notices as notice, i (i)}<p class="notice">{sentence(notice)}</p>{/each}
</section>

<style>
section,
ul {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
}

ul {
  gap: var(--space-3);
}

li {
  display: flex;
  gap: var(--space-3);
  overflow-wrap: anywhere;
}

strong {
  font-weight: 580;
}

.arrow {
  display: grid;
  flex: none;
  place-items: center;
  width: 1.875rem;
  height: 1.875rem;
  margin-top: var(--space-1);
  border-radius: var(--radius-s);
  background: var(--accent-soft);
  color: var(--accent);
}

dl {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: var(--space-1);
}

dd {
  font-weight: 580;
  text-align: right;
}
</style>
