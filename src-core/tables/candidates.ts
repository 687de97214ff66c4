// A table's rows under their names, and which of them are candidates.
import { quote } from "../input-error.ts";
import { type Column, requireColumn } from "./columns.ts";
import { isIdentifierHeader } from "./decimal-mark.ts";
import { fold, listed, rowsAre, uniqueNamer } from "./names.ts";
import type { RowPreview } from "./preview.ts";
import type { TableSetup } from "./setup.ts";
import type { Table } from "./table.ts";

const NAME_HEADER =
  /^((project|proje[kc]?t|candidate|option|alternative|supplier|site|product|item)( name)?|name|nom|nombre)$/i;

export type NamedRow = Pick<RowPreview, "number" | "name" | "role" | "looksLikeTotal">;

export type Rows = {
  all: NamedRow[];
  candidates: NamedRow[];
  notices: string[];
  /** Entries of `leftOut` that name no row. */
  unknown: string[];
  /** Asks about the rows that may be totals and may be candidates. */
  doubt?: string;
};

export function nameColumnOf(
  table: Table,
  columns: readonly Column[],
  { nameColumn }: TableSetup,
): Column | undefined {
  if (nameColumn === null) return undefined;
  if (nameColumn !== undefined) return requireColumn(table, columns, nameColumn);
  const rows = table.rows.filter((row) => table.totals.get(row)?.verdict !== "total");
  const shares: number[] = [];
  const distinctShare = ({ index }: Column): number =>
    shares[index] ??= new Set(
      rows.map((row) => fold(table.text(row, index))).filter(Boolean),
    ).size / rows.length;
  const worded = columns.filter(({ index }) =>
    rows.filter((row) => !table.isNumeric(row, index) && /\p{L}/u.test(table.text(row, index)))
      .length >= rows.length / 2
  );
  const usable = worded.filter((column) => distinctShare(column) >= 0.5);
  const [first] = columns;
  const isKey = (isIdentifierHeader(table.columns[first.index]) || NAME_HEADER.test(first.name) ||
    rows.some((row) => !table.isNumeric(row, first.index))) && distinctShare(first) === 1;
  return usable.find(({ name }) => NAME_HEADER.test(name)) ??
    usable.find((column) => distinctShare(column) >= 0.9) ??
    (isKey ? first : usable.sort((a, b) => distinctShare(b) - distinctShare(a))[0]);
}

export function rowsOf(table: Table, nameColumn: Column | undefined, setup: TableSetup): Rows {
  const written = table.rows.map((row) => nameColumn ? table.text(row, nameColumn.index) : "");
  const names = uniqueNames(table.rows, written);
  const find = rowFinder(table, written, names);
  const leftOut = new Set(setup.leftOut.flatMap(find));
  const kept = new Set(setup.keptTotals.flatMap(find));

  const all = table.rows.map((number, i): NamedRow => {
    const verdict = table.totals.get(number)?.verdict;
    const isTotal = verdict === "total" && !kept.has(number);
    const role = leftOut.has(number) ? "left-out" : isTotal ? "total" : "candidate";
    const looksLikeTotal = verdict === "total" || verdict === "doubt";
    return { number, name: names[i], role, looksLikeTotal };
  });
  const undecided = all.filter(({ number }) => !leftOut.has(number) && !kept.has(number));
  const judged = (verdict: string): NamedRow[] =>
    undecided.filter(({ number }) => table.totals.get(number)?.verdict === verdict);
  const renamed = all.filter(({ role, name }, i) => role === "candidate" && name !== written[i]);
  return {
    all,
    candidates: all.filter(({ role }) => role === "candidate"),
    notices: [
      ...explain(table, judged("total"), "left out as a total", "--keep", "use"),
      ...explain(table, judged("lookalike"), "kept as a candidate", "--leave-out", "drop"),
      ...nameColumn && renamed.length > 0 ? [renamingNotice(renamed)] : [],
    ],
    unknown: setup.leftOut.filter((name) => find(name).length === 0),
    doubt: question(table, judged("doubt")),
  };
}

function uniqueNames(rows: readonly number[], written: readonly string[]): string[] {
  const uses = Map.groupBy(written, fold);
  const isOwn = (name: string): boolean => name !== "" && uses.get(fold(name))?.length === 1;
  const unique = uniqueNamer();
  // The names that users wrote come first, so that a made-up one never displaces them.
  written.filter(isOwn).forEach((name) => unique(name));
  return written.map((name, i) => {
    if (isOwn(name)) return name;
    return unique(name === "" ? `Row ${rows[i]}` : `${name} (row ${rows[i]})`);
  });
}

/** By its unique name, by the name that several share, by its first cell, or by its number. */
function rowFinder(
  table: Table,
  written: readonly string[],
  names: readonly string[],
): (name: string) => number[] {
  const spellings: ((row: number, i: number) => string)[] = [
    (_, i) => names[i],
    (_, i) => written[i],
    (row) =>
      table.isNumeric(row, table.filledColumns[0]) ? "" : table.text(row, table.filledColumns[0]),
    (row) => `row ${row}`,
    (row) => `${row}`,
  ];
  const indexes: Map<string, number[]>[] = [];
  return (name) => {
    for (const [i, spell] of spellings.entries()) {
      indexes[i] ??= Map.groupBy(table.rows, (row, at) => fold(spell(row, at)));
      const rows = indexes[i].get(fold(name));
      if (rows && fold(name) !== "") return rows;
    }
    return [];
  };
}

const described = ({ number, name }: NamedRow): string => `${number} (${quote(name)})`;

function explain(
  table: Table,
  rows: readonly NamedRow[],
  fate: string,
  flag: string,
  verb: string,
): string[] {
  return [...Map.groupBy(rows, ({ number }) => table.totals.get(number)?.reason)].map((
    [reason, alike],
  ) =>
    `${rowsAre(alike.map(described))} ${fate}: ${reason}; ` +
    `to ${verb} ${alike.length === 1 ? "it" : "one"}, say so (${flag} ${quote(alike[0].name)})`
  );
}

function renamingNotice(rows: readonly NamedRow[]): string {
  const names = listed(rows.map(({ name }) => quote(name)));
  return `rows without a name of their own are told apart by their number: ${names}`;
}

function question(table: Table, [first, ...others]: readonly NamedRow[]): string | undefined {
  if (!first) return undefined;
  const name = quote(first.name);
  const more = others.length === 0 ? "" : `; ${rowsAre(others.map(described))} in doubt too`;
  return `row ${described(first)} may be a total or a candidate: ` +
    `${table.totals.get(first.number)?.reason}; leave it out (--leave-out ${name}) ` +
    `or keep it (--keep ${name})${more}`;
}
