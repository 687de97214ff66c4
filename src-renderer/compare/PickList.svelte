<script lang="ts">
import { CircleCheck, Star } from "@lucide/svelte";
import { pickName } from "../../src-core/frontier/comparison.ts";
import type { PickView } from "../../src-main/api/views.ts";
import { page } from "../desk/page.ts";
import { finalChoice } from "../desk/settings.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import { standingOf } from "./standing.ts";

const { view }: { view: Exploration } = $props();

async function visit(pick: PickView, isShown: boolean): Promise<void> {
  view.selectPick(pick);
  if (!isShown) await call("showRun", { runId: pick.runId });
}
</script>

<section aria-label="Shortlist">
  <h2 class="eyebrow">Shortlist</h2>
  <ul>
    {#each host.project?.picks ?? [] as pick (pick.id)}
      {@const { text, isShown } = standingOf(view, pick)}
      <li>
        <button class:current={view.selected?.pick?.id === pick.id} onclick={() => messages.attempt(() => visit(pick, isShown))}>
          {#if finalChoice.value?.pickId === pick.id}<CircleCheck color="var(--proven)" role="img" aria-label="Chosen" />{:else}<Star class="star" />{/if}
          <strong><bdi>{pickName(pick)}</bdi> <span class="soft">{text}</span></strong>
          <span class="soft clip">
            {pick.values.map((value, k) => isShown ? view.scales[k].format(value) : value.toLocaleString()).join(" · ")}
          </span>
          {#if pick.note}<span class="note" dir="auto">{pick.note}</span>{/if}
        </button>
      </li>
    {:else}
      <li class="soft">Select an option that you like, and add it here to compare it with others.</li>
    {/each}
  </ul>
  {#if host.project?.picks.length}<button class="button" onclick={() => page.set("compare")}>Compare and choose</button>{/if}
</section>

<style>
section,
ul {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
}

li button {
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

li button:hover {
  background: var(--hover);
}

li button.current {
  border-color: transparent;
  background: var(--accent-soft);
}

strong {
  font-weight: 580;
}

.soft {
  font-weight: 400;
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
