// Finds the header below any titles.
import type { Grid } from "./grid.ts";

const SAMPLED_ROWS = 500;
const UNITS_LABEL = /^(units?|einheit(en)?|unités?|unidad(es)?|unità|eenheid)\W*$/i;
const UNIT_OR_GAP = /^([([].*[)\]]|[^\p{L}\d]*|n\.?\/?a\.?|tb[dc]|unknown|none|null|nan)$/iu;

/** The columns that most rows fill, and those of them that mostly hold numbers. */
export type Shape = { usual: readonly number[]; numeric: readonly number[] };

export function shapeOf(grid: Grid, rows: readonly number[]): Shape {
  const sample = rows.slice(0, SAMPLED_ROWS);
  const filled = new Map<number, { weight: number; cells: number; numbers: number }>();
  let totalWeight = 0;
  for (const row of sample) {
    const columns = grid.filledColumns(row);
    // Wide rows count for more, so that many lines of titles do not outvote a short table.
    const weight = columns.length - 0.9;
    totalWeight += weight;
    for (const column of columns) {
      const tally = filled.get(column) ?? { weight: 0, cells: 0, numbers: 0 };
      tally.weight += weight;
      tally.cells += Number(columns.length > 1);
      tally.numbers += Number(grid.numeral(row, column) !== undefined);
      filled.set(column, tally);
    }
  }
  const usual = [...filled].filter(([, { weight }]) => weight > totalWeight / 2);
  const numeric = usual.filter(([, { cells, numbers }]) => numbers > 0 && numbers >= cells / 3);
  const indices = (entries: typeof usual): number[] =>
    entries.map(([column]) => column).sort((a, b) => a - b);
  return { usual: indices(usual), numeric: indices(numeric) };
}

export function findHeaderRow(grid: Grid): number {
  const rows = grid.filledRows.slice(0, SAMPLED_ROWS);
  const shape = shapeOf(grid, rows);
  const width = (row: number): number => shape.usual.filter((c) => !grid.isEmpty(row, c)).length;
  const firstData = rows.findIndex((row, i) =>
    looksLikeData(grid, row, shape) && !isSettingAbove(grid, row, rows[i + 1], shape)
  );
  if (firstData < 0) return rows.reduce((best, row) => width(row) > width(best) ? row : best);

  const valueColumns = shape.numeric.filter((column) => column !== shape.usual[0]);
  const above = rows.slice(0, firstData).filter((row) =>
    valueColumns.filter((column) => !grid.isEmpty(row, column)).length >= valueColumns.length / 2
  );
  const merit = (row: number): number =>
    width(row) - (looksLikeUnits(grid, row, shape) || !looksLikeLabels(grid, row) ? 0.5 : 0);
  const best = above.reduce((best, row) => merit(row) >= merit(best) ? row : best, above[0]);
  const row = rows[firstData];
  if (best === undefined) return row;
  return width(row) > width(best) && looksLikeLabels(grid, row) ? row : best;
}

export function looksLikeData(grid: Grid, row: number, { usual, numeric }: Shape): boolean {
  const filled = usual.filter((column) => !grid.isEmpty(row, column)).length;
  const numbers = numeric.filter((column) => grid.numeral(row, column)).length;
  return filled > usual.length * 2 / 3 && numbers > 0 && numbers >= numeric.length / 2 &&
    !grid.firstText(row).endsWith(":");
}

/** Whether a row's numbers could head columns: years, or a count from left to right. */
export function looksLikeLabels(grid: Grid, row: number): boolean {
  const numbers = grid.filledColumns(row).flatMap((c) => grid.numeral(row, c)?.["."] ?? []);
  return numbers.every((value) => Number.isInteger(value) && value >= 1900 && value <= 2200) ||
    (numbers[0] <= 1 && numbers.every((value, i) => value === numbers[0] + i));
}

export const isUnitsLabel = (text: string): boolean => UNITS_LABEL.test(text);

function looksLikeUnits(grid: Grid, row: number, { numeric }: Shape): boolean {
  return isUnitsLabel(grid.firstText(row)) ||
    numeric.every((column) => UNIT_OR_GAP.test(grid.text(row, column)));
}

/** "Budget, 500", then an empty row, then a row of words. */
function isSettingAbove(grid: Grid, row: number, next: number | undefined, shape: Shape): boolean {
  return next !== undefined && next > row + 1 &&
    shape.usual.every((column) => !grid.isEmpty(next, column) && !grid.numeral(next, column));
}
