<script lang="ts">
import { Trash2, X } from "@lucide/svelte";
import type { RecentProject } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import { messages } from "../ui/messages.svelte.ts";
import { moment } from "../ui/words.ts";

const { projects, onchange }: { projects: RecentProject[]; onchange: () => void } = $props();

async function forget({ path, name, draft }: RecentProject): Promise<void> {
  const text = `${name} was never saved to a file. Its results and picks will be lost.`;
  if (draft && !await messages.confirm({ title: "Delete this draft?", text, action: "Delete" })) {
    return;
  }
  await call("forget", { path });
  onchange();
}
</script>

<ul class="card">
  {#each projects as project (project.path)}
    {@const { path, name, draft, openedAt } = project}
    {@const removal = draft ? "Delete this draft" : "Remove from this list"}
    <li>
      <button class="open" onclick={() => messages.attempt(() => call("openPath", { path }))}>
        <strong class="clip">{name}</strong>
        <span class="soft clip">{draft ? "Draft, not saved to a file" : path}</span>
        <span class="soft number">{moment(openedAt)}</span>
      </button>
      <button class="button quiet icon soft" title={removal} aria-label={removal} onclick={() => messages.attempt(() => forget(project))}>
        {#if draft}<Trash2 />{:else}<X />{/if}
      </button>
    </li>
  {/each}
</ul>

<style>
ul {
  max-height: 15.5rem;
  overflow-y: auto;
}

li {
  display: flex;
  align-items: center;
  padding-right: var(--space-2);
}

li + li {
  border-top: 1px solid var(--line);
}

li:hover {
  background: var(--hover);
}

.open {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr) minmax(0, 2fr) auto;
  gap: var(--space-4);
  align-items: baseline;
  padding: var(--space-3) var(--space-4);
  outline-offset: -2px;
}

strong {
  font-weight: 580;
}
</style>
