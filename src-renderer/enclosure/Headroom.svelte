<script lang="ts">
import { type Headroom, headroomOf } from "../../src-core/frontier/headroom.ts";
import type { Enclosure } from "../../src-core/frontier/result.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import { goalLabel } from "../ui/words.ts";
import { gainText, headroomText } from "../../src-core/frontier/wording/enclosure.ts";

const { values, goals, enclosure }: { values: number[]; goals: Goal[]; enclosure: Enclosure } =
  $props();

const headroom: Headroom = $derived(headroomOf(values, enclosure, goals));
</script>

<section aria-label="How much better is possible">
  <h3 class="eyebrow">How much better is possible?</h3>
  {#if goals.length > 1}
    <p>{headroomText(headroom.share, goals.length)}</p>
    <p class="soft">On one goal, without losing on {goals.length > 2 ? "another" : "the other"}:</p>
  {/if}
  <dl>
    {#each goals as goal, k (k)}
      <dt class="clip">{goalLabel(goal)}</dt>
      <dd class="number">{gainText(headroom.gains[k], goal)}</dd>
    {/each}
  </dl>
</section>

<style>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  padding: var(--space-3);
  border-radius: var(--radius-s);
  background: var(--hover);
  font-size: var(--text-s);
}

dl {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 0.125rem var(--space-2);
}

dd {
  font-weight: 580;
  text-align: right;
}
</style>
