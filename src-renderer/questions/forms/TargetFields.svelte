<script lang="ts">
import { goalLabel } from "../../ui/words.ts";
import type { Asking } from "../asking.svelte.ts";

const { asking }: { asking: Asking } = $props();
</script>

{#each asking.goals as goal, k (k)}
  {@const span = asking.spanOf(k)}
  <label class="field">
  <span class="eyebrow">{goalLabel(goal)}, {goal.sense === "min" ? "at most" : "at least"}</span>
  <input type="number" step="any" placeholder={span ? `Options: ${span}` : "No target"}
    bind:value={asking.drafts.targets[k]}>
</label>
{/each}
<p class="soft">A goal without a target gets the best that the others leave.</p>
