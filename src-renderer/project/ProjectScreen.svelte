<script lang="ts">
import type { ProjectView } from "../../src-main/api/views.ts";
import EnclosureCard from "../enclosure/EnclosureCard.svelte";
import Precision from "../enclosure/Precision.svelte";
import { Exploration } from "../explore/exploration.svelte.ts";
import OptionDetails from "../explore/OptionDetails.svelte";
import OptionViews from "../explore/OptionViews.svelte";
import PickList from "../explore/PickList.svelte";
import ScatterCard from "../explore/ScatterCard.svelte";
import { host } from "../host/mirror.svelte.ts";
import { Asking } from "../questions/asking.svelte.ts";
import QuestionsPanel from "../questions/QuestionsPanel.svelte";
import Directions from "./Directions.svelte";
import ModelSummary from "./ModelSummary.svelte";
import NoOptions from "./NoOptions.svelte";
import ProjectHeader from "./ProjectHeader.svelte";
import RunBar from "./RunBar.svelte";

const { project }: { project: ProjectView } = $props();
const view = new Exploration(), asking = new Asking(view);

const hasPlot: boolean = $derived(
  view.goals.length > 1 && view.pieces.length + asking.flags.length > 0,
);
</script>

<ProjectHeader {project} />
<div class="screen">
  <aside class="side">
    <ModelSummary model={project.model} {view} />
    {#if view.isEnclosed}<Precision {view} {asking} />{/if}
    <PickList {view} />
  </aside>
  <main>
    <RunBar {project} {view} {asking} />
    {#if view.pieces.length > 0 && host.run?.outcome?.unbounded?.directions?.length}
      <div class="notice"><Directions run={host.run} /></div>
    {/if}
    {#if view.pieces.length > 0 || asking.isOpen}
      <div class="results">
        <div class="views">
          {#if hasPlot && view.isEnclosed && view.pieces.length > 0}
            <EnclosureCard {view} {asking} />
          {:else if hasPlot}
            <ScatterCard {view} {asking} />
          {/if}
          {#if view.pieces.length > 0}
            <OptionViews {view} />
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
  padding: var(--space-5) var(--space-4);
  overflow-y: auto;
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
