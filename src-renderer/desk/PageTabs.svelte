<script lang="ts">
import { host } from "../host/mirror.svelte.ts";
import { type Page, page, PAGES } from "./page.ts";

const shortlisted: number = $derived(host.project?.picks.length ?? 0);
</script>

<nav aria-label="Steps">
  {#each Object.entries(PAGES) as [name, title], i (name)}
    <button aria-current={page.value === name ? "page" : undefined} aria-label={title} title="Alt+{i + 1}"
      onclick={() => page.set(name as Page)}>
      {title}
      {#if name === "compare" && shortlisted > 0}<span class="number" data-count={shortlisted}></span>{/if}
    </button>
  {/each}
</nav>

<style>
nav {
  display: flex;
  padding: 0.1875rem;
  border-radius: 0.625rem;
  background: var(--hover);
}

button {
  display: flex;
  gap: 0.375rem;
  align-items: center;
  height: 1.875rem;
  padding: 0 var(--space-3);
  border-radius: var(--radius-s);
  color: var(--ink-soft);
  font-weight: 560;
  white-space: nowrap;
}

button:hover {
  color: var(--ink);
}

[aria-current] {
  background: var(--surface);
  color: var(--ink);
  box-shadow: 0 0 0 1px var(--line-strong);
}

span {
  padding: 0 0.375rem;
  border-radius: 1rem;
  background: var(--accent);
  color: var(--on-accent);
  font-size: var(--text-s);
}

/* Drawn, so that the button reads the same as its name. */
span::after {
  content: attr(data-count);
}
</style>
