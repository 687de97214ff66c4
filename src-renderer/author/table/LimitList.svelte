<script lang="ts">
import { Plus, X } from "@lucide/svelte";
import type { TablePreview } from "../../../src-core/tables/preview.ts";
import type { TableLimit, TableSetup } from "../../../src-core/tables/setup.ts";
import { exact, fromPercent, toPercent } from "../../ui/words.ts";
import { newLimit, numberColumns, ROW_COUNT, sameName } from "./choices.ts";
import NameSelect from "./NameSelect.svelte";
import RelationSelect from "./RelationSelect.svelte";

let { table, setup = $bindable() }: { table: TablePreview; setup: TableSetup } = $props();

const names: string[] = $derived(numberColumns(table).map(({ name }) => name));

/** An emptied field is null, which the worksheet reports as incomplete. */
function setValue(limit: TableLimit, typed: number | null, isPercent: boolean): void {
  limit.value = (isPercent && typed !== null ? fromPercent(typed) : typed) as number;
}
</script>

{#each setup.limits as limit, i (limit)}
  {@const { range, unit } = table.columns.find(({ name }) => sameName(name, limit.column)) ?? {}}
  {@const isPercent = unit === "%"}
  <div role="group" aria-label="Limit {i + 1}">
    <div class="phrase">
      <NameSelect label="Total" {names} none={{ value: null, text: ROW_COUNT }} bind:value={limit.column} />
      <RelationSelect bind:value={limit.relation} />
      <input type="number" step="any" aria-label="Amount" bind:value={() => isPercent && limit.value !== null ? toPercent(limit.value) : limit.value, (typed) => setValue(limit, typed, isPercent)}>
      {unit ?? ""}
      <button class="button quiet icon" aria-label="Remove the limit" onclick={() => setup.limits.splice(i, 1)}><X /></button>
    </div>
    {#if range}
      <p class="soft">
        A row has {exact(range.least, unit)} to {exact(range.most, unit)}; all together have {exact(range.total, unit)}.
      </p>
    {/if}
  </div>
{/each}
<div><button class="button add" onclick={() => setup.limits.push(newLimit(table, setup))}><Plus /> Add a limit</button></div>
