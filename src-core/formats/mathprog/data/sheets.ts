// Works out what each sheet of a data file holds. docs/mathprog.md shows the layouts.
import { quote } from "../../../input-error.ts";
import { Grid } from "../../../tables/grid.ts";
import type { Sheet } from "../../../tables/sheet.ts";
import { listNames } from "../../reading.ts";
import { DataTable, fileError, inFile } from "./data-table.ts";
import type { ImpliedSets } from "./implied-sets.ts";
import { Names } from "./names.ts";
import { openHeaded, readColumns } from "./sheet-columns.ts";
import { readNamedSheet } from "./sheet-named.ts";
import { readScalars } from "./sheet-scalars.ts";
import type { Supplies } from "./supplies.ts";

/** One sheet on its way into the model. */
export type SheetJob = {
  readonly grid: Grid;
  readonly names: Names;
  readonly supplies: Supplies;
  readonly implied: ImpliedSets;
  /** The sheet as a table; without a row, the header is looked for. */
  open(headerRow?: number): DataTable;
};

/** @returns a check that the file was of use, to run once the implied sets are filled. */
export function readSheets(
  file: string,
  sheets: readonly Sheet[],
  supplies: Supplies,
  implied: ImpliedSets,
): () => void {
  const names = new Names(supplies.targets);
  const stem = file.replace(/^.*[\\/]/s, "").replace(/\.[^.]*$/, "");
  const grids = sheets.map((sheet) => new Grid(sheet)).filter((grid) => grid.filledRows.length > 0);
  const [cellsBefore, noticesBefore] = [supplies.cellsRead, supplies.notices.length];
  const unrelated = grids.filter((grid) =>
    !inFile(file, () => {
      const open = (row?: number) => new DataTable(file, grid, "data file", supplies, row);
      const job = { grid, names, supplies, implied, open };
      const named = names.find(grid.sheet.name) ??
        (grids.length === 1 ? names.find(stem) : undefined);
      const subject = named?.isComputed ? undefined : named;
      return (subject !== undefined && readNamedSheet(subject, job)) || readScalars(job) ||
        readColumns(job, openHeaded(job));
    })
  );
  if (unrelated.length === grids.length) {
    const wanted = names.all.filter(({ isComputed }) => !isComputed).map(({ name }) => name);
    const reason = wanted.length === 0
      ? "the model has no set or parameter that takes data"
      : "expected a column or sheet named after a set or parameter of the model " +
        `(${listNames(wanted)}), found none`;
    throw fileError(file, reason);
  }
  if (unrelated.length > 0) {
    const skipped = unrelated.map(({ sheet }) => quote(sheet.name)).join(", ");
    supplies.notices.push(
      `${file}: Sheets that name nothing in the model are skipped: ${skipped}.`,
    );
  }
  const hasValues = supplies.cellsRead > cellsBefore;
  const unused = supplies.notices.slice(noticesBefore).filter((text) => /is not used/.test(text));
  return () => {
    if (hasValues || implied.hasTakenFrom(file)) return;
    const why = unused.length > 0 ? `. ${unused[0].replace(`${file}: `, "")}` : "";
    throw fileError(file, `expected rows of data, found none that the model takes${why}`);
  };
}
