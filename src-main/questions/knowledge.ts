// What a project already knows about its latest model, for a question to start from.
import type { Extent, Question } from "../../src-core/frontier/answer.ts";
import { extentOf } from "../../src-core/frontier/extent.ts";
import { type InquirySettings, isSteering } from "../../src-core/queries/inquiry.ts";
import type { Project } from "../project/project.ts";
import type { StoredRun } from "../project/runs.ts";

/** A complete run never changes, and a large one is slow to read. */
const extents = new WeakMap<Project, { runId: number; extent: Extent }>();

export function knowledgeFor(
  project: Project,
  question: Question<unknown>,
): Pick<InquirySettings, "stored" | "extent"> {
  const revisionId = project.revisions.latestId();
  const all = project.runs.list().filter((run) => run.revisionId === revisionId);
  // The points of an enclosure are not the frontier, even when it is complete. They only show its size.
  const runs = all.filter(({ outcome }) => !outcome.enclosure);
  const [complete, enclosed] = [runs, all]
    .map((list) => list.findLast(({ outcome }) => outcome.status === "complete"));
  if (isSteering(question)) {
    return {
      extent: complete
        ? extentOfRun(project, complete)
        : provenExtent(project, revisionId) ?? (enclosed && extentOfRun(project, enclosed)),
    };
  }
  const size = ({ pointCount, segmentCount }: StoredRun): number => pointCount + segmentCount;
  const run = complete ??
    runs.filter(({ outcome }) => outcome.status === "partial").sort((a, b) => size(b) - size(a))[0];
  return { stored: run && project.runs.frontier(run.id) };
}

function extentOfRun(project: Project, { id, goals, outcome }: StoredRun): Extent {
  if (extents.get(project)?.runId !== id) {
    const ends = project.runs.segments.views(id).flatMap(({ from, to }) => [from, to]);
    const values = [...project.runs.pointViews(id), ...ends].map(({ values }) => values);
    extents.set(project, {
      runId: id,
      extent: extentOf(values, goals, outcome.enclosure !== undefined),
    });
  }
  return extents.get(project)!.extent;
}

function provenExtent({ questions }: Project, revisionId: number): Extent | undefined {
  const asked = questions.list().findLast((entry) =>
    entry.revisionId === revisionId && entry.question.kind === "nadir" && entry.status === "optimal"
  );
  return asked && questions.get(asked.id).answer.extent;
}
