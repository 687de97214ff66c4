<script lang="ts">
import { untrack } from "svelte";
import {
  type GoalStyle,
  nameAndUnit,
  styledGoal,
  styledScale,
} from "../../src-core/frontier/goal-style.ts";
import { goalStyles } from "../desk/settings.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import Modal from "../ui/Modal.svelte";
import { goalLabel } from "../ui/words.ts";

const { view, k, onclose }: { view: Exploration; k: number; onclose: () => void } = $props();

const MOST_DECIMALS = 12;

const goal = untrack(() => view.plainGoals[k]), own = nameAndUnit(goal);
const stored = goalStyles.value.find((style) => style.goal === goal.name);

let label: string = $state(stored?.label ?? own.name);
let unit: string = $state(stored?.unit ?? own.unit);
let notation: GoalStyle["notation"] | "" = $state(stored?.notation ?? "");
let decimals: number | "" = $state(stored?.decimals ?? "");
let form: HTMLFormElement;

// What equals the model's own is left out, so that it follows later changes to the model.
const style: GoalStyle = $derived({
  goal: goal.name,
  label: [own.name, ""].includes(label.trim()) ? undefined : label.trim(),
  unit: unit.trim() === own.unit ? undefined : unit.trim(),
  notation: notation || undefined,
  decimals: decimals === "" ? undefined : decimals,
});
const heading: string = $derived(goalLabel(styledGoal(goal, [style])));
const sample: string = $derived.by(() => {
  const { format, best } = styledScale(view.plainScales[k], goal, [style]);
  return format(view.pieces.length > 0 ? best : 1234.5);
});
const problem: string = $derived.by(() => {
  if (/[()]/.test(unit)) return "A unit cannot hold round brackets. Use square ones.";
  const isTaken = view.goals.some((other, i) => i !== k && goalLabel(other) === heading);
  return isTaken ? "Another goal has this label." : "";
});

function save(event: SubmitEvent): void {
  event.preventDefault();
  if (problem) return;
  const isPlain = Object.values(style).filter((wish) => wish !== undefined).length === 1;
  const styles = goalStyles.value.filter((other) => other.goal !== goal.name);
  if (JSON.stringify(isPlain ? undefined : style) !== JSON.stringify(stored)) {
    goalStyles.set(isPlain ? styles : [...styles, style], {
      label: `Changed how ${heading} is shown`,
    });
  }
  close();
}

/** Through the dialog, which gives the focus back. */
const close = (): void => form.closest("dialog")?.close();

function reset(): void {
  [label, unit, notation, decimals] = [own.name, own.unit, "", ""];
}
</script>

<Modal title="How this goal is shown" {onclose}>
  <form id="goal-style" onsubmit={save} bind:this={form}>
    <label class="field">Label <input dir="auto" maxlength="200" placeholder={own.name} bind:value={label}></label>
    <label class="field">Unit <input dir="auto" maxlength="40" placeholder="such as € or hours" bind:value={unit}></label>
    <label class="field">Numbers
      <select bind:value={notation}>
        <option value="">In full</option>
        <option value="compact">Short, such as 1.2M</option>
        <option value="percent">Percentage: 0.12 is 12%</option>
      </select>
    </label>
    <label class="field">Decimals
      <select bind:value={decimals}>
        <option value="">Automatic</option>
        {#each { length: MOST_DECIMALS + 1 }, digits}<option value={digits}>{digits}</option>{/each}
      </select>
    </label>
  </form>
  <p class="sample"><bdi>{heading}</bdi> <strong class="number">{sample}</strong></p>
  {#if problem}<p class="notice" role="alert">{problem}</p>{/if}
  <p class="soft">This changes charts, tables and reports, but not the model. A unit converts nothing.</p>
  {#snippet actions()}
    <button class="button" onclick={reset}>Reset</button>
    <button class="button primary" form="goal-style" disabled={problem !== ""}>Apply</button>
  {/snippet}
</Modal>

<style>
form {
  display: grid;
  grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
  gap: var(--space-3);
}

.sample {
  display: flex;
  gap: var(--space-4);
  justify-content: space-between;
  padding: var(--space-3);
  border-radius: var(--radius-s);
  background: var(--hover);
}
</style>
