<script lang="ts">
// The best that each goal can reach on its own, in the model and in a scenario.
import { differenceOf } from "../../src-core/frontier/comparison.ts";
import type { GoalScale } from "../../src-core/frontier/goal-scale.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import { goalLabel } from "../ui/words.ts";
import { type Bests, hasMoved } from "./results.ts";

type Props = { goals: Goal[]; scales: GoalScale[]; before?: Bests; after: Bests };
const { goals, scales, before, after }: Props = $props();

const areProven: boolean = $derived(after.areProven && (before?.areProven ?? true));
</script>

<section class="card" aria-label="Best values">
  <h2 title="The ideal point">The best {areProven ? "possible" : "found"} on each goal</h2>
  <dl>
    {#each goals as goal, k (k)}
      {@const [from, to] = [before?.values[k], after.values[k]]}
      <div>
        <dt><bdi>{goalLabel(goal)}</bdi></dt>
        {#if from !== undefined && hasMoved(from, to)}
          {@const { verdict, text, share } = differenceOf(goal, scales[k], to, from)}
          <dd class="number">{scales[k].format(from)} → <strong>{scales[k].format(to)}</strong></dd>
          <dd class="soft change {areProven ? verdict : ''}">{areProven ? `${verdict === "better" ? "Better" : "Worse"}: ` : ""}{text}{share && ` (${share})`}</dd>
        {:else}
          <dd class="number"><strong>{scales[k].format(to)}</strong></dd>
          {#if before}<dd class="soft change">No change</dd>{/if}
        {/if}
      </div>
    {/each}
  </dl>
  {#if !areProven}
    <p class="soft">These are not proven to be the best.{before ? " A difference may come from the search, and not from your changes." : ""}</p>
  {/if}
</section>

<style>
section,
dl {
  display: grid;
  gap: var(--space-2);
}

section {
  padding: var(--space-4);
  overflow-wrap: anywhere;
}

div {
  display: flex;
  flex-wrap: wrap;
  column-gap: var(--space-2);
  justify-content: space-between;
}

strong {
  font-weight: 620;
}

.change {
  width: 100%;
}

.better {
  color: var(--proven);
}

.worse {
  color: var(--danger);
}
</style>
