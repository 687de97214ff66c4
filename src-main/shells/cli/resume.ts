import { EXPORT_EXTENSIONS } from "../../../src-core/export/extensions.ts";
import { afreshText, canResume } from "../../../src-core/frontier/resumption.ts";
import { picksFor, writeFrontier } from "../../exports.ts";
import { aboutFile } from "../../files/file-errors.ts";
import type { Project } from "../../project/project.ts";
import type { RunRequest } from "../../runs/run-request.ts";
import { Arguments } from "./arguments.ts";
import { frontierText } from "./frontier-text.ts";
import { recordRun } from "./into-project.ts";
import { openToWrite } from "./open-project.ts";
import { outputPaths } from "./out-flag.ts";
import { prepareQueue } from "./queue-flag.ts";
import { RUN_FLAGS, startSolvers } from "./solve.ts";
import { drawProgress, print, printJson, warn } from "./terminal.ts";

/** A run keeps its method, its options and its project. */
const FLAGS = RUN_FLAGS.filter((flag) => !["method", "option", "save"].includes(flag));

export async function resume(words: string[]): Promise<void> {
  const args = new Arguments(words, ["json"], FLAGS);
  const path = args.file("a .frontier project");
  const outputs = outputPaths(args, EXPORT_EXTENSIONS), request = startSolvers(args);
  const project = await openToWrite(path);
  try {
    const runId = await carryOn(project, request).finally(drawProgress);
    const frontier = aboutFile(path, () => project.runs.frontier(runId));
    await (args.has("json") ? printJson(frontier) : print(frontierText(frontier)));
    for (const output of outputs) {
      await writeFrontier(frontier, project.runs.model(runId), output, picksFor(project, runId));
    }
  } finally {
    project.close();
  }
}

/** Returns the run that holds the result. */
async function carryOn(project: Project, request: RunRequest): Promise<number> {
  const { runs, revisions } = project, runId = runs.latestId();
  if (runId === undefined) {
    await warn("Note: The project has not been solved yet, so this solves it.");
    if (request.queue) await prepareQueue(revisions.latest().model, request);
    return await recordRun(project, request);
  }
  const { outcome, revisionId, method } = runs.get(runId);
  if (revisionId !== revisions.latestId()) {
    await warn("Note: This result is for an earlier version of the model.");
  }
  if (!canResume(outcome)) {
    if (outcome.enclosure && request.epsilon) {
      return await recordRun(project, { ...request, fromRunId: runId });
    }
    await warn("Note: This search has finished, so there is nothing to continue.");
    return runId;
  }
  if (request.queue) await prepareQueue(runs.model(runId), { queue: request.queue, method });
  return await recordRun(project, { ...request, resumeRunId: runId }, {
    onAfresh: (cause) => warn(`Note: ${afreshText(cause)}`),
  });
}
