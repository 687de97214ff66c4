<script lang="ts">
// Everything that a scenario can change, with its present value.
import { Check, Plus } from "@lucide/svelte";
import { levelText, SIDE_WORDS } from "../../src-core/frontier/scenario-words.ts";
import { type Lever, placeKey } from "../../src-core/frontier/scenario.ts";
import type { ReplyOf } from "../../src-main/api/contract.ts";
import { call } from "../host/client.ts";
import { sentence } from "../ui/words.ts";

type Props = { revisionId: number; taken: readonly string[]; onchoose(lever: Lever): void };
const { revisionId, taken, onchoose }: Props = $props();

const KINDS: Record<Lever["kind"], { title: string; term: string }> = {
  limit: { title: "Limits", term: "The limits of the table's set-up" },
  parameter: { title: "Numbers in the model", term: "Parameters" },
  rule: { title: "Limits of rules", term: "Right-hand sides of constraints" },
  bound: { title: "Limits of single decisions", term: "Bounds of variables" },
};

let query: string = $state("");
let found: ReplyOf<"listLevers"> & { query: string } | undefined = $state.raw();
let failure: string = $state("");
let section: HTMLElement;

$effect(() => {
  const asked = query;
  call("listLevers", { revisionId, query }).then(
    (reply) => asked === query && ([found, failure] = [{ ...reply, query }, ""]),
    (error: Error) => failure = error.message,
  );
});

/** The list is one stop for Tab, and the arrows move within it. */
function onkeydown(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [...section.querySelectorAll<HTMLElement>("input, button")];
  stops[stops.indexOf(event.currentTarget as HTMLElement) + step]?.focus();
}

function onsubmit(event: SubmitEvent): void {
  event.preventDefault();
  if (found?.query === query && found.levers.length > 0) onchoose(found.levers[0]);
}
</script>

<section class="card" aria-label="What can change" bind:this={section}>
  <form class="field" {onsubmit}>
    <h2>What changes?</h2>
    <input type="search" dir="auto" aria-label="Search what can change" placeholder="Search by name"
      maxlength={500} bind:value={query} {onkeydown} {@attach (input) => input.focus()}>
  </form>
  <div>
    {#if failure}<p class="notice" role="alert">{sentence(failure)}</p>{/if}
    {#if found}
      {#if found.notice}<p class="notice">{found.notice}</p>{/if}
      {#each Map.groupBy(found.levers, ({ kind }) => kind) as [kind, levers] (kind)}
        <h3 class="eyebrow" title={KINDS[kind].term}>{KINDS[kind].title}</h3>
        <ul>
          {#each levers as lever, i (i)}
            <li>
              <button tabindex={lever === found.levers[0] ? 0 : -1} title={lever.name} {onkeydown}
                onclick={() => onchoose(lever)}>
                {#if taken.includes(placeKey(lever))}<Check />{:else}<Plus />{/if}
                <bdi class="clip">{lever.name}</bdi>
                <span class="soft">{lever.side && SIDE_WORDS[lever.side]}</span>
                <span class="number">{levelText(lever.value)}</span>
              </button>
            </li>
          {/each}
        </ul>
      {:else}
        <p class="soft">Nothing has that name. Try a part of it.</p>
      {/each}
      {#if found.total > found.levers.length}
        <p class="soft">Search to find the other {(found.total - found.levers.length).toLocaleString()}.</p>
      {/if}
    {:else if !failure}
      <p class="soft">Reading the model…</p>
    {/if}
  </div>
</section>

<style>
section {
  display: flex;
  flex-direction: column;
  min-height: 0;
}

form {
  gap: var(--space-2);
  padding: var(--space-4) var(--space-4) var(--space-1);
}

div {
  padding: 0 var(--space-2) var(--space-3);
  overflow-y: auto;
}

h3,
p {
  margin: var(--space-3) var(--space-2) var(--space-1);
}

button {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  width: 100%;
  padding: 0.375rem var(--space-2);
  border-radius: var(--radius-s);
  outline-offset: -2px;
}

button:hover {
  background: var(--hover);
}

button :global(svg) {
  color: var(--accent);
}

button .soft {
  flex: 1;
  text-align: right;
  white-space: nowrap;
}
</style>
