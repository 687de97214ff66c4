<script lang="ts">
import type { Goal } from "../../src-core/model/classify.ts";
import { goalLabel } from "../ui/words.ts";

/** With `mayBeNone`, -1 stands for no goal. */
type Props = {
  name: string;
  goals: Goal[];
  value: number;
  mayBeNone?: boolean;
  onchange(k: number): void;
};
const { name, goals, value, mayBeNone = false, onchange }: Props = $props();
</script>

<label>
  <span class="soft">{name}</span>
  <select aria-label={name} {value}
    onchange={({ currentTarget }) => onchange(Number(currentTarget.value))}>
    {#if mayBeNone}<option value={-1}>None</option>{/if}
    {#each goals as goal, k (k)}<option value={k}>{goalLabel(goal)}</option>{/each}
  </select>
</label>

<style>
label {
  display: flex;
  flex: 0 1 auto;
  gap: 0.3rem;
  align-items: center;
  min-width: 0;
  font-size: var(--text-s);
}

select {
  max-width: 10rem;
  min-height: 1.875rem;
  padding: 0 var(--space-1);
}
</style>
