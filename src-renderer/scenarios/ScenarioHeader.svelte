<script lang="ts">
import { Copy, Pencil, RotateCw, Square, StepForward, Trash2 } from "@lucide/svelte";
import { changeText } from "../../src-core/frontier/scenario-words.ts";
import type { Verdict } from "../../src-core/frontier/wording/verdict.ts";
import type { ScenarioView } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import Badge from "../project/Badge.svelte";
import { CONTINUE_HINT, isUnfinished, resumeRequest } from "../project/resume.ts";
import { solveRequest } from "../project/solve-settings.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import SavedText from "../ui/SavedText.svelte";
import { draft, draftOf, LONGEST_NAME } from "./draft.ts";

type Props = { scenario: ScenarioView; state: Verdict; revisionId: number; ondelete(): void };
const { scenario, state, revisionId, ondelete }: Props = $props();

const scenarioId: number = $derived(scenario.id);
const isBusy: boolean = $derived(scenario.run?.outcome === null || scenario.isChecking);
const advice: string = $derived.by(() => {
  if (scenario.run?.outcome?.status !== "partial") return "";
  return isUnfinished(scenario.run)
    ? "Continue to let it finish."
    : "To get further, change the settings under Advanced on the Explore page, and solve again.";
});

const solveOrStop = (): Promise<void> =>
  messages.attempt(() =>
    isBusy
      ? call("stopScenario", { scenarioId })
      : call("solveScenario", { scenarioId, search: solveRequest() })
  );

const resume = (): Promise<void> =>
  messages.attempt(() => call("resumeScenario", { scenarioId, search: resumeRequest() }));

function update(): void {
  const { name, changes } = scenario;
  messages.attempt(() =>
    call("saveScenario", { scenarioId, name, revisionId, changes, search: solveRequest() })
  );
}

/** For one scenario, as the name may be saved after another has been opened. */
const renamer = (scenarioId: number) => (name: string): void => {
  if (name.trim()) call("renameScenario", { scenarioId, name }).catch(messages.fail);
};

async function remove(): Promise<void> {
  const { id, name } = scenario;
  const isSure = await messages.confirm({
    title: "Delete this scenario?",
    text: `“${name}” and its results will be gone. Undo does not bring them back.`,
    action: "Delete",
  });
  if (isSure) messages.attempt(() => call("removeScenario", { scenarioId: id }).then(ondelete));
}
</script>

<section class="card" aria-label="Open scenario">
  <div class="top">
    {#key scenarioId}
      <SavedText aria-label="Name of the scenario" title="Click to rename" maxlength={LONGEST_NAME}
        text={scenario.name} save={renamer(scenarioId)} />
    {/key}
    <button class="button" onclick={() => draft.set(draftOf(scenario))}><Pencil /> Change</button>
    <button class="button" onclick={solveOrStop}>
      {#if isBusy}<Square /> Stop{:else}<RotateCw /> Solve again{/if}
    </button>
    {#if !isBusy && isUnfinished(scenario.run)}
      <button class="button primary" title={CONTINUE_HINT} onclick={resume}><StepForward /> Continue</button>
    {/if}
    <button class="button quiet icon" aria-label="Copy the scenario" title="Start another from this one"
      onclick={() => draft.set({ name: "", entries: draftOf(scenario).entries })}><Copy /></button>
    <button class="button quiet icon" aria-label="Delete the scenario" title="Delete"
      onclick={remove}><Trash2 /></button>
  </div>
  <ul aria-label="Changes">
    {#each scenario.changes as change, i (i)}<li>{changeText(change)}</li>{/each}
  </ul>
  <div class="state">
    <Badge verdict={state} label="Completeness of the scenario" />
    <p>{state.headline} <span class="soft">{state.explanation} {advice}</span></p>
  </div>
  {#if scenario.baseRevisionId !== revisionId}
    <p class="notice">
      This is a copy of another version of your model, so it may differ by more than these changes.
      <button class="link" onclick={update}>Make them to the latest version</button>
    </p>
  {/if}
</section>

<style>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
  padding: var(--space-3);
}

.top,
.state {
  display: flex;
  gap: var(--space-2);
  align-items: center;
}

.top :global(input) {
  flex: 1;
  font-size: var(--text-l);
  font-weight: 620;
}

.top :global(input:not(:hover, :focus)) {
  border-color: transparent;
}

ul {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1);
}

li {
  padding: 0.125rem var(--space-2);
  border-radius: var(--radius-s);
  background: var(--hover);
  font-size: var(--text-s);
  overflow-wrap: anywhere;
}

.state span {
  margin-left: var(--space-1);
}

.link {
  color: inherit;
  text-decoration: underline;
}
</style>
