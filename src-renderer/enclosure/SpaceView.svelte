<script lang="ts">
// The pointer and the keys of the view in space.
import { onMount } from "svelte";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { type Option, optionOn } from "../explore/options.ts";
import PlotTip from "../charts/PlotTip.svelte";
import type { Pixel } from "../explore/sliding.ts";
import { host } from "../host/mirror.svelte.ts";
import type { Flag } from "../questions/flags.ts";
import { remInPixels, theme } from "../ui/theme.svelte.ts";
import { type Angles, FIRST_ANGLES, turned } from "./camera.ts";
import type { Span } from "./frame.ts";
import { Space } from "./space.ts";

type Props = { view: Exploration; frame: Span[]; flags: Flag[]; angles: Angles };
let { view, frame, flags, angles = $bindable() }: Props = $props();

/** In radians. */
const TURN = { perPixel: 0.008, perKey: Math.PI / 24, fine: Math.PI / 120 };
/** A shorter drag, in pixels, is a click. */
const LEAST_DRAG = 4;
/** The finer picture is drawn once nothing has moved for this long. */
const REST_MS = 150;

let canvas: HTMLCanvasElement, overlay: HTMLCanvasElement;
let space: Space | undefined = $state.raw();
let [width, height]: number[] = $state([0, 0]);
let drag: { from: Pixel; angles: Angles; isTurning: boolean } | undefined = $state();
let tip: Option | undefined = $state.raw();

onMount(() => void (space = new Space(canvas, overlay)));

const ready: { space: Space } | undefined = $derived.by(() => {
  if (!space) return undefined;
  space.scene = { goals: view.goals, frame, pieces: view.pieces, enclosure: host.enclosure };
  return { space };
});

$effect(() => {
  void theme.name;
  const viewpoint = { angles, width, height };
  ready?.space.draw(viewpoint, true);
  if (host.solving) return;
  const timer = setTimeout(() => space?.draw(viewpoint, false), REST_MS);
  return () => clearTimeout(timer);
});
$effect(() => {
  void [theme.name, angles, width, height];
  const picks = view.standingPicks;
  ready?.space.mark({ picks, selected: view.selected, hovered: view.hovered, flags });
});

function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
  if (event.button !== 0) return;
  drag = { from: [event.offsetX, event.offsetY], angles, isTurning: false };
  event.currentTarget.setPointerCapture(event.pointerId);
}

function move({ offsetX, offsetY }: PointerEvent): void {
  if (!drag) {
    tip = view.hovered = space?.optionNear([offsetX, offsetY], remInPixels());
    return;
  }
  const [right, down] = [offsetX - drag.from[0], offsetY - drag.from[1]];
  drag.isTurning ||= Math.hypot(right, down) >= LEAST_DRAG;
  if (!drag.isTurning) return;
  angles = turned(drag.angles, -TURN.perPixel * right, TURN.perPixel * down);
  tip = view.hovered = undefined;
}

function release(): void {
  const option = drag && !drag.isTurning && space?.optionNear(drag.from, Infinity);
  if (option) view.select(option);
}

function press(event: KeyboardEvent): void {
  const step = event.shiftKey ? TURN.fine : TURN.perKey;
  const select = (way: number): void => {
    const piece = view.pieces[(view.selected?.piece?.number ?? 1 - way) - 1 + way];
    if (piece) view.select(optionOn(piece, 0));
  };
  const actions: Record<string, () => void> = {
    ArrowLeft: () => angles = turned(angles, step, 0),
    ArrowRight: () => angles = turned(angles, -step, 0),
    ArrowUp: () => angles = turned(angles, 0, -step),
    ArrowDown: () => angles = turned(angles, 0, step),
    Home: () => angles = FIRST_ANGLES,
    PageDown: () => select(1),
    PageUp: () => select(-1),
  };
  if (!Object.hasOwn(actions, event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  actions[event.key]();
  tip = view.hovered = undefined;
}
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class:pointing={tip}
  class:turning={drag?.isTurning}
  role="application"
  tabindex="0"
  aria-label="The options in space; the arrow keys turn the view, and the table lists them"
  bind:clientWidth={width}
  bind:clientHeight={height}
  onpointerdown={grab}
  onpointermove={move}
  onpointerup={release}
  onlostpointercapture={() => drag = undefined}
  onpointerleave={() => tip = view.hovered = undefined}
  onkeydown={press}
>
  <canvas bind:this={canvas}></canvas>
  <canvas bind:this={overlay}></canvas>
  <p class="soft">{angles === FIRST_ANGLES ? "Better is nearer, or higher. Drag to turn." : "Press Home to turn back."}</p>
  {#if tip && space}<PlotTip {view} option={tip} at={space.place(tip.values)} {width} {height} />{/if}
</div>

<style>
div {
  position: relative;
  flex: 1;
  min-height: 0;
  border-radius: var(--radius-s);
  cursor: grab;
  touch-action: none;
  user-select: none;
}

.pointing {
  cursor: pointer;
}

.turning {
  cursor: grabbing;
}

canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  pointer-events: none;
}

p {
  position: absolute;
  bottom: 0;
  pointer-events: none;
}
</style>
