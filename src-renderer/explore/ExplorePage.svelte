<script lang="ts">
import type { ProjectView } from "../../src-main/api/views.ts";
import ChartCard from "../charts/ChartCard.svelte";
import PickList from "../compare/PickList.svelte";
import { page } from "../desk/page.ts";
import Precision from "../enclosure/Precision.svelte";
import DecisionFilters from "../filters/DecisionFilters.svelte";
import GoalFilters from "../filters/GoalFilters.svelte";
import { host } from "../host/mirror.svelte.ts";
import NarrowCard from "../narrow/NarrowCard.svelte";
import Directions from "../project/Directions.svelte";
import ModelSummary from "../project/ModelSummary.svelte";
import NoOptions from "../project/NoOptions.svelte";
import RunBar from "../project/RunBar.svelte";
import type { Asking } from "../questions/asking.svelte.ts";
import QuestionsPanel from "../questions/QuestionsPanel.svelte";
import type { Exploration } from "./exploration.svelte.ts";
import OptionDetails from "./OptionDetails.svelte";
import TableCard from "./TableCard.svelte";

const { project, view, asking }: { project: ProjectView; view: Exploration; asking: Asking } =
  $props();

const hasPlot: boolean = $derived(
  view.goals.length > 1 && view.pieces.length + asking.flags.length > 0,
);
</script>

<div class="screen">
  <aside class="side" aria-label="Goals and shortlist">
    <GoalFilters {view} />
    {#if host.run && (view.hasChoice || view.filter.decisions.length > 0)}
      <DecisionFilters filter={view.filter} runId={host.run.id} />
    {/if}
    {#if view.isEnclosed}<Precision {view} {asking} />{/if}
    <PickList {view} />
    <ModelSummary model={project.model} />
  </aside>
  <main>
    <RunBar {project} {view} {asking} />
    {#if view.pieces.length > 0 && host.run?.outcome?.unbounded?.directions?.length}
      <div class="notice"><Directions run={host.run} /></div>
    {/if}
    {#if view.pieces.length > 0 || asking.isOpen}
      <div class="results">
        <div class="views">
          {#if hasPlot}<ChartCard {view} {asking} />{/if}
          {#if view.pieces.length > 0}
            {#if page.value === "narrow"}<NarrowCard {view} />{:else}<TableCard {view} />{/if}
          {:else if !hasPlot}
            <NoOptions model={project.model} run={host.run} />
          {/if}
        </div>
        {#if asking.isOpen}<QuestionsPanel {asking} />{:else}<OptionDetails {view} />{/if}
      </div>
    {:else}
      <NoOptions model={project.model} run={host.run} />
    {/if}
  </main>
</div>

<style>
.screen {
  display: grid;
  flex: 1;
  grid-template-columns: clamp(14rem, 18vw, 18rem) minmax(0, 1fr);
  min-height: 0;
}

.side {
  display: flex;
  flex-direction: column;
  gap: var(--space-5);
  padding: var(--space-4);
  overflow-y: auto;
  scroll-padding-top: 4rem;
  border-right: 1px solid var(--line);
  background: var(--surface);
}

main,
.views {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  min-height: 0;
}

main {
  padding: var(--space-4);
}

.results {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr) clamp(17rem, 23vw, 23rem);
  gap: var(--space-3);
  min-height: 0;
}
</style>
