<script lang="ts">
import * as z from "zod/mini";
import { Remembered } from "../desk/desk.svelte.ts";
import { theme } from "../ui/theme.svelte.ts";
import { goalLabel } from "../ui/words.ts";
import { Overlay, type Picture, type Spot } from "./overlay.ts";
import OverlayLegend from "./OverlayLegend.svelte";

const { goals, scales, layers, pins }: Omit<Picture, "axes"> = $props();

const chosen = new Remembered("scenarioAxes", z.array(z.int()), [0, 1]);
const [x, y]: number[] = $derived(
  new Set([...chosen.value, 0, 1].filter((k) => k in goals)).values().toArray(),
);

let overlay: Overlay | undefined = $state.raw();
let spot: Spot | undefined = $state.raw();
let [width, height]: number[] = $state([0, 0]);

function mount(canvas: HTMLCanvasElement): () => void {
  const own = overlay = new Overlay(canvas);
  return () => own.destroy();
}

$effect(() => {
  void [theme.name, width];
  spot = undefined;
  overlay?.show({ goals, scales, layers, pins, axes: { x, y } });
});

/** Choosing the other axis's goal swaps the two. */
function choose(side: number, k: number): void {
  const axes = [x, y];
  chosen.set(axes.includes(k) ? [y, x] : axes.with(side, k));
}
</script>

<section class="card" aria-label="Frontiers">
  {#if goals.length > 2}
    <header>
      {#each ["Across", "Up"] as label, side (label)}
        <label class="phrase">
          <span class="soft">{label}</span>
          <select value={[x, y][side]} onchange={({ currentTarget }) => choose(side, Number(currentTarget.value))}>
            {#each goals as goal, k (k)}<option value={k}>{goalLabel(goal)}</option>{/each}
          </select>
        </label>
      {/each}
    </header>
  {/if}
  <div class="plot" role="img" bind:clientWidth={width} bind:clientHeight={height}
    aria-label="Chart of the options of {layers.map(({ name }) => name).join('; ')}"
    onpointermove={({ offsetX, offsetY }) => spot = overlay?.spotNear([offsetX, offsetY])}
    onpointerleave={() => spot = undefined}>
    <canvas {@attach mount}></canvas>
    {#if spot}
      {@const [left, top] = spot.at}
      <div class="tip card" style:left="{left}px" style:top="{top}px"
        class:leftwards={left > width / 2} class:upwards={top > height / 2}>
        <strong class="clip"><bdi>{spot.name}</bdi></strong>
        {#each goals as goal, k (k)}
          <p><bdi class="clip">{goalLabel(goal)}</bdi> <span class="number">{scales[k].format(spot.values[k])}</span></p>
        {/each}
      </div>
    {/if}
  </div>
  <OverlayLegend {layers} {pins} goalCount={goals.length} />
</section>

<style>
section {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  padding: var(--space-3);
}

header {
  display: flex;
  gap: var(--space-3);
}

label {
  min-width: 0;
}

label select {
  flex-shrink: 1;
  max-width: 16rem;
}

.plot {
  position: relative;
  flex: 1;
  min-height: 14rem;
}

canvas {
  position: absolute;
}

.tip {
  position: absolute;
  z-index: 1;
  display: grid;
  width: max-content;
  max-width: 16rem;
  padding: var(--space-2);
  box-shadow: var(--shadow);
  font-size: var(--text-s);
  pointer-events: none;
  translate: var(--sideways, 0.5rem) var(--vertically, 0.5rem);
}

.leftwards {
  --sideways: calc(-100% - 0.5rem);
}

.upwards {
  --vertically: calc(-100% - 0.5rem);
}

.tip p {
  display: flex;
  gap: var(--space-3);
  justify-content: space-between;
  min-width: 0;
}
</style>
