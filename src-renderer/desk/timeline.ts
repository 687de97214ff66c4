import type { ProjectView, StepView } from "../../src-main/api/views.ts";

/** Searches and questions stay in the project, so they have no `step` to undo. */
export type Entry = { at: string; label: string; step?: StepView };

/** The latest first. */
export function timelineOf(
  steps: readonly StepView[],
  { runs, questions }: Pick<ProjectView, "runs" | "questions">,
): Entry[] {
  return [
    ...runs.map(({ id, startedAt }) => ({ at: startedAt, label: `Started search ${id}` })),
    ...questions.map(({ askedAt }) => ({ at: askedAt, label: "Asked a question" })),
    ...steps.map((step) => ({ at: step.madeAt, label: step.label, step })),
  ].sort((a, b) => a.at.localeCompare(b.at)).reverse();
}

/** How to get to the moment just after a step. */
export function wayTo(
  steps: readonly StepView[],
  { id, undone }: StepView,
): ["undo" | "redo", number] {
  return undone
    ? ["redo", steps.filter((step) => step.undone && step.id <= id).length]
    : ["undo", steps.filter((step) => !step.undone && step.id > id).length];
}
