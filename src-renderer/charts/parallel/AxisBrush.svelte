<script lang="ts">
// The pointer and the keys of one axis of the parallel coordinates. The canvas draws the brush.
import type { Span } from "../../../src-core/frontier/drawing/frame.ts";
import { isLimiting } from "../../../src-core/frontier/limits.ts";
import type { Exploration } from "../../explore/exploration.svelte.ts";
import { direction, goalLabel } from "../../ui/words.ts";
import { type Brush, brushOf, NO_LIMITS, rangeBetween, slid, withSide } from "./brush.ts";
import type { Upright } from "./layout.ts";

const { view, k, axis }: { view: Exploration; k: number; axis: Upright } = $props();

/** A shorter drag, in pixels, is a click. */
const LEAST_DRAG = 3;
/** Shares of the axis. */
const STEPS = { plain: 0.02, fine: 0.005, page: 0.1 };

let element: HTMLElement;
let drag: { from: number; rangeAt(y: number): Span; last?: Span; isInside: boolean } | undefined;

const range: Span = $derived(view.filter.ranges[k]);
const whole: Brush = $derived(brushOf(axis, NO_LIMITS));
const brush: Brush = $derived(brushOf(axis, range));
const sides: (keyof Span)[] = $derived(axis.from < axis.to ? ["min", "max"] : ["max", "min"]);
const name: string = $derived(goalLabel(view.goals[k]));

const heightOf = ({ clientY }: PointerEvent): number =>
  clientY - element.getBoundingClientRect().top + whole[0];
const shown = (side: keyof Span): number => Math.max(axis.min, Math.min(axis.max, range[side]));

function grab(event: PointerEvent, side?: keyof Span): void {
  event.stopPropagation();
  if (event.button !== 0) return;
  const [from, start] = [heightOf(event), range];
  const isInside = isLimiting(start) && from >= brush[0] && from <= brush[1];
  const rangeAt = (y: number): Span => {
    if (side) return withSide(axis, start, side, y);
    return isInside ? slid(axis, start, y - from) : rangeBetween(axis, from, y);
  };
  drag = { from, rangeAt, isInside: isInside || side !== undefined };
  element.setPointerCapture(event.pointerId);
}

function move(event: PointerEvent): void {
  event.stopPropagation();
  const y = drag && heightOf(event);
  if (!drag || y === undefined || (!drag.last && Math.abs(y - drag.from) < LEAST_DRAG)) return;
  view.filter.showRange(k, drag.last = drag.rangeAt(y));
}

function release(): void {
  if (drag?.last) view.filter.setRange(k, drag.last);
  else if (drag && !drag.isInside) lift();
  drag = undefined;
}

function lift(): void {
  if (isLimiting(range)) view.filter.setRange(k, NO_LIMITS);
}

function press(event: KeyboardEvent, end: number): void {
  const step = event.shiftKey ? STEPS.fine : STEPS.plain;
  const share = new Map([
    ["ArrowUp", -step],
    ["ArrowRight", -step],
    ["ArrowDown", step],
    ["ArrowLeft", step],
    ["PageUp", -STEPS.page],
    ["PageDown", STEPS.page],
    ["Home", -1],
    ["End", 1],
  ]).get(event.key);
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (share !== undefined) {
    const y = brush[end] + Math.sign(share) * Math.max(1, Math.abs(share) * (whole[1] - whole[0]));
    view.filter.setRange(k, withSide(axis, range, sides[end], y));
  } else if (event.key === "Delete" || event.key === "Backspace") lift();
  else return;
  event.preventDefault();
}
</script>

<div class="axis" role="group" aria-label="Axis of {name}" bind:this={element}
  title="{name}: {direction(view.goals[k])}. Drag to keep a range; click beside it to lift it."
  style:left="{axis.x}px" style:top="{whole[0]}px" style:height="{whole[1] - whole[0]}px"
  onpointerdown={grab} onpointermove={move} onlostpointercapture={release}>
  {#if isLimiting(range)}
    <div class="kept" style:top="{brush[0] - whole[0]}px" style:height="{brush[1] - brush[0]}px"></div>
  {/if}
  {#each sides as side, end (side)}
    <div class="end" role="slider" tabindex="0" aria-orientation="vertical"
      aria-label="{end === 0 ? 'Best' : 'Worst'} {name} to keep"
      aria-valuemin={axis.min} aria-valuemax={axis.max} aria-valuenow={shown(side)}
      aria-valuetext={Number.isFinite(range[side]) ? view.scales[k].format(range[side]) : "No limit"}
      style:top="{brush[end] - whole[0]}px"
      onpointerdown={(event) => grab(event, side)} onkeydown={(event) => press(event, end)}></div>
  {/each}
</div>

<style>
div {
  position: absolute;
  width: 1.5rem;
}

.axis {
  border-radius: var(--space-1);
  translate: -50%;
  cursor: crosshair;
}

.axis:hover {
  background: color-mix(in srgb, var(--ink) 7%, transparent);
}

.kept {
  cursor: grab;
}

.end {
  height: 0.625rem;
  border-radius: var(--space-1);
  translate: 0 -50%;
  cursor: ns-resize;
}
</style>
