// Sheets with key columns, and columns headed by the names of parameters and sets.
import { quote } from "../../../input-error.ts";
import { columnLetter } from "../../../tables/names.ts";
import type { DeclaredParameter } from "../compile/declared-parameter.ts";
import type { DeclaredSet } from "../compile/declared-set.ts";
import type { Tuple } from "../values/members.ts";
import { count } from "../wording.ts";
import { type DataTable, findRow, placeOf } from "./data-table.ts";
import { keyGroupsOf } from "./implied-sets.ts";
import { loosely } from "./names.ts";
import type { SheetJob } from "./sheets.ts";
import type { DataTarget } from "./supplies.ts";

type ValueColumn = { parameter: DeclaredParameter; column: number; keys: number[] };

function takesColumn(target: DataTarget | undefined): target is DataTarget {
  return target !== undefined && !target.isComputed &&
    (target.kind !== "set" || target.arity === 0);
}

/** What each header names. A column of results, such as a computed parameter, supplies nothing. */
export function headersOf({ table }: DataTable, { names }: SheetJob): Map<number, DataTarget> {
  const targets = names.findEach(table.filledColumns.map((column) => table.columns[column]));
  return new Map(table.filledColumns.flatMap((column, k) => {
    const target = targets[k];
    return takesColumn(target) ? [[column, target]] : [];
  }));
}

/** The model's names show a header that the shape of a short table may hide. */
export function openHeaded(job: SheetJob): DataTable {
  const detected = job.open();
  if (headersOf(detected, job).size > 0) return detected;
  const row = findRow(
    job.grid,
    (texts) => texts.length > 1 && job.names.findEach(texts).some(takesColumn),
  );
  return row !== undefined && row < detected.table.headerRow ? job.open(row) : detected;
}

/** Whether the sheet has such columns. */
export function readColumns(job: SheetJob, source: DataTable): boolean {
  const headers = headersOf(source, job);
  if (headers.size === 0) return false;
  readHeaded(source, headers, job);
  if (source.table.rows.length === 0) source.notice("there are no rows below the header");
  for (const [column, { name }] of headers) {
    const header = source.table.columns[column];
    if (!job.names.find(header)) source.notice(`the column ${quote(header)} is read as "${name}"`);
  }
  source.report();
  return true;
}

/** @param given the rows of data, if they are not the table's own. */
export function readHeaded(
  source: DataTable,
  headers: ReadonlyMap<number, DataTarget>,
  job: SheetJob,
  given?: readonly number[],
): void {
  const { table } = source;
  const free = table.filledColumns.filter((column) => headers.get(column)?.kind !== "parameter");
  const values = [...headers].flatMap(([column, parameter]): ValueColumn[] =>
    parameter.kind === "parameter"
      ? [{ parameter, column, keys: keysOf(parameter, column, free, source) }]
      : []
  );
  checkKeysAgree(values, source);
  const keyColumns = [...new Set(values.flatMap(({ keys }) => keys))];
  const rows = given ?? source.rows(values.length > 0 ? keyColumns : [...headers.keys()]);
  for (const value of values) readValues(value, rows, source, job);
  offerKeys(values, rows, source, job);

  const isList = values.length === 0 && headers.size === free.length;
  for (const [column, set] of headers) {
    if (set.kind === "set" && !keyColumns.includes(column)) {
      readSetColumn(set, column, rows, isList, source, job);
    }
  }
  for (const column of free) {
    if (headers.has(column) || keyColumns.includes(column)) continue;
    const header = table.columns[column];
    const name = `column ${columnLetter(column)}${header && ` (${quote(header)})`}`;
    source.notice(`${name} is not used${job.names.whyUnused(header)}`);
  }
}

