// Whether a row's numbers are the sums, averages or extremes of other rows.

/** A row's value in each number column; NaN where it has none. */
export type Values = readonly number[];

/** Relative. Totals are computed before the cells above them are rounded for display. */
const SUM_TOLERANCE = 1e-3;

/** How a row compares with a run of other rows, as counts of columns. */
export type Agreement = {
  rows: number;
  /** The columns in which the row has a number other than zero. */
  numbers: number;
  sums: number;
  /** Within a tenth of the sum, as an outdated total is. */
  nearSums: number;
  averages: number;
  extremes: number;
  /** Larger than every row of the run. */
  larger: number;
  /** The significant digits of the sums that agree: the more, the less likely a coincidence. */
  digits: number;
};

export class Run {
  rows = 0;
  readonly #columns: { sum: number; count: number; nonzero: number; least: number; most: number }[];

  constructor(width: number) {
    this.#columns = Array.from(
      { length: width },
      () => ({ sum: 0, count: 0, nonzero: 0, least: Infinity, most: -Infinity }),
    );
  }

  add(values: Values): void {
    this.rows++;
    values.forEach((value, index) => {
      if (Number.isNaN(value)) return;
      const column = this.#columns[index];
      column.sum += value;
      column.count++;
      column.nonzero += Number(value !== 0);
      column.least = Math.min(column.least, value);
      column.most = Math.max(column.most, value);
    });
  }

  /** With `labelled`, a run of one row counts too, and so do averages and extremes. */
  compare(values: Values, labelled: boolean): Agreement {
    const counts = { numbers: 0, sums: 0, nearSums: 0, averages: 0, extremes: 0, larger: 0 };
    const found = { rows: this.rows, digits: 0, ...counts };
    values.forEach((value, index) => {
      if (Number.isNaN(value) || value === 0) return;
      found.numbers++;
      const { sum, count, nonzero, least, most } = this.#columns[index];
      if (nonzero < (labelled ? 1 : 2)) return;
      const gap = Math.abs(value - sum) / Math.abs(value);
      // One huge row and a few tiny ones must not pass for a sum.
      const rest = sum - (most > -least ? most : least);
      if (gap <= Math.min(SUM_TOLERANCE, Math.abs(rest / value) / 10 + 1e-12)) {
        found.sums++;
        found.digits += Math.abs(value).toExponential().replace(/\.|e.*/g, "").length;
      }
      if (!labelled) return;
      found.nearSums += Number(gap <= 0.1 && count > 1);
      found.averages += Number(count > 1 && isRounded(sum / count, value));
      found.extremes += Number(count > 1 && (value === least || value === most));
      found.larger += Number(value > most);
    });
    return found;
  }
}

function isRounded(exact: number, shown: number): boolean {
  const decimals = String(shown).split(".")[1]?.length ?? 0;
  return Math.abs(exact - shown) <= 0.5 * 10 ** -decimals + 1e-9 * Math.abs(shown);
}
