<script lang="ts">
import type { Suggestion } from "../../../src-main/api/views.ts";
import { goalLabel } from "../../ui/words.ts";
import type { Asking } from "../asking.svelte.ts";

const { asking }: { asking: Asking } = $props();

const MOST_DECISIONS = 500;

const groups: [string, Suggestion[]][] = $derived([
  ["Totals", asking.prepared?.suggestions ?? []],
  ["Goals", asking.goals.map((goal) => ({ label: goalLabel(goal), text: goal.name }))],
  [
    "Decisions",
    (asking.prepared?.variables ?? []).slice(0, MOST_DECISIONS).map(({ name }) => ({
      label: name,
      text: name,
    })),
  ],
]);

/** After a sign the choice goes on with the expression, and otherwise it takes its place. */
function choose(menu: HTMLSelectElement): void {
  const { drafts } = asking, term = /^[\d.]/.test(menu.value) ? `"${menu.value}"` : menu.value;
  drafts.expression = /[-+*(]\s*$/.test(drafts.expression)
    ? `${drafts.expression.trimEnd()} ${term}`
    : term;
  menu.value = "";
}
</script>

<label class="field">
  <span class="eyebrow">Find the option with the</span>
  <select bind:value={asking.drafts.sense}>
    <option value="min">lowest</option>
    <option value="max">highest</option>
  </select>
</label>
<label class="field">
  <span class="eyebrow">Measure</span>
  <select onchange={({ currentTarget }) => choose(currentTarget)}>
    <option value="">Choose…</option>
    {#each groups.filter(([, entries]) => entries.length > 0) as [label, entries] (label)}
      <optgroup {label}>
        {#each entries as entry, i (i)}<option value={entry.text}>{entry.label}</option>{/each}
      </optgroup>
    {/each}
  </select>
</label>
<label class="field">
  <span class="eyebrow">Or write it</span>
  <textarea rows="3" required spellcheck="false" bind:value={asking.drafts.expression}
    placeholder={asking.goals.slice(0, 2).map(({ name }) => name).join(" + 2 * ")}></textarea>
</label>

<style>
textarea {
  font: var(--text-s) / 1.5 var(--font-code);
  resize: vertical;
}
</style>
