// A sheet understood as a header and rows of data.
import { type InputError, quote } from "../input-error.ts";
import { findBody } from "./body.ts";
import { decimalMarkFinder, type MarkFinding } from "./decimal-mark.ts";
import { Grid } from "./grid.ts";
import { findHeaderRow, looksLikeLabels, shapeOf } from "./header.ts";
import { checkLimit } from "./limits.ts";
import { asSentence, columnLetter, fold, listed, rowsAre, tidy } from "./names.ts";
import { type DecimalMark, markShown, type Numeral } from "./numerals.ts";
import type { TableLayout } from "./setup.ts";
import type { Sheet } from "./sheet.ts";
import { findTotals, type TotalFinding } from "./totals.ts";

/** The range that every reader of models allows. */
const MAGNITUDES = { smallest: 1e-100, largest: 1e100 };
const MARK_NAMES = { ".": "point", ",": "comma" };

/** @throws {InputError} if the sheet is empty, or a row of a text file has too many fields. */
export function toTable(sheet: Sheet, layout: TableLayout = {}): Table {
  return new Table(sheet, layout);
}

/** Rows go by their number in the file, from 1; columns by their index in the sheet, from 0. */
export class Table {
  readonly headerRow: number;
  /** The header's texts; "" where it has none. */
  readonly columns: string[];
  /** The columns that have a header or any data. */
  readonly filledColumns: number[];
  /** The data rows, with any totals. */
  readonly rows: number[];
  readonly notices: string[];
  readonly #grid: Grid;
  readonly #decimal?: DecimalMark;
  readonly #findMark: (column: number) => MarkFinding;
  readonly #marks = new Map<number, MarkFinding>();
  readonly #currencies = new Map<number, { unit: string; row: number } | undefined>();
  #totals?: Map<number, TotalFinding>;

  constructor(readonly sheet: Sheet, layout: TableLayout) {
    const grid = this.#grid = new Grid(sheet);
    if (grid.filledRows.length === 0) throw grid.error("the table is empty");
    const headerRow = this.headerRow = layout.headerRow ?? findHeaderRow(grid);
    if (grid.filledColumns(headerRow).length === 0) {
      throw grid.error(`row ${headerRow} is empty, so it cannot be the header`);
    }
    const body = findBody(grid, headerRow);
    this.rows = body.rows;
    const filled = new Set([headerRow, ...this.rows].flatMap((row) => grid.filledColumns(row)));
    checkLimit("cells", filled.size * this.rows.length);
    this.filledColumns = [...filled].sort((a, b) => a - b);
    const length = this.filledColumns[filled.size - 1] + 1;
    this.columns = Array.from({ length }, (_, column) => grid.text(headerRow, column));
    const detected = layout.headerRow === undefined ? this.#headerNotices() : [];
    this.notices = [...sheet.notices, ...detected, ...body.notices].map(asSentence);
    this.#decimal = layout.decimal;
    this.#findMark = decimalMarkFinder(grid, this.rows, this.columns, this.filledColumns);
  }

  /** Every row that is or resembles a total, with the reason. */
  get totals(): ReadonlyMap<number, TotalFinding> {
    return this.#totals ??= findTotals(
      this.#grid,
      this.rows,
      shapeOf(this.#grid, this.rows),
      (row, column) => {
        const numeral = this.#grid.numeral(row, column);
        return numeral?.[this.#mark(column).mark ?? markShown(numeral) ?? "."] ?? NaN;
      },
    );
  }

  /** The rows that look like totals, beyond doubt or not. */
  get totalsRows(): number[] {
    return [...this.totals].filter(([, { verdict }]) => verdict !== "lookalike").map(([row]) =>
      row
    );
  }

  /** @throws {InputError} if several columns have the name. */
  findColumn(name: string): number | undefined {
    const alike = this.filledColumns.filter((column) => fold(this.columns[column]) === fold(name));
    const exact = alike.filter((column) => this.columns[column] === tidy(name));
    if (alike.length <= 1) return alike[0];
    if (exact.length === 1) return exact[0];
    const letters = listed(alike.map(columnLetter));
    throw this.#grid.error(
      `row ${this.headerRow}: columns ${letters} are all named ${quote(name)}`,
    );
  }

  isEmpty(row: number, column: number): boolean {
    return this.#grid.isEmpty(row, column);
  }

  /** On one line, without stray spaces. */
  text(row: number, column: number): string {
    return this.#grid.text(row, column);
  }

  /** Whether a cell is written as a number. `number` may still find it ambiguous. */
  isNumeric(row: number, column: number): boolean {
    return this.#grid.numeral(row, column) !== undefined;
  }

