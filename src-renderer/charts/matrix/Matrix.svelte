<script lang="ts">
import { goalLabel } from "../../ui/words.ts";
import type { Size } from "../canvas.ts";
import { type Dots, pixelsOn } from "../dots.ts";
import { paintMarks } from "../marks.ts";
import { type Plane, PlanePainter } from "../plane.ts";
import type { Scene } from "../scene.svelte.ts";
import Stage from "../Stage.svelte";
import { type Matrix, matrixOf, paintGrid, planesOf } from "./cells.ts";

const { scene, onopen }: { scene: Scene; onopen(x: number, y: number): void } = $props();
const { view } = $derived(scene);

let size: Size | undefined = $state.raw();
let frame: HTMLElement;
/** The one cell that Tab stops at. */
let current: number = $state(0);

const painters: PlanePainter[] = [];
const matrix: Matrix | undefined = $derived(size && matrixOf(scene.frame, size));
const planes: Plane[] = $derived(matrix ? planesOf(matrix) : []);
const dots: Dots[] = $derived.by(() => {
  const [across, up] = [matrix?.columns ?? [], matrix?.rows ?? []]
    .map((axes) => axes.map((axis) => pixelsOn(axis, scene.pointColumns[axis.goal])));
  return planes.map(({ x, y }) => ({ xs: across[x.goal], ys: up[y.goal - 1] }));
});

function paint(ctx: CanvasRenderingContext2D, size: Size): void {
  if (matrix) paintGrid(ctx, matrix, scene, size);
  planes.forEach((plane, i) => {
    const easel = { ctx, place: plane.place, rem: size.rem };
    painters[i] ??= new PlanePainter();
    painters[i].paint(easel, scene, plane, dots[i], planes.length);
  });
}

function mark(ctx: CanvasRenderingContext2D, size: Size): void {
  for (const { place, area, isInSight } of planes) {
    // Marks shrink with their cell.
    const rem = Math.min(0.8 * size.rem, Math.max(0.25 * size.rem, area.height / 7));
    const style = { area, ring: 0.45, isCrowded: true, hasLabels: false, isInSight };
    paintMarks({ ctx, place, rem }, scene.marks, style);
  }
}

function press(event: KeyboardEvent, { x, y }: Plane): void {
  const [right, down] = new Map([
    ["ArrowRight", [1, 0]],
    ["ArrowLeft", [-1, 0]],
    ["ArrowDown", [0, 1]],
    ["ArrowUp", [0, -1]],
  ]).get(event.key) ?? [];
  if (right === undefined) return;
  event.preventDefault();
  const next = planes.findIndex((to) =>
    to.x.goal === x.goal + right && to.y.goal === y.goal + down
  );
  frame.querySelectorAll("button")[next]?.focus();
}
</script>

<div role="group" aria-label="Each pair of goals" bind:this={frame}>
  <Stage {scene} bind:size {paint} {mark} />
  {#each planes as plane, i (i)}
    {@const { x, y, area } = plane}
    {@const name = `Open ${goalLabel(view.goals[y.goal])} against ${goalLabel(view.goals[x.goal])}`}
    <button aria-label={name} title={name} tabindex={i === Math.min(current, planes.length - 1) ? 0 : -1}
      style:left="{area.left}px" style:top="{area.top}px"
      style:width="{area.width}px" style:height="{area.height}px"
      onclick={() => onopen(x.goal, y.goal)} onfocus={() => current = i}
      onkeydown={(event) => press(event, plane)}></button>
  {/each}
</div>

<style>
div {
  position: relative;
  flex: 1;
  min-height: 0;
}

button {
  position: absolute;
  cursor: zoom-in;
}

button:hover {
  outline: 2px solid var(--accent);
}
</style>
