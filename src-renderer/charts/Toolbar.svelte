<script lang="ts">
import {
  ArrowLeftRight,
  Box,
  ChartLine,
  ChartScatter,
  Copy,
  ImageDown,
  LayoutGrid,
  RotateCcw,
  Scan,
  ZoomIn,
  ZoomOut,
} from "@lucide/svelte";
import { FIRST_ANGLES } from "../enclosure/camera.ts";
import GoalSelect from "./GoalSelect.svelte";
import type { Lens } from "./scatter/lens.svelte.ts";
import { ZOOM_STEP } from "./scatter/zoom.ts";
import type { Scene } from "./scene.svelte.ts";
import { chartAngles, chartKind, type Kind } from "./settings.ts";

type Props = { scene: Scene; lens: Lens; onsave(): void; oncopy(): void };
const { scene, lens, onsave, oncopy }: Props = $props();
const { view: { goals }, setup } = $derived(scene);

const KINDS: Record<Kind, { name: string; term: string; Icon: typeof Box }> = {
  scatter: { name: "Plot", term: "Scatter plot: two goals against each other", Icon: ChartScatter },
  parallel: { name: "Lines", term: "Parallel coordinates: every goal at once", Icon: ChartLine },
  matrix: { name: "Pairs", term: "Scatter matrix: each pair of goals", Icon: LayoutGrid },
  space: { name: "3D", term: "The three goals in space", Icon: Box },
};

const { x, y }: { x: number; y: number } = $derived(setup);
const isTurned: boolean = $derived(
  JSON.stringify(chartAngles.value) !== JSON.stringify(FIRST_ANGLES),
);
</script>

{#snippet tool(name: string, Icon: typeof Box, onclick: () => void, isIdle: boolean = false)}
  <button class="button quiet icon" aria-label={name} title={name} aria-disabled={isIdle}
  {onclick}><Icon /></button>
{/snippet}

<header class:crowded={setup.kind === "scatter" && goals.length > 2}>
  <div role="group" aria-label="View">
    {#each setup.kinds as kind (kind)}
      {@const { name, term, Icon } = KINDS[kind]}
      <button class="button quiet" aria-pressed={kind === setup.kind} title={term} onclick={() => chartKind.set(kind)}><Icon /> {name}</button>
    {/each}
  </div>
  <div class="roles">
    {#if setup.kind === "scatter" && goals.length > 2}
      <GoalSelect name="Across" {goals} value={x} onchange={(k) => setup.setAxes(k, k === y ? x : y)} />
      <GoalSelect name="Up" {goals} value={y} onchange={(k) => setup.setAxes(k === x ? y : x, k)} />
    {/if}
    {#if setup.canColour}
      <GoalSelect name="Colour" {goals} value={setup.colour ?? -1} mayBeNone onchange={(k) => setup.setColour(k < 0 ? undefined : k)} />
    {/if}
  </div>
  <div class="tools">
    {#if setup.hasOptionInBox && setup.kind !== "parallel"}
      <button class="button quiet" onclick={() => setup.toggleBox()}>{setup.showsBox ? "Show all" : "Show the box"}</button>
    {/if}
    {#if setup.kind === "scatter"}
      {#if goals.length === 2}{@render tool("Swap the axes", ArrowLeftRight, () => setup.setAxes(y, x))}{/if}
      {@render tool("Zoom in", ZoomIn, () => lens.zoom(ZOOM_STEP))}
      {@render tool("Zoom out", ZoomOut, () => lens.zoom(1 / ZOOM_STEP), !setup.isZoomed)}
      {@render tool("Reset the zoom", Scan, () => setup.resetZoom(), !setup.isZoomed)}
    {:else if setup.kind === "space"}
      {@render tool("Turn back", RotateCcw, () => chartAngles.set(FIRST_ANGLES), !isTurned)}
    {/if}
    {@render tool("Copy the chart", Copy, oncopy)}
    {@render tool("Save the chart as a picture", ImageDown, onsave)}
  </div>
</header>

<style>
header,
div {
  display: flex;
  gap: 0.125rem;
  align-items: center;
}

header {
  flex-wrap: wrap;
  gap: var(--space-1) var(--space-3);
}

.roles {
  flex: 1 1 0;
  gap: var(--space-3);
  min-width: 0;
}

@container (width < 60rem) {
  .crowded .roles {
    flex-basis: 100%;
    order: 1;
  }
}

.tools {
  margin-left: auto;
}

.button {
  gap: 0.3rem;
  height: 1.875rem;
  padding: 0 var(--space-2);
  font-size: var(--text-s);
}

.button.icon {
  width: 1.875rem;
  padding: 0;
  color: var(--ink-soft);
  font-size: var(--text-m);
}

.button[aria-disabled="true"] {
  opacity: 0.4;
  cursor: default;
}

.button[aria-pressed="true"],
.button[aria-pressed="true"]:enabled:hover {
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
