// A linear program's own data, and the bounds that it proves. Its variables are the columns, then the
// rows; a row is a sum of earlier variables, rows included. Every variable has finite bounds.
import { ROUNDING } from "../../../tolerances.ts";

export type Terms = { readonly indices: readonly number[]; readonly values: readonly number[] };

export type Definition = Terms & { readonly constant: number };

/** Keeps a side that a row's terms imply clear of rounding. */
const CLEARANCE = 1e-9;

export class System {
  /** By variable. After `settle`, a side that was not given is the one that its terms imply. */
  readonly lower: number[];
  readonly upper: number[];
  /** About how large each variable can be. */
  readonly scales: number[];
  readonly definitions: (Definition | undefined)[];
  /** In the order in which they were added. */
  readonly rows: number[] = [];
  /** After `prove`: what a unit of each variable adds to the bound. For a row, that is its multiplier. */
  readonly prices: number[];
  /** After `prove`: what it took off for rounding. */
  doubt = 0;
  readonly #givenLower: number[];
  readonly #givenUpper: number[];
  readonly #errors: number[];
  readonly #unused: number[] = [];

  constructor(readonly columnCount: number) {
    const zeros = (): number[] => Array.from({ length: columnCount }, () => 0);
    [this.lower, this.upper, this.scales, this.prices] = [zeros(), zeros(), zeros(), zeros()];
    [this.#givenLower, this.#givenUpper, this.#errors] = [zeros(), zeros(), zeros()];
    this.definitions = Array(columnCount).fill(undefined);
  }

  add(definition: Definition, lower: number, upper: number): number {
    const row = this.#unused.pop() ?? this.definitions.length;
    this.definitions[row] = definition;
    this.rows.push(row);
    this.setBounds(row, lower, upper);
    this.#settleRow(row);
    this.prices[row] = this.#errors[row] = 0;
    return row;
  }

  /** No other row may use it. */
  remove(row: number): void {
    this.rows.splice(this.rows.lastIndexOf(row), 1);
    this.definitions[row] = undefined;
    this.#unused.push(row);
  }

  /** A row's may be infinite. */
  setBounds(variable: number, lower: number, upper: number): void {
    this.lower[variable] = this.#givenLower[variable] = lower;
    this.upper[variable] = this.#givenUpper[variable] = upper;
    this.scales[variable] = Math.max(-lower, upper);
  }

  settle(): void {
    for (const row of this.rows) this.#settleRow(row);
  }

  /**
   * A lower bound on `cost`, from any multipliers of the rows (Neumaier and Shcherbina 2004). It is
   * recomputed from the data, less the most that rounding can have added. Without a cost, a positive
   * bound proves that there is no solution.
   */
  prove(cost: Terms, multiplierOf: (row: number) => number): number {
    const { prices, rows, definitions, lower, upper, scales } = this, errors = this.#errors;
    for (let v = 0; v < prices.length; v++) prices[v] = errors[v] = 0;
    cost.indices.forEach((v, i) => errors[v] += Math.abs(prices[v] += cost.values[i]));
    let bound = 0, size = 0, doubt = 0, count = 0;
    const charge = (v: number): void => {
      const price = prices[v], error = Number.EPSILON * errors[v];
      const end = price > 0 ? lower[v] : upper[v];
      bound += price * end;
      size += Math.abs(price * end);
      doubt += error * (Math.abs(price) > error ? Math.abs(end) : scales[v]);
      count++;
    };
    for (let r = rows.length - 1; r >= 0; r--) {
      // The row keeps its multiplier as its price, and hands the rest on to its terms.
      const row = rows[r], kept = multiplierOf(row), handed = prices[row] - kept;
      prices[row] = kept;
      if (kept === 0 && errors[row] === 0) continue;
      errors[row] += Math.abs(handed);
      charge(row);
      const { indices, values, constant } = definitions[row]!;
      bound += handed * constant;
      size += Math.abs(handed * constant);
      for (let i = 0; i < indices.length; i++) {
        const v = indices[i], part = handed * values[i];
        errors[v] += Math.abs(part) + Math.abs(prices[v] += part);
      }
    }
    for (let v = 0; v < this.columnCount; v++) if (errors[v] > 0) charge(v);
    this.doubt = doubt + (2 * ROUNDING + 2 * count * Number.EPSILON) * size;
    return bound - this.doubt < Infinity ? bound - this.doubt : -Infinity;
  }

  #settleRow(row: number): void {
    const { lower, upper, scales } = this, { indices, values, constant } = this.definitions[row]!;
    let least = constant, most = constant, size = Math.abs(constant);
    for (let i = 0; i < indices.length; i++) {
      const v = indices[i], value = values[i];
      least += value * (value > 0 ? lower[v] : upper[v]);
      most += value * (value > 0 ? upper[v] : lower[v]);
      size += Math.abs(value) * scales[v];
    }
    const low = this.#givenLower[row], high = this.#givenUpper[row];
    lower[row] = low > -Infinity ? low : Math.min(least, high) - CLEARANCE * size;
    upper[row] = high < Infinity ? high : Math.max(most, low) + CLEARANCE * size;
    scales[row] = Math.max(-lower[row], upper[row]);
  }
}
