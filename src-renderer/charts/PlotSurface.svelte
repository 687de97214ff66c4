<script lang="ts">
// The pointer, the keys and the tooltip of the plot.
import type { Snippet } from "svelte";
import { remInPixels } from "../ui/theme.svelte.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { type Option, optionOn } from "../explore/options.ts";
import PlotTip from "./PlotTip.svelte";
import type { Scatter } from "./scatter.ts";
import { type Pixel, rounded, stepped } from "../explore/sliding.ts";

type Props = { view: Exploration; scatter: Scatter | undefined; children: Snippet };
const { view, scatter, children }: Props = $props();

/** How near, in rem, the pointer must be to an option. */
const REACH = 1.5;
/** Shares of the goals' ranges. */
const STEPS = { plain: 0.01, fine: 0.001, page: 0.1 };

let surface: HTMLElement;
let isDragging: boolean = $state(false);
let tip: { option: Option; at: Pixel; width: number; height: number } | undefined = $state
  .raw();

function point({ clientX, clientY }: PointerEvent): Option | undefined {
  const { left, top, width, height } = surface.getBoundingClientRect();
  const reach = isDragging ? Infinity : REACH * remInPixels();
  const near = scatter?.optionNear([clientX - left, clientY - top], reach);
  const option = near && rounded(near, view.scales), at = option && scatter?.place(option.values);
  tip = option && at && { option, at, width, height };
  view.hovered = isDragging ? undefined : option;
  if (option && isDragging) view.select(option);
  return option;
}

function grab(event: PointerEvent): void {
  // Between the options of an enclosure there may be others, so a click anywhere takes the nearest.
  if (event.button !== 0 || !(view.isEnclosed || point(event))) return;
  isDragging = true;
  surface.setPointerCapture(event.pointerId);
  point(event);
}

function move(event: KeyboardEvent): void {
  const { pieces, scales, selected, goals } = view;
  const [step, right] = [
    event.shiftKey ? STEPS.fine : STEPS.plain,
    goals[0].sense === "min" ? 1 : -1,
  ];
  const up = goals[1].sense === "max" ? 1 : -1;
  const distances: Record<string, number> = {
    ArrowRight: right * step,
    ArrowLeft: -right * step,
    ArrowUp: up * step,
    ArrowDown: -up * step,
    PageDown: STEPS.page,
    PageUp: -STEPS.page,
    Home: -Infinity,
    End: Infinity,
  };
  if (pieces.length === 0) return;
  if (!Object.hasOwn(distances, event.key) || event.ctrlKey || event.metaKey || event.altKey) {
    return;
  }
  event.preventDefault();
  const distance = distances[event.key], { piece } = selected ?? {};
  if (distance === Infinity) view.select(optionOn(pieces[pieces.length - 1], 1));
  else if (distance === -Infinity || !selected || !piece) view.select(optionOn(pieces[0], 0));
  else view.select(stepped(pieces, scales, { ...selected, piece }, distance));
  tip = view.hovered = undefined;
}
</script>

<div
  class="surface"
  class:pointing={tip}
  class:sliding={tip?.option.piece.segment}
  class:dragging={isDragging}
  role="slider"
  tabindex="0"
  aria-label="Plot of the options; the arrow keys move along them, and the table lists them"
  aria-valuemin={1}
  aria-valuemax={view.pieces.length + 1}
  aria-valuenow={(view.selected?.piece?.number ?? 1) + (view.selected?.share ?? 0)}
  aria-valuetext={view.selected ? view.describe(view.selected.values).join(", ") : "None selected"}
  bind:this={surface}
  onpointerdown={grab}
  onpointermove={point}
  onlostpointercapture={() => isDragging = false}
  onpointerleave={() => tip = view.hovered = undefined}
  onkeydown={move}
>
  {@render children()}
  {#if tip}<PlotTip {view} {...tip} />{/if}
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
