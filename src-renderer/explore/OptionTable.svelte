<script lang="ts">
import { ChevronDown, ChevronUp, Star } from "@lucide/svelte";
import { untrack } from "svelte";
import type { SegmentView } from "../../src-main/api/views.ts";
import { goalLabel } from "../ui/words.ts";
import type { Exploration } from "./exploration.svelte.ts";
import { type Option, optionOn, type Piece } from "./options.ts";
import { rounded } from "./sliding.ts";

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
const rows: Piece[] = $derived(
  view.pieces.toSorted((a, b) => (middle(a) - middle(b)) * (ascending ? 1 : -1)),
);
const first: number = $derived(Math.max(0, Math.floor(scrollTop / rowHeight) - SPARE_ROWS));
const inSight: Piece[] = $derived(
  rows.slice(first, first + Math.ceil(height / rowHeight) + 2 * SPARE_ROWS),
);
const selectedKey: number | undefined = $derived(view.selected?.piece?.key);
const selectedRow: number = $derived(rows.findIndex(({ key }) => key === selectedKey));
// Not the key, which a search may renew.
const selectedId: string | undefined = $derived(view.selected?.values.join());
const pickedKeys: Set<number | undefined> = $derived(
  new Set(view.picks.map(({ piece }) => piece?.key)),
);

function middle({ values, segment }: Piece): number {
  return (values[sortGoal] + (segment?.to.values ?? values)[sortGoal]) / 2;
}

const midway = (piece: Piece): Option => rounded(optionOn(piece, 0.5), view.scales);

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
  view.select(midway(rows[Math.min(rows.length - 1, Math.max(0, selectedRow + steps[event.key]))]));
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

{#snippet end({ values, open }: SegmentView["from"], k: number)}
  <span class:open-end={open}
  title={open ? "This end itself is beaten, and not included" : undefined}>{view.scales[k].format(values[k])}</span>
{/snippet}

<div
  class="grid"
  role="grid"
  tabindex="0"
  aria-label="Options"
  aria-rowcount={rows.length + 1}
  aria-activedescendant={selectedKey === undefined ? undefined : `option-${selectedKey}`}
  style:--goals={view.goals.length}
  bind:this={grid}
  bind:clientHeight={height}
  onscroll={() => scrollTop = grid.scrollTop}
  onkeydown={move}
  onpointerleave={() => view.hovered = undefined}
>
  <div class="row head eyebrow" role="row" aria-rowindex={1} bind:borderBoxSize={headerBox}>
    <span role="columnheader">{view.hasStretches ? "Stretch" : "Option"}</span>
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
        class:hovered={option.key === view.hovered?.piece.key}
        role="row"
        aria-rowindex={first + i + 2}
        aria-selected={option.key === selectedKey}
        onclick={() => view.select(midway(option))}
        onpointerenter={() => view.hovered = midway(option)}
      >
        <span class="name number" role="rowheader">
          {option.number}
          {#if pickedKeys.has(option.key)}<Star class="star" aria-label="Picked" />{/if}
          {#if !option.proven && !view.isEnclosed}<span class="soft">unproven</span>{:else if view.hasStretches && !option.segment}<span class="soft">single</span>{/if}
        </span>
        {#each option.values as value, k (k)}
          {@const { format } = view.scales[k]}
          <span class="value number clip" role="gridcell">
            {#if option.segment}{@render end(option.segment.from, k)} <span class="soft">to</span> {@render end(option.segment.to, k)}{:else}{format(value)}{/if}
          </span>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
.grid {
  flex: 1 1 0;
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

.name,
.open-end {
  color: var(--ink-soft);
}

.value {
  text-align: right;
}
</style>
