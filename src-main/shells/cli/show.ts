import { InputError } from "../../../src-core/input-error.ts";
import { aboutFile } from "../../files/file-errors.ts";
import { Project } from "../../project/project.ts";
import { Arguments } from "./arguments.ts";
import { frontierText, picksText } from "./frontier-text.ts";
import { print, printJson } from "./terminal.ts";

export async function show(words: string[]): Promise<void> {
  const args = new Arguments(words, ["json"]);
  const path = args.file("a .frontier project");
  const project = Project.open(path);
  try {
    const runId = project.runs.latestId();
    if (runId === undefined) throw new InputError(`${path}: the project has not been solved yet`);
    const frontier = aboutFile(path, () => project.runs.frontier(runId));
    const picks = project.picks.list();
    if (!args.has("json")) {
      return await print(
        frontierText(frontier) + (picks.length > 0 ? `\n\n${picksText(picks)}` : ""),
      );
    }
    await printJson({
      ...frontier,
      picks: picks.map(({ id, values, proven, note }) => (
        { values, solution: project.picks.get(id).solution, proven, note }
      )),
    });
  } finally {
    project.close();
  }
}
