import { ExpressionSum } from "../expression-sum.ts";

/** The values that COLUMNS gives one row. All rows are open at once, so each is a plain list. */
export class RowEntries {
  /** Pairs of a column and its value. */
  readonly #entries: number[] = [];
  #lastColumn = -1;
  /** Needed only once the columns come out of order. */
  #columns?: Set<number>;

  /** False if the column has a value already. */
  add(column: number, value: number): boolean {
    if (column <= this.#lastColumn) {
      this.#columns ??= new Set(this.#entries.filter((_, k) => k % 2 === 0));
    }
    if (this.#columns?.has(column)) return false;
    this.#columns?.add(column);
    this.#lastColumn = column;
    this.#entries.push(column, value);
    return true;
  }

  toSum(): ExpressionSum {
    const [entries, sum] = [this.#entries, new ExpressionSum()];
    for (let k = 0; k < entries.length; k += 2) sum.linear.add(entries[k], entries[k + 1]);
    return sum;
  }
}
