<script lang="ts">
import { ChevronDown, ChevronUp, Star } from "@lucide/svelte";
import { untrack } from "svelte";
import type { Part } from "../../src-core/frontier/limits.ts";
import { valuesAt } from "../../src-core/frontier/segments.ts";
import type { SegmentView } from "../../src-main/api/views.ts";
import { goalLabel } from "../ui/words.ts";
import type { Exploration } from "./exploration.svelte.ts";
import { type Option, optionOn, type Piece } from "./options.ts";
import { passingRows, sortedRows } from "./row-order.ts";
import { rounded } from "./sliding.ts";

const { view }: { view: Exploration } = $props();

/** Only the rows in sight exist, and these many more on either side. */
const SPARE_ROWS = 3;
const WIDEST_LABEL = 28;

let grid: HTMLElement;
let [scrollTop, height]: number[] = $state([0, 0]);
let headHeight: number = $state(0);
let rulerBox: ResizeObserverSize[] | undefined = $state.raw();
let order: { goal: number; bestFirst: boolean } = $state({ goal: 0, bestFirst: true });

const rowHeight: number = $derived(rulerBox?.[0].blockSize || 32);
const sortGoal: number = $derived(order.goal < view.goals.length ? order.goal : 0);
const ascending: boolean = $derived(order.bestFirst === (view.goals[sortGoal].sense === "min"));
const sorted: number[] = $derived(sortedRows(view, sortGoal, ascending));
const rows: Uint32Array = $derived(passingRows(sorted, view.filter.mask));
const rowsInSight: number = $derived(Math.ceil((height - headHeight) / rowHeight) + 2 * SPARE_ROWS);
// A filter may shorten the table before the browser has scrolled back.
const first: number = $derived(
  Math.max(0, Math.min(Math.floor(scrollTop / rowHeight) - SPARE_ROWS, rows.length - rowsInSight)),
);
const inSight: Piece[] = $derived(
  Array.from(rows.subarray(first, first + rowsInSight), (i) => view.pieces[i]),
);
const selectedKey: number | undefined = $derived(view.selected?.piece?.key);
const selectedRow: number = $derived(
  view.selected?.piece ? rows.indexOf(view.selected.piece.number - 1) : -1,
);
const isSelectedInSight: boolean = $derived(inSight.some(({ key }) => key === selectedKey));
/** In digits, so that no value is cut off and a long label fits on its three lines. */
const widths: number[] = $derived(
  view.scales.map(({ format, best, worst }, k) => {
    const digits = Math.max(format(best).length, format(worst).length);
    const label = Math.min(WIDEST_LABEL, 4 + goalLabel(view.goals[k]).length / 3);
    return Math.max(10, label, view.hasStretches ? 2 * digits + 3 : digits);
  }),
);
// Not the key, which a search may renew.
const selectedId: string | undefined = $derived(view.selected?.values.join());
const pickedKeys: Set<number | undefined> = $derived(
  new Set(view.picks.map(({ piece }) => piece?.key)),
);

const partOf = (piece: Piece): Part => view.filter.spanOn(piece) ?? [0, 1];

/** The middle of what passes the filter. */
function midway(piece: Piece): Option {
  const [from, to] = partOf(piece);
  const exact = optionOn(piece, (from + to) / 2), round = rounded(exact, view.scales);
  return view.filter.passes(round) ? round : exact;
}

function endAt(segment: SegmentView, share: number): SegmentView["from"] {
  if (share === 0 || share === 1) return share === 0 ? segment.from : segment.to;
  return { values: valuesAt(segment, share), open: false };
}

function noteOn(piece: Piece): string {
  if (!piece.proven && !view.isEnclosed) return "unproven";
  if (!piece.segment) return view.hasStretches ? "single" : "";
  const [from, to] = partOf(piece);
  return to - from < 1 ? "in part" : "";
}

function move(event: KeyboardEvent): void {
  const page = Math.max(1, Math.floor((height - headHeight) / rowHeight));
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
  const row = Math.min(rows.length - 1, Math.max(0, selectedRow + steps[event.key]));
  if (row >= 0) view.select(midway(view.pieces[rows[row]]));
}

