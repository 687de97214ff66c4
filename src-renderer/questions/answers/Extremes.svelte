<script lang="ts">
import type { Extent } from "../../../src-core/frontier/answer.ts";
import type { Goal } from "../../../src-core/model/classify.ts";
import { goalLabel } from "../../ui/words.ts";
import type { Asking } from "../asking.svelte.ts";

const { asking, goals, extent }: { asking: Asking; goals: Goal[]; extent: Extent } = $props();
</script>

<table>
  <thead>
    <tr class="eyebrow">
      <th>Goal</th>
      <th title="The ideal point">Best</th>
      <th title="The nadir point">{extent.isEstimate ? "Worst seen" : "Worst"}</th>
    </tr>
  </thead>
  <tbody>
    {#each goals as goal, k (k)}
      <tr>
        <td>{goalLabel(goal)}</td>
        <td class="number">{asking.format(k, extent.ideal[k])}</td>
        <td class="number">
          <button class="link" title="Show an option with this value" onclick={() => asking.look(k)}>{asking.format(k, extent.nadir[k])}</button>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
table {
  border-collapse: collapse;
}

th,
td {
  padding: 0.3125rem 0 0.3125rem var(--space-2);
  font-weight: inherit;
  text-align: right;
}

td {
  border-top: 1px solid var(--line);
}

tr > :first-child {
  padding-left: 0;
  text-align: left;
  overflow-wrap: anywhere;
}
</style>
