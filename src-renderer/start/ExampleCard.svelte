<script lang="ts">
import type { Example } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import { messages } from "../ui/messages.svelte.ts";

const { example }: { example: Example } = $props();
</script>

<button class="card"
  onclick={() => messages.attempt(() => call("openExample", { id: example.id }))}>
  <strong>{example.title}</strong>
  <span class="description">{example.description}</span>
  <span class="goals">{#each example.goals as goal (goal)}<span>{goal}</span>{/each}</span>
</button>

<style>
button {
  display: grid;
  grid-template-rows: auto 1fr auto;
  gap: var(--space-2);
  width: 100%;
  height: 100%;
  padding: var(--space-4);
  transition: border-color 0.1s;
}

button:hover {
  border-color: var(--accent);
}

strong {
  font-weight: 620;
}

.description {
  color: var(--ink-soft);
}

.goals {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1);
  margin-top: var(--space-1);
}

.goals span {
  padding: 0.125rem var(--space-2);
  border-radius: 1rem;
  background: var(--accent-soft);
  color: var(--accent);
  font-size: var(--text-s);
  font-weight: 540;
}
</style>
