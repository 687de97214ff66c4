<script lang="ts">
import { FileUp } from "@lucide/svelte";
import { messages } from "../ui/messages.svelte.ts";
import { openDroppedFiles } from "./file-actions.ts";

/** Entering a child fires before leaving its parent, so the two are counted. */
let depth: number = $state(0);

const carriesFiles = (event: DragEvent): boolean =>
  event.dataTransfer?.types.includes("Files") ?? false;

function drop(event: DragEvent): void {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  depth = 0;
  const files = [...event.dataTransfer?.files ?? []];
  if (files.length === 0 || document.querySelector("dialog")) return;
  messages.attempt(() => openDroppedFiles(files));
}
</script>

<svelte:window
  ondragenter={(event) => carriesFiles(event) && depth++}
  ondragleave={() => depth = Math.max(0, depth - 1)}
  ondragover={(event) => carriesFiles(event) && event.preventDefault()}
  ondrop={drop}
/>

{#if depth > 0}
  <div><FileUp /> Drop to open</div>
{/if}

<style>
div {
  position: fixed;
  inset: var(--space-3);
  z-index: 20;
  display: flex;
  gap: var(--space-3);
  align-items: center;
  justify-content: center;
  border: 2px dashed var(--accent);
  border-radius: var(--radius-m);
  background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
  color: var(--accent);
  font-size: var(--text-xl);
  font-weight: 600;
  pointer-events: none;
}
</style>
