<script lang="ts">
// Parallel coordinates: an axis for each goal, and a line for each option.
import type { Span } from "../../../src-core/frontier/drawing/frame.ts";
import { endsOf, type Option, optionOn, type Piece } from "../../explore/options.ts";
import { nearest, type Pixel, rounded } from "../../explore/sliding.ts";
import { goalLabel } from "../../ui/words.ts";
import type { Size } from "../canvas.ts";
import { FIRST_SHADE, nextKept, RULED_OUT } from "../levels.ts";
import { token } from "../painting.ts";
import { type Palette, uniform } from "../palette.ts";
import PlotTip from "../PlotTip.svelte";
import type { Scene } from "../scene.svelte.ts";
import Stage from "../Stage.svelte";
import AxisBrush from "./AxisBrush.svelte";
import { type Layout, layoutOf, lineOf, nearestLine } from "./layout.ts";
import { Lines } from "./lines.ts";
import { paintAxes, paintFans, paintOverlay } from "./painting.ts";

const { scene }: { scene: Scene } = $props();
const { view } = $derived(scene);

/** How near, in pixels, the pointer must be to a line. */
const REACH = 10;
/** The finer picture is drawn once nothing has changed for this long. */
const REST_MS = 300;

let size: Size | undefined = $state.raw();
let surface: HTMLElement;
let rested: Uint8Array | undefined = $state.raw();
let tip: { option: Option; at: Pixel } | undefined = $state.raw();

/** As text, so that the crowd is kept while an answer changes within the axes. */
const spans: string = $derived(JSON.stringify(view.scales.map(({ best, worst }, k): Span => {
  const flagged = scene.asking.flags.map(({ values }) => values[k]).filter(Number.isFinite);
  return { min: Math.min(best, worst, ...flagged), max: Math.max(best, worst, ...flagged) };
})));
const layout: Layout | undefined = $derived(size && layoutOf(view.goals, JSON.parse(spans), size));
const faded: Palette = $derived(uniform(scene.palette, RULED_OUT));
const everyEnd: Float64Array[] = $derived(
  view.hasStretches ? columnsOfEnds(view.pieces) : view.columns,
);
const everyLevel: Uint8Array = $derived(new Uint8Array(everyEnd[0].length).fill(FIRST_SHADE));
const behind: Lines | undefined = $derived(layout && new Lines(layout, everyEnd));
const inFront: Lines | undefined = $derived(
  layout && new Lines(layout, view.hasStretches ? columnsOfEnds(scene.keptPieces) : view.columns),
);

$effect(() => {
  const { levels } = scene, timer = setTimeout(() => rested = levels, REST_MS);
  return () => clearTimeout(timer);
});

function columnsOfEnds(pieces: readonly Piece[]): Float64Array[] {
  const ends = pieces.flatMap(endsOf);
  return view.goals.map((_, k) => Float64Array.from(ends, (values) => values[k]));
}

function paint(ctx: CanvasRenderingContext2D, size: Size): void {
  if (!layout) return;
  let { levels } = scene;
  const isHurried = rested !== levels && scene.leastRatio === 0;
  if (scene.isNarrowed) {
    if (view.hasStretches) paintFans(ctx, layout, view.pieces, token("--line-strong"));
    behind?.paint({ ctx, rem: size.rem }, everyLevel, faded, isHurried);
  }
  if (view.hasStretches) {
    const { keptPieces } = scene, shadeOf = ({ number }: Piece): number => scene.shades[number - 1];
    paintFans(ctx, layout, keptPieces, token("--accent"));
    levels = Uint8Array.from(
      keptPieces.flatMap((piece) => endsOf(piece).map(() => shadeOf(piece))),
    );
  }
  inFront?.paint({ ctx, rem: size.rem }, levels, scene.palette, isHurried);
  paintAxes(ctx, layout, scene, size);
}

function optionNear([x, y]: Pixel): Option | undefined {
  if (!layout) return undefined;
  if (!view.hasStretches) {
    const i = nearestLine(layout, view.columns, scene.levels, [x, y], REACH);
    return i === undefined ? undefined : optionOn(view.pieces[i], 0);
  }
  // Stretches have two goals. Where the pointer is, each is an upright piece of a line.
  const share = Math.max(0, Math.min(1, (x - layout.area.left) / layout.gap));
  const place = (values: readonly number[]): Pixel => {
    const [[x1, y1], [x2, y2]] = lineOf(layout, values);
    return [x1 + share * (x2 - x1), y1 + share * (y2 - y1)];
  };
  const kept = view.pieces.filter((_, i) => scene.levels[i] > RULED_OUT);
  const option = nearest(kept, place, [x, y], REACH);
  return option && rounded(option, view.scales);
}

function point({ clientX, clientY }: PointerEvent): Option | undefined {
  const { left, top } = surface.getBoundingClientRect(),
    at: Pixel = [clientX - left, clientY - top];
  const option = view.hovered = optionNear(at);
  tip = option && { option, at };
  return option;
}

function choose(event: PointerEvent): void {
  const option = event.button === 0 && point(event);
  if (option) view.select(option);
}

/** Up is to the next option that is better on the first goal. */
function press(event: KeyboardEvent): void {
  const way = new Map([["ArrowUp", -1], ["ArrowLeft", -1], ["ArrowDown", 1], ["ArrowRight", 1], [
    "Home",
    1,
  ], ["End", -1]])
    .get(event.key);
  if (!way || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  const from = event.key.startsWith("Arrow") ? view.selected?.piece : undefined;
  const i = nextKept(undefined, scene.levels, from && from.number - 1, way);
  if (i !== undefined) view.select(optionOn(view.pieces[i], 0));
}
</script>

<div class="frame">
  <div class="lines" class:pointing={tip} role="slider" tabindex="0" bind:this={surface}
    aria-label="Lines of the options, better at the top; the arrow keys move along them"
    aria-orientation="vertical" aria-valuemin={1} aria-valuemax={view.pieces.length}
    aria-valuenow={view.selected?.piece?.number ?? 1}
    aria-valuetext={view.selected ? view.describe(view.selected.values).join(", ") : "None selected"}
    onpointermove={point} onpointerdown={choose} onpointerleave={() => tip = view.hovered = undefined}
    onkeydown={press}>
    <Stage {scene} bind:size {paint} mark={(ctx, size) => layout && paintOverlay(ctx, layout, scene, size)} />
    {#if tip && size}<PlotTip {view} {...tip} width={size.width} height={size.height} />{/if}
  </div>
  {#each layout?.axes ?? [] as axis, k (k)}
    <span title={goalLabel(view.goals[k])} style:left="{axis.x}px" style:width="{layout?.gap}px"
      style:height="{(layout?.area.top ?? 0) - REACH}px"></span>
    {#if !axis.isConstant}<AxisBrush {view} {k} {axis} />{/if}
  {/each}
</div>

<style>
.frame {
  position: relative;
  flex: 1;
  min-height: 0;
  touch-action: none;
  user-select: none;
}

.lines {
  position: absolute;
  inset: 0;
  border-radius: var(--radius-s);
}

.pointing {
  cursor: pointer;
}

span {
  position: absolute;
  top: 0;
  max-width: 8rem;
  translate: -50%;
}
</style>
