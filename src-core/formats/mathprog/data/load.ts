// Gathers a model's data: its own section, the data files, then its table statements.
import type { ModelData } from "../../model-data.ts";
import { blaming } from "../limits.ts";
import type { Program } from "../program.ts";
import { Source, SourceError } from "../source.ts";
import { ImpliedSets } from "./implied-sets.ts";
import { readSection } from "./section.ts";
import { readSheets } from "./sheets.ts";
import { Supplies } from "./supplies.ts";
import { readTableStatement } from "./table-statement.ts";

export function loadData(program: Program, data: ModelData): void {
  const { context, notices, dataFrom, tables } = program;
  const { files = [] } = data;
  const supplies = new Supplies(context, notices);
  const implied = new ImpliedSets(supplies);
  if (dataFrom !== undefined) readSection(context.source, dataFrom, supplies);
  const checks = [];
  for (const file of files) {
    if ("sheets" in file) checks.push(readSheets(file.name, file.sheets, supplies, implied));
    else {
      const before = supplies.count;
      readSection(new Source(file.text, file.name), 0, supplies);
      if (supplies.count === before) {
        const reason = 'expected a "set" or "param" statement, found none';
        throw new SourceError(1, reason, { from: 0, to: 0 }, file.name);
      }
    }
  }
  for (const table of tables) {
    blaming(context.source, table.children[0], () => readTableStatement(table, data, supplies));
  }
  implied.fill();
  for (const check of checks) check();
  if (files.length > 0) supplies.reportOwnSection();
}
