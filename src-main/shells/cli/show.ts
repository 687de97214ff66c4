import { EXPORT_EXTENSIONS } from "../../../src-core/export/extensions.ts";
import { InputError } from "../../../src-core/input-error.ts";
import { picksFor, writeFrontier } from "../../exports.ts";
import { aboutFile } from "../../files/file-errors.ts";
import { Project } from "../../project/project.ts";
import { Arguments } from "./arguments.ts";
import { frontierText, picksText } from "./frontier-text.ts";
import { outputPaths } from "./out-flag.ts";
import { print, printJson, warn } from "./terminal.ts";

export async function show(words: string[]): Promise<void> {
  const args = new Arguments(words, ["json"], ["out"]);
  const path = args.file("a .frontier project");
  const outputs = outputPaths(args, EXPORT_EXTENSIONS);
  const project = Project.open(path, { readOnly: true });
  try {
    const runId = project.runs.latestId();
    if (runId === undefined) throw new InputError(`${path}: the project has not been solved yet`);
    const frontier = aboutFile(path, () => project.runs.frontier(runId));
    for (const output of outputs) {
      await writeFrontier(frontier, project.runs.model(runId), output, picksFor(project, runId));
    }
    const outdated = project.runs.get(runId).revisionId !== project.revisions.latestId();
    if (outdated) await warn("Note: This result is for an earlier version of the model.");
    const picks = project.picks.withSolutions(), choice = project.settings.choice();
    if (!args.has("json")) {
      return await print(
        frontierText(frontier) + (picks.length > 0 ? `\n\n${picksText(picks)}` : ""),
      );
    }
    await printJson({
      ...frontier,
      outdated,
      picks: picks.map(({ id, name, values, solution, proven, note }) => (
        {
          values,
          solution,
          proven,
          note,
          ...name && { name },
          ...id === choice?.pickId && { reason: choice.reason },
        }
      )),
    });
  } finally {
    project.close();
  }
}
