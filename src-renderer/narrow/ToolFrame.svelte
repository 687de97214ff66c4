<script lang="ts">
// A tool's controls stay in place above what it lists.
import type { Snippet } from "svelte";

const { name, top, children }: { name: string; top: Snippet; children: Snippet } = $props();
</script>

<section aria-label={name}>
  <header>{@render top()}</header>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div tabindex="0">{@render children()}</div>
</section>

<style>
section {
  display: flex;
  flex: 1 1 0;
  flex-direction: column;
  min-height: 0;
  overflow-y: auto;
}

header {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1) var(--space-3);
  align-items: center;
  justify-content: space-between;
  padding: var(--space-2) var(--space-4);
}

header :global(.button) {
  height: 1.875rem;
  font-size: var(--text-s);
}

div {
  flex: 1 1 0;
  min-height: 7rem;
  overflow: auto;
  outline-offset: -2px;
}
</style>
