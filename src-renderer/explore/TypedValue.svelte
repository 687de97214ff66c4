<script lang="ts">
import { Pencil } from "@lucide/svelte";
import { tick } from "svelte";
import { goalLabel } from "../ui/words.ts";
import type { Exploration } from "./exploration.svelte.ts";
import { reaching } from "./sliding.ts";

const { view, goal, value }: { view: Exploration; goal: number; value: number } = $props();

let isTyping: boolean = $state(false);
let button: HTMLElement | undefined = $state();

const label: string = $derived(`Type a value for ${goalLabel(view.goals[goal])}`);

function finish({ valueAsNumber }: HTMLInputElement): void {
  if (isTyping && Number.isFinite(valueAsNumber)) {
    view.select(reaching(view.pieces, view.goals, goal, valueAsNumber));
  }
  isTyping = false;
}

async function press(event: KeyboardEvent & { currentTarget: HTMLInputElement }): Promise<void> {
  if (event.key !== "Enter" && event.key !== "Escape") return;
  event.preventDefault();
  if (event.key === "Enter") finish(event.currentTarget);
  isTyping = false;
  await tick();
  button?.focus();
}
</script>

{#if isTyping}
  <input type="number" step="any" aria-label={label}
  placeholder={view.goals[goal].sense === "min" ? "At most" : "At least"}
  onkeydown={press} onblur={({ currentTarget }) => finish(currentTarget)}
  {@attach (input) => input.focus()}>
{:else}
  <button title={label} bind:this={button}
  onclick={() => isTyping = true}><Pencil /> {view.scales[goal].format(value)}</button>
{/if}

<style>
button :global(svg) {
  color: var(--ink-soft);
  font-size: 0.6em;
}

button:hover,
button:hover :global(svg) {
  color: var(--accent);
}

input[type="number"] {
  width: 8rem;
  min-height: 0;
  padding-block: 0;
  font-size: var(--text-m);
}
</style>
