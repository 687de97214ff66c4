<script lang="ts">
// A few options, each of which can be selected and shortlisted.
import { Star } from "@lucide/svelte";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { idOf } from "../explore/options.ts";
import { goalLabel } from "../ui/words.ts";
import type { Pool } from "./pool.ts";
import type { Row } from "./rows.ts";
import { pickOf, toggleShortlisted } from "./shortlisting.ts";

type Props = {
  view: Exploration;
  pool: Pool;
  rows: Row[];
  name: string;
  /** A last line, with a text for each goal. */
  footer?: { title: string; texts: string[] };
};
const { view, pool, rows, name, footer }: Props = $props();

const selectedId: string | undefined = $derived(view.selected && idOf(view.selected));

$effect(() => () => view.hovered = undefined);
</script>

<table aria-label={name}>
  <thead>
    <tr>
      <th scope="col">Option</th>
      {#each pool.goals as goal, k (k)}
        <th scope="col" title={goalLabel(goal)}><bdi style:min-width="clamp(3rem, {0.55 * goalLabel(goal).length}ch, 17rem)">{goalLabel(goal)}</bdi></th>
      {/each}
    </tr>
  </thead>
  <tbody onpointerleave={() => view.hovered = undefined}>
    {#each rows as row, i (i)}
      {@const isPicked = pickOf(view, row) !== undefined}
      {@const isSelected = idOf(row) === selectedId}
      <!-- The button in its heading does the same for the keyboard. -->
      <tr class:selected={isSelected} onclick={() => view.select(row)} onpointerenter={() => view.hovered = row}>
        <th scope="row">
          <div>
            <button class="toggle" aria-label="Shortlist {row.name}" aria-pressed={isPicked}
              title={isPicked ? "Remove from the shortlist" : "Add to the shortlist"}
              onclick={() => toggleShortlisted(view, row)}><Star class={isPicked ? "star" : ""} /></button>
            <button class="name" aria-current={isSelected || undefined}>
              {row.name}
              {#if row.remarks}<span class="soft" title={row.remarks.join("\n")}>{row.remarks.join(" · ")}</span>{/if}
            </button>
          </div>
        </th>
        {#each pool.scales as { format, merit }, k (k)}
          <td class="number">{format(row.values[k])}<span class="meter"><i style:width="{2 + 98 * merit(row.values[k])}%"></i></span></td>
        {/each}
      </tr>
    {/each}
  </tbody>
  {#if footer}
    <tfoot>
      <tr>
        <th scope="row">{footer.title}</th>
        {#each footer.texts as text}<td class="number">{text}</td>{/each}
      </tr>
    </tfoot>
  {/if}
</table>

<style>
table {
  width: 100%;
  border-spacing: 0;
  font-size: var(--text-s);
}

th,
td {
  padding: 0.1875rem var(--space-2);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
  text-align: right;
}

thead th,
tfoot :is(th, td) {
  color: var(--ink-soft);
  font-weight: 560;
}

thead th {
  position: sticky;
  top: 0;
  z-index: 1;
  vertical-align: bottom;
}

thead bdi {
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: anywhere;
  text-align: right;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
  line-clamp: 2;
}

tr > :first-child {
  position: sticky;
  left: 0;
  padding-left: var(--space-4);
  text-align: left;
  white-space: nowrap;
}

tr > :last-child {
  padding-right: var(--space-4);
}

thead tr > :first-child {
  z-index: 2;
}

tfoot :is(th, td) {
  border: 0;
}

tbody tr {
  cursor: pointer;
}

tbody tr:hover > * {
  background: var(--hover);
}

tbody tr.selected > * {
  background: var(--accent-soft);
}

div {
  display: flex;
  gap: var(--space-1);
  align-items: center;
  margin-left: -0.375rem;
}

.toggle {
  display: grid;
  flex: none;
  place-items: center;
  width: 24px;
  min-width: 1.75rem;
  height: 24px;
  border-radius: var(--radius-s);
  color: var(--ink-soft);
  font-size: var(--text-m);
}

.toggle:hover {
  color: var(--pick);
}

.name {
  display: grid;
  align-content: center;
  min-height: 24px;
  font-weight: 580;
}

.name span {
  display: -webkit-box;
  width: max-content;
  max-width: 13rem;
  overflow: hidden;
  font-weight: 400;
  white-space: normal;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
  line-clamp: 2;
}

.meter,
i {
  display: block;
  height: 0.1875rem;
  border-radius: 1rem;
}

.meter {
  max-width: 6rem;
  margin-left: auto;
  background: var(--line);
}

i {
  background: var(--accent);
}
</style>
