<script lang="ts">
import { ChevronDown, ChevronUp, Star } from "@lucide/svelte";
import { untrack } from "svelte";
import { goalLabel } from "../ui/words.ts";
import type { Exploration, Option } from "./exploration.svelte.ts";

const { view }: { view: Exploration } = $props();

/** Only the rows in sight exist, and these many more on either side. */
const SPARE_ROWS = 8;

let grid: HTMLElement;
let [scrollTop, height]: number[] = $state([0, 0]);
let headerBox: ResizeObserverSize[] | undefined = $state.raw();
let order: { goal: number; bestFirst: boolean } = $state({ goal: 0, bestFirst: true });

const rowHeight: number = $derived(headerBox?.[0].blockSize || 32);
const sortGoal: number = $derived(order.goal < view.goals.length ? order.goal : 0);
const ascending: boolean = $derived(order.bestFirst === (view.goals[sortGoal].sense === "min"));
const rows: Option[] = $derived(
  view.options.toSorted((a, b) => (a.values[sortGoal] - b.values[sortGoal]) * (ascending ? 1 : -1)),
);
const first: number = $derived(Math.max(0, Math.floor(scrollTop / rowHeight) - SPARE_ROWS));
const inSight: Option[] = $derived(
  rows.slice(first, first + Math.ceil(height / rowHeight) + 2 * SPARE_ROWS),
);
const selectedId: string | undefined = $derived(view.selected?.id);
const selectedRow: number = $derived(rows.findIndex(({ id }) => id === selectedId));

function move(event: KeyboardEvent): void {
  const page = Math.floor(height / rowHeight) - 1;
  const steps: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: page,
    PageUp: -page,
    Home: -Infinity,
    End: Infinity,
  };
  if (!Object.hasOwn(steps, event.key)) return;
  event.preventDefault();
  view.selectedId = rows[Math.min(rows.length - 1, Math.max(0, selectedRow + steps[event.key]))].id;
}

$effect(() => {
  // Not whenever the row's place changes: new options must not tug at a table that is being read.
  void [selectedId, order, height];
  untrack(() => {
    if (selectedRow < 0) return;
    const top = selectedRow * rowHeight;
    grid.scrollTop = Math.min(top, Math.max(grid.scrollTop, top + 2 * rowHeight - height));
  });
});
</script>

<div
  class="card grid"
  role="grid"
  tabindex="0"
  aria-label="Options"
  aria-rowcount={rows.length + 1}
  aria-activedescendant={view.selected && `option-${view.selected.key}`}
  style:--goals={view.goals.length}
  bind:this={grid}
  bind:clientHeight={height}
  onscroll={() => scrollTop = grid.scrollTop}
  onkeydown={move}
  onpointerleave={() => view.hoveredId = undefined}
>
  <div class="row head eyebrow" role="row" aria-rowindex={1} bind:borderBoxSize={headerBox}>
    <span role="columnheader">Option</span>
    {#each view.goals as goal, k (k)}
      <span role="columnheader" aria-sort={k !== sortGoal ? "none" : ascending ? "ascending" : "descending"}>
        <button title={goalLabel(goal)} onclick={() => order = { goal: k, bestFirst: k !== sortGoal || !order.bestFirst }}>
          {#if k === sortGoal}{#if ascending}<ChevronUp />{:else}<ChevronDown />{/if}{/if}
          <span class="clip">{goalLabel(goal)}</span>
        </button>
      </span>
    {/each}
  </div>
  <div class="body" role="rowgroup" style:height="{rows.length * rowHeight}px"
    style:padding-top="{first * rowHeight}px">
    {#each inSight as option, i (option.key)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="option-{option.key}"
        class="row"
        class:hovered={option.id === view.hoveredId}
        role="row"
        aria-rowindex={first + i + 2}
        aria-selected={option.id === selectedId}
        onclick={() => view.selectedId = option.id}
        onpointerenter={() => view.hoveredId = option.id}
      >
        <span class="name number" role="rowheader">
          {option.number}
          {#if option.pick}<Star class="star" aria-label="Picked" />{/if}
          {#if !option.proven}<span class="soft">unproven</span>{/if}
        </span>
        {#each option.values as value, k (k)}
          <span class="value number clip" role="gridcell">{view.scales[k].format(value)}</span>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
.grid {
  flex: 3 1 0;
  overflow: auto;
  overflow-anchor: none;
}

.row {
  display: grid;
  grid-template-columns: 6rem repeat(var(--goals), minmax(0, 1fr));
  gap: var(--space-3);
  align-items: center;
  min-width: calc(8rem + var(--goals) * 7.5rem);
  height: 2.125rem;
  padding: 0 var(--space-4);
  box-shadow: inset 0 -1px var(--line);
}

.head {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--surface);
  box-shadow: inset 0 -1px var(--line-strong);
}

.head button,
.name {
  display: flex;
  gap: var(--space-1);
  align-items: center;
}

.head button {
  justify-content: end;
  width: 100%;
}

.body .row {
  cursor: pointer;
}

.hovered {
  background: var(--hover);
}

.row[aria-selected="true"] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}

.name {
  color: var(--ink-soft);
}

.value {
  text-align: right;
}
</style>
