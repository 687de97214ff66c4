import type { Goal } from "../../src-core/model/classify.ts";
import type { PickView, RunView } from "../../src-main/api/views.ts";

const kindOf = (goals: readonly Goal[]): string =>
  JSON.stringify(goals.map(({ name, sense }) => [name, sense]));

/** An edit to the model may have changed the goals, and then values mean something else. */
export function comparable(
  picks: readonly PickView[],
  runs: readonly RunView[],
  goals: readonly Goal[],
): PickView[] {
  const alike = runs.filter((run) => kindOf(run.goals) === kindOf(goals));
  return picks.filter(({ runId }) => alike.some(({ id }) => id === runId));
}
