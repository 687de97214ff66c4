<script lang="ts">
import type { Exploration } from "../explore/exploration.svelte.ts";
import { type Option, optionName } from "../explore/options.ts";
import type { Pixel } from "../explore/sliding.ts";
import { goalLabel } from "../ui/words.ts";

/** The size is that of the plot. */
type Props = { view: Exploration; option: Option; at: Pixel; width: number; height: number };
const { view, option, at, width, height }: Props = $props();
</script>

<div class="number" class:left={at[0] > 0.6 * width}
  class:above={at[1] > 0.3 * height && view.goals.length < 6}
  style:left="{at[0]}px" style:top="{at[1]}px">
  <strong>{optionName(option)}</strong>
  {#each view.goals as goal, k (k)}
    <p><bdi class="clip">{goalLabel(goal)}</bdi> <span>{view.scales[k].format(option.values[k])}</span></p>
  {/each}
</div>

<style>
div {
  --across: var(--space-3);
  --down: var(--space-3);
  position: absolute;
  z-index: 2;
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius-s);
  background: var(--ink);
  color: var(--surface);
  font-size: var(--text-s);
  translate: var(--across) var(--down);
  pointer-events: none;
}

p {
  display: flex;
  gap: var(--space-3);
  justify-content: space-between;
  max-width: 20rem;
}

.left {
  --across: calc(-100% - var(--space-3));
}

.above {
  --down: calc(-100% - var(--space-3));
}
</style>
