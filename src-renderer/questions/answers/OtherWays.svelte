<script lang="ts">
import type { Point } from "../../../src-core/frontier/result.ts";
import type { AnswerView } from "../../../src-main/api/views.ts";
import { decisionText } from "../../../src-core/frontier/decisions.ts";
import type { Asking } from "../asking.svelte.ts";

const { asking, shown }: { asking: Asking; shown: AnswerView } = $props();

const MOST_CHANGES = 4;

function differences(other: Point): string {
  const [before, after] = [shown.answer.point!, other].map(({ solution }) =>
    new Map(Object.entries(solution))
  );
  const changes = shown.variables.filter(({ name }) => before.get(name) !== after.get(name))
    .map((variable) =>
      `${variable.name}: ${decisionText({ ...variable, value: after.get(variable.name) ?? 0 })}`
    );
  const rest = changes.length - MOST_CHANGES;
  return changes.slice(0, MOST_CHANGES).join(", ") + (rest > 0 ? `, and ${rest} more` : "");
}
</script>

<div role="group" aria-label="Ways to these results">
  <button aria-pressed={asking.other === undefined} onclick={() => asking.look(undefined)}>The option itself</button>
  {#each shown.answer.others ?? [] as other, i (i)}
    <button aria-pressed={asking.other === i} onclick={() => asking.look(i)}>{differences(other)}</button>
  {/each}
</div>

<style>
div {
  display: grid;
  gap: var(--space-1);
}

button {
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius-s);
  font-size: var(--text-s);
  overflow-wrap: anywhere;
}

button:hover {
  background: var(--hover);
}

button[aria-pressed="true"] {
  border-color: transparent;
  background: var(--accent-soft);
}
</style>
