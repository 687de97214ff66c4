// Reads what a report needs from a project. Only the shortlist's solutions are loaded.
import { pickName } from "../../src-core/frontier/comparison.ts";
import { isLinear } from "../../src-core/model/expression.ts";
import type { Findings, ReportFacts, Shortlisted } from "../../src-core/report/facts.ts";
import { decisionsOf } from "../model-view.ts";
import type { Project } from "../project/project.ts";
import { scenarioSummaries } from "../scenarios/summaries.ts";

export type ReportRequest = {
  /** The project's name, which is the title unless one is given here or stored. */
  name: string;
  title?: string;
  /** By default the latest. */
  runId?: number;
  isUnderWay?: boolean;
};

export function factsOf(project: Project, request: ReportRequest): ReportFacts {
  const { runs, revisions, settings, steps } = project;
  const { name, title, runId = runs.latestId(), isUnderWay = false } = request;
  const revisionId = runId === undefined ? revisions.latestId() : runs.get(runId).revisionId;
  const styles = settings.goalStyles(), stored = settings.all().reportTitle;
  return {
    title: (title ?? (typeof stored === "string" ? stored : "")).trim() || name,
    madeAt: new Date().toISOString(),
    source: revisions.get(revisionId),
    styles,
    findings: runId === undefined ? undefined : { ...findingsOf(project, runId), isUnderWay },
    searches: runs.list(),
    shortlist: shortlistOf(project, revisionId),
    choice: settings.choice(),
    scenarios: scenarioSummaries(project, styles),
    steps: steps.list().filter(({ undone }) => !undone),
  };
}

export function findingsOf({ runs, revisions }: Project, runId: number): Findings {
  const run = runs.get(runId);
  return {
    ...run,
    points: runs.pointViews(runId),
    segments: runs.segments.views(runId),
    enclosure: runs.enclosure(runId),
    isOutdated: run.revisionId !== revisions.latestId(),
    isUnderWay: false,
  };
}

export function shortlistOf({ picks, runs }: Project, revisionId: number): Shortlisted[] {
  return picks.withSolutions().map((pick) => {
    const { id, note, values, solution, key } = pick;
    const run = runs.get(pick.runId), model = runs.model(pick.runId);
    const age = run.revisionId - revisionId;
    return {
      id,
      name: pickName(pick),
      note,
      goals: run.goals,
      values,
      decisions: decisionsOf(model, solution),
      // The answer to a question, which has no key, is only approximate for a nonlinear model.
      proven: pick.proven && (key >= 0 || isLinear(model)),
      version: age === 0 ? "same" : age < 0 ? "earlier" : "later",
    };
  });
}
