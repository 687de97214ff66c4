// A table's columns under the names that a set-up uses.
import { InputError, quote } from "../input-error.ts";
import { columnLetter, fold, listed, suggestions, uniqueNamer } from "./names.ts";
import type { TableSetup } from "./setup.ts";
import type { Table } from "./table.ts";

export type Column = { index: number; name: string };

/** As a goal or a limit, these count the chosen rows, unless the table has such a column. */
export const isCountWord = (name: string): boolean => ["count", "rows"].includes(fold(name));

export function columnsOf(table: Table): Column[] {
  const byHeader = Map.groupBy(table.filledColumns, (index) => fold(table.columns[index]));
  const unique = uniqueNamer();
  return table.filledColumns.map((index) => {
    const [header, letter] = [table.columns[index], columnLetter(index)];
    if (header === "") return { index, name: unique(`Column ${letter}`) };
    const isShared = byHeader.get(fold(header))?.length !== 1;
    return { index, name: unique(isShared ? `${header} (column ${letter})` : header) };
  });
}

export function columnNamed(columns: readonly Column[], name: string): Column | undefined {
  const wanted = fold(name);
  return columns.find((column) => fold(column.name) === wanted);
}

export function requireColumn(table: Table, columns: readonly Column[], name: string): Column {
  const column = columnNamed(columns, name);
  if (column) return column;
  const alike = columns.filter(({ index }) => fold(table.columns[index]) === fold(name));
  if (alike.length > 1) {
    const names = listed(alike.map((column) => quote(column.name)));
    throw new InputError(`several columns are named ${quote(name)}; choose among ${names}`);
  }
  const where = table.sheet.name === "" ? "the table" : `sheet ${quote(table.sheet.name)}`;
  const hint = suggestions(name, columns.map((column) => column.name));
  throw new InputError(
    `${where} has no column ${quote(name)} in its header, row ${table.headerRow}; ${hint}`,
  );
}

/** The columns that a table must have for a set-up. */
export function columnsNamedBy(
  { goals, limits, rules, decision, nameColumn }: TableSetup,
): string[] {
  const totalled = [...goals, ...limits].flatMap(({ column }) => column ?? []);
  return [
    ...totalled.filter((name) => !isCountWord(name)),
    ...rules.flatMap((rule) => rule.kind === "category" ? rule.column : []),
    ...decision.kind === "whole" && typeof decision.most === "object" ? [decision.most.column] : [],
    ...nameColumn ? [nameColumn] : [],
  ];
}
