<script lang="ts">
import { SlidersHorizontal } from "@lucide/svelte";
import { percentAtLeast } from "../../src-core/frontier/percent.ts";
import type { ProjectView, RunView } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import { count, moment } from "../ui/words.ts";
import { contents } from "../../src-core/frontier/wording/contents.ts";
import { settings, willEnclose } from "./solve-settings.svelte.ts";

const { project }: { project: ProjectView } = $props();

function state({ outcome }: RunView): string {
  if (outcome?.box) return "in a box";
  const share = outcome?.enclosure?.share ?? 1;
  return share < 1 ? `within ${percentAtLeast(share)}` : outcome?.status ?? "under way";
}

function describe({ startedAt, outcome, pointCount, segmentCount }: RunView): string {
  return `${moment(startedAt)}: ${
    outcome ? `${outcome.status}, ${contents(pointCount, segmentCount)}` : "under way"
  }`;
}
</script>

{#if project.runs.length > 1}
  <select
  aria-label="Search shown"
  value={project.shownRunId}
  onchange={({ currentTarget }) => messages.attempt(() => call("showRun", { runId: Number(currentTarget.value) }))}
>
    {#each project.runs.toReversed() as run (run.id)}
      <option value={run.id} title={describe(run)}>Search {run.id} ({state(run)})</option>
    {/each}
  </select>
{/if}

<button class="button quiet" popovertarget="advanced"><SlidersHorizontal /> Advanced</button>
<div id="advanced" popover>
  <label class="field">
    <span class="eyebrow">Time limit in seconds</span>
    <input type="number" min="0" step="any" placeholder="None" bind:value={settings.timeLimit}>
  </label>
  <label class="field" title="Stops once {willEnclose() ? "the enclosure is this thin" : "every missing option is this close to one shown"}, as a share of each goal's range">
    <span class="eyebrow">Close enough, in percent</span>
    <input type="number" min="0" step="any" placeholder={!willEnclose() ? "Find every option" : project.model.summary.objectives.length > 1 ? "1" : "Automatic"} bind:value={settings.percent}>
  </label>
  <label class="field">
    <span class="eyebrow">Processor cores</span>
    <input type="number" min="1" placeholder="All {host.environment?.cores}" bind:value={settings.workers}>
  </label>
  <label class="field">
    <span class="eyebrow">Method</span>
    <select bind:value={settings.method}>
      <option value="">Automatic</option>
      {#each project.model.methods as method (method)}<option>{method}</option>{/each}
    </select>
  </label>
  <label class="field" title="The address of a queue on Redis. Each machine joins it with the command: frontier worker --queue ADDRESS">
    <span class="eyebrow">Queue of other machines</span>
    <input type="text" inputmode="url" autocomplete="off" spellcheck="false" placeholder="None, or redis://host:6379" bind:value={settings.queueUrl}>
  </label>
  {#if settings.queueUrl.trim() !== ""}
    <label class="field">
      <span class="eyebrow">Password of the queue</span>
      <input type="password" autocomplete="off" placeholder="It is never saved" bind:value={settings.queuePassword}>
    </label>
    {#if willEnclose()}<p class="notice">This method cannot use a queue, and runs on this machine.</p>{/if}
  {/if}
  {#if host.run?.outcome}
    <p class="soft">The search shown used {host.run.method}, with {count(host.run.outcome.stats.solves, "solver call")}.</p>
  {/if}
</div>

<style>
[popover] {
  inset: 8rem var(--space-4) auto auto;
  width: 20rem;
  max-height: calc(100vh - 9rem);
}

[popover]:popover-open {
  display: grid;
  gap: var(--space-3);
}
</style>
