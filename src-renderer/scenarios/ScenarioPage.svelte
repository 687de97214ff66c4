<script lang="ts">
import { GitFork } from "@lucide/svelte";
import { tick } from "svelte";
import type { ProjectView, ScenarioView } from "../../src-main/api/views.ts";
import EmptyState from "../ui/EmptyState.svelte";
import { draft } from "./draft.ts";
import { Frontiers } from "./frontiers.svelte.ts";
import { type Mark, marksOf } from "./marks.ts";
import { stateOf } from "./results.ts";
import ScenarioEditor from "./ScenarioEditor.svelte";
import ScenarioHeader from "./ScenarioHeader.svelte";
import ScenarioList from "./ScenarioList.svelte";
import ScenarioResults from "./ScenarioResults.svelte";
import { scenarios } from "./scenarios.svelte.ts";

const { project }: { project: ProjectView } = $props();

let main: HTMLElement;
const scenario: ScenarioView | undefined = $derived(scenarios.open);
const marks: Map<number, Mark> = $derived(marksOf(scenarios.shownIds));
const frontiers = new Frontiers(() =>
  scenarios.all.filter(({ id }) => marks.has(id) || id === scenario?.id)
);

const begin = (): void => draft.set({ name: "", entries: [] });

/** The control that had the focus has gone. */
async function refocus(): Promise<void> {
  await tick();
  (main.querySelector<HTMLElement>("[aria-current=true]") ?? main.querySelector("button"))?.focus();
}

function closeEditor(): void {
  draft.set(undefined);
  refocus();
}
</script>

<main bind:this={main}>
  {#if draft.value}
    <ScenarioEditor written={draft.value} revisionId={project.revisionId} onclose={closeEditor} />
  {:else if scenario}
    <div class="desk">
      <ScenarioList {frontiers} {marks} onnew={begin} />
      <div class="open">
        <ScenarioHeader {scenario} state={stateOf(scenario.run, frontiers.of(scenario))}
          revisionId={project.revisionId} ondelete={refocus} />
        <ScenarioResults {project} {scenario} {frontiers} {marks} />
      </div>
    </div>
  {:else}
    <EmptyState title="What if things turn out differently?"
      text="Cut the budget, raise a price or tighten a rule in a copy of your model. You see how the options move, and whether those on your shortlist still hold up.">
      {#snippet icon()}<GitFork />{/snippet}
      <button class="button primary" onclick={begin}>New scenario</button>
    </EmptyState>
  {/if}
</main>

<style>
main {
  display: flex;
  flex: 1;
  min-height: 0;
  padding: var(--space-3);
}

.desk {
  display: grid;
  flex: 1;
  grid-template-columns: clamp(14rem, 17%, 20rem) minmax(0, 1fr);
  grid-template-rows: minmax(0, 1fr);
  gap: var(--space-3);
}

.open {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  overflow-y: auto;
}
</style>
