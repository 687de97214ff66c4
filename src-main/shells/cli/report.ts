import { basename } from "node:path";
import { claimOf } from "../../../src-core/report/claim.ts";
import { reportHtml } from "../../../src-core/report/mod.ts";
import { aboutFile } from "../../files/file-errors.ts";
import { withoutExtension } from "../../files/input.ts";
import { writeWhole } from "../../files/output.ts";
import { Project } from "../../project/project.ts";
import { factsOf } from "../../report/facts.ts";
import { Arguments, UsageError } from "./arguments.ts";
import { outputPaths } from "./out-flag.ts";
import { print, printJson, warn } from "./terminal.ts";

export async function report(words: string[]): Promise<void> {
  const args = new Arguments(words, ["json"], ["out", "title"]);
  const path = args.file("a .frontier project");
  const files = outputPaths(args, ["html", "htm"]);
  if (files.length === 0) throw new UsageError("expected --out FILE.html");
  const project = Project.open(path, { readOnly: true });
  try {
    const request = { name: withoutExtension(basename(path)), title: args.text("title") };
    const facts = aboutFile(path, () => factsOf(project, request)), html = reportHtml(facts);
    for (const file of files) writeWhole(file, html);
    const { findings, shortlist, choice } = facts;
    const chosen = shortlist.find(({ id }) => id === choice?.pickId);
    const notices = [
      !findings && "The project has not been solved yet.",
      findings?.isOutdated && "The result is for an earlier version of the model.",
      findings && !chosen && "No final choice has been made.",
    ].filter((notice) => typeof notice === "string");
    for (const notice of notices) await warn(`Note: ${notice}`);
    if (!args.has("json")) {
      return await print(`Wrote ${files.join(", ")}. ${claimOf(findings).badge}.`);
    }
    await printJson({
      files,
      status: findings?.outcome.status ?? "unsolved",
      outdated: findings?.isOutdated ?? false,
      shortlist: shortlist.map(({ name }) => name),
      choice: chosen?.name ?? null,
      notices,
    });
  } finally {
    project.close();
  }
}
