<script lang="ts">
import type { Region } from "../../src-core/frontier/result.ts";
import { host } from "../host/mirror.svelte.ts";
import type { Asking } from "../questions/asking.svelte.ts";
import { goalLabel } from "../ui/words.ts";
import { type Chain, chainsOf } from "./chains.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import Legend from "./Legend.svelte";
import Plot from "./Plot.svelte";
import type { Picture } from "./scatter.ts";

const { view, asking }: { view: Exploration; asking: Asking } = $props();

const ROLES = ["Across", "Up", "Colour"];

const goalCount: number = $derived(view.goals.length);
/** The goal in each role. */
let roles: number[] = $derived([0, 1, 2].slice(0, goalCount));
const axes: Picture["axes"] = $derived({ x: roles[0], y: roles[1], colour: roles.at(2) });
/** A box run's open regions lie beyond the goals on the axes too, where they would cover the box. */
const openRegions: Region[] = $derived(
  ((host.run?.outcome ?? host.progress)?.openRegions ?? []).filter(({ lower, upper }) =>
    !host.run?.outcome?.box || [axes.x, axes.y].some((k) => lower[k] !== null || upper[k] !== null)
  ),
);
const chains: Chain[] = $derived(chainsOf(view.pieces, view.scales));

function assign(role: number, goal: number): void {
  roles = roles.map((current, i) => i === role ? goal : current === goal ? roles[role] : current);
}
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
    {:else}
      <h2 class="eyebrow">Trade-offs</h2>
    {/if}
    <Legend {view} {chains} hasOpenRegions={openRegions.length > 0} />
  </header>
  <Plot {view} {asking} {axes} {chains} {openRegions} />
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
  flex: 1 0 auto;
}

label {
  display: flex;
  gap: 0.375rem;
  align-items: center;
  min-width: 0;
  font-size: var(--text-s);
}

select {
  max-width: 11rem;
}
</style>
