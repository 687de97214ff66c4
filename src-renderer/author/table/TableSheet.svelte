<script lang="ts">
import type { Snippet } from "svelte";
import type { TablePreview } from "../../../src-core/tables/preview.ts";
import type { TableSetup } from "../../../src-core/tables/setup.ts";
import type { Work } from "../work.svelte.ts";
import DecisionChoice from "./DecisionChoice.svelte";
import GoalChoice from "./GoalChoice.svelte";
import LimitList from "./LimitList.svelte";
import OpenQuestions from "./OpenQuestions.svelte";
import ReadingBar from "./ReadingBar.svelte";
import RowGrid from "./RowGrid.svelte";
import RuleList from "./RuleList.svelte";

let { work, setup = $bindable() }: { work: Work; setup: TableSetup } = $props();

/** The last table that could be read, so that a wrong choice can be taken back. */
let lastTable: TablePreview | undefined;
const table: TablePreview | undefined = $derived(lastTable = work.review?.table ?? lastTable);
</script>

{#snippet step(number: number, title: string, optional: boolean, body: Snippet)}
  <section aria-label={title}>
    <h2><span class="step">{number}</span>{title}{#if optional}<span class="soft">optional</span>{/if}</h2>
    {@render body()}
  </section>
{/snippet}

{#if table}
  {#snippet decision()}<DecisionChoice {table} bind:decision={setup.decision} />{/snippet}
  {#snippet goals()}<GoalChoice {table} bind:goals={setup.goals}
  counts={setup.decision.kind !== "one"} />{/snippet}
  {#snippet limits()}<LimitList {table} bind:setup />{/snippet}
  {#snippet rules()}<RuleList {table} bind:rules={setup.rules} />{/snippet}
  <div class="sheet">
  <section class="card table" aria-label="How the table was read">
    <ReadingBar {table} bind:setup />
    <OpenQuestions {table} bind:setup />
    <RowGrid {table} bind:setup />
  </section>
  <aside>
      {@render step(1, "What is decided for each row?", false, decision)}
      {@render step(2, "Goals", false, goals)}
      {@render step(3, "Limits", true, limits)}
      {@render step(4, "Rules", true, rules)}
    </aside>
</div>
{/if}

<style>
.sheet {
  display: grid;
  grid-template-columns: minmax(0, 1fr) clamp(28rem, 36vw, 33rem);
  min-height: 0;
}

.table {
  display: flex;
  flex-direction: column;
  min-height: 0;
  margin: var(--space-4);
  overflow: hidden;
}

aside {
  display: flex;
  flex-direction: column;
  gap: var(--space-5);
  padding: var(--space-4) var(--space-5) var(--space-5);
  overflow-y: auto;
  border-left: 1px solid var(--line);
  background: var(--surface);
}

aside section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
}

h2 {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  font-size: var(--text-m);
}

h2 .soft {
  font-weight: 400;
}

.step {
  display: grid;
  place-items: center;
  width: 1.5rem;
  height: 1.5rem;
  border-radius: 1rem;
  background: var(--accent-soft);
  color: var(--accent);
  font-size: var(--text-s);
}
</style>
