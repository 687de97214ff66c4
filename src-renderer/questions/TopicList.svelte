<script lang="ts">
import { host } from "../host/mirror.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import type { Asking, Topic } from "./asking.svelte.ts";
import { TOPICS } from "./topics.ts";

const { asking }: { asking: Asking } = $props();

function start(topic: Topic): void {
  if (topic === "nadir" || topic === "ranges") messages.attempt(() => asking.ask({ kind: topic }));
  else asking.choose(topic);
}
</script>

<ul>
  {#each asking.topics as topic (topic)}
    {@const { icon: Icon, title, hint } = TOPICS[topic]}
    <li>
      <button title={hint} disabled={host.inquiry !== null} onclick={() => start(topic)}><Icon /> {title}</button>
    </li>
  {/each}
</ul>

<style>
ul {
  margin: calc(-1 * var(--space-2));
}

button {
  display: flex;
  gap: var(--space-3);
  align-items: center;
  width: 100%;
  padding: var(--space-2);
  border-radius: var(--radius-s);
  font-weight: 540;
}

button:enabled:hover {
  background: var(--hover);
}

button :global(svg) {
  color: var(--accent);
}
</style>
