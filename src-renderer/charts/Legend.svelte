<script lang="ts">
import { Star } from "@lucide/svelte";
import type { Chain } from "./chains.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";

type Props = { view: Exploration; chains: Chain[]; hasOpenRegions: boolean };
const { view, chains, hasOpenRegions }: Props = $props();

const segments: Chain["segments"] = $derived(chains.flatMap((chain) => chain.segments));
const hasSwitch: boolean = $derived(
  chains.some(({ joinsPrevious, segments }, i) =>
    joinsPrevious && segments[0].slice !== chains[i - 1].segments[0].slice
  ),
);
</script>

<p class="soft">
  {#if view.pieces.length === 0}
    <span>Solve to see the other options</span>
  {:else if view.goals.length > 2}
    <span>worst <i class="ramp"></i> best</span>
  {:else}
    {#if view.hasStretches}
      <span title="Segments of the frontier: along one, only quantities change"><i class="line"></i> Options</span>
      {#if segments.some(({ from, to }) => from.open || to.open)}
        <span title="An open end: another option beats that very point"><i class="ring"></i> End excluded</span>
      {/if}
      {#if hasSwitch}<span title="Yes/no or whole-number decisions change here"><i class="diamond"></i> Switch</span>{/if}
      {#if segments.some(({ proven }) => !proven)}<span><i class="dashes"></i> Unproven</span>{/if}
    {:else}
      <span><i></i> Option</span>
      {#if view.picks.some(({ piece }) => piece)}<span><Star class="star" /> Pick</span>{/if}
    {/if}
  {/if}
  {#if hasOpenRegions}<span><i class="open"></i> May hold more</span>{/if}
</p>

<style>
p {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-3);
  justify-content: end;
}

span {
  display: flex;
  gap: 0.375rem;
  align-items: center;
  white-space: nowrap;
}

i {
  width: 0.625rem;
  height: 0.625rem;
  border-radius: 1rem;
  background: var(--accent);
}

.line,
.dashes {
  width: 1rem;
  height: 0.1875rem;
}

.dashes {
  background: repeating-linear-gradient(to right, var(--ink-soft) 0 25%, transparent 0 37.5%);
}

.ring {
  border: 0.125rem solid var(--accent);
  background: none;
}

.diamond {
  border-radius: 0;
  rotate: 45deg;
  scale: 0.75;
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
</style>
