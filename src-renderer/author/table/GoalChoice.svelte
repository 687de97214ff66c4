<script lang="ts">
import { ArrowDown, ArrowUp } from "@lucide/svelte";
import type { Sense } from "../../../src-core/model/model.ts";
import type { TablePreview } from "../../../src-core/tables/preview.ts";
import type { TableGoal } from "../../../src-core/tables/setup.ts";
import { numberColumns, ROW_COUNT, sameName } from "./choices.ts";

type Props = { table: TablePreview; goals: TableGoal[]; counts: boolean };
let { table, goals = $bindable(), counts }: Props = $props();

const offered: (string | null)[] = $derived([
  ...numberColumns(table).map(({ name }) => name),
  ...counts ? [null] : [],
]);
/** Goals that this table cannot serve stay in sight until the user drops them. */
const stale: (string | null)[] = $derived(
  goals.map(({ column }) => column).filter((column) =>
    !offered.some((name) => sameName(name, column))
  ),
);

function toggle(column: string | null, sense: Sense): void {
  const index = goals.findIndex((goal) => sameName(goal.column, column));
  if (index < 0) goals.push({ column, sense });
  else if (goals[index].sense === sense) goals.splice(index, 1);
  else goals[index].sense = sense;
}
</script>

<ul>
  {#each [...stale, ...offered] as column, i (column)}
    {@const name = column ?? ROW_COUNT}
    {@const sense = goals.find((goal) => sameName(goal.column, column))?.sense}
    <li>
      <span class="clip" class:chosen={sense} class:stale={i < stale.length} title={name}>{name}</span>
      <button aria-label="Maximise {name}" aria-pressed={sense === "max"} onclick={() => toggle(column, "max")}><ArrowUp /> Maximise</button>
      <button aria-label="Minimise {name}" aria-pressed={sense === "min"} onclick={() => toggle(column, "min")}><ArrowDown /> Minimise</button>
    </li>
  {/each}
</ul>

<style>
ul {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
}

li {
  display: flex;
  gap: var(--space-1);
  align-items: center;
}

span {
  flex: 1;
}

.chosen {
  font-weight: 580;
}

.stale {
  color: var(--danger);
  text-decoration: line-through;
}

button {
  display: flex;
  gap: var(--space-1);
  align-items: center;
  padding: var(--space-1) var(--space-3) var(--space-1) var(--space-2);
  border: 1px solid var(--line);
  border-radius: var(--radius-s);
  color: var(--ink-soft);
  font-size: var(--text-s);
  font-weight: 540;
}

button:hover {
  background: var(--hover);
}

button[aria-pressed="true"] {
  border-color: transparent;
  background: var(--accent);
  color: var(--on-accent);
}
</style>
