<script lang="ts">
import { History, Redo2, Undo2 } from "@lucide/svelte";
import type { ProjectView, StepView } from "../../src-main/api/views.ts";
import { perform } from "../commands.ts";
import { messages } from "../ui/messages.svelte.ts";
import { moment } from "../ui/words.ts";
import { desk } from "./desk.svelte.ts";
import { timelineOf, wayTo } from "./timeline.ts";

const { project }: { project: ProjectView } = $props();

let isOpen: boolean = $state(false);

const last: StepView | undefined = $derived(desk.steps.findLast(({ undone }) => !undone));
const next: StepView | undefined = $derived(desk.steps.find(({ undone }) => undone));

function goTo(step: StepView): void {
  const [way, count] = wayTo(desk.steps, step);
  if (count > 0) messages.attempt(() => desk.move(way, count));
}
</script>

<button class="button quiet icon" aria-label="Undo"
  title={last ? `Undo: ${last.label}` : "Nothing to undo"}
  disabled={!last} onclick={() => perform("undo")}><Undo2 /></button>
<button class="button quiet icon" aria-label="Redo"
  title={next ? `Redo: ${next.label}` : "Nothing to redo"}
  disabled={!next} onclick={() => perform("redo")}><Redo2 /></button>
<button class="button quiet icon" aria-label="History" title="History"
  popovertarget="history"><History /></button>
<section id="history" aria-label="History" popover
  ontoggle={({ newState }) => isOpen = newState === "open"}>
  <h2 class="eyebrow">Your steps, the latest first. Click one to go back to it.</h2>
  <ul>
    {#each isOpen ? timelineOf(desk.steps, project) : [] as { at, label, step }}
      <li>
        {#if step}
          <button class:undone={step.undone} aria-current={step === last ? "step" : undefined} onclick={() => goTo(step)}>
            <bdi>{label}</bdi><span class="soft">{step.undone ? "Undone" : moment(at)}</span>
          </button>
        {:else}
          <p><span>{label}</span><span class="soft">{moment(at)}</span></p>
        {/if}
      </li>
    {:else}
      <li><p>Nothing yet. Filters, answers, the shortlist and your choice appear here.</p></li>
    {/each}
  </ul>
</section>

<style>
[popover] {
  inset: 3.25rem var(--space-6) auto auto;
  width: 28rem;
  max-height: 70vh;
  padding: var(--space-2);
}

h2 {
  padding: var(--space-2);
}

li > * {
  display: flex;
  gap: var(--space-3);
  align-items: baseline;
  justify-content: space-between;
  width: 100%;
  padding: 0.375rem var(--space-2);
  border-radius: var(--radius-s);
  overflow-wrap: anywhere;
}

li button:hover {
  background: var(--hover);
}

li [aria-current] {
  background: var(--accent-soft);
}

p,
.undone {
  color: var(--ink-soft);
}

.undone bdi {
  text-decoration: line-through;
}

.soft {
  flex: none;
}
</style>
