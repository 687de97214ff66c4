<script lang="ts">
// A chart's two canvases. The marks have their own, so that hovering does not redraw the options.
import { devicePixelRatio, innerHeight, innerWidth } from "svelte/reactivity/window";
import { remInPixels } from "../ui/theme.svelte.ts";
import { cleared, type Size } from "./canvas.ts";
import type { Scene } from "./scene.svelte.ts";

/** Each is called again whenever something that it reads changes. */
type Painter = (ctx: CanvasRenderingContext2D, size: Size) => void;
type Props = { scene: Scene; size?: Size; paint: Painter; mark: Painter };
let { scene, size = $bindable(), paint, mark }: Props = $props();

let canvas: HTMLCanvasElement, overlay: HTMLCanvasElement;
let [width, height]: number[] = $state([0, 0]);

const rem: number = $derived((void [innerWidth.current, innerHeight.current], remInPixels()));
const ratio: number = $derived(Math.max(devicePixelRatio.current ?? 1, scene.leastRatio));
const measured: Size | undefined = $derived(
  width > 0 && height > 0 ? { width, height, ratio, rem } : undefined,
);

$effect.pre(() => void (size = measured));
$effect(() => {
  void scene.palette;
  if (measured) paint(cleared(canvas, measured), measured);
});
$effect(() => {
  void scene.palette;
  if (measured) mark(cleared(overlay, measured), measured);
});
</script>

<canvas bind:this={canvas} bind:clientWidth={width} bind:clientHeight={height}></canvas>
<canvas class="overlay" bind:this={overlay}></canvas>

<style>
canvas {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}

.overlay {
  pointer-events: none;
}
</style>
