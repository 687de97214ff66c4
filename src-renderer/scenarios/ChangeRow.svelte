<script lang="ts">
import { X } from "@lucide/svelte";
import { levelText, placeText, SIDE_WORDS } from "../../src-core/frontier/scenario-words.ts";
import { changeOf, type Entry } from "./draft.ts";
import { type Step, stepped, stepsFor } from "./steps.ts";

type Props = { entry: Entry; ontype(text: string | null): void; onremove(): void };
const { entry, ontype, onremove }: Props = $props();

const place: string = $derived(placeText(entry));
const value: number | null = $derived(changeOf(entry).value);
const canBeLifted: boolean = $derived(
  (entry.kind === "rule" || entry.kind === "bound") && entry.side !== "both" && entry.from !== null,
);
const share: string = $derived.by(() => {
  const { from } = entry;
  if (!from || value === null || Number.isNaN(value) || value === from) return "";
  const size = Math.abs((value - from) / from)
    .toLocaleString(undefined, { style: "percent", maximumSignificantDigits: 3 });
  return `${size} ${value > from ? "higher" : "lower"}`;
});

function take(step: Step): void {
  ontype(String(stepped(value === null || Number.isNaN(value) ? entry.from ?? 0 : value, step)));
}
</script>

<div role="group" aria-label={place}>
  <p>
    <strong><bdi>{entry.name}</bdi></strong>
    <span
      class="soft">{entry.side && SIDE_WORDS[entry.side]} {levelText(entry.from)} in your model</span>
  </p>
  <button type="button" class="button quiet icon" aria-label="Leave {place} as it is"
    title="Leave it as it is" onclick={onremove}><X /></button>
  <div class="steps">
    <input type="number" step="any" aria-label="New value of {place}" required={entry.text !== null}
      placeholder={entry.text === null ? "no limit" : ""} value={entry.text ?? ""}
      oninput={({ currentTarget }) => ontype(currentTarget.value)}>
    {#each stepsFor(entry) as step (step.label)}
      <button type="button" class="button" onclick={() => take(step)}>{step.label}</button>
    {/each}
    {#if canBeLifted}<button type="button" class="button" onclick={() => ontype(null)}>No limit</button>{/if}
    <span class="soft number">{share}</span>
  </div>
</div>

<style>
[role="group"] {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  padding: var(--space-1) var(--space-1) var(--space-3) var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius-s);
  overflow-wrap: anywhere;
}

strong {
  margin-right: var(--space-1);
  font-weight: 600;
}

.steps {
  display: flex;
  flex-wrap: wrap;
  grid-column: 1 / -1;
  gap: var(--space-1);
  align-items: center;
}

.number {
  margin: 0 var(--space-3) 0 auto;
}

input {
  width: 9rem;
}

.steps .button {
  height: 2.125rem;
  padding: 0 var(--space-2);
  font-size: var(--text-s);
}
</style>
