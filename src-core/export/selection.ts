// Some options as one table for people: with the goals' labels and units, and what is proven of each.
import { distinctNames } from "../formats/names.ts";
import { goalLabel } from "../frontier/goal-style.ts";
import type { Goal } from "../model/classify.ts";
import type { Variable } from "../model/model.ts";
import { csvOf, tabSeparated } from "./csv.ts";
import { type Cell, SHEET_COLUMNS } from "./table.ts";

/** Options from different versions of a model may have different goals and variables. */
export type SelectedOption = {
  name: string;
  goals: readonly Goal[];
  values: readonly number[];
  variables: readonly Variable[];
  solution: Record<string, number>;
  standing: string;
  note?: string;
  /** Only the final choice has one. */
  reason?: string;
};

export type Selection = {
  options: readonly SelectedOption[];
  /** What the search proved. */
  claim: { badge: string; sentences: readonly string[] };
};

type Column = { name: string; cell(option: SelectedOption): Cell };

/** A workbook and the clipboard are built whole in memory. */
const MOST_DECISION_CELLS = { csv: Infinity, xlsx: 2_500_000, text: 1_000_000 } as const;

export async function selectionFile(
  selection: Selection,
  format: "csv" | "xlsx",
): Promise<{ content: Uint8Array; notices: string[] }> {
  const { rows, notices } = tableOf(selection, format);
  if (format === "csv") return { content: await csvOf(rows), notices };
  const { workbookOf } = await import("./workbook.ts"), { badge, sentences } = selection.claim;
  const about = [
    ["These rows", "A selection, which need not hold every option."],
    ["The search", badge],
    ...[...sentences, ...notices].map((sentence) => [null, sentence]),
  ];
  return { content: workbookOf([["Selection", [...rows]], ["About", about]]), notices };
}

export function selectionText(
  selection: Selection,
  decimal: "." | ",",
): { text: string; notices: string[] } {
  const { rows, notices } = tableOf(selection, "text");
  return { text: tabSeparated(rows, decimal), notices };
}

function tableOf(
  { options, claim }: Selection,
  format: keyof typeof MOST_DECISION_CELLS,
): { rows: Iterable<Cell[]>; notices: string[] } {
  const remark = (name: string, field: "note" | "reason"): Column[] =>
    options.some((option) => option[field]) ? [{ name, cell: (row) => row[field] || null }] : [];
  const main: Column[] = [
    { name: "Option", cell: ({ name }) => name },
    ...goalColumns(options),
    { name: "Standing", cell: ({ standing }) => standing },
    { name: "Search", cell: () => claim.badge },
    ...remark("Note", "note"),
    ...remark("Final choice", "reason"),
  ];
  const fits = ({ length }: Column[]): boolean =>
    format === "csv" ||
    (main.length + length <= SHEET_COLUMNS &&
      length * options.length <= MOST_DECISION_CELLS[format]);
  const all = decisionColumns(options);
  const used = fits(all) ? all : all.filter(({ cell }) => options.some((option) => cell(option)));
  const notices = !fits(used)
    ? ["The decisions are too many, and are left out. A CSV file holds them all."]
    : used.length < all.length
    ? ["Decisions that are zero in every row are left out."]
    : [];
  return { rows: rowsOf(options, fits(used) ? [...main, ...used] : main), notices };
}

function* rowsOf(options: readonly SelectedOption[], columns: Column[]): Generator<Cell[]> {
  yield distinctNames(columns.map(({ name }) => name), (name, number) => `${name} (${number})`);
  for (const option of options) yield columns.map(({ cell }) => cell(option));
}

function goalColumns(options: readonly SelectedOption[]): Column[] {
  const all = [...new Set(options.map(({ goals }) => goals))].flat();
  return [...Map.groupBy(all, ({ name }) => name)].map(([name, [goal]]) => ({
    name: goalLabel(goal),
    cell: ({ goals, values }) => values[goals.findIndex((own) => own.name === name)] ?? null,
  }));
}

/** A cell is empty where the option's model has no such decision. */
function decisionColumns(options: readonly SelectedOption[]): Column[] {
  const models = [...new Set(options.map(({ variables }) => variables))];
  const names = new Map(models.map((model) => [model, new Set(model.map(({ name }) => name))]));
  const all = models.flat().filter(({ auxiliary }) => !auxiliary);
  return [...Map.groupBy(all, ({ name }) => name)].map(([name, [{ unit }]]) => ({
    name: unit ? `${name} (${unit})` : name,
    cell: ({ solution, variables }) =>
      Object.hasOwn(solution, name) ? solution[name] : names.get(variables)!.has(name) ? 0 : null,
  }));
}
