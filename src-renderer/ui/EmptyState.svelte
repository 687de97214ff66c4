<script lang="ts">
// A page with nothing to show yet says what to do next.
import type { Snippet } from "svelte";

type Props = { title: string; text: string; icon: Snippet; children?: Snippet };
const { title, text, icon, children }: Props = $props();
</script>

<div>
  <span>{@render icon()}</span>
  <h2>{title}</h2>
  <p>{text}</p>
  {#if children}<footer>{@render children()}</footer>{/if}
</div>

<style>
div {
  display: grid;
  gap: var(--space-2);
  justify-items: center;
  max-width: 30rem;
  margin: auto;
  padding: var(--space-5);
  text-align: center;
}

span {
  color: var(--accent);
  font-size: var(--text-xl);
}

p {
  color: var(--ink-soft);
}

footer {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
  justify-content: center;
  margin-top: var(--space-2);
}
</style>
