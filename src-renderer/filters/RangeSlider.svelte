<script lang="ts">
import type { Range } from "../../src-core/frontier/limits.ts";
import { type End, moved } from "./notches.ts";
import { BINS } from "./spread.ts";
import { limitText } from "./typed-number.ts";

type Props = {
  name: string;
  range: Range;
  extent: Range;
  notch: number;
  all: Float64Array;
  kept: Float64Array;
  format: (value: number) => string;
  /** While a handle moves. */
  onmove: (range: Range) => void;
  onsettle: (range: Range) => void;
};
const { name, range, extent, notch, all, kept, format, onmove, onsettle }: Props = $props();

/** The histogram's height, and that of its lowest bar, so that a lone option still shows. */
const [HEIGHT, LOWEST] = [100, 9];

let track: HTMLElement;
const handles: Partial<Record<End, HTMLElement>> = $state({});
let drag: { end: End; offset: number } | undefined;
let unsettled: Range | undefined;

const width: number = $derived(extent.max - extent.min);
const tallest: number = $derived(Math.max(...all));

const valueOf = (end: End): number => Math.min(extent.max, Math.max(extent.min, range[end]));
const percentOf = (end: End): number => 100 * (valueOf(end) - extent.min) / width;

function bars(bins: Float64Array): string {
  return [...bins].map((amount, bin) => {
    const height = Math.max(LOWEST, HEIGHT * amount / tallest).toFixed(1);
    return amount > 0 ? `M${bin + 0.08} ${HEIGHT}v-${height}h0.84v${height}z` : "";
  }).join("");
}

function move(end: End, wanted: number): void {
  const next = moved(range, end, wanted, extent, notch);
  if (next[end] !== range[end]) onmove(unsettled = next);
}

function settle(): void {
  if (unsettled) onsettle(unsettled);
  unsettled = undefined;
}

function valueUnder({ clientX }: PointerEvent): number {
  const box = track.getBoundingClientRect();
  return extent.min + width * (clientX - box.left) / box.width;
}

function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
  if (event.button !== 0) return;
  event.preventDefault();
  const value = valueUnder(event), [low, high] = [valueOf("min"), valueOf("max")];
  // Of two handles at one end of the track, only one can move.
  const isLow = low === extent.max || (high > extent.min && value < (low + high) / 2);
  const end = isLow ? "min" : "max";
  const isOnHandle = event.target === handles.min || event.target === handles.max;
  drag = { end, offset: isOnHandle ? valueOf(end) - value : 0 };
  event.currentTarget.setPointerCapture(event.pointerId);
  handles[end]?.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  if (!isOnHandle) move(end, value);
}

function press(event: KeyboardEvent, end: End): void {
  const step = event.shiftKey ? notch : notch * Math.max(1, Math.round(width / 50 / notch));
  const steps: Record<string, number> = {
    ArrowRight: step,
    ArrowUp: step,
    ArrowLeft: -step,
    ArrowDown: -step,
    PageUp: 5 * step,
    PageDown: -5 * step,
    Home: -2 * width,
    End: 2 * width,
  };
  if (!Object.hasOwn(steps, event.key)) return;
  event.preventDefault();
  move(end, valueOf(end) + steps[event.key]);
}
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="slider" onpointerdown={grab}
  onpointermove={(event) => drag && move(drag.end, valueUnder(event) + drag.offset)}
  onlostpointercapture={() => (drag = undefined, settle())}>
  <svg viewBox="0 0 {BINS} {HEIGHT}" preserveAspectRatio="none" aria-hidden="true">
    <path class="all" d={bars(all)} />
    <path class="kept" d={bars(kept)} />
  </svg>
  <div class="track" bind:this={track}>
    <i style:left="{percentOf('min')}%" style:right="{100 - percentOf('max')}%"></i>
    {#each ["min", "max"] as const as end (end)}
      <span role="slider" tabindex="0" class:limits={Number.isFinite(range[end])}
        aria-label="{end === 'min' ? 'Lowest' : 'Highest'} {name}"
        aria-valuemin={extent.min} aria-valuemax={extent.max} aria-valuenow={valueOf(end)}
        aria-valuetext={Number.isFinite(range[end]) ? limitText(range[end], format) : "No limit"}
        style:left="{percentOf(end)}%" bind:this={handles[end]}
        onkeydown={(event) => press(event, end)} onkeyup={settle} onblur={settle}></span>
    {/each}
  </div>
</div>

<style>
.slider {
  height: 2.4375rem;
  contain: size layout;
  padding: 0 0.4375rem 0.4375rem;
  cursor: ew-resize;
  touch-action: none;
  user-select: none;
}

svg {
  display: block;
  width: 100%;
  height: 1.75rem;
}

.all {
  fill: color-mix(in srgb, var(--line-strong) 65%, var(--surface));
}

.kept {
  fill: color-mix(in srgb, var(--accent) 55%, var(--surface));
}

.track {
  position: relative;
  height: 0.1875rem;
  margin-top: 1px;
  border-radius: 1rem;
  background: var(--line-strong);
}

i {
  position: absolute;
  height: 100%;
  background: var(--accent);
}

span {
  position: absolute;
  top: 50%;
  width: 0.875rem;
  height: 0.875rem;
  border: 2px solid var(--accent);
  border-radius: 1rem;
  background: var(--surface);
  translate: -50% -50%;
}

.limits {
  background: var(--accent);
}
</style>
