<script lang="ts">
import { Star } from "@lucide/svelte";
import type { PickView } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import { type Exploration, idOf, type Option } from "./exploration.svelte.ts";

const { view }: { view: Exploration } = $props();

async function visit(pick: PickView, option: Option | undefined): Promise<void> {
  view.selectedId = idOf(pick);
  if (!option) await call("showRun", { runId: pick.runId });
}
</script>

<section aria-label="Picks">
  <h2 class="eyebrow">Picks</h2>
  <ul>
    {#each host.project?.picks ?? [] as pick (pick.id)}
      {@const option = view.options.find((option) => option.pick?.id === pick.id)}
      <li>
        <button class:current={option && option === view.selected} onclick={() => messages.attempt(() => visit(pick, option))}>
          <Star class="star" />
          <strong>{option ? `Option ${option.number}` : `From search ${pick.runId}`}</strong>
          <span class="soft">
            {pick.values.map((value, k) => option ? view.scales[k].format(value) : value.toLocaleString()).join(" · ")}
          </span>
          {#if pick.note}<span class="note">{pick.note}</span>{/if}
        </button>
      </li>
    {:else}
      <li class="soft">Options that you pick are kept here, with your notes.</li>
    {/each}
  </ul>
</section>

<style>
section,
ul {
  display: grid;
  gap: var(--space-2);
}

button {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 0 var(--space-2);
  align-items: center;
  width: 100%;
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius-s);
  overflow-wrap: anywhere;
}

button:hover {
  background: var(--hover);
}

button.current {
  border-color: transparent;
  background: var(--accent-soft);
}

strong {
  font-weight: 580;
}

span {
  grid-column: 2;
}

.note {
  display: -webkit-box;
  margin-top: var(--space-1);
  overflow: hidden;
  font-size: var(--text-s);
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
  line-clamp: 3;
}
</style>
