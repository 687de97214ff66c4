// What the guided screen offers, and what a new limit or rule starts as.
import type { ColumnPreview, RowPreview, TablePreview } from "../../../src-core/tables/preview.ts";
import type {
  Relation,
  TableLimit,
  TableRule,
  TableSetup,
} from "../../../src-core/tables/setup.ts";

export const ROW_COUNT = "Number of rows chosen";

export const RELATIONS: readonly [Relation, string][] = [
  ["<=", "at most"],
  [">=", "at least"],
  ["=", "exactly"],
];

/** A newer table may spell a name with other case or spaces. */
export function sameName(a: string | null, b: string | null): boolean {
  const plain = (name: string | null): string | undefined =>
    name?.trim().replace(/\s+/g, " ").toLowerCase();
  return plain(a) === plain(b);
}

export function numberColumns({ columns, nameColumn }: TablePreview): ColumnPreview[] {
  return columns.filter(({ kind, name }) => kind === "number" && name !== nameColumn);
}

/** Text columns first: they are the likelier categories. */
export function categoryColumns({ columns, nameColumn }: TablePreview): ColumnPreview[] {
  return columns
    .filter(({ categories, name }) => categories && name !== nameColumn)
    .toSorted((a, b) => Number(a.kind === "number") - Number(b.kind === "number"));
}

/** A column that nothing uses yet, at a value that binds. */
export function newLimit(table: TablePreview, { goals, limits, decision }: TableSetup): TableLimit {
  const used = [...goals, ...limits];
  const usable = numberColumns(table).filter(({ range }) => range);
  const { name, range } =
    usable.find(({ name }) => !used.some(({ column }) => sameName(column, name))) ?? usable[0] ??
      {};
  if (name === undefined || !range) return { column: null, relation: "<=", value: 1 };
  const isOneRow = decision.kind === "one" || (decision.kind === "share" && decision.addUp);
  const middle = (isOneRow ? range.least + range.most : range.total) / 2;
  return { column: name, relation: "<=", value: Number(middle.toPrecision(2)) };
}

export function newRule(kind: TableRule["kind"], table: TablePreview): TableRule {
  const [row = "", needs = row] = table.candidates;
  if (kind === "needs") return { kind, row, needs };
  if (kind !== "category") return { kind, row };
  return { kind, column: categoryColumns(table)[0]?.name ?? "", relation: "<=", count: 1 };
}

export function setCandidate(setup: TableSetup, row: RowPreview, candidate: boolean): void {
  const without = (names: string[]): string[] => names.filter((name) => !sameName(name, row.name));
  setup.leftOut = [...without(setup.leftOut), ...candidate ? [] : [row.name]];
  setup.keptTotals = [
    ...without(setup.keptTotals),
    ...candidate && row.looksLikeTotal ? [row.name] : [],
  ];
}
