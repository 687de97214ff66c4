<script lang="ts">
import { isolated } from "../../src-core/frontier/comparison.ts";
import { nameAndUnit } from "../../src-core/frontier/goal-style.ts";
import { type Evenest, evenestOf } from "../../src-core/frontier/narrowing/evenest.ts";
import { extremesOf } from "../../src-core/frontier/narrowing/extremes.ts";
import type { Place } from "../../src-core/frontier/narrowing/field.ts";
import { type Knee, kneesOf } from "../../src-core/frontier/narrowing/knees.ts";
import { percentAtLeast } from "../../src-core/frontier/percent.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import type { Option } from "../explore/options.ts";
import ChartMarks from "./ChartMarks.svelte";
import OptionRows from "./OptionRows.svelte";
import type { Pool } from "./pool.ts";
import { remarkedRows, type Row } from "./rows.ts";
import { TOOLS } from "./settings.ts";
import ToolFrame from "./ToolFrame.svelte";

const { view, pool }: { view: Exploration; pool: Pool } = $props();

const extremes: Place[] = $derived(extremesOf(pool.field));
const knees: Knee[] = $derived(kneesOf(pool.field, extremes));
const evenest: Evenest = $derived(evenestOf(pool.field));

const entry = (place: Place, remark: string): [Option, string] => [pool.optionAt(place), remark];
const rows: Row[] = $derived(remarkedRows([
  ...knees.map((knee, i) => entry(knee, i === 0 ? "Best balance" : "Another good balance")),
  entry(evenest, "Most even"),
  ...extremes.map((place, k) =>
    entry(place, `Best on ${isolated(nameAndUnit(pool.goals[pool.field.goals[k]]).name)}`)
  ),
]));
</script>

<ChartMarks {view} marks={rows} />
<ToolFrame name={TOOLS.balance}>
  {#snippet top()}
    <p class="soft" title="A knee point: it beats a blend of the best options per goal by the widest margin on every goal">
      {#if knees.length > 0}
        <strong>Best balance</strong> gains most over simply splitting the difference between the extremes.
      {:else}
        <strong>No sweet spot stands out:</strong> no {pool.scope.option} does much better than splitting the difference between the extremes.
      {/if}
    </p>
    <p class="soft" title="It has the least Chebyshev distance from the ideal point">
      <strong>Most even</strong> misses each goal’s best by at most {percentAtLeast(evenest.shortfall)} of its range.
      No {pool.scope.option} has a stronger weakest goal.
    </p>
  {/snippet}
  <OptionRows {view} {pool} {rows} name="Balanced and best options" />
</ToolFrame>

<style>
p {
  flex-basis: 100%;
}

strong {
  color: var(--ink);
  font-weight: 600;
}
</style>
