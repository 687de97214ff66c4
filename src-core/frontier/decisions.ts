// Options' decisions in words, and those in which they differ.
import { isolated } from "./comparison.ts";

type Decision = { name: string; value: number; integer: boolean; binary: boolean; unit?: string };

/** One decision's value in each option. It is missing where that option's model has no such decision. */
export type DecisionRow = { name: string; cells: (Decision | undefined)[] };

export function decisionText({ value, integer, binary, unit = "" }: Decision): string {
  if (binary) return value === 1 ? "Yes" : "No";
  const whole = Math.floor(Math.log10(Math.abs(value) || 1)) + 1;
  const digits = integer ? 16 : Math.min(16, Math.max(5, whole));
  return value.toLocaleString(undefined, { maximumSignificantDigits: digits }) + unit;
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
    amounts > 0 ? `${amounts} ${amounts === 1 ? "amount differs" : "amounts differ"}.` : "",
  ].join(" ").trim();
}
