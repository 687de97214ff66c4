<script lang="ts">
import { ArrowDown, ArrowUp } from "@lucide/svelte";
import type { TablePreview } from "../../../src-core/tables/preview.ts";
import type { TableSetup } from "../../../src-core/tables/setup.ts";
import { count, exact } from "../../ui/words.ts";
import { sameName, setCandidate } from "./choices.ts";

let { table, setup = $bindable() }: { table: TablePreview; setup: TableSetup } = $props();

const unseen: number = $derived(
  table.candidates.length - table.rows.filter(({ role }) => role === "candidate").length,
);
const senses: (string | undefined)[] = $derived(
  table.columns.map(({ name }) => setup.goals.find(({ column }) => sameName(column, name))?.sense),
);
</script>

<div>
  <table>
    <thead>
      <tr>
        <th scope="col" class="index">Row</th>
        {#each table.columns as column, c (column.name)}
          <th scope="col" class:numeric={column.kind === "number"} class:goal={senses[c]} title="Column {column.letter}">
            {#if senses[c] === "max"}<ArrowUp />{:else if senses[c]}<ArrowDown />{/if}
            {column.name}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each table.rows as row (row.number)}
        <tr class:out={row.role !== "candidate"}>
          <th scope="row" class="index">
            <label title="Untick a row that is not a candidate">
              <input type="checkbox" aria-label="{row.name} is a candidate" checked={row.role === "candidate"} onchange={({ currentTarget }) => setCandidate(setup, row, currentTarget.checked)}>
              {row.number}
            </label>
          </th>
          {#each table.columns as column, c (column.name)}
            {@const cell = row.cells[c] ?? ""}
            <td
              class:numeric={column.kind === "number"}
              class:name={column.name === table.nameColumn}
              class:goal={senses[c]}
              class:odd={column.kind === "number" && typeof cell !== "number" && row.role === "candidate"}
            >{typeof cell === "number" ? exact(cell, column.unit) : cell}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if unseen > 0}<p class="soft">and {count(unseen, "more candidate")}</p>{/if}
</div>

<style>
div {
  flex: 1;
  overflow: auto;
  border-top: 1px solid var(--line);
}

table {
  min-width: 100%;
  border-spacing: 0;
}

th,
td {
  max-width: 18rem;
  padding: 0.3125rem var(--space-3);
  overflow: hidden;
  border-bottom: 1px solid var(--line);
  text-align: left;
  text-overflow: ellipsis;
  white-space: nowrap;
}

thead th {
  position: sticky;
  top: 0;
  background: var(--hover);
  font-size: var(--text-s);
  font-weight: 600;
}

th :global(svg) {
  vertical-align: -0.2em;
}

.index {
  width: 1%;
  padding-left: var(--space-4);
  color: var(--ink-soft);
  font-size: var(--text-s);
}

label {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  font-weight: 400;
}

.numeric {
  font-variant-numeric: tabular-nums;
  text-align: right;
}

.name {
  font-weight: 560;
}

thead .goal {
  background: var(--accent-soft);
  color: var(--accent);
}

td.goal {
  background: color-mix(in srgb, var(--accent-soft) 40%, transparent);
}

td.odd {
  background: var(--caution-soft);
  color: var(--caution);
}

.out td {
  color: var(--ink-soft);
  text-decoration: line-through;
}

p {
  padding: var(--space-3) var(--space-4);
}
</style>
