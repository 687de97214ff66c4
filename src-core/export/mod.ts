// A frontier with its decisions, as a file for a spreadsheet or a program.
import type { Frontier } from "../frontier/result.ts";
import { InputError, quote } from "../input-error.ts";
import type { Variable } from "../model/model.ts";
import { EXPORT_EXTENSIONS } from "./extensions.ts";
import { FrontierTable, type PickNote } from "./table.ts";

export { EXPORT_EXTENSIONS, type PickNote };

export async function exportFrontier(
  frontier: Frontier,
  variables: readonly Variable[],
  extension: string,
  picks: readonly PickNote[] = [],
): Promise<Uint8Array> {
  const table = (): FrontierTable => new FrontierTable(frontier, variables, picks);
  // The libraries load only when they are needed, to keep them out of every start.
  switch (extension.toLowerCase()) {
    case "csv":
      return (await import("./csv.ts")).toCsv(table());
    case "xlsx":
      return (await import("./workbook.ts")).toWorkbook(table());
    case "json": {
      const notes = picks.map(({ values, solution, proven, note }) => ({
        values,
        solution,
        proven,
        note,
      }));
      const object = notes.length > 0 ? { ...frontier, picks: notes } : frontier;
      return new TextEncoder().encode(`${JSON.stringify(object)}\n`);
    }
    default: {
      const known = EXPORT_EXTENSIONS.map((name) => `.${name}`).join(", ");
      throw new InputError(`a frontier can be saved as ${known}, not as ${quote(`.${extension}`)}`);
    }
  }
}
