<script lang="ts">
import type { DecisionLimit } from "../../src-core/frontier/limits.ts";
import type { Decision } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import { findByName } from "../ui/find-by-name.ts";
import { messages } from "../ui/messages.svelte.ts";
import Modal from "../ui/Modal.svelte";
import { readNumber } from "./typed-number.ts";
import { TEST_WORDS } from "./wording.ts";

type Test = DecisionLimit["test"];
type Props = { runId: number; onchoose: (limit: DecisionLimit) => void; onclose: () => void };
const { runId, onchoose, onclose }: Props = $props();

const MOST_ROWS = 200;

let variables: Decision[] | undefined = $state.raw();
let search: string = $state("");
let wantedName: string | undefined = $state();
let wantedTest: Test = $state("in");
let typed: string = $state("");

const matching: Decision[] = $derived(findByName(variables ?? [], search));
const listed: Decision[] = $derived(matching.slice(0, MOST_ROWS));
const chosen: Decision | undefined = $derived(
  listed.find(({ name }) => name === wantedName) ?? listed[0],
);
const tests: Test[] = $derived(chosen?.binary ? ["in", "out"] : ["at-least", "at-most"]);
const test: Test = $derived(tests.includes(wantedTest) ? wantedTest : tests[0]);
const amount: number | undefined = $derived(chosen?.binary ? 0 : readNumber(typed));

$effect(() => {
  call("listVariables", { runId }).then((reply) => variables = reply, (error) => {
    messages.fail(error);
    onclose();
  });
});

function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
  event.preventDefault();
  if (!chosen || amount === undefined) return;
  onchoose({ name: chosen.name, test, amount });
  event.currentTarget.closest("dialog")?.close();
}
</script>

<Modal title="Filter by a decision" {onclose}>
  <form id="decision-limit" onsubmit={submit}>
    <input type="search" aria-label="Search the decisions" placeholder="Search the decisions" bind:value={search}>
    <select size="8" aria-label="Decision" bind:value={() => chosen?.name, (name) => wantedName = name}>
      {#each listed as { name } (name)}<option value={name}>{name}</option>{/each}
    </select>
    {#if matching.length > MOST_ROWS}
      <p class="soft">{(matching.length - MOST_ROWS).toLocaleString()} more: search to find one.</p>
    {/if}
    <div class="phrase">
      {#if chosen}
        Only plans where <strong class="clip" title={chosen.name}><bdi>{chosen.name}</bdi></strong>
        <select aria-label="Condition" bind:value={() => test, (test) => wantedTest = test}>
          {#each tests as test (test)}<option value={test}>{TEST_WORDS[test]}</option>{/each}
        </select>
        {#if !chosen.binary}
          <input class="amount" inputmode="decimal" aria-label="Amount" placeholder="a number"
            aria-invalid={typed !== "" && amount === undefined} bind:value={typed}>
          {chosen.unit ?? ""}
        {/if}
      {:else if variables}
        No decision has that name.
      {/if}
    </div>
  </form>
  <p class="soft">
    Each option is stored with one plan, and only that plan is checked. To find the best of all plans
    that keep this limit, make it a rule of the model and solve again.
  </p>
  {#snippet actions()}
    <button class="button primary" form="decision-limit" disabled={!chosen || amount === undefined}>Add the filter</button>
  {/snippet}
</Modal>

<style>
form {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
}

select[size] {
  height: 15rem;
  padding: var(--space-1);
}

select[size] option {
  padding: var(--space-1) var(--space-2);
  overflow: hidden;
  border-radius: var(--space-1);
  text-overflow: ellipsis;
}

select[size] option:checked {
  background: var(--accent-soft);
  color: var(--ink);
  font-weight: 580;
}

.phrase {
  min-height: 2.25rem;
}

.amount {
  flex: none;
  width: 6.25rem;
}
</style>
