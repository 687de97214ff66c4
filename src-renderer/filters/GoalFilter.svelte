<script lang="ts">
import { ArrowDown, ArrowUp, Settings2 } from "@lucide/svelte";
import type { GoalScale } from "../../src-core/frontier/goal-scale.ts";
import { isLimiting, NO_LIMIT, type Range } from "../../src-core/frontier/limits.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { direction, goalLabel } from "../ui/words.ts";
import LimitField from "./LimitField.svelte";
import { type End, notchOf } from "./notches.ts";
import RangeSlider from "./RangeSlider.svelte";
import { extentOf, type Spread, spreadOfParts, spreadOfPoints } from "./spread.ts";
import { limitText, readNumber } from "./typed-number.ts";

type Props = { view: Exploration; k: number; everyIndex: Uint32Array; onedit: () => void };
const { view, k, everyIndex, onedit }: Props = $props();

let problem: string = $state("");

const name: string = $derived(goalLabel(view.goals[k]));
const format: GoalScale["format"] = $derived(view.scales[k].format);
const range: Range = $derived(view.filter.ranges[k]);
const extents: Range[] = $derived(view.scales.map(extentOf));
const extent: Range = $derived(extents[k]);
const notch: number = $derived(
  notchOf(extent, !view.hasStretches && view.columns[k].every(Number.isInteger)),
);
const all: Spread = $derived(
  view.hasStretches
    ? spreadOfParts(view.pieces, () => [0, 1], k, extents)
    : spreadOfPoints(view.columns[k], everyIndex, extent),
);
const kept: Spread = $derived.by(() => {
  const { filter } = view;
  if (!filter.isActive) return all;
  return view.hasStretches
    ? spreadOfParts(filter.kept, (piece) => filter.spanOn(piece), k, extents)
    : spreadOfPoints(view.columns[k], filter.indices, extent);
});
const caption: string = $derived.by(() => {
  const { min, max } = kept.reach;
  if (!view.hasChoice) return direction(view.goals[k]);
  if (extent.min === extent.max) return `${format(extent.min)} in every option shown`;
  if (!view.filter.isActive) return direction(view.goals[k]);
  if (min > max) return "nothing left";
  return min === max ? `only ${format(min)} left` : `${format(min)} to ${format(max)} left`;
});

function type(end: End, text: string): boolean {
  // Where the goal is written as a percentage, 12 means 12%.
  const lacksPercent = format(1).includes("%") && !text.includes("%");
  const value = text.trim() === "" ? NO_LIMIT[end] : readNumber(lacksPercent ? `${text}%` : text);
  const next = { ...range, [end]: value };
  if (value === undefined) problem = `Type a number, such as ${format(extent[end])}.`;
  else if (next.min > next.max) {
    problem = end === "min"
      ? `That is above your highest, ${limitText(range.max, format)}.`
      : `That is below your lowest, ${limitText(range.min, format)}.`;
  } else {
    problem = "";
    if (value !== range[end]) view.filter.setRange(k, next);
  }
  return problem === "";
}
</script>

{#snippet field(end: End, words: string)}
  <LimitField label="{name} {words}" limit={range[end]} extreme={extent[end]} {format}
  ontype={(text) => type(end, text)} oncancel={() => problem = ""} />
{/snippet}

<li>
  <header>
    <span class="arrow" title={direction(view.goals[k])}>
      {#if view.goals[k].sense === "min"}<ArrowDown />{:else}<ArrowUp />{/if}
    </span>
    <strong><bdi>{name}</bdi></strong>
    <button class="button quiet icon" aria-label="Label and format of {name}"
      title="Label, unit and number format" onclick={onedit}><Settings2 /></button>
    <p class="soft number clip" title={caption}>{caption}</p>
  </header>
  {#if extent.min < extent.max}
    <RangeSlider {name} {range} {extent} {notch} {format} all={all.bins} kept={kept.bins}
      onmove={(range) => view.filter.showRange(k, range)}
      onsettle={(range) => view.filter.setRange(k, range)} />
  {/if}
  {#if extent.min < extent.max || (view.pieces.length > 0 && isLimiting(range))}
    <div class="ends">{@render field("min", "at least")}{@render field("max", "at most")}</div>
    {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
  {/if}
</li>

<style>
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.125rem;
}

header {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  gap: 0 var(--space-1);
  align-items: start;
}

header p {
  grid-column: 1 / -1;
  height: 1lh;
  contain: strict;
}

.arrow {
  display: flex;
  align-items: center;
  height: 1.25em;
  color: var(--accent);
}

strong {
  font-weight: 580;
  line-height: 1.25;
  overflow-wrap: anywhere;
}

header .button.icon {
  width: 1.75rem;
  height: 1.75rem;
  margin: -0.3125rem -0.25rem -0.25rem 0;
  color: var(--ink-soft);
  font-size: var(--text-s);
}

.ends {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-1);
}

.problem {
  color: var(--danger);
  font-size: var(--text-s);
}
</style>
