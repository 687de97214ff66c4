<script lang="ts">
import { Star } from "@lucide/svelte";
import { onMount } from "svelte";
import { innerWidth } from "svelte/reactivity/window";
import type { Region } from "../../src-core/frontier/result.ts";
import { host } from "../host/mirror.svelte.ts";
import { theme } from "../ui/theme.svelte.ts";
import { count, goalLabel } from "../ui/words.ts";
import type { Exploration } from "./exploration.svelte.ts";
import { type Picture, Scatter } from "./scatter.ts";

const { view }: { view: Exploration } = $props();

const ROLES = ["Across", "Up", "Colour"];

let canvas: HTMLCanvasElement;
let scatter: Scatter | undefined = $state.raw();

const goalCount: number = $derived(view.goals.length);
/** The goal in each role. */
let roles: number[] = $derived([0, 1, 2].slice(0, goalCount));
const axes: Picture["axes"] = $derived({ x: roles[0], y: roles[1], colour: roles.at(2) });
const openRegions: Region[] = $derived((host.run?.outcome ?? host.progress)?.openRegions ?? []);

function assign(role: number, goal: number): void {
  roles = roles.map((current, i) => i === role ? goal : current === goal ? roles[role] : current);
}

onMount(() => {
  scatter = new Scatter(canvas, {
    onHover: (option) => view.hoveredId = option?.id,
    onSelect: (option) => view.selectedId = option.id,
  });
  return () => scatter?.destroy();
});

$effect(() => {
  // The picture takes its colours and sizes from the style sheet.
  void [theme.name, innerWidth.current];
  scatter?.show({
    goals: view.goals,
    scales: view.scales,
    options: view.options,
    axes,
    openRegions,
  });
});
$effect(() => scatter?.mark({ selected: view.selected, hovered: view.hovered }));
</script>

<section class="card" aria-label="Trade-offs">
  <header>
    {#if goalCount > 2}
      {#each roles as goal, role (role)}
        <label>
          <span class="soft">{ROLES[role]}</span>
          <select value={goal} onchange={({ currentTarget }) => assign(role, Number(currentTarget.value))}>
            {#each view.goals as choice, k (k)}<option value={k}>{goalLabel(choice)}</option>{/each}
          </select>
        </label>
      {/each}
      <span class="soft key">worst <i class="ramp"></i> best</span>
    {:else}
      <h2 class="eyebrow">Trade-offs</h2>
      <span class="soft key"><i class="dot"></i> Option</span>
      {#if view.options.some(({ pick }) => pick)}<span class="soft key"><Star class="star" /> Pick</span>{/if}
    {/if}
    {#if openRegions.length > 0}<span class="soft key"><i class="open"></i> May hold more</span>{/if}
  </header>
  <div
    class:pointing={view.hovered}
    role="img"
    aria-label="Scatter plot of {count(view.options.length, 'option')}; the table lists them"
    onpointerleave={() => view.hoveredId = undefined}
  >
    <canvas bind:this={canvas}></canvas>
  </div>
</section>

<style>
section {
  display: flex;
  flex: 5 1 0;
  flex-direction: column;
  gap: var(--space-2);
  min-height: 0;
  padding: var(--space-3) var(--space-4);
}

header {
  display: flex;
  gap: var(--space-4);
  align-items: center;
}

h2 {
  flex: 1;
}

label,
.key {
  display: flex;
  gap: 0.375rem;
  align-items: center;
}

label {
  min-width: 0;
  font-size: var(--text-s);
}

select {
  max-width: 11rem;
}

i {
  width: 0.625rem;
  height: 0.625rem;
  border-radius: 1rem;
}

.dot {
  background: var(--accent);
}

.open {
  width: 1rem;
  border-radius: 0;
  background: color-mix(in srgb, var(--pick) 25%, transparent);
}

.ramp {
  width: 3rem;
  background: linear-gradient(to right, var(--scale-worst), var(--scale-best));
}

div {
  position: relative;
  flex: 1;
  min-height: 0;
}

.pointing {
  cursor: pointer;
}
</style>
