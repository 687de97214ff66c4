// States a plan in GNU MathProg.
import { quote } from "../input-error.ts";
import { type Decisions, type Vocabulary, writeDecisions } from "./model-decisions.ts";
import { literal, memberLiterals, ModelDraft } from "./model-draft.ts";
import { tidy } from "./names.ts";
import type { Amounts, Plan, PlannedRule } from "./plan.ts";

const COUNT_NAME = "Rows chosen";
const RELATION_WORDS = { "<=": "At most", ">=": "At least", "=": "Exactly" };

/** @param source says where the table is from, in the opening comment. */
export function draftModel(plan: Plan, source: string): ModelDraft {
  const draft = new ModelDraft();
  draft.model.push(`# Made from the table ${tidy(source)}.`);
  const words = writeTable(draft, plan);
  const decisions = writeDecisions(draft, plan, words);
  const total = (amounts: Amounts | null): string =>
    amounts
      ? `sum{r in ROWS} ${words.parameter(amounts)}[r] * x[r]${decisions.scale}`
      : `sum{r in ROWS} ${decisions.chosen}[r]`;

  draft.comment("Goals.");
  for (const { amounts, sense } of plan.goals) {
    const name = amounts?.name ?? COUNT_NAME;
    const identifier = amounts ? `total_${words.parameter(amounts)}` : "rows_chosen";
    draft.model.push(`${sense}imize ${identifier} ${literal(name)}: ${total(amounts)};`);
    draft.objectives.push(name);
  }
  if (plan.limits.length > 0) draft.comment("Limits.");
  plan.limits.forEach(({ amounts, relation, value }, i) => {
    const name = `${amounts?.name ?? COUNT_NAME} ${relation} ${value}`;
    draft.constraint(`limit_${i + 1}`, `: ${total(amounts)} ${relation} ${value}`, [name]);
  });
  plan.rules.forEach((rule, i) => writeRule(draft, `rule_${i + 1}`, rule, words, decisions));
  if (hasIdleRow(plan)) {
    draft.comment("Always true. It keeps the rows that no goal or limit depends on in the model.");
    draft.constraint("every_row", ": sum{r in ROWS} x[r] >= 0", ["No decision is negative"]);
  }
  return draft;
}

function hasIdleRow({ rows, goals, limits }: Plan): boolean {
  const totals = [...goals, ...limits];
  return rows.some((_, i) => totals.every(({ amounts }) => amounts?.values[i] === 0));
}

/** Declares the rows and the columns in use, and lists their values in the data section. */
function writeTable(draft: ModelDraft, { rows, goals, limits, caps }: Plan): Vocabulary {
  const literals = memberLiterals(rows.map(({ name }) => name));
  const members = new Map(rows.map((row, i) => [row, literals[i]]));
  const used = new Set([...goals, ...limits].flatMap(({ amounts }) => amounts ?? []));
  if (caps) used.add(caps);
  const parameters = new Map([...used].map((column) => [column, draft.identifierFor(column.name)]));

  draft.comment("The candidates, and the columns in use.");
  draft.model.push("set ROWS;");
  for (const [{ name }, identifier] of parameters) {
    draft.model.push(`param ${identifier}{ROWS};  # ${quote(name)}`);
  }
  if (used.size === 0) draft.set("ROWS", literals);
  else {
    const columns = [...parameters].map(([{ values }, head]) => [head, ...values.map(String)]);
    const lines = aligned([["", ...literals], ...columns]);
    const body = lines.slice(1).join("\n");
    draft.data.push("param : ROWS :", `${lines[0]} :=`, `${body};`, "");
  }
  return { member: (row) => members.get(row)!, parameter: (column) => parameters.get(column)! };
}

/** Names to the left, numbers to the right. */
function aligned(columns: readonly string[][]): string[] {
  const widths = columns.map((cells) => cells.reduce((most, c) => Math.max(most, c.length), 0));
  return columns[0].map((name, row) => {
    const numbers = columns.slice(1).map((cells, i) => cells[row].padStart(widths[i + 1]));
    return ["", name.padEnd(Math.min(widths[0], 40)), ...numbers].join("  ");
  });
}

function writeRule(
  draft: ModelDraft,
  identifier: string,
  rule: PlannedRule,
  { member }: Vocabulary,
  { chosen, least }: Decisions,
): void {
  const state = (name: string, formula: string): void => {
    draft.comment(`${name}.`);
    draft.constraint(identifier, `: ${formula}`, [name]);
  };
  switch (rule.kind) {
    case "include":
      return state(`${rule.row.name} is included`, `x[${member(rule.row)}] >= ${least}`);
    case "exclude":
      return state(`${rule.row.name} is excluded`, `x[${member(rule.row)}] <= 0`);
    case "needs": {
      if (rule.row === rule.needs) return;
      const formula = `${chosen}[${member(rule.row)}] <= ${chosen}[${member(rule.needs)}]`;
      return state(`${rule.row.name} needs ${rule.needs.name}`, formula);
    }
    case "category": {
      const { column, categories, relation, count } = rule;
      const start = `${RELATION_WORDS[relation]} ${count} chosen where ${column} is`;
      const [values, rows] = [`${identifier}_categories`, `${identifier}_rows`];
      const literals = memberLiterals(categories.map(({ name }) => name));
      draft.comment(`${start} ${categories.length > 1 ? "the same" : categories[0].name}.`);
      draft.model.push(`set ${values};`, `set ${rows}{${values}} within ROWS;`);
      draft.set(values, literals);
      categories.forEach((category, i) =>
        draft.set(`${rows}[${literals[i]}]`, category.rows.map(member))
      );
      draft.constraint(
        identifier,
        `{c in ${values}}: sum{r in ${rows}[c]} ${chosen}[r] ${relation} ${count}`,
        categories.map(({ name }) => `${start} ${name}`),
      );
    }
  }
}
