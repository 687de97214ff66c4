<script lang="ts">
// Lies over the plot while a box is being drawn on it.
import type { Region } from "../../src-core/frontier/result.ts";
import type { Scatter } from "../charts/scatter.ts";
import type { Pixel } from "../explore/sliding.ts";

const { scatter, ondraw }: { scatter: Scatter | undefined; ondraw(box: Region): void } = $props();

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
  if (scatter && start?.every((at, i) => Math.abs(at - end[i]) >= LEAST_DRAG)) {
    ondraw(scatter.boxBetween(start, end));
  }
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
