<script lang="ts">
// An answer's goal values, each against where the user started or what they hoped for.
import type { AnswerView } from "../../../src-main/api/views.ts";
import { goalLabel } from "../../ui/words.ts";
import type { Asking } from "../asking.svelte.ts";

const { asking, shown, values }: { asking: Asking; shown: AnswerView; values: number[] } = $props();

const references: (number | null)[] | undefined = $derived(
  shown.question.kind === "prefer" ? shown.question.targets : shown.answer.start,
);
const against: string = $derived(
  { prefer: "your target", plan: "your plan" }[shown.question.kind as string] ?? "before",
);
</script>

<dl>
  {#each shown.answer.objectives as goal, k (k)}
    {@const reference = references?.[k] ?? null}
    {@const gain = reference === null ? 0 : (goal.sense === "min" ? -1 : 1) * (values[k] - reference)}
    <dt class="clip">{goalLabel(goal)}</dt>
    <dd class="number value">{asking.format(k, values[k])}</dd>
    {#if reference !== null}
      {@const isSame = Math.abs(gain) <= 1e-9 * Math.abs(reference)}
      <dd class="soft change" class:better={!isSame && gain > 0} class:worse={!isSame && gain < 0}>
        {isSame ? `The same as ${against}` : `${asking.format(k, Math.abs(gain))} ${gain > 0 ? "better" : "worse"} than ${against}`}
      </dd>
    {/if}
  {/each}
</dl>

<style>
dl {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  column-gap: var(--space-2);
  align-items: baseline;
}

.value {
  font-weight: 620;
  text-align: right;
}

.change {
  grid-column: 1 / -1;
  margin-bottom: var(--space-2);
  text-align: right;
}

.better {
  color: var(--proven);
}

.worse {
  color: var(--danger);
}
</style>
