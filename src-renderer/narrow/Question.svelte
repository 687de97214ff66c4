<script lang="ts">
// Two options side by side, with what each gains and loses against the other.
import { ThumbsDown, ThumbsUp } from "@lucide/svelte";
import { differenceOf } from "../../src-core/frontier/comparison.ts";
import type { Bounds } from "../../src-core/frontier/narrowing/field.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { type Option, optionName } from "../explore/options.ts";
import { goalLabel } from "../ui/words.ts";
import ChartMarks from "./ChartMarks.svelte";
import type { Pool } from "./pool.ts";

type Props = {
  view: Exploration;
  pool: Pool;
  pair: Option[];
  /** Of what is still in the running. */
  reach: Bounds[];
  choose(choice: 0 | 1): void;
};
const { view, pool, pair, reach, choose }: Props = $props();

const SIDES = [0, 1] as const;
const LABELS: string[] = ["This", "That"];
</script>

<ChartMarks {view} marks={pair.map((option, side) => ({ ...option, label: LABELS[side] }))} />
<table aria-label="Which do you prefer?">
  <thead>
    <tr>
      <th scope="col" class="soft">Goal, and what is left</th>
      {#each SIDES as side (side)}
        <th scope="col">
          <button class="button primary" onclick={() => choose(side)}>I prefer {LABELS[side].toLowerCase()}</button>
          <button class="link number" title="See its decisions" onclick={() => view.select(pair[side])}>{optionName(pair[side])}</button>
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each pool.goals as goal, k (k)}
      {@const { format } = pool.scales[k]}
      {@const [least, most] = [reach[k].best, reach[k].worst].sort((a, b) => a - b)}
      <tr>
        <th scope="row">
          <bdi class="clip" title={goalLabel(goal)}>{goalLabel(goal)}</bdi>
          <span class="soft clip" title="Among the options still in the running">{least === most ? format(least) : `${format(least)} to ${format(most)}`}</span>
        </th>
        {#each SIDES as side (side)}
          {@const { verdict, text } = differenceOf(goal, pool.scales[k], pair[side].values[k], pair[1 - side].values[k])}
          <td>
            <strong class="number">{format(pair[side].values[k])}</strong>
            <span class="difference {verdict}">
              {#if verdict === "better"}<ThumbsUp role="img" aria-label="Gain:" />{:else if verdict === "worse"}<ThumbsDown role="img" aria-label="Loss:" />{/if}
              {text}
            </span>
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
table {
  width: 100%;
  border-spacing: 0;
  table-layout: fixed;
  font-size: var(--text-s);
}

th,
td {
  padding: 0.1875rem var(--space-2);
  border-bottom: 1px solid var(--line);
  font-weight: 560;
  text-align: left;
}

tr > :first-child {
  width: 28%;
  padding-left: var(--space-4);
}

thead th {
  position: sticky;
  top: 0;
  padding-block: var(--space-1) var(--space-2);
  background: var(--surface);
}

.button {
  height: 2rem;
  margin-right: var(--space-1);
  padding: 0 var(--space-3);
}

.clip {
  display: block;
  text-align: left;
}

span {
  font-weight: 400;
}

strong {
  font-size: var(--text-m);
  font-weight: 620;
}

.difference {
  display: flex;
  gap: var(--space-1);
  align-items: center;
  color: var(--ink-soft);
  overflow-wrap: anywhere;
}

.better {
  color: var(--proven);
}

.worse {
  color: var(--danger);
}
</style>
