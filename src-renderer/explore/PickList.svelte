<script lang="ts">
import { Star } from "@lucide/svelte";
import type { PickView } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import type { Exploration } from "./exploration.svelte.ts";
import { optionName } from "./options.ts";

const { view }: { view: Exploration } = $props();

async function visit(pick: PickView, isShown: boolean): Promise<void> {
  view.selectPick(pick);
  if (!isShown) await call("showRun", { runId: pick.runId });
}
</script>

<section aria-label="Picks">
  <h2 class="eyebrow">Picks</h2>
  <ul>
    {#each host.project?.picks ?? [] as pick (pick.id)}
      {@const { piece, share = 0 } = view.picks.find((choice) => choice.pick?.id === pick.id) ?? {}}
      {@const stands = view.stands({ pick })}
      {@const isShown = stands || (pick.runId === host.run?.id && view.pieces.length > 0)}
      <li>
        <button class:current={view.selected?.pick?.id === pick.id} onclick={() => messages.attempt(() => visit(pick, isShown))}>
          <Star class="star" />
          <strong>{piece ? optionName({ piece, share }) : stands ? "A pick" : isShown ? "Since beaten" : `From search ${pick.runId}`}</strong>
          <span class="soft">
            {pick.values.map((value, k) => isShown ? view.scales[k].format(value) : value.toLocaleString()).join(" · ")}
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
