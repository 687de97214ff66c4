// Frontiers and models as files for other programs, in the format that the file's name asks for.
import type { Model } from "../src-core/model/model.ts";
import { aboutFile } from "./files/file-errors.ts";
import { extensionOf } from "./files/input.ts";
import { writeWhole } from "./files/output.ts";
import type { Project } from "./project/project.ts";

export async function exportRun(project: Project, runId: number, path: string): Promise<void> {
  const { exportFrontier } = await import("../src-core/export/mod.ts");
  const { runs, revisions, picks } = project;
  const { revisionId } = runs.get(runId);
  const notes = picks.list().filter((pick) => runs.get(pick.runId).revisionId === revisionId);
  const { variables } = revisions.get(revisionId).model;
  writeWhole(path, await exportFrontier(runs.frontier(runId), variables, extensionOf(path), notes));
}

/** Returns what the user should know about the file. */
export async function exportModel(model: Model, path: string): Promise<string[]> {
  const { writeModel } = await import("../src-core/formats/write-model.ts");
  const { text, notices } = aboutFile(path, () => writeModel(model, extensionOf(path)));
  writeWhole(path, text);
  return notices;
}
