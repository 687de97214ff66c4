<script lang="ts">
// The pointer and the keys of the view in space.
import { type Angles, FIRST_ANGLES, turned } from "../../enclosure/camera.ts";
import { SolidImage } from "../../enclosure/solid-image.ts";
import { type Solid, solidOf } from "../../enclosure/solid.ts";
import { type Option, optionOn } from "../../explore/options.ts";
import type { Pixel } from "../../explore/sliding.ts";
import { host } from "../../host/mirror.svelte.ts";
import { remInPixels } from "../../ui/theme.svelte.ts";
import { PixelSheet, type Size } from "../canvas.ts";
import { Cloud } from "../cloud.ts";
import { nearestDot } from "../dots.ts";
import { nextKept } from "../levels.ts";
import PlotTip from "../PlotTip.svelte";
import type { Scene } from "../scene.svelte.ts";
import { chartAngles } from "../settings.ts";
import Stage from "../Stage.svelte";
import { cubeOf, Space } from "./space.ts";

const { scene }: { scene: Scene } = $props();
const { view } = $derived(scene);

/** In radians. */
const TURN = { perPixel: 0.008, perKey: Math.PI / 24, fine: Math.PI / 120 };
/** A shorter drag, in pixels, is a click. */
const LEAST_DRAG = 4;
/** The finer picture is drawn once nothing has moved for this long. */
const REST_MS = 150;
/** Columns of the solid along each side of the floor. */
const GRID = 256;

const cloud = new Cloud(), sheet = new PixelSheet();
let size: Size | undefined = $state.raw();
let drag: { from: Pixel; angles: Angles; isTurning: boolean } | undefined = $state();
let tip: Option | undefined = $state.raw();
let rested: Space | undefined = $state.raw();

const angles: Angles = $derived(chartAngles.value);
const space: Space | undefined = $derived(size && new Space(scene, angles, size));
const solid: Solid | undefined = $derived(
  view.isEnclosed && host.enclosure ? solidOf(host.enclosure, cubeOf(scene), GRID) : undefined,
);
const image: SolidImage | undefined = $derived.by(() => {
  void scene.palette;
  const samples = rested === space || scene.leastRatio > 0 ? 2 : 1;
  return solid && space && new SolidImage(solid, angles, space.camera, samples, sheet);
});

$effect(() => {
  if (host.solving) return;
  const moved = space, timer = setTimeout(() => rested = moved, REST_MS);
  return () => clearTimeout(timer);
});

function optionNear(pixel: Pixel, reach: number): Option | undefined {
  const i = space && nearestDot(space.dots, scene.levels, pixel, reach);
  return i === undefined ? undefined : optionOn(view.pieces[i], 0);
}

function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
  if (event.button !== 0) return;
  drag = { from: [event.offsetX, event.offsetY], angles, isTurning: false };
  event.currentTarget.setPointerCapture(event.pointerId);
}

function move({ offsetX, offsetY }: PointerEvent): void {
  if (!drag) {
    tip = view.hovered = optionNear([offsetX, offsetY], remInPixels());
    return;
  }
  const [right, down] = [offsetX - drag.from[0], offsetY - drag.from[1]];
  drag.isTurning ||= Math.hypot(right, down) >= LEAST_DRAG;
  if (!drag.isTurning) return;
  chartAngles.set(turned(drag.angles, -TURN.perPixel * right, TURN.perPixel * down));
  tip = view.hovered = undefined;
}

function release(): void {
  const option = drag && !drag.isTurning && optionNear(drag.from, Infinity);
  if (option) view.select(option);
}

function press(event: KeyboardEvent): void {
  const step = event.shiftKey ? TURN.fine : TURN.perKey;
  const select = (way: number): void => {
    const from = view.selected?.piece;
    const i = nextKept(undefined, scene.levels, from && from.number - 1, way);
    if (i !== undefined) view.select(optionOn(view.pieces[i], 0));
  };
  const actions: Record<string, () => void> = {
    ArrowLeft: () => chartAngles.set(turned(angles, step, 0)),
    ArrowRight: () => chartAngles.set(turned(angles, -step, 0)),
    ArrowUp: () => chartAngles.set(turned(angles, 0, -step)),
    ArrowDown: () => chartAngles.set(turned(angles, 0, step)),
    Home: () => chartAngles.set(FIRST_ANGLES),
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
  onpointerdown={grab}
  onpointermove={move}
  onpointerup={release}
  onlostpointercapture={() => drag = undefined}
  onpointerleave={() => tip = view.hovered = undefined}
  onkeydown={press}
>
  <Stage {scene} bind:size paint={(ctx) => space?.paint(ctx, cloud, image)} mark={(ctx) => space?.mark(ctx)} />
  {#if tip && space && size}
    <PlotTip {view} option={tip} at={space.place(tip.values)} width={size.width} height={size.height} />
  {/if}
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
</style>
