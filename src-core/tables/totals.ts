// Finds the rows that sum up other rows, by their label, their formulas and their numbers.
import { type Agreement, Run, type Values } from "./column-sums.ts";
import type { Grid } from "./grid.ts";
import type { Shape } from "./header.ts";
import { labelOf, type TotalLabel } from "./total-labels.ts";

/** A "doubt" needs the user's word. A "lookalike" is a candidate that they should hear about. */
export type TotalFinding = { verdict: "total" | "doubt" | "lookalike"; reason: string };

type Row = {
  number: number;
  values: Values;
  label?: TotalLabel;
  /** It has no name, though most rows do. */
  nameless: boolean;
  formulas: number;
};

/** How far down a subtotal that stands above its rows is followed. */
const LONGEST_GROUP = 200;
const HOLDS_SUMS = "it holds the sums of other rows";

export function findTotals(
  grid: Grid,
  numbers: readonly number[],
  shape: Shape,
  valueAt: (row: number, column: number) => number,
): Map<number, TotalFinding> {
  const rows = describeRows(grid, numbers, shape, valueAt);
  const width = rows[0]?.values.length ?? 0;
  const findings = new Map<number, TotalFinding>();
  const lastPlain = rows.findLastIndex((row) => !isMarked(row));
  const above = new Run(width);
  let [sinceTotal, sinceGap, nextGroup] = [new Run(width), new Run(width), 0];

  rows.forEach((row, index) => {
    if (index > 0 && row.number > rows[index - 1].number + 1) sinceGap = new Run(width);
    const runs = [above, sinceTotal, sinceGap].map((run) => run.compare(row.values, isMarked(row)));
    const mayHeadGroup = index === nextGroup || above.rows === 0 || row.label !== undefined;
    const group = mayHeadGroup ? groupBelow(rows, index, above.rows === 0) : undefined;
    const best = [...runs, ...group ? [group] : []].reduce((a, b) => merit(b) > merit(a) ? b : a);
    const coversAll = best === group ? best.rows >= lastPlain : index >= lastPlain;
    const finding = judge(row, best, coversAll);
    if (finding) findings.set(row.number, finding);
    if (finding && finding.verdict !== "lookalike") {
      [sinceTotal, sinceGap] = [new Run(width), new Run(width)];
      nextGroup = index + 1 + (best === group && !coversAll ? best.rows : 0);
    } else for (const run of [above, sinceTotal, sinceGap]) run.add(row.values);
  });
  for (const { number } of belowLastTotal(rows, findings)) {
    findings.set(number, { verdict: "lookalike", reason: "it stands below the last total" });
  }
  return findings;
}

/** Such rows may be late additions, or figures such as a budget. */
function belowLastTotal(rows: readonly Row[], findings: ReadonlyMap<number, TotalFinding>): Row[] {
  const isTotal = ({ number }: Row): boolean => findings.get(number)?.verdict === "total";
  // Totals that start the table stand above their rows.
  if (!rows.some(isTotal) || isTotal(rows[0])) return [];
  const last = rows.findLastIndex((row, i) => i > 0 && isTotal(row) && !isTotal(rows[i - 1]));
  return rows.slice(last + 1).filter(({ number }) => !findings.has(number));
}

const isMarked = (row: Row): boolean => row.label !== undefined || row.nameless || row.formulas > 0;

const merit = (found: Agreement): number =>
  2 * found.sums + 1.5 * found.averages + (found.nearSums + found.extremes) / 100;

