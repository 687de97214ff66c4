import { isolated } from "../../src-core/frontier/comparison.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import type { Decision, PickView, RunView } from "../../src-main/api/views.ts";
import { count } from "../ui/words.ts";

/** One decision's value in each option. It is missing where that option's model has no such decision. */
export type DecisionRow = { name: string; cells: (Decision | undefined)[] };

const kindOf = (goals: readonly Goal[]): string =>
  JSON.stringify(goals.map(({ name, sense }) => [name, sense]));

/** An edit to the model may have changed the goals, and then values mean something else. */
export function comparable(
  picks: readonly PickView[],
  runs: readonly RunView[],
  goals: readonly Goal[],
): PickView[] {
  const alike = runs.filter((run) => kindOf(run.goals) === kindOf(goals));
  return picks.filter(({ runId }) => alike.some(({ id }) => id === runId));
}

export function differingDecisions(options: readonly (readonly Decision[])[]): DecisionRow[] {
  const rows = new Map<string, DecisionRow>();
  options.forEach((decisions, i) => {
    for (const decision of decisions) {
      const { name } = decision;
      if (!rows.has(name)) rows.set(name, { name, cells: options.map(() => undefined) });
      rows.get(name)!.cells[i] = decision;
    }
  });
  return [...rows.values()].filter(({ cells }) => cells.some((cell) => !isSame(cell, cells[0])));
}

/** Quantities that differ only by a solver's rounding are the same. */
export function isSame(a?: Decision, b?: Decision): boolean {
  if (!a || !b) return a === b;
  const room = a.integer ? 0 : 1e-9 * Math.max(Math.abs(a.value), Math.abs(b.value));
  return Math.abs(a.value - b.value) <= room;
}

/** "It adds north and drops east and west. 3 amounts differ." */
export function changeSentence(
  rows: readonly DecisionRow[],
  option: number,
  other: number,
): string {
  const changed = rows.filter(({ cells }) => !isSame(cells[option], cells[other]));
  const flips = changed.filter(({ cells }) => cells[option]?.binary && cells[other]?.binary);
  const clauses = ["adds", "drops"].flatMap((verb, i) => {
    const names = flips.filter(({ cells }) => cells[option]!.value === 1 - i).map(({ name }) =>
      isolated(name)
    );
    const listed = names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} more`] : names;
    return names.length > 0 ? [`${verb} ${new Intl.ListFormat("en-GB").format(listed)}`] : [];
  });
  const amounts = changed.length - flips.length;
  return [
    clauses.length > 0 ? `It ${clauses.join("; it ")}.` : "",
    amounts > 0 ? `${count(amounts, "amount differs", "amounts differ")}.` : "",
  ].join(" ").trim();
}
