<script lang="ts">
import type { TablePreview } from "../../../src-core/tables/preview.ts";
import type { RowDecision } from "../../../src-core/tables/setup.ts";
import { numberColumns } from "./choices.ts";
import NameSelect from "./NameSelect.svelte";

let { table, decision = $bindable() }: { table: TablePreview; decision: RowDecision } = $props();

const KINDS: [start: RowDecision, title: string, example: string][] = [
  [{ kind: "yes-no" }, "Yes or no", "Which projects to fund"],
  [{ kind: "one" }, "Exactly one row", "Which offer to accept"],
  [{ kind: "whole", most: 10 }, "A whole number", "How many to buy"],
  [{ kind: "share", most: 100, addUp: true }, "A share", "How to split an order"],
];
const STEPS = [1, 2, 5, 10, 20, 25, 50];
</script>

<div class="kinds">
  {#each KINDS as [start, title, example] (title)}
    <label class:chosen={decision.kind === start.kind}>
      <input type="radio" name="decision" checked={decision.kind === start.kind} onchange={() => decision = { ...start }}>
      <strong>{title}</strong>
      <span class="soft">{example}</span>
    </label>
  {/each}
</div>

{#if decision.kind === "whole"}
  {@const whole = decision}
  <div class="phrase">
    From 0 up to
    <NameSelect
      label="Most per row"
      names={numberColumns(table).map(({ name }) => name)}
      none={{ value: null, text: "the same for every row" }}
      bind:value={() => typeof whole.most === "object" ? whole.most?.column ?? null : null, (column) => whole.most = column === null ? 10 : { column }}
    />
    {#if typeof whole.most !== "object"}
      <input type="number" min="0" aria-label="Most" placeholder="No limit" bind:value={() => whole.most as number | undefined, (most) => whole.most = most ?? undefined}>
    {/if}
  </div>
{:else if decision.kind === "share"}
  {@const share = decision}
  <div class="phrase">
    <select aria-label="Step" bind:value={() => share.step ?? 0, (step) => share.step = step || undefined}>
      <option value={0}>Any share</option>
      {#each STEPS as step (step)}<option value={step}>In steps of {step}%</option>{/each}
    </select>
    up to <input type="number" min="0" max="100" aria-label="Largest share" bind:value={decision.most}> % a row
  </div>
  <label
  class="phrase"><input type="checkbox" bind:checked={decision.addUp}> The shares add up to 100%</label>
{/if}

<style>
.kinds {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-2);
}

.kinds label {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 0 var(--space-2);
  align-items: center;
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius-s);
  cursor: pointer;
}

.kinds label:hover {
  background: var(--hover);
}

.kinds label.chosen {
  border-color: var(--accent);
  background: var(--accent-soft);
}

strong {
  font-weight: 580;
}

.soft {
  grid-column: 2;
}
</style>
