<script lang="ts">
// One set of options in the Export menu, with the three places it can go.
import type { Exploration } from "../explore/exploration.svelte.ts";
import { host } from "../host/mirror.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import { copySelection, exportSelection, type Scope, sizeOf } from "./selection.ts";

const { view, scope, title }: { view: Exploration; scope: Scope; title: string } = $props();

const size: number = $derived(sizeOf(view, scope));
const ACTIONS: [string, () => Promise<void>][] = [
  ["Copy", () => copySelection(view, scope)],
  ["Excel", () => exportSelection(view, scope, "xlsx")],
  ["CSV", () => exportSelection(view, scope, "csv")],
];
</script>

<div role="group" aria-label={title}>
  <span>{title} {#if scope !== "selected"}<span class="soft number">{size.toLocaleString()}</span>{/if}</span>
  {#each ACTIONS as [label, action] (label)}
    <button class="link" aria-label="{label}: {title.toLowerCase()}" popovertarget="export"
      popovertargetaction="hide" disabled={size === 0 || !host.run?.outcome}
      onclick={() => messages.attempt(action)}>{label}</button>
  {/each}
</div>

<style>
div {
  display: flex;
  align-items: center;
  padding-left: var(--space-2);
}

div > span {
  flex: 1;
}

button {
  padding: 0.375rem var(--space-2);
  border-radius: var(--radius-s);
}
</style>
