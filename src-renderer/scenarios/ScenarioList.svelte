<script lang="ts">
import { Plus } from "@lucide/svelte";
import { finalChoice } from "../desk/settings.ts";
import type { Frontiers } from "./frontiers.svelte.ts";
import MarkIcon from "./MarkIcon.svelte";
import { type Mark, MOST_SHOWN } from "./marks.ts";
import { stateOf } from "./results.ts";
import { scenarios } from "./scenarios.svelte.ts";
import VerdictTag from "./VerdictTag.svelte";

type Props = { frontiers: Frontiers; marks: Map<number, Mark>; onnew(): void };
const { frontiers, marks, onnew }: Props = $props();
</script>

<section class="card" aria-label="Scenarios">
  <button class="button primary" onclick={onnew}><Plus /> New scenario</button>
  <ul>
    {#each scenarios.all as scenario (scenario.id)}
      {@const { id, name, run, verdicts, isChecking } = scenario}
      {@const isOpen = id === scenarios.open?.id}
      <li class:open={isOpen}>
        <input type="checkbox" aria-label="Show {name} on the chart" title="Show on the chart"
          checked={marks.has(id)} onchange={() => scenarios.toggle(scenario)}>
        <button aria-current={isOpen} title={name} onclick={() => scenarios.select(id)}>
          <span class="name"><bdi>{name}</bdi> <MarkIcon mark={marks.get(id)} /></span>
          <span class="soft">{stateOf(run, marks.has(id) ? frontiers.of(scenario) : undefined).badge}</span>
          {#if finalChoice.value}
            <span class="soft">Your choice: <VerdictTag verdict={verdicts[finalChoice.value.pickId]} {isChecking} /></span>
          {/if}
        </button>
      </li>
    {/each}
  </ul>
  {#if scenarios.all.length > MOST_SHOWN}<p class="soft">The chart shows up to {MOST_SHOWN} at once.</p>{/if}
</section>

<style>
section {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  min-height: 0;
  padding: var(--space-2);
}

ul {
  overflow-y: auto;
}

li {
  display: flex;
  align-items: start;
  border-radius: var(--radius-s);
}

li:hover {
  background: var(--hover);
}

li.open {
  background: var(--accent-soft);
}

input {
  flex: none;
  width: 1rem;
  height: 1rem;
  margin: 0.6875rem var(--space-1) 0 var(--space-2);
}

li button {
  display: grid;
  flex: 1;
  min-width: 0;
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-1);
  border-radius: var(--radius-s);
  outline-offset: -2px;
}

.name {
  display: flex;
  gap: var(--space-2);
  align-items: baseline;
  justify-content: space-between;
  font-weight: 600;
}

bdi {
  max-height: 2lh;
  overflow: hidden;
  overflow-wrap: anywhere;
}

p {
  padding: 0 var(--space-2);
}
</style>
