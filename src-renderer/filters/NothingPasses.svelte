<script lang="ts">
import { FunnelX } from "@lucide/svelte";
import { isolated } from "../../src-core/frontier/comparison.ts";
import { isLimiting, NO_LIMIT } from "../../src-core/frontier/limits.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { goalLabel } from "../ui/words.ts";
import { caveatOf } from "./caveat.ts";
import { indicesOf, sieve } from "./sieve.ts";

const { view }: { view: Exploration } = $props();

type Remedy = { limit: string; mask: Uint8Array; lift: () => void };

const MOST_REMEDIES = 2;

/** The limits whose lifting alone lets something pass, the most telling first. */
const remedies: (Remedy & { passing: number })[] = $derived.by(() => {
  const { filter } = view, { ranges, decisions, matches: { allowed } } = filter;
  const all: Remedy[] = ranges.flatMap((range, k) =>
    isLimiting(range)
      ? [{
        limit: isolated(goalLabel(view.goals[k])),
        mask: sieve(view, ranges.with(k, NO_LIMIT), allowed),
        lift: () => filter.setRange(k, NO_LIMIT),
      }]
      : []
  );
  if (allowed) {
    all.push({
      limit: "decisions",
      mask: sieve(view, ranges),
      lift: () => filter.liftDecisions(decisions),
    });
  }
  return all.map((remedy) => ({ ...remedy, passing: indicesOf(remedy.mask).length }))
    .filter(({ passing }) => passing > 0 && all.length > 1)
    .sort((a, b) => b.passing - a.passing).slice(0, MOST_REMEDIES);
});
const title: string = $derived(
  caveatOf(view) || view.filter.decisions.length > 0
    ? "None of the options shown passes your filters"
    : "No option passes your filters",
);
</script>

<div>
  <h2><FunnelX /> {title}</h2>
  <p class="soft">Ease a limit in the side bar, or lift one.</p>
  <footer>
  {#each remedies as { limit, passing, lift }, i (i)}
    <button class="button" onclick={lift}>
      <span class="clip">Lift the limit on {limit}</span>
      <span class="soft number">leaves {passing.toLocaleString()}</span>
    </button>
  {/each}
  <button class="button primary" onclick={() => view.filter.clear()}>Show all options</button>
  </footer>
</div>

<style>
/* Lower than other empty states, as it must fit the table's place in a small window. */
div {
  display: grid;
  gap: var(--space-1);
  justify-items: center;
  margin: auto;
  padding: var(--space-2);
}

h2,
footer {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  justify-content: center;
}

footer {
  flex-wrap: wrap;
  margin-top: var(--space-1);
}

button {
  max-width: 22rem;
}
</style>
