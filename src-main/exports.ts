// Frontiers and models as files for other programs, in the format that the file's name asks for.
import type { PickNote } from "../src-core/export/mod.ts";
import type { Frontier } from "../src-core/frontier/result.ts";
import type { Model } from "../src-core/model/model.ts";
import { aboutFile } from "./files/file-errors.ts";
import { extensionOf } from "./files/input.ts";
import { writeWhole } from "./files/output.ts";
import type { Project } from "./project/project.ts";

export async function exportRun(project: Project, runId: number, path: string): Promise<void> {
  const { runs } = project;
  await writeFrontier(runs.frontier(runId), runs.model(runId), path, picksFor(project, runId));
}

/** The picks from every run on the same version of the model. */
export function picksFor({ runs, picks }: Project, runId: number): PickNote[] {
  const { revisionId } = runs.get(runId);
  return picks.withSolutions().filter((pick) => runs.get(pick.runId).revisionId === revisionId);
}

export async function writeFrontier(
  frontier: Frontier,
  { variables }: Model,
  path: string,
  picks: readonly PickNote[] = [],
): Promise<void> {
  const { exportFrontier } = await import("../src-core/export/mod.ts");
  writeWhole(path, await exportFrontier(frontier, variables, extensionOf(path), picks));
}

/** Returns what the user should know about the file. */
export async function exportModel(model: Model, path: string): Promise<string[]> {
  const { writeModel } = await import("../src-core/formats/write-model.ts");
  const { text, notices } = aboutFile(path, () => writeModel(model, extensionOf(path)));
  writeWhole(path, text);
  return notices;
}
