import { bestFirst } from "../../src-core/frontier/ordering.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import type { PickView, PointView } from "../../src-main/api/views.ts";
import { host } from "../host/mirror.svelte.ts";
import { type GoalScale, goalScale } from "./goal-scale.ts";

/** `id` is the same for the same goal values, so a selection carries over to another run. */
export type Option = PointView & { id: string; number: number; pick?: PickView };

export const idOf = ({ values }: PointView): string => values.join();

/** The shown run's options, and the one selection that all views of them share. */
export class Exploration {
  selectedId: string | undefined = $state();
  hoveredId: string | undefined = $state();

  readonly goals: Goal[] = $derived(
    host.run?.goals ?? host.project?.model.summary.objectives ?? [],
  );

  readonly options: Option[] = $derived.by(() => {
    const { runs = [], picks = [] } = host.project ?? {};
    const sameModel = runs.filter(({ revisionId }) => revisionId === host.run?.revisionId);
    const comparable = picks.filter(({ runId }) => sameModel.some(({ id }) => id === runId));
    const picksById = new Map(comparable.map((pick) => [idOf(pick), pick]));
    return bestFirst(host.points, this.goals).map((point, i) => (
      { ...point, id: idOf(point), number: i + 1, pick: picksById.get(idOf(point)) }
    ));
  });

  readonly scales: GoalScale[] = $derived(
    this.goals.map((goal, k) => goalScale(goal, host.points.map(({ values }) => values[k]))),
  );

  readonly selected: Option | undefined = $derived(
    this.options.find(({ id }) => id === this.selectedId) ??
      (this.options.length === 1 && !host.solving ? this.options[0] : undefined),
  );
  readonly hovered: Option | undefined = $derived(
    this.options.find(({ id }) => id === this.hoveredId),
  );

  constructor() {
    const latestPick = host.project?.picks.at(-1);
    this.selectedId = latestPick && idOf(latestPick);
  }
}
