<script lang="ts">
import { MousePointerClick } from "@lucide/svelte";
import { pickName } from "../../src-core/frontier/comparison.ts";
import { between } from "../../src-core/frontier/segments.ts";
import type { Decision } from "../../src-main/api/views.ts";
import PickEditor from "../compare/PickEditor.svelte";
import { page } from "../desk/page.ts";
import Headroom from "../enclosure/Headroom.svelte";
import { host } from "../host/mirror.svelte.ts";
import EmptyState from "../ui/EmptyState.svelte";
import { goalLabel } from "../ui/words.ts";
import { DecisionList } from "./decision-list.svelte.ts";
import Decisions from "./Decisions.svelte";
import type { Exploration } from "./exploration.svelte.ts";
import Faces from "./Faces.svelte";
import { idOf, optionName } from "./options.ts";
import Stretch from "./Stretch.svelte";
import Switch from "./Switch.svelte";
import TypedValue from "./TypedValue.svelte";

const { view }: { view: Exploration } = $props();

/** Notes for options that are not picked yet, so that looking at another loses none. */
const unsent = new Map<string, string>();
const soFar: string = $derived(
  host.run?.outcome?.status !== "complete" ? " found so far" : view.isEnclosed ? " found" : "",
);

const hint: string = $derived(
  view.isEnclosed
    ? "Click the plot or a row to see the nearest option, its decisions, and how much better any other could be."
    : `${
      view.hasStretches
        ? "Click a line or a row, or drag along the lines,"
        : "Click a point or a row"
    } to see what an option achieves, and the decisions behind it.`,
);

// Another run may reach the same values by other decisions, and a pick keeps its own.
const list = new DecisionList(() => {
  const { pick, piece } = view.selected ?? {};
  return pick ? { pickId: pick.id } : piece && host.run && { runId: host.run.id, key: piece.key };
});

let decisions: Decision[] = $state.raw([]);
// Until another piece's decisions arrive, its share must not be applied to the last one's.
$effect(() => {
  if (!list.isCurrent) return;
  const share = view.selected?.share ?? 0;
  decisions = list.decisions.map((decision) => (
    { ...decision, value: between(decision.value, decision.endValue ?? decision.value, share) }
  ));
});
</script>

<aside class="card" aria-label="Selected option">
  {#if view.selected && host.run}
    {@const option = view.selected}
    {@const { piece, share } = option}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="facts" class:crowded={view.hasStretches} tabindex="0">
      <h2>
        {#if piece}{optionName({ piece, share })}{/if}
        {#if option.pick}<bdi class:soft={piece}>{pickName(option.pick)}</bdi>{/if}
      </h2>
      {#if !piece && !view.stands(option)}
        <p class="notice">It meets every rule, but the search has found better options since it was shortlisted.</p>
      {:else if piece && !piece.proven && !view.isEnclosed}
        <p class="notice">It meets every rule, but the search {host.run.outcome ? "ended before proving" : "has yet to prove"} that nothing beats it.</p>
      {/if}
      {#if !view.filter.passes(option)}
        <p class="notice">This option does not pass your filters.</p>
      {/if}
      <dl>
        {#each view.goals as goal, k (k)}
          {@const { format, merit, best } = view.scales[k]}
          {@const value = option.values[k]}
          <div>
            <dt><bdi>{goalLabel(goal)}</bdi></dt>
            <dd class="number value">{#if view.hasStretches}<TypedValue {view} goal={k} {value} />{:else}{format(value)}{/if}</dd>
            {#if view.hasChoice && piece}
              <dd class="meter"><i style:width="{2 + 98 * merit(value)}%"></i></dd>
              <dd class="soft gap">
                {value === best ? `The best${soFar}` : `${format(Math.abs(value - best))} ${value > best ? "above" : "below"} the best${soFar}`}
              </dd>
            {/if}
          </div>
        {/each}
      </dl>
      {#if host.enclosure}<Headroom values={option.values} goals={view.goals} enclosure={host.enclosure} />{/if}
      {#if piece?.segment}<Stretch {view} {piece} segment={piece.segment} {share} {decisions} />{/if}
      {#if piece && view.hasStretches}
        {#each [-1, 1] as const as way (way)}<Switch {view} runId={host.run.id} {piece} own={list} {way} />{/each}
      {/if}
      <Decisions {decisions} />
      {#if piece}<Faces {view} {piece} />{/if}
    </div>
    {#key `${host.run.id} ${idOf(option)} ${option.pick?.id}`}
      <PickEditor runId={host.run.id} {option} {unsent} />
    {/key}
  {:else}
    <EmptyState title="Select an option" text={hint}>
      {#snippet icon()}<MousePointerClick />{/snippet}
      {#if page.value === "explore" && view.hasChoice}
        <button class="button primary" onclick={() => page.set("narrow")}>Help me choose</button>
      {/if}
    </EmptyState>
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

h2 {
  overflow-wrap: anywhere;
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

dt {
  line-height: 1.25;
  overflow-wrap: anywhere;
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

/* The decisions must stay in sight during a drag. */
@media (height < 800px) {
  .crowded {
    gap: var(--space-3);
  }

  .crowded .gap {
    display: none;
  }
}
</style>
