<script lang="ts">
import type { TablePreview } from "../../../src-core/tables/preview.ts";
import type { TableSetup } from "../../../src-core/tables/setup.ts";
import { sentence } from "../../ui/words.ts";

let { table, setup = $bindable() }: { table: TablePreview; setup: TableSetup } = $props();

function chooseHeader(row: number | null): void {
  setup.layout.headerRow = row !== null && Number.isInteger(row) && row > 0 ? row : undefined;
}
</script>

<div class="bar">
  {#if table.sheets.length > 1}
    <label class="field">
      <span class="eyebrow">Sheet</span>
      <select bind:value={() => setup.layout.sheet ?? table.layout.sheet, (sheet) => setup.layout = { sheet }}>
        {#each table.sheets as sheet (sheet)}<option value={sheet}>{sheet}</option>{/each}
      </select>
    </label>
  {/if}
  <label class="field">
    <span class="eyebrow">Headings in row</span>
    <input type="number" min="1" bind:value={() => setup.layout.headerRow ?? table.layout.headerRow, chooseHeader}>
  </label>
  <label class="field">
    <span class="eyebrow">Names in</span>
    <select bind:value={() => setup.nameColumn === undefined ? table.nameColumn : setup.nameColumn, (name) => setup.nameColumn = name}>
      {#each table.columns as { name } (name)}<option value={name}>{name}</option>{/each}
      <option value={null}>No column</option>
    </select>
  </label>
  <label class="field">
    <span class="eyebrow">Numbers look like</span>
    <select bind:value={() => setup.layout.decimal ?? "", (mark) => setup.layout.decimal = mark || undefined}>
      <option value="">{table.layout.decimal && !setup.layout.decimal ? `${table.layout.decimal === "." ? "1,234.5" : "1.234,5"} (detected)` : "Detect"}</option>
      <option value=".">1,234.5</option>
      <option value=",">1.234,5</option>
    </select>
  </label>
  {#if table.encodings.length > 0}
    <label class="field">
      <span class="eyebrow" title="Change it if letters look wrong">Character set</span>
      <select bind:value={() => setup.layout.encoding ?? table.layout.encoding, (name) => setup.layout.encoding = name}>
        {#each table.encodings as name (name)}<option value={name}>{name}</option>{/each}
      </select>
    </label>
  {/if}
</div>
{#if table.notices.length > 0}
  <ul>{#each table.notices as notice, i (i)}<li class="notice">{sentence(notice)}</li>{/each}</ul>
{/if}

<style>
.bar {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2) var(--space-4);
  padding: var(--space-3) var(--space-4);
}

input {
  width: 6.5rem;
}

select {
  max-width: 13rem;
}

ul {
  display: grid;
  flex: none;
  gap: var(--space-1);
  max-height: 9rem;
  padding: 0 var(--space-4) var(--space-3);
  overflow-y: auto;
}
</style>
