<script lang="ts">
// The options on the plane of two goals.
import { onMount } from "svelte";
import { innerWidth } from "svelte/reactivity/window";
import type { Region } from "../../src-core/frontier/result.ts";
import type { Asking } from "../questions/asking.svelte.ts";
import BoxSurface from "../questions/BoxSurface.svelte";
import { theme } from "../ui/theme.svelte.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import PlotSurface from "./PlotSurface.svelte";
import { type Picture, Scatter } from "./scatter.ts";

type Props =
  & { view: Exploration; asking: Asking; box?: Region }
  & Pick<Picture, "axes" | "enclosed">
  & Partial<Pick<Picture, "chains" | "openRegions">>;
const { view, asking, box, axes, enclosed, chains = [], openRegions = [] }: Props = $props();

let canvas: HTMLCanvasElement, overlay: HTMLCanvasElement;
let scatter: Scatter | undefined = $state.raw();

/** As text, so that the frontier is drawn again only when they change. */
const extra: string = $derived(JSON.stringify(asking.flags.map(({ values }) => values)));

onMount(() => {
  scatter = new Scatter(canvas, overlay);
  return () => scatter?.destroy();
});

$effect(() => {
  // The picture takes its colours and sizes from the style sheet.
  void [theme.name, innerWidth.current];
  scatter?.show({
    goals: view.goals,
    scales: view.scales,
    pieces: view.pieces,
    faces: view.faces,
    chains,
    axes,
    openRegions,
    enclosed,
    extra: JSON.parse(extra),
  });
});
$effect(() => {
  scatter?.mark({
    picks: view.standingPicks,
    selected: view.selected,
    hovered: view.hovered,
    flags: asking.flags,
    box: $state.snapshot(asking.box) ?? box,
  });
});
</script>

<PlotSurface {view} {scatter}>
  <canvas bind:this={canvas}></canvas>
  <canvas class="overlay" bind:this={overlay}></canvas>
  {#if asking.isDrawing}<BoxSurface {scatter} ondraw={(box) => asking.drafts.box = box} />{/if}
</PlotSurface>

<style>
.overlay {
  position: absolute;
  inset: 0;
  pointer-events: none;
}
</style>