  /** The currency or percent sign that a number carries. */
  unit(row: number, column: number): string | undefined {
    return this.#grid.numeral(row, column)?.unit;
  }

  /** @throws {InputError} that names the row and the column. */
  number(row: number, column: number): number {
    const numeral = this.#grid.numeral(row, column);
    if (!numeral) throw this.error(row, column, `expected a number, ${this.found(row, column)}`);
    this.#checkCurrency(row, column, numeral);
    const value = this.#value(row, column, numeral);
    const { smallest, largest } = MAGNITUDES;
    if (value === 0 || (Math.abs(value) >= smallest && Math.abs(value) <= largest)) return value;
    const shown = quote(this.text(row, column));
    throw this.error(row, column, `${shown} is outside the range ${smallest} to ${largest}`);
  }

  /** What a user of a column's numbers should know about how they were read. */
  numberNotices(column: number): string[] {
    const { mark, inferredFor: row } = this.#mark(column);
    if (mark === undefined || row === undefined) return [];
    const value = this.#grid.numeral(row, column)?.[mark];
    return [
      `${this.#place(row, column)}: ${quote(this.text(row, column))} is read as ${value}, since ` +
      `the file writes a decimal ${MARK_NAMES[mark]}; if not, set the decimal mark (--decimal)`,
    ];
  }

  /** The end of a message about a cell that is not what was expected. */
  found(row: number, column: number): string {
    const cell = this.#grid.cell(row, column);
    if (this.isEmpty(row, column)) return "but the cell is empty";
    const isFault = cell !== null && typeof cell === "object";
    return `found ${isFault ? cell.fault : quote(this.text(row, column))}`;
  }

  error(row: number, column: number, reason: string): InputError {
    return this.#grid.error(`${this.#place(row, column)}: ${reason}`);
  }

  #place(row: number, column: number): string {
    const header = this.columns[column] ? ` (${quote(this.columns[column])})` : "";
    return `row ${row}, column ${columnLetter(column)}${header}`;
  }

  #mark(column: number): MarkFinding {
    if (this.#decimal) return { mark: this.#decimal };
    const finding = this.#marks.get(column) ?? this.#findMark(column);
    this.#marks.set(column, finding);
    return finding;
  }

  #value(row: number, column: number, numeral: Numeral): number {
    const { ".": point, ",": comma } = numeral;
    if (point !== undefined && point === comma) return point;
    const { mark, clash } = this.#mark(column);
    // The header is no part of the evidence, but its own spelling may be clear.
    const own = row === this.headerRow ? markShown(numeral) : undefined;
    const value = own ? numeral[own] : mark && numeral[mark];
    if (value !== undefined) return value;
    const shown = (at: number): string => quote(this.text(at, column));
    if (mark) {
      const reason = `${shown(row)} is not a number with a decimal ${MARK_NAMES[mark]}`;
      throw this.error(row, column, reason);
    }
    const reason = clash
      ? `the column mixes a decimal point (${shown(clash["."])} in row ${clash["."]}) with a ` +
        `decimal comma (${shown(clash[","])} in row ${clash[","]}); write them all one way`
      : `${shown(row)} is ambiguous: it is ${point} with a decimal point, and ${comma} with a ` +
        `decimal comma; set the decimal mark (--decimal "." or --decimal ",")`;
    throw this.error(row, column, reason);
  }

  /** Blames the cells that differ from the column's commonest currency. */
  #checkCurrency(row: number, column: number, { unit }: Numeral): void {
    if (unit === undefined || unit === "%") return;
    if (!this.#currencies.has(column)) {
      const priced = this.rows.filter((at) => (this.unit(at, column) ?? "%") !== "%");
      const [commonest] = [...Map.groupBy(priced, (at) => this.unit(at, column) ?? "")]
        .sort(([, a], [, b]) => b.length - a.length);
      this.#currencies.set(column, commonest && { unit: commonest[0], row: commonest[1][0] });
    }
    const usual = this.#currencies.get(column);
    if (!usual || usual.unit === unit) return;
    const reason = `this amount is in ${unit}, but row ${usual.row} is in ${usual.unit}`;
    throw this.error(row, column, `${reason}; convert the column to one currency`);
  }

  #headerNotices(): string[] {
    const [grid, header] = [this.#grid, this.headerRow];
    const titles = grid.filledRows.filter((row) => row < header);
    const notices = titles.length === 0
      ? []
      : [`the header is taken from row ${header}; ${rowsAre(titles)} skipped`];
    const hasCorner = this.columns[this.filledColumns[0]] === "";
    if (!hasCorner && !looksLikeLabels(grid, header)) {
      notices.push(`row ${header} is taken as the header, though it holds numbers`);
    }
    return notices;
  }
}
