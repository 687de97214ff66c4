import { statSync } from "node:fs";
import type { PickNote } from "../../../src-core/export/mod.ts";
import type { Question } from "../../../src-core/frontier/answer.ts";
import type { Frontier } from "../../../src-core/frontier/result.ts";
import type { InquirySettings } from "../../../src-core/queries/inquiry.ts";
import { picksFor } from "../../exports.ts";
import { aboutFile } from "../../files/file-errors.ts";
import { Project } from "../../project/project.ts";
import { knowledgeFor } from "../../questions/knowledge.ts";
import type { Answered } from "../../questions/start-inquiry.ts";
import { latestEnclosureRun } from "../../runs/continuation.ts";
import { type RecordedRequest, RecordedRun, type RunListener } from "../../runs/recorded-run.ts";
import type { RunRequest } from "../../runs/run-request.ts";
import type { Source } from "../../sources/source.ts";
import { openToWrite } from "./open-project.ts";
import { drawProgress, onInterrupt, warn } from "./terminal.ts";

export async function solveIntoProject(
  source: Source,
  path: string,
  request: RunRequest,
  refines: boolean,
): Promise<{ frontier: Frontier; picks: PickNote[] }> {
  const project = await projectFor(source, path);
  try {
    const fromRunId = refines ? latestEnclosureRun(project) : undefined;
    if (fromRunId) await warn("Note: Continuing from the stored enclosure.");
    const runId = await recordRun(project, { ...request, fromRunId });
    return { frontier: project.runs.frontier(runId), picks: picksFor(project, runId) };
  } finally {
    project.close();
  }
}

/** Runs to the end, with a progress bar, and returns the run's id. */
export async function recordRun(
  project: Project,
  request: RecordedRequest,
  { onAfresh }: Pick<RunListener, "onAfresh"> = {},
): Promise<number> {
  const { runs } = project, { resumeRunId: id } = request;
  const stored = id === undefined ? [] : [...runs.pointViews(id), ...runs.segments.views(id)];
  const keys = new Set(stored.map(({ key }) => key));
  const recorded = new RecordedRun(project, request, {
    onCommit: (findings) =>
      findings.forEach(({ key, point, segment }) =>
        point || segment ? keys.add(key) : keys.delete(key)
      ),
    onProgress: (progress) => drawProgress(progress, keys.size),
    onAfresh,
  });
  onInterrupt(() => recorded.stop());
  await recorded.finished;
  return recorded.id;
}

export async function askIntoProject(
  source: Source,
  path: string,
  question: Question,
  ask: (known: Partial<InquirySettings>) => Promise<Answered>,
): Promise<Answered> {
  const project = await projectFor(source, path);
  try {
    const revisionId = project.revisions.latestId();
    const answered = await ask(aboutFile(path, () => knowledgeFor(project, question)));
    project.write(() => project.questions.add(revisionId, { question, ...answered }));
    return answered;
  } finally {
    project.close();
  }
}

/** A project that exists is added to, never replaced: it may hold someone's picks. */
async function projectFor(source: Source, path: string): Promise<Project> {
  const exists = aboutFile(path, () => statSync(path, { throwIfNoEntry: false })?.size);
  if (!exists) return Project.create(path, source);
  const project = await openToWrite(path);
  project.write(() => project.revisions.add(source));
  return project;
}
