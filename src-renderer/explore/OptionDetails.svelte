<script lang="ts">
import { MousePointerClick } from "@lucide/svelte";
import { host } from "../host/mirror.svelte.ts";
import { goalLabel } from "../ui/words.ts";
import Decisions from "./Decisions.svelte";
import type { Exploration } from "./exploration.svelte.ts";
import PickEditor from "./PickEditor.svelte";

const { view }: { view: Exploration } = $props();

/** Notes for options that are not picked yet, so that looking at another loses none. */
const unsent = new Map<string, string>();
const soFar: string = $derived(host.run?.outcome?.status === "complete" ? "" : " found so far");
</script>

<aside class="card" aria-label="Selected option">
  {#if view.selected && host.run}
    {@const option = view.selected}
    <div class="facts">
      <h2>Option {option.number}</h2>
      {#if !option.proven}
        <p class="notice">It meets every rule, but the search ended before proving that nothing beats it.</p>
      {/if}
      <dl>
        {#each view.goals as goal, k (k)}
          {@const { format, merit, best } = view.scales[k]}
          {@const value = option.values[k]}
          <div>
            <dt class="clip">{goalLabel(goal)}</dt>
            <dd class="number value">{format(value)}</dd>
            {#if view.options.length > 1}
              <dd class="meter"><i style:width="{2 + 98 * merit(value)}%"></i></dd>
              <dd class="soft gap">
                {value === best ? `The best${soFar}` : `${format(Math.abs(value - best))} ${value > best ? "above" : "below"} the best${soFar}`}
              </dd>
            {/if}
          </div>
        {/each}
      </dl>
      <Decisions runId={host.run.id} key={option.key} pickId={option.pick?.id} />
    </div>
    {#key `${host.run.id} ${option.id} ${option.pick?.id}`}
      <PickEditor runId={host.run.id} {option} {unsent} />
    {/key}
  {:else}
    <div class="hint">
      <MousePointerClick />
      <h2>Select an option</h2>
      <p>Click a point or a row to see what it achieves, and the decisions behind it.</p>
    </div>
  {/if}
</aside>

<style>
aside {
  display: flex;
  flex-direction: column;
  min-height: 0;
}

.facts {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-4);
  align-content: start;
  padding: var(--space-4);
  overflow-y: auto;
}

dl {
  display: grid;
  gap: var(--space-3);
}

dl div {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 0.125rem var(--space-2);
  align-items: baseline;
}

.value {
  font-size: var(--text-l);
  font-weight: 620;
}

.meter,
.gap {
  grid-column: 1 / -1;
}

.meter,
i {
  display: block;
  height: 0.375rem;
  border-radius: 1rem;
  background: var(--hover);
}

i {
  background: var(--accent);
  transition: width 0.15s;
}

.hint {
  display: grid;
  gap: var(--space-2);
  justify-items: center;
  margin: auto;
  padding: var(--space-5);
  text-align: center;
}

.hint p {
  color: var(--ink-soft);
}

.hint :global(svg) {
  color: var(--accent);
  font-size: var(--text-xl);
}
</style>
