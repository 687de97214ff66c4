// A set-up checked against a table, with every name resolved and every number read.
import { InputError, quote } from "../input-error.ts";
import type { Sense } from "../model/model.ts";
import { nameColumnOf, type NamedRow, type Rows, rowsOf } from "./candidates.ts";
import { categoriesIn, type Category, lookalikeNotices, numbersIn } from "./column-values.ts";
import { type Column, columnNamed, columnsOf, isCountWord, requireColumn } from "./columns.ts";
import { fold, suggestions } from "./names.ts";
import type { Relation, RowDecision, TableRule, TableSetup } from "./setup.ts";
import type { Table } from "./table.ts";

/** A column's value in each candidate row. */
export type Amounts = { name: string; values: number[] };

export type PlannedRule =
  | { kind: "include" | "exclude"; row: NamedRow }
  | { kind: "needs"; row: NamedRow; needs: NamedRow }
  | { kind: "category"; column: string; categories: Category[]; relation: Relation; count: number };

/** Null amounts count the chosen rows. */
export type Plan = {
  rows: NamedRow[];
  decision: RowDecision;
  /** The column that caps each row's whole number. */
  caps?: Amounts;
  goals: { amounts: Amounts | null; sense: Sense }[];
  limits: { amounts: Amounts | null; relation: Relation; value: number }[];
  rules: PlannedRule[];
  notices: string[];
};

/** In percent. A row that counts as chosen needs a share that is more than a trace. */
export const LEAST_SHARE = 1;
/** In percent, where shares cannot be left free. */
const FALLBACK_STEP = 5;

export function planFor(table: Table, setup: TableSetup): Plan {
  if (setup.goals.length === 0) {
    throw new InputError("there is no goal; choose a column to maximize or minimize");
  }
  checkDecision(setup.decision);
  const columns = columnsOf(table);
  const column = (name: string): Column => requireColumn(table, columns, name);
  const totalled = (name: string | null): Column | null =>
    name === null || (isCountWord(name) && !columnNamed(columns, name)) ? null : column(name);
  // A misspelt column is the likelier cause of any other complaint.
  const goalColumns = setup.goals.map((goal) => totalled(goal.column));
  const limitColumns = setup.limits.map((limit) => totalled(limit.column));
  const twice = goalColumns.find((goal, i) => goalColumns.indexOf(goal) < i);
  if (twice !== undefined) throw new InputError(`${quote(twice?.name ?? "count")} is a goal twice`);

  const rows = rowsOf(table, nameColumnOf(table, columns, setup), setup);
  checkRows(rows);
  const read = new Map<Column, Amounts>();
  const amountsIn = (used: Column): Amounts => {
    const amounts = read.get(used) ??
      { name: used.name, values: numbersIn(table, used, rows.candidates) };
    read.set(used, amounts);
    return amounts;
  };
  const { decision } = setup;
  const most = decision.kind === "whole" ? decision.most : undefined;
  const capColumn = typeof most === "object" ? column(most.column) : undefined;
  const grouped = setup.rules.flatMap((rule) =>
    rule.kind === "category" ? column(rule.column) : []
  );
  if (capColumn) checkCaps(table, capColumn, rows.candidates, amountsIn(capColumn));
  return withSolvableShares({
    rows: rows.candidates,
    decision,
    caps: capColumn && amountsIn(capColumn),
    goals: goalColumns.map((used, i) => ({
      amounts: used && amountsIn(used),
      sense: setup.goals[i].sense,
    })),
    limits: limitColumns.map((used, i) => {
      const { relation, value } = setup.limits[i];
      if (!(Math.abs(value) < 1e20)) throw new InputError(`${value} is too large for a limit`);
      return { amounts: used && amountsIn(used), relation, value };
    }),
    rules: setup.rules.map((rule) => planRule(rule, table, rows, column)),
    notices: [
      ...rows.notices,
      ...[...new Set(grouped)].flatMap((used) =>
        lookalikeNotices(used, categoriesIn(table, used, rows.candidates))
      ),
      ...[...read.keys()].flatMap(({ index }) => table.numberNotices(index)),
    ],
  });
}

