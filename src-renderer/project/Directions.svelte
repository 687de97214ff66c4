<script lang="ts">
import { styledGoal } from "../../src-core/frontier/goal-style.ts";
import type { RunView } from "../../src-main/api/views.ts";
import { goalStyles } from "../desk/settings.ts";
import { goalLabel } from "../ui/words.ts";

const { run }: { run: RunView } = $props();

const MOST_DIRECTIONS = 4;
const directions: number[][] = $derived(run.outcome?.unbounded?.directions ?? []);
const labels: string[] = $derived(
  run.goals.map((goal) => goalLabel(styledGoal(goal, goalStyles.value))),
);

function describe(direction: number[]): string {
  const style = { signDisplay: "always", maximumSignificantDigits: 4 } as const;
  return direction.flatMap((change, k) =>
    change === 0 ? [] : [`${labels[k]} ${change.toLocaleString(undefined, style)}`]
  ).join(" with ");
}
</script>

{#if directions.length > 0}
  <p>
    From any option, {directions.length === 1 ? "this change" : "each of these changes"} can be repeated for ever:
    {directions.slice(0, MOST_DIRECTIONS).map(describe).join("; ")}{directions.length > MOST_DIRECTIONS ? `; and ${directions.length - MOST_DIRECTIONS} more` : ""}.
  </p>
{/if}
