<script lang="ts">
import { Pencil } from "@lucide/svelte";
import type { ModelView } from "../../src-main/api/views.ts";
import { perform } from "../commands.ts";
import { editLabel, sentence } from "../ui/words.ts";

const { model }: { model: ModelView } = $props();

const files: string = $derived([model.fileName, ...model.dataFiles].join(", "));
const facts: [label: string, amount: number, term: string][] = $derived([
  ["Yes/no decisions", model.summary.variables.binary, "Binary variables"],
  ["Whole numbers", model.summary.variables.integer, "Integer variables"],
  ["Quantities", model.summary.variables.continuous, "Continuous variables"],
  ["Rules", model.summary.constraints, "Constraints"],
]);
</script>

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
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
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
