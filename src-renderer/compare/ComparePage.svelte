<script lang="ts">
import { Star } from "@lucide/svelte";
import * as z from "zod/mini";
import { comparisonOf, pickName } from "../../src-core/frontier/comparison.ts";
import {
  changeSentence,
  type DecisionRow,
  differingDecisions,
} from "../../src-core/frontier/decisions.ts";
import type { Decision, PickView } from "../../src-main/api/views.ts";
import { Remembered } from "../desk/desk.svelte.ts";
import { page } from "../desk/page.ts";
import { finalChoice } from "../desk/settings.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import EmptyState from "../ui/EmptyState.svelte";
import { messages } from "../ui/messages.svelte.ts";
import { count } from "../ui/words.ts";
import ChoiceCard from "./ChoiceCard.svelte";
import { comparable } from "./shortlist.ts";
import SideBySide from "./SideBySide.svelte";

const { view }: { view: Exploration } = $props();

const baseline = new Remembered("baseline", z.int(), 0);

const all: PickView[] = $derived(host.project?.picks ?? []);
const picks: PickView[] = $derived(comparable(all, host.project?.runs ?? [], view.goals));
const chosen: PickView | undefined = $derived(
  all.find(({ id }) => id === finalChoice.value?.pickId),
);
const base: number = $derived(
  Math.max(0, picks.findIndex(({ id }) => id === (baseline.value || chosen?.id))),
);

const ids: string = $derived(JSON.stringify(picks.map(({ id }) => id)));
let loaded: { ids: string; decisions: Decision[][] } | undefined = $state.raw();
$effect(() => {
  const wanted = ids;
  Promise.all(JSON.parse(wanted).map((pickId: number) => call("listDecisions", { pickId }))).then(
    (decisions) => wanted === ids && (loaded = { ids: wanted, decisions }),
    (error) => wanted === ids && messages.fail(error),
  );
});
const rows: DecisionRow[] | undefined = $derived(
  loaded?.ids === ids ? differingDecisions(loaded.decisions) : undefined,
);

const named = (pick: PickView): { name: string; values: number[] } => ({
  name: pickName(pick),
  values: pick.values,
});
</script>

<main>
  {#if all.length === 0}
    <EmptyState title="Your shortlist is empty"
      text={view.pieces.length > 0
        ? "Add two or three options that you like. They appear here side by side, with what each gains and loses."
        : "Find the options first: go to Explore and press Solve."}>
      {#snippet icon()}<Star />{/snippet}
      {#if view.pieces.length > 0}<button class="button primary" onclick={() => page.set("narrow")}>Help me find some</button>{/if}
      <button class="button" onclick={() => page.set("explore")}>Go to Explore</button>
    </EmptyState>
  {:else}
    <div class="sheet">
      <header>
        <div>
          <h2>Your shortlist, side by side</h2>
          <p>{picks.length > 1 ? "See what each gains and loses, then choose one." : "Add another option to see what this one gains and loses."}</p>
        </div>
        {#if picks.length > 1}
          <label class="phrase">
            Compare against
            <select value={picks[base].id} onchange={({ currentTarget }) => baseline.set(Number(currentTarget.value))}>
              {#each picks as pick (pick.id)}<option value={pick.id}>{pickName(pick)}</option>{/each}
            </select>
          </label>
        {/if}
        <button class="button" onclick={() => page.set("explore")}>Add more</button>
      </header>
      {#if picks.length < all.length}
        <p class="notice">{count(all.length - picks.length, "option has", "options have")} other goals than this version of the model. Select one under Explore to see it.</p>
      {/if}
      {#if chosen}<ChoiceCard pick={chosen} />{/if}
      {#if picks.length > 1}
        <section class="card" aria-label="In words">
          <h3 class="eyebrow">In words</h3>
          {#each picks as pick, i (pick.id)}
            {#if i !== base}
              <p>{comparisonOf(view.goals, view.scales, named(pick), named(picks[base]))} <span>{rows && changeSentence(rows, i, base)}</span></p>
            {/if}
          {/each}
        </section>
      {/if}
      {#if picks.length > 0}<SideBySide {view} {picks} {base} {rows} />{/if}
    </div>
  {/if}
</main>

<style>
main {
  display: flex;
  flex: 1;
  min-height: 0;
  overflow-y: auto;
}

.sheet {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-3);
  width: min(100%, 80rem);
  margin: 0 auto auto;
  padding: var(--space-5);
}

header {
  display: flex;
  gap: var(--space-3);
  align-items: center;
}

header div {
  flex: 1;
}

header p,
span {
  color: var(--ink-soft);
}

h2 {
  font-size: var(--text-xl);
}

select {
  max-width: 14rem;
}

section {
  display: grid;
  gap: var(--space-2);
  padding: var(--space-4);
  overflow-wrap: anywhere;
}
</style>
