// A plan from a table: a column of decisions' names beside their values; or, as we export options, a
// row of names above one row of values.
import { InputError, quote } from "../input-error.ts";
import type { Variable } from "../model/model.ts";
import { decimalMarkFinder } from "./decimal-mark.ts";
import { Grid } from "./grid.ts";
import { fold } from "./names.ts";
import { readSheets } from "./read-sheets.ts";
import type { NamedFile } from "./sheet.ts";

const WORDS = new Map([
  ...["yes", "y", "x", "true", "✓"].map((word) => [word, 1] as const),
  ...["no", "n", "false", ""].map((word) => [word, 0] as const),
]);

type Finder = (text: string) => Variable | undefined;
type Place = { readonly row: number; readonly column: number };
type Entry = Place & { readonly variable: Variable };

/** @throws {InputError} */
export async function readPlan(
  file: NamedFile,
  variables: readonly Variable[],
): Promise<Record<string, number>> {
  const find = finderOf(variables);
  const [best] = (await readSheets(file)).map((sheet) => new Grid(sheet))
    .map((grid) => ({ grid, names: namesIn(grid, find) }))
    .sort((a, b) => b.names.length - a.names.length);
  if (!best?.names.length) {
    throw new InputError(
      `expected the names of decisions, such as ${quote(variables[0]?.name ?? "")}, but found none`,
    );
  }
  const { grid, names } = best;
  const [down, across] = (["column", "row"] as const)
    .map((line) =>
      [...Map.groupBy(names, (name) => name[line]).values()].reduce((a, b) =>
        b.length > a.length ? b : a
      )
    );
  const entries = down.length >= across.length
    ? besideNames(grid, down, find)
    : belowNames(grid, across);
  const plan = new Map<string, number>(), read = valueReader(grid, entries);
  for (const entry of entries) {
    const { name } = entry.variable;
    if (plan.has(name)) throw grid.error(`row ${entry.row}: ${quote(name)} is listed twice`);
    plan.set(name, read(entry));
  }
  return Object.fromEntries(plan);
}

function finderOf(variables: readonly Variable[]): Finder {
  const exact = new Map(variables.map((variable) => [variable.name, variable]));
  const folded = Map.groupBy(variables, ({ name }) => fold(name));
  return (text) => {
    const alike = folded.get(fold(text));
    return exact.get(text) ?? (alike?.length === 1 ? alike[0] : undefined);
  };
}

function namesIn(grid: Grid, find: Finder): Entry[] {
  return grid.filledRows.flatMap((row) =>
    grid.filledColumns(row).flatMap((column) => {
      const variable = find(grid.text(row, column));
      return variable ? [{ row, column, variable }] : [];
    })
  );
}

/** A list of names alone means yes for each, and is given the column −1. */
function besideNames(grid: Grid, names: readonly Entry[], find: Finder): Entry[] {
  const [{ row: first, column }] = names;
  const isValue = ({ row }: Place, other: number): boolean =>
    other !== column && (!!grid.numeral(row, other) || WORDS.has(fold(grid.text(row, other))));
  const columns = [
    ...new Set(
      names.flatMap((name) => grid.filledColumns(name.row).filter((other) => isValue(name, other))),
    ),
  ];
  const others = columns.length > 1 ? columns.filter((other) => other > column) : columns;
  if (others.length > 1) {
    throw grid.error(
      `row ${first}: expected one column of values beside the names, found ${others.length}`,
    );
  }
  const values = others[0] ??
    names.flatMap(({ row }) => grid.filledColumns(row)).find((other) => other > column) ?? -1;
  // A misspelt name must not pass for a decision that was left out. Above the first lie the headings.
  const stray = grid.filledRows.find((row) =>
    !grid.isEmpty(row, column) && !find(grid.text(row, column)) &&
    (row > first || (!grid.isEmpty(row, values) && isValue({ row, column }, values)))
  );
  if (stray) {
    throw grid.error(`row ${stray}: the model has no decision ${quote(grid.text(stray, column))}`);
  }
  return names.map((name) => ({ ...name, column: values }));
}

function belowNames(grid: Grid, names: readonly Entry[]): Entry[] {
  const rows = grid.filledRows.filter((row) => row > names[0].row);
  if (rows.length === 1) return names.map((name) => ({ ...name, row: rows[0] }));
  throw grid.error(
    `row ${names[0].row}: expected one row of values below the names, found ${rows.length}`,
  );
}

function valueReader(grid: Grid, entries: readonly Entry[]): (entry: Entry) => number {
  const [rows, columns] = (["row", "column"] as const).map((
    line,
  ) => [...new Set(entries.map((entry) => entry[line]))]);
  const headers = Array(Math.max(0, ...columns) + 1).fill("value");
  const markIn = decimalMarkFinder(grid, rows, headers, columns);
  const marks = new Map(columns.map((column) => [column, markIn(column).mark]));
  return ({ row, column, variable }) => {
    if (column < 0) return 1;
    const [text, numeral, mark] = [
      grid.text(row, column),
      grid.numeral(row, column),
      marks.get(column),
    ];
    const fail = (reason: string): never => {
      throw grid.error(`row ${row}, ${quote(variable.name)}: ${reason}`);
    };
    if (!numeral) {
      const word = typeof grid.cell(row, column) === "object" && !grid.isEmpty(row, column)
        ? undefined
        : WORDS.get(fold(text));
      return word ?? fail(`expected a number, yes or no, found ${quote(text)}`);
    }
    const value = numeral["."] === numeral[","] ? numeral["."] : mark && numeral[mark];
    if (value === undefined) {
      return fail(
        `it is unclear which decimal mark ${
          quote(text)
        } has; write it without thousands separators`,
      );
    }
    return numeral.unit === "%" && variable.unit === "%"
      ? Number((100 * value).toPrecision(15))
      : value;
  };
}
