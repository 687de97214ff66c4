<script lang="ts">
// Lies over the plot while a box is being drawn on it.
import type { Region } from "../../src-core/frontier/result.ts";
import type { Plane } from "../charts/plane.ts";
import { valueOn } from "../charts/dots.ts";
import type { Pixel } from "../explore/sliding.ts";

type Props = { plane: Plane; goalCount: number; ondraw(box: Region): void };
const { plane, goalCount, ondraw }: Props = $props();

/** A shorter drag, in pixels, is a click. */
const LEAST_DRAG = 4;

let start: Pixel | undefined;

function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
  event.stopPropagation();
  start = [event.offsetX, event.offsetY];
  event.currentTarget.setPointerCapture(event.pointerId);
}

function drag(event: PointerEvent): void {
  event.stopPropagation();
  const end: Pixel = [event.offsetX, event.offsetY];
  if (start?.every((at, i) => Math.abs(at - end[i]) >= LEAST_DRAG)) {
    ondraw(boxBetween(start, end));
  }
}

/** Its sides have no more digits than a pixel can tell. Goals on neither axis have none. */
function boxBetween(from: Pixel, to: Pixel): Region {
  const sides = Array.from({ length: goalCount }, (_, k) => {
    const axes = [plane.x, plane.y], i = axes.findIndex(({ goal }) => goal === k), axis = axes[i];
    if (!axis) return [null, null];
    const unit = 10 ** Math.floor(Math.log10(Math.abs(valueOn(axis, 1) - valueOn(axis, 0))));
    return [from[i], to[i]]
      .map((pixel) => Number((Math.round(valueOn(axis, pixel) / unit) * unit).toPrecision(15)))
      .sort((a, b) => a - b);
  });
  return { lower: sides.map(([lower]) => lower), upper: sides.map(([, upper]) => upper) };
}
</script>

<div role="presentation" onpointerdown={grab} onpointermove={drag}
  onlostpointercapture={() => start = undefined}></div>

<style>
div {
  position: absolute;
  inset: 0;
  cursor: crosshair;
}
</style>
