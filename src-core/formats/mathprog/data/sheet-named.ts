// Sheets and CSV files that are named after a parameter or a set.
import { quote } from "../../../input-error.ts";
import { labelOf as totalLabelOf } from "../../../tables/total-labels.ts";
import type { DeclaredParameter } from "../compile/declared-parameter.ts";
import type { DeclaredSet } from "../compile/declared-set.ts";
import type { Member } from "../values/members.ts";
import { count } from "../wording.ts";
import { type DataTable, placeOf } from "./data-table.ts";
import { keyGroupsOf } from "./implied-sets.ts";
import { loosely } from "./names.ts";
import { headersOf, openHeaded, readColumns, readHeaded } from "./sheet-columns.ts";
import type { SheetJob } from "./sheets.ts";
import type { DataTarget } from "./supplies.ts";

type Label = { member: Member; place: number };

/** Whether the name explained the sheet; if not, its headers may. */
export function readNamedSheet(subject: DataTarget, job: SheetJob): boolean {
  const detected = openHeaded(job);
  const headers = headersOf(detected, job);
  const kinds = [...headers.values()].map(({ kind }) => kind);
  if (subject.kind === "set") {
    const isHeaded = kinds.includes("parameter") ||
      (headers.size > 0 && subject.fixDimension() === 1);
    if (subject.arity > 0 || isHeaded) return false;
    readMembers(subject, job.open(firstRowBelowTitles(job)), job);
    return true;
  }
  if (subject.arity === 0) return readLoneValue(subject, detected, job);
  // The parameter's own name in the corner is a caption, unless the other headers are its keys.
  const [first] = detected.table.filledColumns;
  if (headers.get(first) === subject && !kinds.includes("set")) headers.delete(first);
  const parameters = [...headers.values()].filter(({ kind }) => kind === "parameter");
  if (parameters.includes(subject)) return readColumns(job, detected);
  const source = job.open(firstRowBelowTitles(job));
  if (subject.arity === 2 && !isList(subject, source)) readMatrix(subject, source, job);
  else if (parameters.length > 0) return readColumns(job, detected);
  else if (subject.arity === 1 && isOneRow(source, kinds.includes("set"))) {
    readRow(subject, source, job);
  } else readList(subject, source, job);
  return true;
}

/** Titles keep to the first column. Labels may be numbers, so no other sign of a header is safe. */
function firstRowBelowTitles({ grid }: SheetJob): number {
  const rows = grid.filledRows;
  const leftmost = rows.reduce(
    (least, row) => Math.min(least, grid.filledColumns(row)[0]),
    Infinity,
  );
  return rows.find((row) => grid.filledColumns(row).at(-1)! > leftmost) ?? rows[0];
}

function readMembers(set: DeclaredSet, source: DataTable, { supplies }: SheetJob): void {
  const { filledColumns: columns, headerRow, columns: headers } = source.table;
  const place = source.headerPlace(columns[0]);
  if (columns.length !== set.fixDimension()) {
    const expected = `${count(set.fixDimension(), "column")} for the members of "${set.name}"`;
    throw source.error(place, `expected ${expected}, found ${columns.length}`);
  }
  const parents = set.parents.map((axis) =>
    columns.find((column) => axis && loosely(headers[column]) === loosely(axis.set.name))
  );
  const isNamed = columns.every((column) => parents.includes(column));
  const keys = isNamed ? parents as number[] : columns;
  if (!isNamed) {
    const header = quote(columns.map((column) => headers[column]).join(", "));
    source.notice(`row ${headerRow} (${header}) is taken as the header, not as a member`);
  }
  const given = supplies.openSet(set, [], source, place);
  for (const row of source.rows(keys)) given.add(source.tuple(row, keys), placeOf(row, keys[0]));
  source.report();
}

function readLoneValue(parameter: DeclaredParameter, source: DataTable, job: SheetJob): boolean {
  const [row, ...others] = job.grid.filledRows;
  const [column, ...beside] = job.grid.filledColumns(row);
  if (others.length > 0 || beside.length > 0) return false;
  const place = placeOf(row, column);
  job.supplies.openParameter(parameter, source, place)
    .add([], source.value(parameter, row, column), place);
  source.reportCells();
  return true;
}

/** Three columns could be two labels and a value, or a matrix with two columns. */
function isList(parameter: DeclaredParameter, { table }: DataTable): boolean {
  const [first, second, third, ...more] = table.filledColumns;
  if (third === undefined || more.length > 0 || table.columns[first] === "") return false;
  const firstLabels = new Set(table.rows.map((row) => table.text(row, first)));
  const keyNames = [
    ...keyGroupsOf(parameter).map(({ set }) => set.name),
    ...parameter.domain.axes.map(({ name }) => name ?? "to"),
    "to",
  ].map(loosely);
  const hasText = (row: number): boolean =>
    !table.isEmpty(row, second) && !table.isNumeric(row, second);
  return firstLabels.size < table.rows.length || loosely(table.columns[third]) === "value" ||
    keyNames.includes(loosely(table.columns[second])) ||
    (!parameter.isSymbolic && table.rows.length > 0 && table.rows.every(hasText));
}

/** Labels in the header, and their values below. Two columns are a list, unless words head numbers. */
function isOneRow({ table }: DataTable, namesSet: boolean): boolean {
  const { rows, filledColumns: columns, headerRow } = table;
  if (rows.length !== 1) return false;
  return columns.length !== 2 ||
    (!namesSet && table.columns[columns[0]] !== "" &&
      loosely(table.columns[columns[1]]) !== "value" &&
      columns.every((c) => table.isNumeric(rows[0], c) && !table.isNumeric(headerRow, c)));
}

