<script lang="ts">
import { Star } from "@lucide/svelte";
import {
  type Representation,
  representatives,
} from "../../src-core/frontier/narrowing/representatives.ts";
import { percentAtLeast, roundedUp } from "../../src-core/frontier/percent.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import ChartMarks from "./ChartMarks.svelte";
import OptionRows from "./OptionRows.svelte";
import type { Pool } from "./pool.ts";
import { type Row, rowsOf } from "./rows.ts";
import { differentCount, LEAST_DIFFERENT, MOST_DIFFERENT, TOOLS } from "./settings.ts";
import { pickOf, shortlist } from "./shortlisting.ts";
import ToolFrame from "./ToolFrame.svelte";

const { view, pool }: { view: Exploration; pool: Pool } = $props();

const COUNTS: number[] = [...Array(MOST_DIFFERENT + 1).keys()].slice(LEAST_DIFFERENT);

const { places, error }: Representation = $derived(
  representatives(pool.field, differentCount.value),
);
const rows: Row[] = $derived(rowsOf(places.map((place) => pool.optionAt(place))));
const margins: string[] = $derived(
  pool.field.bounds.map(({ best, worst }, k) =>
    `± ${pool.scales[k].format(roundedUp(error * Math.abs(worst - best)))}`
  ),
);
const areAllPicked: boolean = $derived(rows.every((row) => pickOf(view, row)));

function setCount(count: number): void {
  differentCount.set(count, { label: `Asked for ${count} different options`, topic: "different" });
}
</script>

<ChartMarks {view} marks={rows} />
<ToolFrame name={TOOLS.different}>
  {#snippet top()}
    <h2 class="phrase">
      Show me
      <select aria-label="Number of options" value={differentCount.value}
        onchange={({ currentTarget }) => setCount(Number(currentTarget.value))}>
        {#each COUNTS as count (count)}<option value={count}>{count}</option>{/each}
      </select>
      really different options
    </h2>
    <button class="button" aria-disabled={areAllPicked} onclick={() => shortlist(view, rows)}>
      <Star class={areAllPicked ? "star" : ""} /> {areAllPicked ? "All are shortlisted" : "Shortlist all"}
    </button>
    <p class="soft" role="status" aria-label="Coverage"
      title="The coverage error of this representative subset, as a share of each goal's range from best to worst">
      {#if error === 0}
        There is no other {pool.scope.option}.
      {:else}
        No {pool.scope.option} differs from the nearest of these by more than
        <strong>{percentAtLeast(error)}</strong> of any goal’s range.
      {/if}
    </p>
  {/snippet}
  <OptionRows {view} {pool} {rows} name="Really different options"
    footer={error > 0 ? { title: "Others are within", texts: margins } : undefined} />
</ToolFrame>

<style>
h2 {
  font-size: var(--text-m);
}

.phrase select {
  min-height: 1.875rem;
  padding-block: 0;
}

p {
  flex-basis: 100%;
}

strong {
  color: var(--ink);
}

[aria-disabled="true"] {
  border-color: transparent;
  pointer-events: none;
}
</style>
