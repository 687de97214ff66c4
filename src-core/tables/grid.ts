import { InputError, quote } from "../input-error.ts";
import { tidy } from "./names.ts";
import { exactly, type Numeral, parseNumeral } from "./numerals.ts";
import type { Cell, Sheet } from "./sheet.ts";

/** A sheet's cells by row number (from 1) and column index (from 0). */
export class Grid {
  /** The numbers of the rows that are not empty. */
  readonly filledRows: readonly number[];
  readonly #numerals = new Map<string, Numeral | undefined>();

  constructor(readonly sheet: Sheet) {
    const filled: number[] = [];
    sheet.rows.forEach((cells, index) => {
      if (cells.some(isFilled)) filled.push(index + 1);
    });
    this.filledRows = filled;
  }

  cell(row: number, column: number): Cell {
    return this.sheet.rows[row - 1]?.[column] ?? null;
  }

  /** How many fields a row has, empty or not. */
  length(row: number): number {
    return this.sheet.rows[row - 1]?.length ?? 0;
  }

  filledColumns(row: number): number[] {
    const columns: number[] = [];
    this.sheet.rows[row - 1]?.forEach((cell, column) => isFilled(cell) && columns.push(column));
    return columns;
  }

  isEmpty(row: number, column: number): boolean {
    return !isFilled(this.cell(row, column));
  }

  text(row: number, column: number): string {
    const cell = this.cell(row, column);
    if (cell === null) return "";
    return typeof cell === "object" ? cell.shown ?? "" : tidy(String(cell));
  }

  /** The text of a row's first cell that is not empty. */
  firstText(row: number): string {
    return this.text(row, this.sheet.rows[row - 1]?.findIndex(isFilled) ?? 0);
  }

  numeral(row: number, column: number): Numeral | undefined {
    const cell = this.cell(row, column);
    if (typeof cell === "number") return exactly(cell, this.sheet.units?.get(row)?.[column]);
    if (typeof cell !== "string") return undefined;
    if (!this.#numerals.has(cell)) this.#numerals.set(cell, parseNumeral(cell));
    return this.#numerals.get(cell);
  }

  /** An error that starts with the sheet's name, if it has one. */
  error(message: string): InputError {
    const { name } = this.sheet;
    return new InputError(name === "" ? message : `sheet ${quote(name)}, ${message}`);
  }
}

function isFilled(cell: Cell | undefined): boolean {
  if (typeof cell === "string") return /^[!-~]/.test(cell) || tidy(cell) !== "";
  return cell !== null && cell !== undefined;
}
