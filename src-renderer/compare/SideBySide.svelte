<script lang="ts">
import { ThumbsDown, ThumbsUp } from "@lucide/svelte";
import { differenceOf } from "../../src-core/frontier/comparison.ts";
import { type DecisionRow, decisionText, isSame } from "../../src-core/frontier/decisions.ts";
import type { PickView } from "../../src-main/api/views.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { findByName } from "../ui/find-by-name.ts";
import { count, direction, goalLabel } from "../ui/words.ts";
import PickHeading from "./PickHeading.svelte";
import { standingOf } from "./standing.ts";

type Props = { view: Exploration; picks: PickView[]; base: number; rows?: DecisionRow[] };
const { view, picks, base, rows }: Props = $props();

const MOST_ROWS = 200;
const SEARCH_FROM = 20;

let search: string = $state("");
const matching: DecisionRow[] = $derived(findByName(rows ?? [], search));
</script>

<div class="card">
  <table aria-label="Side by side" style:min-width="{13 + 13 * picks.length}rem">
    <thead>
      <tr>
        <td></td>
        {#each picks as pick (pick.id)}
          <th scope="col"><PickHeading {pick} standing={standingOf(view, pick).text} /></th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each view.goals as goal, k (k)}
        {@const scale = view.scales[k]}
        <tr>
          <th scope="row"><bdi>{goalLabel(goal)}</bdi><p class="soft">{direction(goal)}</p></th>
          {#each picks as { id, values }, i (id)}
            {@const { verdict, text, share } = differenceOf(goal, scale, values[k], picks[base].values[k])}
            <td>
              <strong class="number">{scale.format(values[k])}</strong>
              {#if i !== base}
                <p class="soft {verdict}">
                  {#if verdict === "better"}<ThumbsUp aria-label="Better" role="img" />{:else if verdict === "worse"}<ThumbsDown aria-label="Worse" role="img" />{/if}
                  {text}{share && ` (${share})`}
                </p>
              {:else if picks.length > 1}
                <p class="soft">compared against</p>
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
    {#if rows && picks.length > 1}
      <tbody class="decisions">
        <tr>
          <th class="eyebrow" scope="rowgroup" colspan={picks.length + 1}>
            {rows.length > 0 ? count(rows.length, "decision differs", "decisions differ") : "They make the same decisions"}
            {#if rows.length >= SEARCH_FROM || search}
              <input type="search" aria-label="Find a decision" placeholder="Find a decision" bind:value={search}>
            {/if}
          </th>
        </tr>
        {#each matching.slice(0, MOST_ROWS) as { name, cells } (name)}
          <tr>
            <th scope="row"><bdi>{name}</bdi></th>
            {#each cells as cell, i (i)}
              <td class:changed={!isSame(cell, cells[base])}>{cell ? decisionText(cell) : "not in its model"}</td>
            {/each}
          </tr>
        {/each}
        {#if matching.length > MOST_ROWS}
          <tr><td class="soft" colspan={picks.length + 1}>{(matching.length - MOST_ROWS).toLocaleString()} more: search to find one.</td></tr>
        {/if}
      </tbody>
    {/if}
  </table>
</div>

<style>
div {
  overflow-x: auto;
}

table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}

th,
td {
  padding: var(--space-2) var(--space-4);
  text-align: left;
  vertical-align: top;
  overflow-wrap: anywhere;
}

thead th {
  padding-block: var(--space-4);
}

tbody tr {
  border-top: 1px solid var(--line);
}

th[scope="row"] {
  font-weight: 560;
}

p {
  display: flex;
  gap: var(--space-1);
  align-items: center;
  font-weight: 400;
}

strong {
  font-size: var(--text-l);
  font-weight: 620;
}

.better {
  color: var(--accent);
}

.worse {
  color: var(--caution);
}

.eyebrow {
  background: var(--page);
}

input {
  margin-left: var(--space-3);
  font-weight: 400;
}

.decisions :is(td, th[scope="row"]) {
  padding-block: 0.3125rem;
  font-weight: 400;
}

.decisions td.changed {
  background: var(--accent-soft);
  font-weight: 600;
}
</style>