function describeRows(
  grid: Grid,
  rows: readonly number[],
  { usual, numeric }: Shape,
  valueAt: (row: number, column: number) => number,
): Row[] {
  const wordColumns = usual.filter((column) => !numeric.includes(column));
  const counts = (column: number): boolean =>
    rows.length > 2 && rows.slice(0, -1).every((row, i) => valueAt(row, column) === i + 1);
  // A column that numbers the rows names them, and its 3 is no sum of 1 and 2.
  const isNumbered = numeric.length > 1 && numeric[0] === usual[0] && counts(numeric[0]);
  const nameColumns = isNumbered ? [numeric[0], ...wordColumns] : wordColumns;
  const valueColumns = numeric.slice(Number(isNumbered));
  return rows.map((row) => {
    const texts = grid.filledColumns(row).filter((column) => !grid.numeral(row, column));
    const [first, ...later] = texts.map((column) => labelOf(grid.text(row, column)));
    // In a later column "Average" is a rating, but "North, Total" is a subtotal.
    const isLabelledLater = later.some((label) => label === "sum" || label === "total");
    return {
      number: row,
      values: valueColumns.map((column) => valueAt(row, column)),
      label: first ?? (isLabelledLater ? "mention" : undefined),
      nameless: nameColumns.length > 0 && nameColumns.every((column) => grid.isEmpty(row, column)),
      formulas: grid.sheet.summingFormulas?.get(row) ?? 0,
    };
  });
}

/** Compares a row with the rows below it: all of them, or a run that gives most of its numbers. */
function groupBelow(rows: readonly Row[], index: number, isFirst: boolean): Agreement | undefined {
  const row = rows[index];
  const run = new Run(row.values.length);
  const end = isFirst ? rows.length : Math.min(rows.length, index + LONGEST_GROUP);
  for (let next = index + 1; next < end; next++) {
    const { label, nameless, values } = rows[next];
    if (nameless || label === "sum" || label === "total" || label === "average") continue;
    run.add(values);
    if (run.rows > LONGEST_GROUP) continue;
    const found = run.compare(row.values, false);
    if (found.sums >= 2 && found.sums > found.numbers / 2) return found;
  }
  return isFirst ? run.compare(row.values, isMarked(row)) : undefined;
}

function judge(row: Row, found: Agreement, coversAll: boolean): TotalFinding | undefined {
  const { numbers, sums, nearSums, averages, extremes, larger } = found;
  const total = (reason: string): TotalFinding => ({ verdict: "total", reason });
  const doubt = (reason: string): TotalFinding => ({ verdict: "doubt", reason });
  const towers = coversAll && found.rows > 1 && numbers > 0 && larger === numbers;

  if (row.label === "sum") return total("its label says so");
  if (row.formulas > 0) {
    const reason = "it has a formula that sums up other rows";
    return row.label || row.nameless || row.formulas > numbers / 2 ? total(reason) : doubt(reason);
  }
  if (row.label === "total") {
    const agrees = sums > 0 || numbers === 0 || towers || (coversAll && nearSums > 0);
    return agrees ? total("its label says so") : doubt("it is labelled so, but does not add up");
  }
  if (row.label === "average") {
    if (averages > numbers / 2) return total("it holds the averages of other rows");
    return doubt("it is labelled as an average, but is not that of the other rows");
  }
  if (row.label === "extreme" && coversAll && numbers > 0) {
    if (extremes === numbers || averages === numbers) return doubt("it is labelled as a statistic");
  }
  if (row.label === "mention" || row.nameless) {
    if (sums > numbers / 2 || (sums > 0 && sums + averages === numbers)) return total(HOLDS_SUMS);
    if (sums > 0) return doubt("one of its numbers is the sum of other rows");
    if (numbers > 0 && averages === numbers) return doubt("it holds the averages of other rows");
    if (towers && nearSums > 0) return doubt("it is close to the sum of the other rows");
    if (row.nameless || found.rows < 2 || larger < numbers) return undefined;
    return { verdict: "lookalike", reason: "its name suggests a total, but it does not add up" };
  }
  return judgeByNumbers(found, coversAll);
}

/** A row with an ordinary name. Small numbers often add up by chance. */
function judgeByNumbers(found: Agreement, coversAll: boolean): TotalFinding | undefined {
  const { rows, numbers, sums, digits } = found;
  if (sums >= 2 && sums > numbers / 2) {
    const signs = Number(coversAll && rows > 2) + Number(digits >= 2 * sums || rows >= 5);
    return { verdict: (["lookalike", "doubt", "total"] as const)[signs], reason: HOLDS_SUMS };
  }
  if (sums === 0 || !coversAll || (rows < 3 && sums < numbers)) return undefined;
  const verdict = digits >= 3 || rows >= 5 ? "doubt" : "lookalike";
  return { verdict, reason: "one of its numbers is the sum of all other rows" };
}