/** The rows of which the model must know whether they are chosen. */
export function countedRows({ rows, goals, limits, rules }: Plan): NamedRow[] {
  if ([...goals, ...limits].some(({ amounts }) => amounts === null)) return rows;
  const counted = new Set(rules.flatMap((rule) => {
    if (rule.kind === "category") return rule.categories.flatMap(({ rows }) => rows);
    return rule.kind === "needs" && rule.row !== rule.needs ? [rule.row, rule.needs] : [];
  }));
  return rows.filter((row) => counted.has(row));
}

/** No method finds a whole frontier of three goals over both quantities and yes/no decisions. */
function withSolvableShares(plan: Plan): Plan {
  const { decision, goals, notices } = plan;
  if (decision.kind !== "share" || decision.step !== undefined) return plan;
  if (goals.length <= 2 || countedRows(plan).length === 0) return plan;
  const step = decision.most % FALLBACK_STEP === 0 ? FALLBACK_STEP : 1;
  const notice = `shares go in steps of ${step}%, because there are more than two goals and ` +
    "a goal, limit or rule depends on which rows are chosen";
  return { ...plan, decision: { ...decision, step }, notices: [...notices, notice] };
}

function checkDecision(decision: RowDecision): void {
  if (decision.kind === "whole" && typeof decision.most === "number") {
    if (decision.most >= 0 && decision.most <= Number.MAX_SAFE_INTEGER) return;
    throw new InputError(`the most per row should be 0 or more, but is ${decision.most}`);
  }
  if (decision.kind !== "share") return;
  const { step = LEAST_SHARE, most, addUp } = decision;
  if (!Number.isInteger(step) || step < 1 || step > 100) {
    throw new InputError(`the step of a share should be a whole 1% to 100%, but is ${step}%`);
  }
  if (!(most >= step && most <= 100)) {
    throw new InputError(`the largest share should be from ${step}% to 100%, but is ${most}%`);
  }
  if (addUp && 100 % step !== 0) {
    throw new InputError(`shares in steps of ${step}% cannot add up to 100%`);
  }
}

function checkRows({ all, candidates, unknown, doubt }: Rows): void {
  if (unknown.length > 0) {
    const hint = suggestions(unknown[0], all.map(({ name }) => name));
    throw new InputError(`the table has no row ${quote(unknown[0])} to leave out; ${hint}`);
  }
  if (doubt) throw new InputError(doubt);
  if (candidates.length === 0) throw new InputError("the table has no candidate rows");
}

function checkCaps(table: Table, column: Column, rows: NamedRow[], { values }: Amounts): void {
  const at = values.findIndex((value) => value < 0 || value > Number.MAX_SAFE_INTEGER);
  if (at < 0) return;
  const reason = `the most that a row may have cannot be ${values[at]}`;
  throw table.error(rows[at].number, column.index, reason);
}

function planRule(
  rule: TableRule,
  table: Table,
  rows: Rows,
  column: (name: string) => Column,
): PlannedRule {
  if (rule.kind === "needs") {
    return { kind: "needs", row: candidate(rows, rule.row), needs: candidate(rows, rule.needs) };
  }
  if (rule.kind !== "category") return { kind: rule.kind, row: candidate(rows, rule.row) };
  const { category: wanted, relation, count } = rule;
  if (!Number.isSafeInteger(count) || count < 0) {
    throw new InputError(`a number of rows should be whole and 0 or more, but is ${count}`);
  }
  const used = column(rule.column);
  const all = categoriesIn(table, used, rows.candidates);
  const categories = all.filter(({ name }) => wanted === undefined || fold(name) === fold(wanted));
  if (wanted !== undefined && categories.length === 0) {
    const hint = suggestions(wanted, all.map(({ name }) => name));
    throw new InputError(`column ${quote(used.name)} has no category ${quote(wanted)}; ${hint}`);
  }
  return { kind: "category", column: used.name, categories, relation, count };
}

function candidate({ all, candidates }: Rows, name: string): NamedRow {
  const wanted = fold(name);
  const row = all.find((row) => fold(row.name) === wanted);
  if (row?.role === "candidate") return row;
  if (row) throw new InputError(`a rule names row ${quote(row.name)}, which is left out`);
  const hint = suggestions(name, candidates.map((row) => row.name));
  throw new InputError(`a rule names row ${quote(name)}, which the table does not have; ${hint}`);
}
