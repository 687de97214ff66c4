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
  const namedAt = (row: number, column: number) =>
    names.find(grid.text(row, column).replace(/ ?[:=]$/, ""));
  const scalarOf = (row: number): DeclaredParameter | undefined => {
    const [first, ...others] = grid.filledColumns(row);
    const target = namedAt(row, first);
    if (target?.kind !== "parameter" || target.arity > 0 || target.isComputed) return undefined;
    const isHeader = others.length > 0 && namedAt(row, others[0])?.kind === "parameter";
    return isHeader && !target.isSymbolic ? undefined : target;
  };
  const named = grid.filledRows.filter(scalarOf);
  const hasValue = (row: number): boolean => grid.filledColumns(row).length > 1;
  if (!named.some(hasValue)) return false;
  // Rows of an ordinary table may have labels that happen to name parameters.
  const headsColumns = (row: number): boolean =>
    grid.filledColumns(row).slice(1).some((column) => {
      const target = namedAt(row, column);
      return target?.kind === "parameter" && target.arity > 0 && !target.isComputed;
    });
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
