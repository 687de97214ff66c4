// A project's scenarios in words, for a report.
import { pickName } from "../../src-core/frontier/comparison.ts";
import { styledGoal } from "../../src-core/frontier/goal-style.ts";
import type { GoalStyle } from "../../src-core/frontier/goal-style.ts";
import { percentAtLeast } from "../../src-core/frontier/percent.ts";
import type { FrontierStatus } from "../../src-core/frontier/result.ts";
import {
  changeText,
  verdictDetails,
  verdictLabel,
} from "../../src-core/frontier/scenario-words.ts";
import type { PlanVerdict } from "../../src-core/frontier/scenario.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import type { OutcomeView } from "../api/views.ts";
import type { Project } from "../project/project.ts";

export type PickSummary = {
  pickId: number;
  name: string;
  verdict: PlanVerdict["kind"] | "unchecked";
  /** "Feasible, but beaten" */
  label: string;
  /** Whole sentences: the rules that it breaks, or by how much it is beaten. */
  details: string[];
  /** On the scenario's `goals`. */
  values?: number[];
};

export type ScenarioSummary = {
  id: number;
  name: string;
  /** "budget at most 80 (was 100)" */
  changes: string[];
  /** Whether the model has been edited since the scenario was copied from it. */
  isOutdated: boolean;
  status: FrontierStatus | "unsolved";
  /** "Proven complete" */
  statusText: string;
  goals: Goal[];
  /** Every option of the shortlist, in its order. */
  picks: PickSummary[];
};

export function scenarioSummaries(
  project: Project,
  styles: readonly GoalStyle[] = [],
): ScenarioSummary[] {
  const picks = project.picks.list(), latest = project.revisions.latestId();
  return project.scenarios.list().map(({ id, name, baseRevisionId, changes, run, verdicts }) => {
    const goals = (run?.goals ?? []).map((goal) => styledGoal(goal, styles));
    return {
      id,
      name,
      changes: changes.map(changeText),
      isOutdated: baseRevisionId !== latest,
      status: run?.outcome.status ?? "unsolved",
      statusText: run ? statusText(run.outcome) : "Not solved yet",
      goals,
      picks: picks.map((pick) => {
        const verdict: PlanVerdict | undefined = verdicts[pick.id];
        return {
          pickId: pick.id,
          name: pickName(pick),
          verdict: verdict?.kind ?? "unchecked",
          label: verdict ? verdictLabel(verdict) : "Not checked yet",
          details: verdict ? verdictDetails(verdict, goals) : [],
          values: verdict?.values,
        };
      }),
    };
  });
}

function statusText({ status, enclosure }: OutcomeView): string {
  if (status === "infeasible") return "Proven impossible";
  if (status === "unbounded") return "No best value";
  if (!enclosure) return status === "complete" ? "Proven complete" : "Not complete";
  if (enclosure.share >= 1) return "Not narrowed down";
  return `${status === "complete" ? "Proven" : "Only"} within ${percentAtLeast(enclosure.share)}`;
}
