// `table name IN "CSV" "file": SET <- [key, …], parameter ~ column, …;`
import { InputError, quote } from "../../../input-error.ts";
import { Grid } from "../../../tables/grid.ts";
import { fold, suggestions } from "../../../tables/names.ts";
import type { Sheet } from "../../../tables/sheet.ts";
import type { ModelData } from "../../model-data.ts";
import { asMember } from "../compile/compiled.ts";
import { compile } from "../compile/expression.ts";
import { Scope } from "../compile/scope.ts";
import { childOf, type Node, unquote } from "../parse.ts";
import { textOf } from "../values/members.ts";
import { count } from "../wording.ts";
import { DataTable, findRow, inFile, placeOf } from "./data-table.ts";
import type { DataTarget, Supplies } from "./supplies.ts";

/** The field that numbers the records, unless the file has a column of that name. */
const RECORD_NUMBER = "RECNO";

export function readTableStatement(statement: Node, data: ModelData, supplies: Supplies): void {
  const scope = new Scope(supplies.context);
  const all = (kind: string): Node[] => statement.children.filter((child) => child.kind === kind);
  const fields = all("Field");
  const setName = childOf(statement, "TableSet")?.children[0];
  const set = setName && targetOf(setName, "set", fields.length, scope);
  const columns = all("TableColumn").map(({ children: [name, field = name] }) => ({
    parameter: targetOf(name, "parameter", fields.length, scope),
    field,
  }));
  const [file, sheet] = openFile(childOf(statement, "TableArguments")!, data, scope);
  const nameOf = (field: Node): string => {
    const written = scope.text(field);
    return /^["']/.test(written) ? unquote(written) : written;
  };

  inFile(file, () => {
    const grid = new Grid(sheet);
    const wanted = [...fields, ...columns.map(({ field }) => field)].map(nameOf)
      .filter((name) => name !== RECORD_NUMBER).map(fold);
    const header = findRow(grid, (texts) => wanted.every((name) => texts.map(fold).includes(name)));
    const source = new DataTable(file, grid, "table statement", supplies, header);
    const { table } = source;
    const columnOf = (field: Node): number | undefined => {
      const name = nameOf(field);
      const column = table.findColumn(name);
      if (column !== undefined || name === RECORD_NUMBER) return column;
      const near = suggestions(name, table.columns.filter(Boolean));
      throw scope.error(field, `${file} has no column ${quote(name)}; ${near}`);
    };
    const keys = fields.map(columnOf);
    const members = set && supplies.openSet(set, [], source, source.headerPlace(keys[0] ?? 0));
    const values = columns.map(({ parameter, field }) => {
      const column = columnOf(field);
      const given = supplies.openParameter(parameter, source, source.headerPlace(column ?? 0));
      return { column, given };
    });
    source.rows(keys.filter((column) => column !== undefined)).forEach((row, i) => {
      const tuple = keys.map((column) => column === undefined ? i + 1 : source.member(row, column));
      members?.add(tuple, placeOf(row, keys[0] ?? 0));
      for (const { column, given } of values) {
        const value = column === undefined ? i + 1 : source.value(given.owner, row, column);
        given.add(tuple, value, placeOf(row, column ?? 0));
      }
    });
    source.report();
  });
}

function targetOf<Kind extends DataTarget["kind"]>(
  node: Node,
  kind: Kind,
  keys: number,
  scope: Scope,
): Extract<DataTarget, { kind: Kind }> {
  const name = scope.text(node);
  const declared = scope.lookUp(name, node);
  if (!declared) throw scope.unknown(name, node);
  if (declared.kind !== kind) {
    throw scope.error(node, `expected a ${kind}, found the ${declared.kind} "${name}"`);
  }
  const target = declared as DataTarget;
  if (target.kind === "set" && target.arity > 0) {
    throw scope.error(node, `expected a set without subscripts, found "${name}"`);
  }
  const needed = target.kind === "set" ? target.fixDimension() : target.arity;
  if (needed !== keys) {
    throw scope.error(node, `expected ${count(needed, "key field")} for "${name}", found ${keys}`);
  }
  return target as Extract<DataTarget, { kind: Kind }>;
}

function openFile(node: Node, data: ModelData, scope: Scope): [file: string, Sheet] {
  const textAt = (i: number): string => textOf(asMember(compile(node.children[i], scope))());
  const driver = textAt(0);
  if (driver !== "CSV") {
    const reason = `only the "CSV" driver is supported, not ${
      quote(driver)
    }; save the table as CSV`;
    throw scope.error(node.children[0], reason);
  }
  if (node.children.length !== 2) {
    throw scope.error(
      node,
      `expected one file name after "CSV", found ${node.children.length - 1}`,
    );
  }
  const file = textAt(1);
  try {
    if (data.readTable) return [file, data.readTable(file)];
  } catch (error) {
    throw error instanceof InputError ? scope.error(node.children[1], error.message) : error;
  }
  throw scope.error(node.children[1], `${quote(file)} cannot be read: the model has no folder`);
}
