<script lang="ts">
import { ScanSearch } from "@lucide/svelte";
import { roundedUp } from "../../src-core/frontier/percent.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { host } from "../host/mirror.svelte.ts";
import type { Asking } from "../questions/asking.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import { askedShare, nextPercent } from "../../src-core/frontier/enclosure/precision.ts";
import { refinableRunId, refine } from "./refine.ts";
import { toleranceText } from "../../src-core/frontier/wording/enclosure.ts";

const { view, asking }: { view: Exploration; asking: Asking } = $props();

const goalCount: number = $derived(view.goals.length);
const canRefine: boolean = $derived(!host.solving && refinableRunId() !== undefined);

let percent: number | null = $state(null);
const share: number | undefined = $derived(host.run?.outcome?.enclosure?.share);
$effect.pre(() => {
  if (share !== undefined) percent = nextPercent(share, goalCount);
  else if (host.enclosure) percent = roundedUp(100 * askedShare(host.enclosure));
});

function submit(event: SubmitEvent): void {
  event.preventDefault();
  messages.attempt(() => refine(percent ?? 0));
}

function lookCloser(): void {
  asking.choose("closer");
  asking.isOpen = true;
}
</script>

<form aria-label="Precision" onsubmit={submit}>
  <h2 class="eyebrow" title="Epsilon: the enclosure's width, as a share of each goal's range">Precision</h2>
  <div class="phrase">
    <input type="number" min="0" step="any" required aria-label="Precision in percent" disabled={!canRefine} bind:value={percent}>
    <span>%</span>
    <button class="button" title="Goes on from what is already proven" disabled={!canRefine}>Refine</button>
  </div>
  {#if goalCount > 1}
    <button type="button" class="button" disabled={!canRefine} onclick={lookCloser}><ScanSearch /> Refine in a box</button>
  {/if}
  {#if host.enclosure}
    <p class="soft" title="The feasibility tolerance, as a share of the size of a constraint's terms">{toleranceText(host.enclosure.tolerance)}</p>
  {/if}
</form>

<style>
form {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
}

.phrase > input[type="number"] {
  flex: 1;
  width: 0;
}

span {
  margin-right: var(--space-1);
}
</style>
