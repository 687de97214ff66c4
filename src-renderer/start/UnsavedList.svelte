<script lang="ts">
import { History } from "@lucide/svelte";
import type { UnsavedWork } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import { messages } from "../ui/messages.svelte.ts";
import { moment } from "../ui/words.ts";

const { works, onchange }: { works: UnsavedWork[]; onchange: () => void } = $props();

const WHAT: Record<UnsavedWork["kind"], string> = {
  "project": "A project that was not saved to a file",
  "text": "Changes to the model that were not applied",
  "set-up": "Changes to the table's set-up that were not applied",
};

async function discard({ path, name, kind }: UnsavedWork): Promise<void> {
  const text = kind === "project"
    ? `${name} was never saved to a file. Its results and picks will be lost.`
    : `What you changed in ${name} will be lost.`;
  if (!await messages.confirm({ title: "Discard this work?", text, action: "Discard" })) return;
  await call("forget", { path });
  onchange();
}
</script>

<section class="card" aria-labelledby="unsaved">
  <h2 id="unsaved"><History /> Unsaved work from last time</h2>
  <ul>
    {#each works as work (work.path)}
      {@const { path, name, kind, changedAt } = work}
      <li>
        <div>
          <strong class="clip" dir="auto">{name}</strong>
          <span class="soft">{WHAT[kind]} · {moment(changedAt)}</span>
        </div>
        <button class="button quiet" aria-label="Discard {name}" onclick={() => messages.attempt(() => discard(work))}>
          Discard
        </button>
        <button class="button primary" aria-label="Recover {name}" onclick={() => messages.attempt(() => call("recover", { path }))}>
          Recover
        </button>
      </li>
    {/each}
  </ul>
</section>

<style>
section {
  overflow: hidden;
  border-color: var(--accent);
}

h2 {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  padding: var(--space-3) var(--space-4);
  background: var(--accent-soft);
}

h2 > :global(svg) {
  color: var(--accent);
}

ul {
  max-height: 14.5rem;
  overflow-y: auto;
}

li {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  padding: var(--space-3) var(--space-4);
}

li + li {
  border-top: 1px solid var(--line);
}

div {
  display: grid;
  flex: 1;
  min-width: 0;
}

strong {
  font-weight: 580;
}
</style>
