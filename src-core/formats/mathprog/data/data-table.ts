// A sheet as a source of members and values.
import { InputError, quote } from "../../../input-error.ts";
import type { Grid } from "../../../tables/grid.ts";
import { asSentence, columnLetter, rowsAre } from "../../../tables/names.ts";
import { type Table, toTable } from "../../../tables/table.ts";
import { labelOf as totalLabelOf } from "../../../tables/total-labels.ts";
import type { DeclaredParameter } from "../compile/declared-parameter.ts";
import { LimitExceeded } from "../limits.ts";
import { SourceError } from "../source.ts";
import { isDataNumber } from "../syntax/characters.ts";
import { type Member, parseNumeral, type Tuple } from "../values/members.ts";
import type { Origin, Supplies } from "./supplies.ts";

/** More than a sheet has. */
const COLUMNS = 2 ** 16;
const MOST_TITLE_ROWS = 50;
const NOWHERE = { from: 0, to: 0 };

export const placeOf = (row: number, column: number): number => row * COLUMNS + column;

/** Gives the faults that `work` meets in a table the name of their file. */
export function inFile<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const isOurs = error instanceof InputError || error instanceof LimitExceeded;
    if (!isOurs || error instanceof SourceError) throw error;
    const [, place, row, reason] =
      /^((?:sheet ".*?", )?row (\d+).*?): (.*)$/s.exec(error.message) ??
        [];
    if (place) throw new SourceError(Number(row), reason, NOWHERE, file, place);
    throw fileError(file, error.message);
  }
}

/** The first row that fits, among those that could follow a title. */
export function findRow(grid: Grid, fits: (texts: string[]) => boolean): number | undefined {
  return grid.filledRows.slice(0, MOST_TITLE_ROWS)
    .find((row) => fits(grid.filledColumns(row).map((column) => grid.text(row, column))));
}

export function fileError(file: string, reason: string): SourceError {
  const error = new SourceError(1, reason, NOWHERE, file);
  error.message = `${file}: ${reason}`;
  return error;
}

export class DataTable implements Origin {
  readonly table: Table;
  /** The file, and the sheet if it has a name. */
  readonly title: string;
  readonly #valueColumns = new Set<number>();
  /** The rows above a header row that was given; a table reports those above one that it found. */
  #titles: readonly number[];

  constructor(
    readonly file: string,
    { sheet, filledRows }: Grid,
    readonly role: Origin["role"],
    private readonly supplies: Supplies,
    headerRow?: number,
  ) {
    this.table = toTable(sheet, { headerRow, decimal: sheet.decimal });
    this.#titles = filledRows.filter((row) => row < (headerRow ?? 0));
    this.title = sheet.name === "" ? file : `${file}, sheet ${quote(sheet.name)}`;
  }

  describe(place: number): string {
    return `${this.#cell(place)} of ${this.title}`;
  }

  error(place: number, reason: string): SourceError {
    const { name } = this.table.sheet;
    const cell = `${name === "" ? "" : `sheet ${quote(name)}, `}${this.#cell(place)}`;
    return new SourceError(Math.floor(place / COLUMNS), reason, NOWHERE, this.file, cell);
  }

  headerPlace(column: number): number {
    return placeOf(this.table.headerRow, column);
  }

  notice(text: string): void {
    this.supplies.notices.push(`${this.title}: ${asSentence(text).replace(/\?\.$/, "?")}`);
  }

  /** The rows above the header were read as something else. */
  withoutTitles(): this {
    this.#titles = [];
    return this;
  }

  /** Passes on how the table was understood. */
  report(): void {
    if (this.#titles.length > 0) this.notice(`${rowsAre(this.#titles)} skipped as a title`);
    for (const notice of this.table.notices) this.notice(notice);
    this.reportCells();
  }

  /** Passes on how the cells were understood, whatever their layout. */
  reportCells(): void {
    for (const notice of this.table.sheet.notices) this.notice(notice);
    for (const column of this.#valueColumns) {
      for (const notice of this.table.numberNotices(column)) this.notice(notice);
    }
  }

  /** The rows of data, without totals. */
  rows(keyColumns: readonly number[]): number[] {
    const { table } = this;
    const hasNumericKeys = (row: number): boolean =>
      keyColumns.length > 0 && keyColumns.every((column) => isDataNumber(table.text(row, column)));
    if (table.rows.every(hasNumericKeys)) return table.rows;
    return table.rows.filter((row) => {
      const finding = table.totals.get(row);
      if (!finding || finding.verdict === "lookalike" || hasNumericKeys(row)) return true;
      const keys = keyColumns.map((column) => table.text(row, column));
      const name = keys.some(Boolean) ? ` (${quote(keys.filter(Boolean).join(", "))})` : "";
      // A depot's supply may well equal the sum of all demands.
      const isKept = finding.verdict === "doubt" && keys.every((key) => key && !totalLabelOf(key));
      const outcome = isKept ? "is kept, though it may be a total" : "is left out as a total";
      this.notice(`row ${row}${name} ${outcome}: ${finding.reason}`);
      return isKept;
    });
  }

  /** A number if the cell is written as in a data section, and otherwise its text. */
  member(row: number, column: number): Member {
    const { table } = this;
    this.supplies.cellsRead++;
    const cell = table.sheet.rows[row - 1]?.[column];
    const text = table.text(row, column);
    if (text === "" || (typeof cell === "object" && cell !== null && /^#/.test(text))) {
      throw this.error(placeOf(row, column), `expected a label, ${table.found(row, column)}`);
    }
    const number = isDataNumber(text) ? parseNumeral(text) : NaN;
    return Number.isNaN(number) ? this.supplies.context.words.get(text) : number;
  }

  tuple(row: number, columns: readonly number[]): Tuple {
    return columns.map((column) => this.member(row, column));
  }

  /** Nothing for an empty cell. */
  value(parameter: DeclaredParameter, row: number, column: number): Member | undefined {
    if (this.table.isEmpty(row, column)) return undefined;
    if (parameter.isSymbolic) return this.member(row, column);
    this.supplies.cellsRead++;
    this.#valueColumns.add(column);
    return this.table.number(row, column) + 0;
  }

  #cell(place: number): string {
    return `row ${Math.floor(place / COLUMNS)}, column ${columnLetter(place % COLUMNS)}`;
  }
}
