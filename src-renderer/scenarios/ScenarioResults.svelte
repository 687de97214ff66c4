<script lang="ts">
// The open scenario against the model itself, with the other ticked scenarios on the chart.
import { pickName } from "../../src-core/frontier/comparison.ts";
import type { GoalScale } from "../../src-core/frontier/goal-scale.ts";
import { styledGoal, styledScale } from "../../src-core/frontier/goal-style.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import type { ProjectView, ScenarioFrontier, ScenarioView } from "../../src-main/api/views.ts";
import { perform } from "../commands.ts";
import { goalStyles } from "../desk/settings.ts";
import { host } from "../host/mirror.svelte.ts";
import { count } from "../ui/words.ts";
import BestValues from "./BestValues.svelte";
import DeadEnd from "./DeadEnd.svelte";
import type { Frontiers } from "./frontiers.svelte.ts";
import { BASE_MARK, type Mark } from "./marks.ts";
import OverlayCard from "./OverlayCard.svelte";
import type { Layer, Pin } from "./paint-layers.ts";
import PickVerdicts from "./PickVerdicts.svelte";
import { type Bests, bestsOf, hasMoved, haveSameGoals, scalesOver } from "./results.ts";
import { scenarios } from "./scenarios.svelte.ts";

type Props = {
  project: ProjectView;
  scenario: ScenarioView;
  frontiers: Frontiers;
  marks: Map<number, Mark>;
};
const { project, scenario, frontiers, marks }: Props = $props();

// The host repeats every scenario at each finding. As text, these change only when they differ.
const goalsText: string = $derived(
  JSON.stringify(scenario.run?.goals ?? project.model.summary.objectives),
);
const ownGoals: Goal[] = $derived(JSON.parse(goalsText));
const goals: Goal[] = $derived(ownGoals.map((goal) => styledGoal(goal, goalStyles.value)));

const own: ScenarioFrontier | undefined = $derived(frontiers.of(scenario));
const base: ScenarioFrontier | undefined = $derived.by(() => {
  const { run, points, segments, enclosure } = host;
  if (!run || !haveSameGoals(run.goals, ownGoals)) return undefined;
  return { run, points, segments, enclosure: enclosure ?? undefined };
});
const isLike: boolean = $derived(base?.run.revisionId === scenario.baseRevisionId);

let lastLayers: Layer[] = [];
const ticked: Layer[] = $derived.by(() => {
  const layers = scenarios.all.flatMap((other) => {
    const mark = marks.get(other.id), frontier = frontiers.of(other);
    const older = other.baseRevisionId === project.revisionId ? "" : " (earlier model)";
    return mark && frontier ? [{ name: other.name + older, mark, frontier }] : [];
  });
  const isSame = layers.length === lastLayers.length &&
    layers.every(({ name, mark, frontier }, i) =>
      name === lastLayers[i].name && mark === lastLayers[i].mark &&
      frontier === lastLayers[i].frontier
    );
  return lastLayers = isSame ? lastLayers : layers;
});
const alike: Layer[] = $derived(
  ticked.filter(({ frontier }) => haveSameGoals(frontier.run.goals, ownGoals)),
);
const layers: Layer[] = $derived.by(() => {
  const name = base?.run.revisionId === project.revisionId ? "Your model" : "Your earlier model";
  return base ? [{ name, mark: BASE_MARK, frontier: base }, ...alike] : alike;
});

const scales: GoalScale[] = $derived(
  scalesOver(ownGoals, [base, own].filter((frontier) => frontier !== undefined))
    .map((scale, k) => styledScale(scale, ownGoals[k], goalStyles.value)),
);

const pinsText: string = $derived(JSON.stringify(project.picks.flatMap((pick): Pin[] => {
  const run = project.runs.find(({ id }) => id === pick.runId);
  if (!run || !haveSameGoals(run.goals, ownGoals)) return [];
  const { kind, values } = scenario.verdicts[pick.id] ?? {};
  const isMoved = kind !== "broken" && kind !== "unknown" &&
    values?.some((value, k) => hasMoved(pick.values[k], value));
  return [{ name: pickName(pick), values: pick.values, moved: isMoved ? values : undefined }];
})));
const pins: Pin[] = $derived(JSON.parse(pinsText));

const before: Bests | undefined = $derived(base && isLike ? bestsOf(base) : undefined);
const after: Bests | undefined = $derived(own && bestsOf(own));
const status: string | undefined = $derived(scenario.run?.outcome?.status);
</script>

{#if !isLike && scenario.baseRevisionId === project.revisionId}
  <p class="notice">
    To see what the changes do, this version of your model needs its own options.
    <button class="link" onclick={() => perform("solve")}>Solve your model</button>
  </p>
{/if}
{#if alike.length < ticked.length}
  <p
  class="notice">{count(ticked.length - alike.length, "ticked scenario has", "ticked scenarios have")} other goals, and cannot be on this chart.</p>
{/if}
<div class="results">
  <OverlayCard {goals} {scales} {layers} {pins} />
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="findings" role="group" aria-label="Findings" tabindex="0">
    {#if scenario.run?.outcome && (status === "infeasible" || status === "unbounded")}
      <DeadEnd outcome={scenario.run.outcome} />
    {/if}
    <PickVerdicts {project} {scenario} {goals} {scales} />
    {#if after}<BestValues {goals} {scales} {before} {after} />{/if}
  </div>
</div>

<style>
.results {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr) clamp(19rem, 30%, 26rem);
  grid-template-rows: minmax(0, 1fr);
  gap: var(--space-3);
  min-height: 27rem;
}

.findings {
  display: grid;
  gap: var(--space-3);
  align-content: start;
  border-radius: var(--radius-m);
  overflow-y: auto;
}

.link {
  color: inherit;
  text-decoration: underline;
}
</style>
