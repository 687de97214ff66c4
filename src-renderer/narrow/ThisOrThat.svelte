<script lang="ts">
import { tick } from "svelte";
import type { Reply, Standing } from "../../src-core/frontier/narrowing/guide.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { type Option, optionName } from "../explore/options.ts";
import type { Pool } from "./pool.ts";
import Question from "./Question.svelte";
import { maskOf, reachOf, runningText } from "./remnants.ts";
import { type Interview, interview, keyOf, TOOLS } from "./settings.ts";
import { pickOf, shortlist } from "./shortlisting.ts";
import Suggestion from "./Suggestion.svelte";
import ToolFrame from "./ToolFrame.svelte";

const { view, pool }: { view: Exploration; pool: Pool } = $props();

const [FIRST_ROUND, FURTHER_ROUND] = [6, 3];

let heading: HTMLElement | undefined = $state();

const fresh: Interview = $derived({ goals: keyOf(pool.goals), replies: [], length: FIRST_ROUND });
const { replies, length }: Interview = $derived.by(() => {
  const stored = interview.value, fits = (values: number[]) => values.length === pool.goals.length;
  return stored?.goals === fresh.goals && stored.replies.every(({ pair }) => pair.every(fits))
    ? stored
    : fresh;
});
const { remnants, question, suggestion }: Standing = $derived(pool.guide.after(replies));
const pair: Option[] | undefined = $derived(
  replies.length < length ? question?.map((place) => pool.optionAt(place)) : undefined,
);
const suggested: Option | undefined = $derived(suggestion && pool.optionAt(suggestion));

$effect(() => {
  view.running = replies.length > 0 ? maskOf(pool, remnants, view.pieces) : undefined;
  return () => view.running = undefined;
});

async function change(next: Partial<Interview>, label: string): Promise<void> {
  interview.set({ ...fresh, replies, length, ...next }, { label });
  if (!pair && suggested) view.select(suggested);
  await tick();
  // The button that was pressed may be gone.
  if (document.activeElement === document.body) heading?.focus();
}

function reply(choice: Reply["choice"]): void {
  const [first, second] = pair!, number = replies.length + 1;
  const label = choice === null
    ? `Skipped question ${number}`
    : `Question ${number}: preferred ${["this", "that"][choice]} (${optionName(pair![choice])})`;
  change({ replies: [...replies, { pair: [first.values, second.values], choice }] }, label);
}

function takeBack(): void {
  change(
    { replies: replies.slice(0, -1), length: Math.max(length, FIRST_ROUND) },
    `Took back answer ${replies.length}`,
  );
}
</script>

<ToolFrame name={TOOLS.guided}>
  {#snippet top()}
    <h2 tabindex="-1" aria-live="polite" bind:this={heading}>
      {#if pair}
        Which do you prefer? <span class="soft">Question {replies.length + 1} of at most {length}</span>
      {:else if suggested}
        Our suggestion: {optionName(suggested)}
      {:else}
        You have turned down every {pool.scope.option}
      {/if}
    </h2>
    {#if !pair && suggested && !pickOf(view, suggested)}
      <button class="button primary" onclick={() => (shortlist(view, [suggested]), heading?.focus())}>Shortlist the suggestion</button>
    {/if}
    {#if suggested}
      <p class="soft" role="status" aria-label="In the running">Still in the running: <strong>{runningText(pool, remnants)}</strong>{replies.length > 0 ? ", if you judge an option by its weakest goal." : "."}</p>
    {/if}
    <div>
      {#if pair}
        <button class="link" onclick={() => reply(null)}>Can’t say</button>
      {:else if question}
        <button class="link" onclick={() => change({ length: replies.length + FURTHER_ROUND }, "Asked for more questions")}>Ask me more</button>
      {/if}
      {#if replies.length > 0}
        {#if pair}<button class="link" onclick={() => change({ length: replies.length }, "Asked for a suggestion")}>Suggest one now</button>{/if}
        <button class="link" onclick={takeBack}>Take back</button>
        <button class="link" onclick={() => change(fresh, "Started the questions again")}>Start again</button>
      {/if}
    </div>
  {/snippet}
  {#if pair}
    <Question {view} {pool} {pair} reach={reachOf(pool, remnants)} choose={reply} />
  {:else if suggestion}
    <Suggestion {view} {pool} {suggestion} {remnants} />
  {/if}
  <footer>
    <p class="soft" title="A weighted Chebyshev distance from the ideal point, under which any efficient option can be the favourite">
      An option’s weakest goal is the one that falls furthest short of its best, allowing for how much you mind each.
      An option drops out when you turn it down, or when nobody who judges by that and answers like you would choose it.
    </p>
  </footer>
</ToolFrame>

<style>
h2 {
  flex: 1 1 60%;
  outline: none;
  font-size: var(--text-m);
}

h2 span {
  margin-left: var(--space-1);
  font-weight: 400;
  letter-spacing: 0;
}

div {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-3);
  font-size: var(--text-s);
}

[role="status"] {
  flex: 1 1 26rem;
}

strong {
  color: var(--ink);
  font-weight: 600;
}

footer {
  position: sticky;
  left: 0;
  padding: var(--space-2) var(--space-4);
}
</style>
