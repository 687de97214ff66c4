<script lang="ts">
// How each shortlisted option fares in a scenario, with its decisions unchanged.
import { differenceOf, isolated, pickName } from "../../src-core/frontier/comparison.ts";
import type { GoalScale } from "../../src-core/frontier/goal-scale.ts";
import { nameAndUnit } from "../../src-core/frontier/goal-style.ts";
import { verdictDetails } from "../../src-core/frontier/scenario-words.ts";
import type { PlanVerdict } from "../../src-core/frontier/scenario.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import type { PickView, ProjectView, ScenarioView } from "../../src-main/api/views.ts";
import { page } from "../desk/page.ts";
import { finalChoice } from "../desk/settings.ts";
import { hasMoved, haveSameGoals } from "./results.ts";
import VerdictTag from "./VerdictTag.svelte";

type Props = { project: ProjectView; scenario: ScenarioView; goals: Goal[]; scales: GoalScale[] };
const { project, scenario, goals, scales }: Props = $props();

const FIRST_DETAILS = 4;
const SETTLED: PlanVerdict["kind"][] = ["efficient", "beaten", "broken", "foreign"];

const isChosen = ({ id }: PickView): boolean => id === finalChoice.value?.pickId;
const picks: PickView[] = $derived(project.picks.toSorted((a, b) => +isChosen(b) - +isChosen(a)));
const isUnsettled: boolean = $derived(
  !scenario.isChecking && picks.some(({ id }) => !SETTLED.includes(scenario.verdicts[id]?.kind)),
);

/** What the changes do to the results of the very same decisions. */
function shiftOf(pick: PickView, { values, kind }: PlanVerdict): string {
  const own = project.runs.find(({ id }) => id === pick.runId)?.goals ?? [];
  if (!values || kind === "broken" || !haveSameGoals(own, goals)) return "";
  const shifts = goals.flatMap((goal, k) => {
    if (!hasMoved(pick.values[k], values[k])) return [];
    const { text } = differenceOf(goal, scales[k], values[k], pick.values[k]);
    return [`${isolated(nameAndUnit(goal).name)} is ${text}`];
  });
  const list = new Intl.ListFormat("en-GB").format(shifts);
  return list ? `Its ${list} than before.` : "Its results stay the same.";
}
</script>

<section class="card" aria-label="Your shortlist in this scenario">
  <h2>Does your shortlist hold up?</h2>
  {#if picks.length === 0}
    <p>Add options to your shortlist. Each is then checked here: does it still keep the rules, and does anything beat it?</p>
    <button class="button" onclick={() => page.set("explore")}>Go to Explore</button>
  {:else}
    <ul>
      {#each picks as pick (pick.id)}
        {@const verdict = scenario.verdicts[pick.id]}
        <li aria-label={pickName(pick)}>
          <h3><bdi>{pickName(pick)}</bdi> {#if isChosen(pick)}<span class="chosen">Your choice</span>{/if}</h3>
          <VerdictTag {verdict} isChecking={scenario.isChecking} />
          {#if verdict}
            {@const lines = verdictDetails(verdict, goals, scales)}
            {@const first = lines.length > FIRST_DETAILS + 1 ? FIRST_DETAILS : lines.length}
            <p class="soft">{shiftOf(pick, verdict)}</p>
            {#each lines.slice(0, first) as line, i (i)}<p>{line}</p>{/each}
            {#if lines.length > first}
              <details>
                <summary class="link">More</summary>
                {#each lines.slice(first) as line, i (i)}<p>{line}</p>{/each}
              </details>
            {/if}
          {/if}
        </li>
      {/each}
    </ul>
    {#if isUnsettled}<p class="notice">Press Solve again to settle the rest.</p>{/if}
  {/if}
</section>

<style>
section {
  display: grid;
  gap: var(--space-2);
  padding: var(--space-4);
  overflow-wrap: anywhere;
}

li + li {
  margin-top: var(--space-2);
  padding-top: var(--space-2);
  border-top: 1px solid var(--line);
}

h3 {
  font-size: inherit;
  font-weight: 620;
}

.chosen {
  margin-left: var(--space-1);
  padding: 0.125rem var(--space-2);
  border-radius: 1rem;
  background: var(--accent-soft);
  color: var(--accent);
  font-size: var(--text-s);
  white-space: nowrap;
}

summary {
  cursor: pointer;
}
</style>