$effect(() => {
  // Not whenever the row's place changes: new options must not tug at a table that is being read.
  void [selectedId, order, height];
  untrack(() => {
    if (selectedRow < 0) return;
    const top = selectedRow * rowHeight;
    grid.scrollTop = Math.min(top, Math.max(grid.scrollTop, top + rowHeight + headHeight - height));
  });
});
</script>

{#snippet end({ values, open }: SegmentView["from"], k: number)}
  <span class:open-end={open}
  title={open ? "This end itself is beaten, and not included" : undefined}>{view.scales[k].format(values[k])}</span>
{/snippet}

<div class="ruler" bind:borderBoxSize={rulerBox}></div>
<div
  class="grid"
  role="grid"
  tabindex="0"
  aria-label="Options"
  aria-rowcount={rows.length + 1}
  aria-activedescendant={isSelectedInSight ? `option-${selectedKey}` : undefined}
  style:--widths={widths.map((width) => `minmax(${width}ch, 1fr)`).join(" ")}
  style:--all-widths="calc({widths.reduce((sum, width) => sum + width, 0)}ch + {widths.length} * var(--space-3))"
  bind:this={grid}
  bind:clientHeight={height}
  onscroll={() => scrollTop = grid.scrollTop}
  onkeydown={move}
  onpointerleave={() => view.hovered = undefined}
>
  <div class="row head" role="row" aria-rowindex={1} bind:offsetHeight={headHeight}>
    <span class="name eyebrow" role="columnheader">{view.hasStretches ? "Stretch" : "Option"}</span>
    {#each view.goals as goal, k (k)}
      <span class="eyebrow" role="columnheader" aria-sort={k !== sortGoal ? "none" : ascending ? "ascending" : "descending"}>
        <button title={goalLabel(goal)} onclick={() => order = { goal: k, bestFirst: k !== sortGoal || !order.bestFirst }}>
          {#if k === sortGoal}{#if ascending}<ChevronUp />{:else}<ChevronDown />{/if}{/if}
          <span class="label"><bdi>{goalLabel(goal)}</bdi></span>
        </button>
      </span>
    {/each}
  </div>
  <div class="body" role="rowgroup" style:height="{rows.length * rowHeight}px"
    style:padding-top="{first * rowHeight}px">
    <!-- By place, so that a drag on a filter rewrites rows and builds none. -->
    {#each inSight as option, i (i)}
      {@const ends = option.segment && partOf(option).map((share) => endAt(option.segment!, share))}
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
          {#if noteOn(option)}<span class="soft">{noteOn(option)}</span>{/if}
        </span>
        {#each option.values as value, k (k)}
          {@const { format } = view.scales[k]}
          <span class="value number" role="gridcell">
            {#if ends}{@render end(ends[0], k)} <span class="soft">to</span> {@render end(ends[1], k)}{:else}{format(value)}{/if}
          </span>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
.ruler {
  position: absolute;
  height: 2.125rem;
}

.grid {
  flex: 1 1 0;
  overflow: auto;
  overflow-anchor: none;
  contain: strict;
}

.row {
  display: grid;
  grid-template-columns: 6.5rem var(--widths);
  gap: var(--space-3);
  align-items: center;
  height: 2.125rem;
  padding-right: var(--space-4);
  background: var(--surface);
  box-shadow: inset 0 -1px var(--line);
}

.row,
.body {
  min-width: calc(6.5rem + var(--all-widths) + var(--space-4));
}

.head {
  position: sticky;
  top: 0;
  z-index: 2;
  height: auto;
  min-height: 2.125rem;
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
  min-height: 1.75rem;
  padding-block: var(--space-1);
  text-align: right;
}

.label {
  display: -webkit-box;
  overflow: hidden;
  line-height: 1.2;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
  line-clamp: 3;
}

/* It stays in sight while many goals scroll by. */
.name {
  position: sticky;
  left: 0;
  z-index: 1;
  align-self: stretch;
  margin-bottom: 1px;
  padding-top: 1px;
  padding-left: var(--space-4);
  background: inherit;
}

.body .row {
  contain: size layout;
  cursor: pointer;
}

.hovered {
  background: var(--hover);
}

.row[aria-selected="true"] {
  background: var(--accent-soft);
}

.row[aria-selected="true"] .name {
  box-shadow: inset 3px 0 var(--accent);
}

.name,
.open-end {
  color: var(--ink-soft);
}

.value {
  height: 1lh;
  contain: size layout;
  text-align: right;
}
</style>
