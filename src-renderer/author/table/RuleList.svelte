<script lang="ts">
import { Plus, X } from "@lucide/svelte";
import type { TablePreview } from "../../../src-core/tables/preview.ts";
import type { TableRule } from "../../../src-core/tables/setup.ts";
import { categoryColumns, newRule, sameName } from "./choices.ts";
import NameSelect from "./NameSelect.svelte";
import RelationSelect from "./RelationSelect.svelte";

let { table, rules = $bindable() }: { table: TablePreview; rules: TableRule[] } = $props();

const KINDS: [TableRule["kind"], string][] = [
  ["include", "Must include"],
  ["exclude", "Must exclude"],
  ["needs", "A needs B"],
  ["category", "Per category"],
];
const categories: string[] = $derived(categoryColumns(table).map(({ name }) => name));
</script>

{#each rules as rule, i (rule)}
  <div class="phrase" role="group" aria-label="Rule {i + 1}">
    {#if rule.kind === "category"}
      <RelationSelect bind:value={rule.relation} />
      <input class="count" type="number" min="0" aria-label="Number of rows" bind:value={rule.count}>
      in
      <NameSelect
        label="Category"
        names={table.columns.find(({ name }) => sameName(name, rule.column))?.categories ?? []}
        none={{ value: undefined, text: "each" }}
        bind:value={() => rule.category, (category) => rule.category = category}
      />
      <NameSelect label="Column of categories" names={categories} bind:value={() => rule.column, (column) => rules[i] = { ...rule, column, category: undefined }} />
    {:else if rule.kind === "needs"}
      <NameSelect label="Row" names={table.candidates} bind:value={rule.row} />
      needs
      <NameSelect label="Row that it needs" names={table.candidates} bind:value={rule.needs} />
    {:else}
      Must {rule.kind}
      <NameSelect label="Row" names={table.candidates} bind:value={rule.row} />
    {/if}
    <button class="button quiet icon" aria-label="Remove the rule" onclick={() => rules.splice(i, 1)}><X /></button>
  </div>
{/each}
<div class="kinds">
  {#each KINDS as [kind, title] (kind)}
    <button class="button add" disabled={kind === "category" && categories.length === 0} onclick={() => rules.push(newRule(kind, table))}>
      <Plus />{title}
    </button>
  {/each}
</div>

<style>
.kinds {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1);
}

input.count {
  width: 3.5rem;
}
</style>
