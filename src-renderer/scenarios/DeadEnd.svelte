<script lang="ts">
// Why a scenario has no best options, and the way out.
import { isolated } from "../../src-core/frontier/comparison.ts";
import type { OutcomeView } from "../../src-main/api/views.ts";
import Remedies from "../project/Remedies.svelte";

const { outcome }: { outcome: OutcomeView } = $props();

const MOST_NAMES = 8;
const MOST_REMEDIES = 3;

function listed(names: readonly string[]): string {
  const more = names.length - MOST_NAMES;
  return new Intl.ListFormat("en-GB").format([
    ...names.slice(0, MOST_NAMES).map((name) => `“${isolated(name)}”`),
    ...more > 0 ? [`${more.toLocaleString()} more`] : [],
  ]);
}
</script>

<section class="card" aria-label="What to do next">
  <h2>What to do next</h2>
  {#if outcome.status === "infeasible"}
    {@const { constraints = [], variables = [], remedies = [] } = outcome.conflict ?? {}}
    <p>Press Change, and try a smaller step or ease a rule.</p>
    {#if variables.length > 0}
      <p class="soft">The limits of {listed(variables)} leave no value.</p>
    {:else if constraints.length > 0}
      <p class="soft">{listed(constraints)} cannot {constraints.length > 1 ? "be met together" : "be met"}.</p>
    {/if}
    {#if remedies.length > 0}<Remedies remedies={remedies.slice(0, MOST_REMEDIES)} />{/if}
  {:else}
    {#if outcome.unbounded}<p>Nothing holds back {listed([outcome.unbounded.objective])}.</p>{/if}
    <p>Press Change, and give it a limit.</p>
  {/if}
</section>

<style>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
  padding: var(--space-4);
  overflow-wrap: anywhere;
}

section :global(section) {
  margin: 0;
}

section :global(section p) {
  flex-wrap: wrap;
  row-gap: 0;
}
</style>
