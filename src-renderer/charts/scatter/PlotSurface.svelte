<script lang="ts">
// The pointer, the wheel and the tooltip of the scatter plot.
import type { Snippet } from "svelte";
import type { Span } from "../../../src-core/frontier/drawing/frame.ts";
import type { Option } from "../../explore/options.ts";
import type { Pixel } from "../../explore/sliding.ts";
import { remInPixels } from "../../ui/theme.svelte.ts";
import { valueOn } from "../dots.ts";
import type { Plane } from "../plane.ts";
import PlotTip from "../PlotTip.svelte";
import type { Scene } from "../scene.svelte.ts";
import { press } from "./keys.ts";
import type { Lens } from "./lens.svelte.ts";

type Props = {
  scene: Scene;
  lens: Lens;
  plane: Plane | undefined;
  optionNear(pixel: Pixel, reach: number): Option | undefined;
  children: Snippet;
};
const { scene, lens, plane, optionNear, children }: Props = $props();
const { view, setup } = $derived(scene);

/** How near, in rem, the pointer must be to an option. */
const REACH = 1.5;
/** A shorter drag, in pixels, is a click. */
const LEAST_DRAG = 4;
/** The wheel's travel, in pixels, that doubles the zoom. */
const WHEEL_PER_DOUBLING = 300;

let surface: HTMLElement;
let isDragging: boolean = $state(false);
let pan: { from: Pixel; spans: Span[]; hasMoved: boolean } | undefined;
let tip: Option | undefined = $state.raw();

function pixelOf({ clientX, clientY }: MouseEvent): Pixel {
  const { left, top } = surface.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** Between the options of an enclosure there may be others, so a click anywhere takes the nearest. */
const clicked = (at: Pixel): Option | undefined =>
  optionNear(at, view.isEnclosed ? Infinity : REACH * remInPixels());

function grab(event: PointerEvent): void {
  if (event.button !== 0) return;
  const from = pixelOf(event), option = clicked(from);
  if (setup.isZoomed && !option?.piece.segment) pan = { from, spans: lens.spans, hasMoved: false };
  else if (option) isDragging = true;
  else return;
  surface.setPointerCapture(event.pointerId);
  move(event);
}

function move(event: PointerEvent): void {
  const at = pixelOf(event);
  if (pan && plane) {
    const [right, down] = [at[0] - pan.from[0], at[1] - pan.from[1]];
    pan.hasMoved ||= Math.hypot(right, down) >= LEAST_DRAG;
    if (!pan.hasMoved) return;
    lens.pan([-right / plane.area.width, down / plane.area.height], pan.spans);
    return leave();
  }
  tip = optionNear(at, isDragging ? Infinity : REACH * remInPixels());
  view.hovered = isDragging ? undefined : tip;
  if (tip && isDragging) view.select(tip);
}

function release(): void {
  const option = pan && !pan.hasMoved && clicked(pan.from);
  if (option) view.select(option);
}

function leave(): void {
  tip = view.hovered = undefined;
}

function turnWheel(event: WheelEvent): void {
  if (!plane) return;
  event.preventDefault();
  const [x, y] = pixelOf(event);
  lens.zoom(2 ** (-event.deltaY / WHEEL_PER_DOUBLING), [valueOn(plane.x, x), valueOn(plane.y, y)]);
  leave();
}

function useKey(event: KeyboardEvent): void {
  if (!press(event, scene, lens)) return;
  event.preventDefault();
  leave();
}
</script>

<div
  class="surface"
  class:zoomed={setup.isZoomed}
  class:pointing={tip}
  class:sliding={tip?.piece.segment}
  class:dragging={isDragging}
  role="slider"
  tabindex="0"
  aria-label="Plot of the options; the arrow keys move along them, plus and minus zoom, and the table lists them"
  aria-valuemin={1}
  aria-valuemax={view.pieces.length + 1}
  aria-valuenow={(view.selected?.piece?.number ?? 1) + (view.selected?.share ?? 0)}
  aria-valuetext={view.selected ? view.describe(view.selected.values).join(", ") : "None selected"}
  bind:this={surface}
  onpointerdown={grab}
  onpointermove={move}
  onpointerup={release}
  onlostpointercapture={() => [isDragging, pan] = [false, undefined]}
  onpointerleave={leave}
  onwheel={turnWheel}
  onkeydown={useKey}
>
  {@render children()}
  {#if tip && plane?.isInSight(tip.values)}
    <PlotTip {view} option={tip} at={plane.place(tip.values)} width={plane.x.to} height={plane.y.from} />
  {/if}
</div>

<style>
.surface {
  position: relative;
  flex: 1;
  min-height: 0;
  border-radius: var(--radius-s);
  touch-action: none;
  user-select: none;
}

.zoomed {
  cursor: move;
}

.pointing {
  cursor: pointer;
}

.sliding {
  cursor: grab;
}

.sliding.dragging {
  cursor: grabbing;
}
</style>