/** Labels, then the value in the last column. The header is optional. */
function readList(parameter: DeclaredParameter, source: DataTable, job: SheetJob): void {
  const { filledColumns: columns, headerRow } = source.table;
  if (columns.length !== parameter.arity + 1) {
    const expected = `${count(parameter.arity, "column")} of labels and one of values`;
    const reason = `expected ${expected} for "${parameter.name}", found ${columns.length} in all`;
    throw source.error(source.headerPlace(columns[0]), reason);
  }
  const [keys, last] = [columns.slice(0, -1), columns.at(-1)!];
  const { table } = source;
  const isHeaderless = table.isNumeric(headerRow, last) &&
    keys.every((column) =>
      !table.isEmpty(headerRow, column) && !job.names.find(table.columns[column])
    );
  const isYear = (row: number): boolean => /^(19|20)\d\d$/.test(table.text(row, last));
  if (isHeaderless && isYear(headerRow) && !table.rows.some(isYear)) {
    const reason = `this row could be a header or data; head the values with "${parameter.name}"`;
    throw source.error(source.headerPlace(last), reason);
  }
  const headers = new Map<number, DataTarget>([[last, parameter]]);
  const rows = source.rows(keys);
  readHeaded(source, headers, job, isHeaderless ? [headerRow, ...rows] : rows);
  if (isHeaderless) source.notice(`row ${headerRow} ends in a number, so it is read as data`);
  else if (parameter.isSymbolic) source.notice(`row ${headerRow} is taken as the header`);
  source.report();
}

/** Leaves out a column of totals. */
function labelledColumns(source: DataTable, columns: readonly number[]): number[] {
  return columns.filter((column) => {
    const header = source.table.columns[column];
    const isTotal = ["sum", "total"].includes(totalLabelOf(header) ?? "");
    if (isTotal) source.notice(`the column ${quote(header)} is left out as a total`);
    return !isTotal;
  });
}

const labelAt = (source: DataTable, row: number, column: number): Label => ({
  member: source.member(row, column),
  place: placeOf(row, column),
});

function readRow(parameter: DeclaredParameter, source: DataTable, job: SheetJob): void {
  const { rows: [row], filledColumns, headerRow, columns: headers } = source.table;
  const [first] = filledColumns;
  const hasRowLabel = headers[first] === "" || job.names.find(headers[first])?.kind === "set" ||
    (!parameter.isSymbolic && !source.table.isEmpty(row, first) &&
      !source.table.isNumeric(row, first));
  const columns = labelledColumns(source, filledColumns.slice(Number(hasRowLabel)));
  const labels = columns.map((column) => labelAt(source, headerRow, column));
  const data = job.supplies.openParameter(parameter, source, source.headerPlace(first));
  columns.forEach((column, k) =>
    data.add([labels[k].member], source.value(parameter, row, column), placeOf(row, column))
  );
  offerLabels(parameter, [labels], source, job);
  if (columns.length < 3) source.notice(`row ${headerRow} is read as labels, with values below`);
  source.report();
}

function readMatrix(parameter: DeclaredParameter, source: DataTable, job: SheetJob): void {
  const { table } = source;
  const [first, ...others] = table.filledColumns;
  const corner = source.headerPlace(first);
  const groups = keyGroupsOf(parameter);
  const namesCorner = (position: number): boolean =>
    groups.some(({ set, positions }) =>
      positions.join() === String(position) && loosely(set.name) === loosely(table.columns[first])
    );
  if (others.length === 0 || (namesCorner(1) && !namesCorner(0))) {
    const reason = `expected the first subscript of "${parameter.name}" down the first column, ` +
      `and the second along row ${table.headerRow}`;
    throw source.error(corner, reason);
  }
  const [rows, columns] = [source.rows([first]), labelledColumns(source, others)];
  const down = rows.map((row) => labelAt(source, row, first));
  const across = columns.map((column) => labelAt(source, table.headerRow, column));
  const data = job.supplies.openParameter(parameter, source, corner);
  rows.forEach((row, i) =>
    columns.forEach((column, j) => {
      const value = source.value(parameter, row, column);
      data.add([down[i].member, across[j].member], value, placeOf(row, column));
    })
  );
  offerLabels(parameter, [down, across], source, job);
  for (const { set } of groups.filter(({ positions }) => positions.length === 2)) {
    job.implied.offer(set, {
      source,
      place: corner,
      isNamed: false,
      isComplete: !parameter.hasDefault,
      read: (visit) =>
        data.places.forEach((place, k) => {
          if (data.values[k] !== undefined) visit(data.subscripts.tuple(k), place);
        }),
    });
  }
  source.report();
}

function offerLabels(
  parameter: DeclaredParameter,
  labels: readonly Label[][],
  source: DataTable,
  { implied }: SheetJob,
): void {
  for (const { set, positions: [position, ...others] } of keyGroupsOf(parameter)) {
    if (others.length > 0) continue;
    const isDirect = parameter.domain.axes[position].axis?.set === set;
    implied.offer(set, {
      source,
      place: labels[position][0]?.place ?? source.headerPlace(0),
      isNamed: false,
      isComplete: isDirect && !parameter.hasDefault && !parameter.domain.hasFilter,
      read: (visit) => labels[position].forEach(({ member, place }) => visit([member], place)),
    });
  }
}
