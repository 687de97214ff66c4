// Sheets whose rows each hold a parameter's name and its value.
import { quote } from "../../../input-error.ts";
import type { DeclaredParameter } from "../compile/declared-parameter.ts";
import { placeOf } from "./data-table.ts";
import { loosely } from "./names.ts";
import { readColumns } from "./sheet-columns.ts";
import type { SheetJob } from "./sheets.ts";

/** Whether the sheet has such rows. */
export function readScalars(job: SheetJob): boolean {
  const { grid, names, supplies } = job;
  const labelAt = (row: number, column: number): string =>
    grid.text(row, column).replace(/ ?[:=]$/, "");
  const namedAfterFirst = (row: number, most: number = Infinity) =>
    names.findEach(grid.filledColumns(row).slice(1, 1 + most).map((at) => labelAt(row, at)));
  const firstLabels = grid.filledRows.map((row) => labelAt(row, grid.filledColumns(row)[0]));
  const targets = names.findEach(firstLabels);
  const targetOf = new Map(grid.filledRows.map((row, k) => [row, targets[k]]));
  const scalarOf = (row: number): DeclaredParameter | undefined => {
    const target = targetOf.get(row);
    if (target?.kind !== "parameter" || target.arity > 0 || target.isComputed) return undefined;
    const isHeader = namedAfterFirst(row, 1)[0]?.kind === "parameter";
    return isHeader && !target.isSymbolic ? undefined : target;
  };
  const named = grid.filledRows.filter(scalarOf);
  const hasValue = (row: number): boolean => grid.filledColumns(row).length > 1;
  if (!named.some(hasValue)) return false;
  // Rows of an ordinary table may have labels that happen to name parameters.
  const headsColumns = (row: number): boolean =>
    namedAfterFirst(row).some((target) =>
      target?.kind === "parameter" && target.arity > 0 && !target.isComputed
    );
  const tableStart = grid.filledRows.find(headsColumns) ?? Infinity;
  const rows = named.filter((row) => row < tableStart);
  if (rows.length === 0) return false;

  const header = grid.filledRows.findLast((row) => row < rows[0]);
  const valueColumn = header === undefined ? undefined : grid.filledColumns(header)
    .find((column) => loosely(grid.text(header, column)) === "value");
  const source = job.open(header !== undefined && hasValue(header) ? header : rows[0]);
  for (const row of rows) {
    const [first, ...others] = grid.filledColumns(row);
    const column = valueColumn ?? first + 1;
    const rival = others.find((other) => other !== column && grid.numeral(row, other));
    if (valueColumn === undefined && rival !== undefined) {
      const reason = 'expected one number, next to the name; head the column to use with "value"';
      throw source.error(placeOf(row, rival), reason);
    }
    const parameter = scalarOf(row)!;
    supplies.openParameter(parameter, source, placeOf(row, first))
      .add([], source.value(parameter, row, column), placeOf(row, column));
    if (!names.find(labelAt(row, first))) {
      source.notice(`row ${row} (${quote(labelAt(row, first))}) is read as "${parameter.name}"`);
    }
  }
  const used = new Set(rows);
  for (const row of grid.filledRows) {
    const hasNumber = grid.filledColumns(row).some((column) => grid.numeral(row, column));
    if (row >= tableStart || used.has(row) || (row < rows[0] && !hasNumber)) continue;
    const label = grid.firstText(row);
    source.notice(`row ${row} (${quote(label)}) is not used${names.whyUnused(label)}`);
  }
  source.reportCells();
  if (tableStart < Infinity) readColumns(job, job.open(tableStart).withoutTitles());
  return true;
}
