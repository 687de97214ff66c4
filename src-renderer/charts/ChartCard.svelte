<script lang="ts">
import { tick } from "svelte";
import type { Exploration } from "../explore/exploration.svelte.ts";
import type { Asking } from "../questions/asking.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import Legend from "./Legend.svelte";
import { legendOf } from "./legend.ts";
import Matrix from "./matrix/Matrix.svelte";
import Parallel from "./parallel/Parallel.svelte";
import { copyPicture, savePicture } from "./picture/actions.ts";
import { Lens } from "./scatter/lens.svelte.ts";
import Plot from "./scatter/Plot.svelte";
import { Scene } from "./scene.svelte.ts";
import { chartKind, type Kind } from "./settings.ts";
import { Setup } from "./setup.svelte.ts";
import SpaceView from "./space/SpaceView.svelte";
import Toolbar from "./Toolbar.svelte";

const { view, asking }: { view: Exploration; asking: Asking } = $props();

const HINTS: Record<Kind, string> = {
  scatter: "",
  parallel: "Better is up. Drag on an axis to filter.",
  matrix: "Click a pair to open it.",
  space: "Drag to turn. Better is nearer, or higher.",
};

let card: HTMLElement;

const setup: Setup = $derived(new Setup(view, asking));
const scene: Scene = $derived(new Scene(view, asking, setup));
const lens: Lens = $derived(new Lens(scene));
const hint: string = $derived.by(() => {
  if (view.pieces.length === 0) return "Solve to see the other options";
  if (scene.kept.length === 0) return "Every option is ruled out. Ease a filter.";
  if (setup.box && !setup.hasOptionInBox) return "No option in your box";
  return setup.kind === "scatter" && setup.isZoomed
    ? "Zoomed in. Drag to move."
    : HINTS[setup.kind];
});

async function open(x: number, y: number): Promise<void> {
  setup.setAxes(x, y);
  setup.resetZoom();
  chartKind.set("scatter");
  await tick();
  card.querySelector<HTMLElement>("[role=slider]")?.focus();
}
</script>

<section class="card" class:tall={view.goals.length > 2 || view.isEnclosed} aria-label="Trade-offs"
  bind:this={card}>
  <Toolbar {scene} {lens} onsave={() => messages.attempt(() => savePicture(scene, card))}
    oncopy={() => messages.attempt(() => copyPicture(scene, card))} />
  {#if setup.kind === "parallel"}
    <Parallel {scene} />
  {:else if setup.kind === "matrix"}
    <Matrix {scene} onopen={open} />
  {:else if setup.kind === "space"}
    <SpaceView {scene} />
  {:else}
    <Plot {scene} {lens} />
  {/if}
  <footer class="soft">
    <p class="clip" title={hint}>{hint}</p>
    <Legend legend={legendOf(scene)} />
  </footer>
</section>

<style>
section {
  display: flex;
  flex: 6 1 0;
  flex-direction: column;
  gap: var(--space-1);
  min-height: 0;
  padding: var(--space-2) var(--space-3);
  container-type: inline-size;
}

.tall {
  flex-grow: 8;
}

footer {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-3);
  justify-content: end;
}

p {
  flex: 1 1 0;
}
</style>
