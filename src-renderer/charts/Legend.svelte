<script lang="ts">
import { type Legend, SWATCH } from "./legend.ts";

const { legend }: { legend: Legend } = $props();

const colour = (token?: string): string => token ? `var(${token})` : "none";
</script>

{#if legend.key}
  <span class="number"
  title="Colour: {legend.key.name}. Where dots overlap, the best shows; where lines do, their average.">{legend.key.worst} <i></i> {legend.key.best}</span>
{/if}
{#each legend.entries as { label, term, swatch } (label)}
  <span title={term}>
    <svg viewBox="0 0 {SWATCH.width} {SWATCH.height}" aria-hidden="true">
      <path d={swatch.path} stroke-width={SWATCH.line} opacity={swatch.opacity}
        style:fill={colour(swatch.fill)} style:stroke={colour(swatch.stroke)} />
    </svg>
    {label}
  </span>
{/each}

<style>
span {
  display: flex;
  gap: 0.3rem;
  align-items: center;
  white-space: nowrap;
}

svg {
  width: 1rem;
  height: 0.75rem;
}

i {
  width: 3.5rem;
  height: 0.5rem;
  border-radius: 1rem;
  background: linear-gradient(
    to right in oklab,
    var(--scale-worst),
    var(--scale-middle),
    var(--scale-best)
  );
}
</style>
