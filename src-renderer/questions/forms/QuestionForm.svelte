<script lang="ts">
import { refine } from "../../enclosure/refine.ts";
import { call } from "../../host/client.ts";
import { host } from "../../host/mirror.svelte.ts";
import { solveRequest } from "../../project/solve-settings.svelte.ts";
import { sentence } from "../../ui/words.ts";
import type { Asking, Topic } from "../asking.svelte.ts";
import { toWish } from "../drafts.ts";
import { TOPICS } from "../topics.ts";
import BoxFields from "./BoxFields.svelte";
import ExpressionFields from "./ExpressionFields.svelte";
import PlanFields from "./PlanFields.svelte";
import TargetFields from "./TargetFields.svelte";
import WishFields from "./WishFields.svelte";

const { asking, topic }: { asking: Asking; topic: Topic } = $props();

const MOST_ALTERNATIVES = 10;

let problem: string | undefined = $state();

const needsBase: boolean = $derived(topic === "classify" || topic === "alternatives");
const isBusy: boolean = $derived(topic === "closer" ? host.solving : host.inquiry !== null);

async function submit(): Promise<void> {
  const { sense, expression, targets, wishes, box, percent, plan, fillsRest } = $state.snapshot(
    asking.drafts,
  );
  switch (topic) {
    case "optimize":
      return await asking.ask({ kind: topic, sense, expression });
    case "prefer":
      return await asking.ask({ kind: topic, targets });
    case "classify":
      await asking.ask({ kind: topic, from: asking.base!.values, wishes: wishes.map(toWish) });
      // The next round starts from the answer, where these levels no longer fit.
      return asking.drafts.wishes.forEach((wish) => wish.to = null);
    case "alternatives":
      return await asking.ask({
        kind: topic,
        solution: await asking.base!.solution(),
        most: MOST_ALTERNATIVES,
      });
    case "plan": {
      // A box that is not ticked says no.
      const unticked = asking.prepared?.variables.filter(({ binary }) => binary).map((
        { name },
      ) => [name, 0]);
      return await asking.ask({
        kind: topic,
        plan: Object.fromEntries([...unticked ?? [], ...plan]),
        rest: fillsRest ? "best" : "zero",
      });
    }
    case "closer":
      if ([...box.lower, ...box.upper].every((side) => side === null)) {
        throw new Error("draw a box, or type a side");
      }
      if (asking.boxPercent !== undefined) await refine(percent ?? asking.boxPercent, box);
      else await call("solve", { ...solveRequest(), epsilon: undefined, box });
      asking.choose(undefined);
      asking.isOpen = false;
  }
}

function send(event: SubmitEvent): void {
  event.preventDefault();
  problem = undefined;
  submit().catch((error) => problem = sentence(error.message));
}
</script>

<form onsubmit={send}>
  <div class="sheet">
    <p class="soft">{TOPICS[topic].hint}</p>
    {#if needsBase && !asking.base}
      <p class="notice">Select an option on the plot or in the table to start from.</p>
    {:else if topic === "optimize"}
      <ExpressionFields {asking} />
    {:else if topic === "prefer"}
      <TargetFields {asking} />
    {:else if topic === "classify"}
      <WishFields {asking} base={asking.base!} />
    {:else if topic === "plan"}
      <PlanFields {asking} />
    {:else if topic === "closer"}
      <BoxFields {asking} />
    {:else if asking.base}
      <p>From <strong>{asking.base.name}</strong>: <span class="number">{asking.base.values.map((value, k) => asking.format(k, value)).join(" · ")}</span></p>
    {/if}
  </div>
  {#if problem}<p class="notice problem" role="alert">{problem}</p>{/if}
  <footer>
    <button class="button primary" disabled={isBusy || (needsBase && !asking.base)}>
      {topic === "closer" ? "Search the box" : topic === "plan" ? "Check the plan" : "Find it"}
    </button>
  </footer>
</form>

<style>
form {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.problem {
  margin: 0 var(--space-4) var(--space-3);
  background: var(--danger-soft);
  color: var(--danger);
}
</style>
