<script lang="ts">
import type { RowPreview, TablePreview } from "../../../src-core/tables/preview.ts";
import type { TableSetup } from "../../../src-core/tables/setup.ts";
import { sameName, setCandidate } from "./choices.ts";

let { table, setup = $bindable() }: { table: TablePreview; setup: TableSetup } = $props();

const doubtful: RowPreview | undefined = $derived(
  table.doubt === undefined
    ? undefined
    : table.rows.find(({ name, role, looksLikeTotal }) =>
      role === "candidate" && looksLikeTotal &&
      !setup.keptTotals.some((kept) => sameName(kept, name))
    ),
);
const missing: string[] = $derived(table.unknownLeftOut ?? []);
</script>

{#if doubtful}
  {@const row = doubtful}
  <div role="group" aria-label="Question">
  <p>Is row {row.number}, <strong>{row.name}</strong>, a total or a candidate?</p>
  <button class="button" onclick={() => setCandidate(setup, row, false)}>A total</button>
  <button class="button" onclick={() => setCandidate(setup, row, true)}>A candidate</button>
</div>
{:else if missing.length > 0}
  <div role="group" aria-label="Question">
  <p>You left out <strong>{missing.join(", ")}</strong>, which this table does not have. Check that no row stands for it.</p>
  <button class="button"
    onclick={() => setup.leftOut = setup.leftOut.filter((name) => !missing.includes(name))}>Go on</button>
</div>
{/if}

<style>
div {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  margin: 0 var(--space-4) var(--space-3);
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
  border-radius: var(--radius-s);
  background: var(--accent-soft);
}

p {
  flex: 1;
  overflow-wrap: anywhere;
}
</style>
