<script lang="ts">
import type { ScenarioFrontier } from "../../src-main/api/views.ts";
import MarkIcon from "./MarkIcon.svelte";
import { STAR } from "./marks.ts";
import type { Layer, Pin } from "./paint-layers.ts";
import { stateOf } from "./results.ts";

const { layers, pins, goalCount }: { layers: Layer[]; pins: Pin[]; goalCount: number } = $props();

const some = (test: (frontier: ScenarioFrontier) => unknown): boolean =>
  layers.some(({ frontier }) => test(frontier));

const notes: string = $derived(
  [
    goalCount > 2 && "An option that looks worse here may be better on another goal.",
    goalCount > 1 && some(({ enclosure }) => enclosure) &&
    "The shading holds all the best trade-offs.",
    some(({ run }) => run.outcome?.faces) && "Only corner options are drawn, not their mixes.",
    some(({ points, segments, enclosure }) =>
      !enclosure && [points, segments].some((pieces) => pieces.some(({ proven }) => !proven))
    ) && "What is hollow or dashed may yet be beaten.",
    some(({ segments }) => segments.some(({ from, to }) => from.open || to.open)) &&
    "A hollow end of a line is itself beaten.",
    pins.some(({ moved }) => moved) && "A hollow star is the same plan in this scenario.",
  ].filter(Boolean).join(" "),
);
</script>

<ul aria-label="Legend">
  {#each layers as { name, mark, frontier }, i (i)}
    {@const { badge, term } = stateOf(frontier.run, frontier)}
    <li><MarkIcon {mark} /> <bdi class="clip" title={name}>{name}</bdi> <span class="soft" title={term}>{badge}</span></li>
  {/each}
  {#if pins.length > 0}<li><MarkIcon mark={STAR} /> Shortlist</li>{/if}
</ul>
{#if notes}<p class="soft">{notes}</p>{/if}

<style>
ul {
  display: flex;
  flex-wrap: wrap;
  gap: 0.125rem var(--space-4);
  font-size: var(--text-s);
}

li {
  display: flex;
  gap: 0.375rem;
  align-items: center;
  max-width: min(100%, 22rem);
  white-space: nowrap;
}

bdi {
  font-weight: 560;
}
</style>
