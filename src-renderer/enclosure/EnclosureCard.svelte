<script lang="ts">
import { Box, LayoutGrid, ZoomIn, ZoomOut } from "@lucide/svelte";
import type { Region } from "../../src-core/frontier/result.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import Plot from "../charts/Plot.svelte";
import type { Picture } from "../charts/scatter.ts";
import { host } from "../host/mirror.svelte.ts";
import type { Asking } from "../questions/asking.svelte.ts";
import { type Angles, FIRST_ANGLES } from "./camera.ts";
import { frameOf, type Span } from "./frame.ts";
import { Projector } from "./projection.ts";
import SpaceView from "./SpaceView.svelte";

const { view, asking }: { view: Exploration; asking: Asking } = $props();

let wantsPairs: boolean = $state(false);
let angles: Angles = $state.raw(FIRST_ANGLES);
/** The run in a box that the user wants to see the whole of. */
let zoomedOut: number | undefined = $state();

const goalCount: number = $derived(view.goals.length);
const isSpace: boolean = $derived(goalCount === 3 && !wantsPairs && !asking.isDrawing);
const pairs: Picture["axes"][] = $derived(
  Array.from({ length: goalCount }, (_, y) => Array.from({ length: y }, (_, x) => ({ x, y })))
    .flat(),
);
const box: Region | undefined = $derived((host.run?.outcome ?? host.run?.aim)?.box);
const hasOptionInBox: boolean = $derived(
  box !== undefined &&
    view.pieces.some(({ values }) =>
      values.every((value, k) =>
        value >= (box.lower[k] ?? value) && value <= (box.upper[k] ?? value)
      )
    ),
);
const isZoomed: boolean = $derived(hasOptionInBox && zoomedOut !== host.run?.id);
const frame: Span[] = $derived(frameOf(view.scales, host.enclosure, isZoomed ? box : undefined));
const projector: Projector | undefined = $derived(
  host.enclosure ? new Projector(host.enclosure, view.goals) : undefined,
);
</script>

<section class="card" class:tall={goalCount > 2} aria-label="Trade-offs">
  <header>
    {#if goalCount === 3}
      <div role="group" aria-label="View">
        <button class="button quiet" aria-pressed={isSpace} disabled={asking.isDrawing} onclick={() => wantsPairs = false}><Box /> 3D</button>
        <button class="button quiet" aria-pressed={!isSpace} onclick={() => wantsPairs = true}><LayoutGrid /> Pairs</button>
      </div>
    {:else}
      <h2 class="eyebrow">{goalCount > 2 ? "Trade-offs, two goals at a time" : "Trade-offs"}</h2>
    {/if}
    {#if hasOptionInBox}
      <button class="button quiet" onclick={() => zoomedOut = isZoomed ? host.run?.id : undefined}>
        {#if isZoomed}<ZoomOut /> Show all{:else}<ZoomIn /> Show the box{/if}
      </button>
    {:else if box}
      <span class="soft">No option in your box</span>
    {/if}
    <p class="soft">
      <span title="A feasible solution"><i></i> Option</span>
      <span title="The enclosure: it is proven to contain the whole Pareto frontier. It goes on beyond the plot's edges."><i class="band"></i> Holds every best trade-off</span>
    </p>
  </header>
  {#if isSpace}
    <SpaceView {view} {frame} flags={asking.flags} bind:angles />
  {:else}
    <div class="pairs" class:many={pairs.length > 6} style:--columns={Math.min(3, pairs.length)}>
      {#each pairs as axes (`${axes.x} ${axes.y}`)}
        <Plot {view} {asking} {axes} box={isZoomed ? undefined : box} enclosed={{ projector, frame, isZoomed }} />
      {/each}
    </div>
  {/if}
</section>

<style>
section {
  display: flex;
  flex: 7 1 0;
  flex-direction: column;
  gap: var(--space-2);
  min-height: 0;
  padding: var(--space-3) var(--space-4);
}

.tall {
  flex-grow: 10;
}

header,
header div,
p,
span {
  display: flex;
  gap: 0 var(--space-3);
  align-items: center;
}

header div {
  gap: var(--space-1);
}

.button {
  gap: 0.375rem;
  height: 1.875rem;
  padding: 0 var(--space-2);
  font-size: var(--text-s);
}

.button[aria-pressed="true"] {
  background: var(--accent-soft);
  color: var(--accent);
}

p {
  flex: 1;
  flex-wrap: wrap;
  justify-content: end;
}

span {
  gap: 0.375rem;
  white-space: nowrap;
}

i {
  width: 0.4375rem;
  height: 0.4375rem;
  border-radius: 1rem;
  background: var(--accent);
}

.band {
  width: 1rem;
  height: 0.625rem;
  border: 1px solid color-mix(in srgb, var(--accent) 60%, transparent);
  border-radius: 0;
  background: color-mix(in srgb, var(--accent) 24%, transparent);
}

.pairs {
  display: grid;
  flex: 1;
  grid-auto-rows: minmax(0, 1fr);
  grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
  gap: var(--space-3);
  min-height: 0;
}

.many {
  grid-auto-rows: 13rem;
  overflow: hidden auto;
}
</style>
