<script lang="ts">
// The scatter plot.
import { onDestroy } from "svelte";
import type { Region } from "../../../src-core/frontier/result.ts";
import type { Option } from "../../explore/options.ts";
import { optionOn } from "../../explore/options.ts";
import { nearest, type Pixel, rounded } from "../../explore/sliding.ts";
import BoxSurface from "../../questions/BoxSurface.svelte";
import { paintBox } from "../../questions/paint-flags.ts";
import { clipTo, type Size } from "../canvas.ts";
import { optionRadius } from "../cloud.ts";
import { type Dots, nearestDot, pixelsOn } from "../dots.ts";
import { paintMarks } from "../marks.ts";
import { paintFaces, paintGlow } from "../painting.ts";
import { type Plane, PlanePainter } from "../plane.ts";
import type { Scene } from "../scene.svelte.ts";
import Stage from "../Stage.svelte";
import { Axes } from "./axes.ts";
import type { Lens } from "./lens.svelte.ts";
import PlotSurface from "./PlotSurface.svelte";

const { scene, lens }: { scene: Scene; lens: Lens } = $props();
const { view, asking, setup } = $derived(scene);

/** Among more options than this, the selection needs room cleared around it. */
const CROWD = 500;

const axes = new Axes(), painter = new PlanePainter();
let size: Size | undefined = $state.raw();

onDestroy(() => axes.destroy());

const plane: Plane | undefined = $derived.by(() => {
  void scene.palette;
  const [x, y] = [setup.x, setup.y].map((k, i) => (
    { k, goal: view.goals[k], span: lens.spans[i], format: scene.tickFormats[k] }
  ));
  return size && axes.draw(x, y, size);
});
const dots: Dots | undefined = $derived(
  plane && {
    xs: pixelsOn(plane.x, scene.pointColumns[plane.x.goal]),
    ys: pixelsOn(plane.y, scene.pointColumns[plane.y.goal]),
  },
);

function paint(ctx: CanvasRenderingContext2D, { ratio, rem }: Size): void {
  if (!plane || !dots) return;
  ctx.drawImage(axes.canvas, 0, 0, axes.canvas.width / ratio, axes.canvas.height / ratio);
  painter.paint({ ctx, place: plane.place, rem }, scene, plane, dots);
}

function mark(ctx: CanvasRenderingContext2D, { rem }: Size): void {
  if (!plane) return;
  const { place, area, isInSight } = plane, easel = { ctx, place, rem };
  const piece = view.selected?.piece, count = view.pieces.length;
  if (piece) {
    ctx.save();
    clipTo(ctx, area);
    paintFaces(easel, scene.faces.all.filter((_, i) => view.faces[i].includes(piece)), 0.18);
    paintGlow(easel, piece);
    ctx.restore();
  }
  const ring = view.isEnclosed ? 0.45 : Math.max(0.45, optionRadius(count) + 0.25);
  const isCrowded = view.goals.length > 2 && (view.isEnclosed || count > CROWD);
  paintMarks(easel, scene.marks, { area, ring, isCrowded, hasLabels: true, isInSight });
  const box: Region | undefined = asking.box ?? (setup.showsBox ? undefined : setup.box);
  if (box && [...box.lower, ...box.upper].some((side) => side !== null)) {
    paintBox(easel, plane.rectangleOf(box));
  }
}

function optionNear(pixel: Pixel, reach: number): Option | undefined {
  if (!plane || !dots) return undefined;
  if (view.hasStretches) {
    const option = nearest(view.pieces, plane.place, pixel, reach);
    return option && rounded(option, view.scales);
  }
  const i = nearestDot(dots, scene.levels, pixel, reach);
  return i === undefined ? undefined : optionOn(view.pieces[i], 0);
}
</script>

<PlotSurface {scene} {lens} {plane} {optionNear}>
  <Stage {scene} bind:size {paint} {mark} />
  {#if asking.isDrawing && plane}
    <BoxSurface {plane} goalCount={view.goals.length} ondraw={(box) => asking.drafts.box = box} />
  {/if}
</PlotSurface>