/** A key column goes by the name of its set or index if it has it, and otherwise by its order. */
function keysOf(
  parameter: DeclaredParameter,
  column: number,
  free: readonly number[],
  source: DataTable,
): number[] {
  const groups = keyGroupsOf(parameter).filter(({ positions }) => positions.length === 1);
  const headed = (name: string | undefined): number | undefined =>
    name === undefined
      ? undefined
      : free.find((other) => loosely(source.table.columns[other]) === loosely(name));
  const named = parameter.domain.axes.map(({ name }, position) => {
    const set = groups.find(({ positions }) => positions[0] === position)?.set;
    const isOnce = groups.filter((group) => group.set === set).length === 1;
    return headed(isOnce ? set?.name : undefined) ?? headed(name);
  });
  const others = free.filter((other) => !named.includes(other));
  const keys = named.map((key, k) =>
    named.indexOf(key) === k ? key ?? others.shift() : others.shift()
  );
  if (keys.every((key) => key !== undefined)) return keys;
  const expected = `${count(parameter.arity, "column")} of labels for "${parameter.name}"`;
  throw source.error(source.headerPlace(column), `expected ${expected}, found ${free.length}`);
}

/** With `cost{PLANTS, MARKETS}` beside `demand{MARKETS}`, order alone would pick the wrong key. */
function checkKeysAgree(values: readonly ValueColumn[], source: DataTable): void {
  const widest = values.reduce((most, { keys }) => Math.max(most, keys.length), 0);
  for (const { parameter, column, keys } of values) {
    if (keys.length === 0 || keys.length === widest) continue;
    const reason =
      `"${parameter.name}" has ${count(keys.length, "subscript")} and another column ` +
      `has ${widest}; put it in a sheet of its own`;
    throw source.error(source.headerPlace(column), reason);
  }
}

function readValues(
  { parameter, column, keys }: ValueColumn,
  rows: readonly number[],
  source: DataTable,
  { supplies }: SheetJob,
): void {
  const data = supplies.openParameter(parameter, source, source.headerPlace(column));
  const filled = keys.length === 0
    ? rows.filter((row) => !source.table.isEmpty(row, column))
    : rows;
  for (const row of filled.length > 0 ? filled : rows.slice(0, 1)) {
    data.add(source.tuple(row, keys), source.value(parameter, row, column), placeOf(row, column));
  }
}

function offerKeys(
  values: readonly ValueColumn[],
  rows: readonly number[],
  source: DataTable,
  { implied }: SheetJob,
): void {
  for (const { parameter, keys } of values) {
    for (const { set, positions } of keyGroupsOf(parameter)) {
      const columns = positions.map((position) => keys[position]);
      const isSoleKey = columns.length === keys.length && !parameter.domain.hasFilter;
      implied.offer(set, {
        source,
        place: source.headerPlace(columns[0]),
        isNamed: loosely(source.table.columns[columns[0]]) === loosely(set.name),
        isComplete: isSoleKey && !parameter.hasDefault,
        read: (visit) =>
          rows.forEach((row) => visit(source.tuple(row, columns), placeOf(row, columns[0]))),
      });
    }
  }
}

/** @param isList whether the sheet holds nothing but sets; beside other data, labels may repeat. */
function readSetColumn(
  set: DeclaredSet,
  column: number,
  rows: readonly number[],
  isList: boolean,
  source: DataTable,
  { supplies, implied }: SheetJob,
): void {
  const place = source.headerPlace(column);
  if (set.fixDimension() > 1) {
    const reason = `the members of "${set.name}" need ${count(set.fixDimension(), "column")}; ` +
      "put them in a sheet named after it";
    throw source.error(place, reason);
  }
  const read = (visit: (tuple: Tuple, place: number) => void): void => {
    for (const row of rows) {
      if (!source.table.isEmpty(row, column)) {
        visit(source.tuple(row, [column]), placeOf(row, column));
      }
    }
  };
  if (isList) {
    const given = supplies.openSet(set, [], source, place);
    return read((tuple, at) => given.addIfNew(tuple, at));
  }
  const onUnused = (): void =>
    source.notice(`column ${columnLetter(column)} is not used, since "${set.name}" has other data`);
  implied.offer(set, { source, place, isNamed: true, isComplete: false, read, onUnused });
}
