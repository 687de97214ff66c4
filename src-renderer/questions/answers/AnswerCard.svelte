<script lang="ts">
import { Compass, Star } from "@lucide/svelte";
import type { Answer } from "../../../src-core/frontier/answer.ts";
import type { AnswerView, Decision } from "../../../src-main/api/views.ts";
import Decisions from "../../explore/Decisions.svelte";
import { call } from "../../host/client.ts";
import { host } from "../../host/mirror.svelte.ts";
import Badge from "../../project/Badge.svelte";
import { willEnclose } from "../../project/solve-settings.svelte.ts";
import { messages } from "../../ui/messages.svelte.ts";
import type { Asking } from "../asking.svelte.ts";
import GapChart from "../GapChart.svelte";
import { breachText, type Reply, replyTo, titleOf } from "../wording.ts";
import DecisionRanges from "./DecisionRanges.svelte";
import Extremes from "./Extremes.svelte";
import GoalValues from "./GoalValues.svelte";
import OtherWays from "./OtherWays.svelte";

const { asking, shown }: { asking: Asking; shown: AnswerView & { id: number } } = $props();

const MOST_BREACHES = 50;

const answer: Answer = $derived(shown.answer);
const reply: Reply = $derived(replyTo(shown.question, answer, shown.precision));
const isCurrent: boolean = $derived(shown.revisionId === asking.revisionId);
const canBeExact: boolean = $derived(asking.topics.includes("nadir") && !willEnclose());
const canPick: boolean = $derived(
  !!host.project?.runs.some(({ revisionId, outcome }) =>
    outcome && revisionId === shown.revisionId
  ),
);
const decisions: Decision[] = $derived.by(() => {
  const solution = new Map(Object.entries(asking.point?.solution ?? {}));
  return shown.variables.map((variable) => ({
    ...variable,
    value: solution.get(variable.name) ?? 0,
  }));
});

async function pick(): Promise<void> {
  const note = titleOf(shown.question, answer.objectives).slice(0, 200);
  await call("pickAnswer", { questionId: shown.id, other: asking.other, note });
}
</script>

<section class="sheet" aria-label="Answer">
  <div class="reply">
    <div><h3>{reply.headline}</h3> <Badge verdict={reply} label="Proof" /></div>
    <p class="soft">{reply.explanation}</p>
  </div>
  {#if !isCurrent}<p class="notice">For an earlier version of the model</p>{/if}
  {#if answer.plan?.breaches.length}
    <ul aria-label="Broken rules">
      {#each answer.plan.breaches.slice(0, MOST_BREACHES) as breach, i (i)}
        <li><strong>{breach.name}</strong>: {breachText(breach)}</li>
      {/each}
    </ul>
  {/if}
  {#if shown.question.kind === "nadir" && answer.extent}<Extremes {asking} goals={answer.objectives} extent={answer.extent} />{/if}
  {#if answer.decisions}<DecisionRanges ranges={answer.decisions} variables={shown.variables} />{/if}
  {#if asking.point}<GoalValues {asking} {shown} values={asking.point.values} />{/if}
  {#if shown.question.kind === "prefer" && answer.extent?.isEstimate}
    <p class="soft">The goals' ranges are estimated. {canBeExact ? "Solve first, or ask how bad each goal can get, to make them exact." : ""}</p>
  {/if}
  {#if shown.trace.length > 1}
    <GapChart trace={shown.trace} now={{ ...answer, seconds: answer.stats.seconds }} />
  {/if}
  {#if shown.question.kind === "alternatives" && answer.others?.length}<OtherWays {asking} {shown} />{/if}
  {#if asking.point}<Decisions {decisions} />{/if}
</section>
{#if asking.point && (isCurrent || canPick)}
  <footer>
    {#if isCurrent && answer.objectives.length > 1}
      <button class="button" onclick={() => asking.choose("classify")}><Compass /> Improve it</button>
    {/if}
    {#if canPick}<button class="button primary" onclick={() => messages.attempt(pick)}><Star /> Add to shortlist</button>{/if}
  </footer>
{/if}

<style>
.reply div {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1) var(--space-2);
  align-items: center;
  justify-content: space-between;
  margin-bottom: var(--space-1);
}

h3 {
  font-size: var(--text-l);
  font-weight: 620;
}

ul {
  display: grid;
  gap: var(--space-1);
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius-s);
  background: var(--danger-soft);
  color: var(--danger);
  font-size: var(--text-s);
  overflow-wrap: anywhere;
}
</style>
