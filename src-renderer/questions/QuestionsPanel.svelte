<script lang="ts">
import { ArrowLeft, X } from "@lucide/svelte";
import { host } from "../host/mirror.svelte.ts";
import AnswerCard from "./answers/AnswerCard.svelte";
import type { Asking } from "./asking.svelte.ts";
import QuestionForm from "./forms/QuestionForm.svelte";
import History from "./History.svelte";
import LiveSearch from "./LiveSearch.svelte";
import TopicList from "./TopicList.svelte";
import { TOPICS } from "./topics.ts";
import { titleOf } from "./wording.ts";

const { asking }: { asking: Asking } = $props();

/** A quick answer comes before the form has made way for the search. */
const QUICK_MS = 250;

let isSlow: boolean = $state(false);
const isAsking: boolean = $derived(host.inquiry !== null);
$effect(() => {
  isSlow = false;
  if (!isAsking) return;
  const timer = setTimeout(() => isSlow = true, QUICK_MS);
  return () => clearTimeout(timer);
});

const isWaiting: boolean = $derived(isAsking && isSlow);
const title: string = $derived.by(() => {
  if (isWaiting) return titleOf(host.inquiry!.question, asking.goals);
  if (asking.shown) return titleOf(asking.shown.question, asking.shown.answer.objectives);
  return asking.topic ? TOPICS[asking.topic].title : "Ask a question";
});
</script>

<aside class="card" aria-label="Questions">
  <header>
    {#if !isWaiting && (asking.topic || asking.shown)}
      <button class="button quiet icon" aria-label="Back" title="Back" onclick={() => asking.choose(asking.shown && asking.topic)}><ArrowLeft /></button>
    {/if}
    <h2 class="clip" {title}>{title}</h2>
    <button class="button quiet icon" aria-label="Close the questions" title="Close" onclick={() => asking.isOpen = false}><X /></button>
  </header>
  {#if isWaiting}
    <LiveSearch inquiry={host.inquiry!} />
  {:else if asking.shown}
    {#key asking.shown.id}<AnswerCard {asking} shown={asking.shown} />{/key}
  {:else if asking.topic}
    {#key asking.topic}<QuestionForm {asking} topic={asking.topic} />{/key}
  {:else}
    <div class="sheet">
      <TopicList {asking} />
      <History {asking} />
    </div>
  {/if}
</aside>

<style>
aside {
  display: flex;
  flex-direction: column;
  min-height: 0;
}

header {
  display: flex;
  align-items: center;
  padding: var(--space-2);
  border-bottom: 1px solid var(--line);
}

h2 {
  flex: 1;
  font-size: var(--text-m);
}

h2:first-child {
  padding-left: var(--space-2);
}

aside :global(.sheet) {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-4);
  align-content: start;
  padding: var(--space-4);
  overflow-y: auto;
}

aside :global(footer) {
  display: flex;
  gap: var(--space-2);
  padding: var(--space-3) var(--space-4);
  border-top: 1px solid var(--line);
}

aside :global(footer > .button) {
  flex: 1;
}
</style>
