// A dense dictionary of a system: each basic variable in terms of the nonbasic ones. Rows come and go.
// It only guides the search; every bound is proven from the system's own data.
import type { Definition, System, Terms } from "./system.ts";

/** What is left of an entry below this share of it is rounding. */
const CANCELLED = 1e-12;
/** A rebuilt basis takes no pivot below this share of the largest in its row. */
const SMALLEST_PIVOT = 1e-11;

export class Dictionary {
  /** A line's last entry is its constant. */
  readonly lines: Float64Array[] = [];
  readonly basic: number[] = [];
  readonly nonbasic: Int32Array;
  /** The cost's line, which holds the reduced costs. */
  readonly costs: Float64Array;
  /** By variable: its line, or the complement of its place among the nonbasic ones. */
  readonly places: number[] = [];
  /** Since it was built from the system. */
  pivots = 0;
  readonly #spare: Float64Array[] = [];
  readonly #nonzeros: Int32Array;

  constructor(private readonly system: System) {
    const count = system.columnCount;
    this.nonbasic = Int32Array.from({ length: count }, (_, c) => c);
    for (let c = 0; c < count; c++) this.places.push(~c);
    this.costs = new Float64Array(count + 1);
    this.#nonzeros = new Int32Array(count + 1);
  }

  add(row: number): void {
    const line = this.#spare.pop() ?? new Float64Array(this.costs.length);
    this.#express(this.system.definitions[row]!, line);
    this.places[row] = this.lines.push(line) - 1;
    this.basic.push(row);
  }

  /** Returns false if the dictionary must be rebuilt for it. */
  remove(row: number): boolean {
    const { lines, basic, places } = this;
    if (places[row] < 0) {
      const column = ~places[row], line = this.#steadiestLine(column, () => true);
      if (line < 0) return false;
      this.pivot(line, column);
    }
    const place = places[row];
    this.#spare.push(lines[place]);
    lines[place] = lines[lines.length - 1];
    places[basic[place] = basic[basic.length - 1]] = place;
    lines.pop();
    basic.pop();
    return true;
  }

  setCost(cost: Terms): void {
    this.#express({ indices: cost.indices, values: cost.values, constant: 0 }, this.costs);
  }

  /** From the system's data, with as much of the present basis as is stable. */
  rebuild(): void {
    const { system, places, nonbasic } = this;
    const wasBasic = places.map((place) => place >= 0);
    this.#spare.push(...this.lines.splice(0));
    this.basic.length = 0;
    for (let c = 0; c < nonbasic.length; c++) places[nonbasic[c] = c] = ~c;
    for (const row of system.rows) this.add(row);
    for (let c = 0; c < nonbasic.length; c++) {
      const line = wasBasic[c] ? this.#steadiestLine(c, (v) => !wasBasic[v]) : -1;
      if (line >= 0) this.pivot(line, c);
    }
    this.pivots = 0;
  }

  pivot(place: number, column: number): void {
    const { lines, basic, nonbasic, places } = this,
      source = lines[place],
      nonzeros = this.#nonzeros;
    const inverse = 1 / source[column];
    let count = 0;
    source[column] = 0;
    for (let c = 0; c < source.length; c++) {
      if (source[c] === 0) continue;
      source[c] *= -inverse;
      nonzeros[count++] = c;
    }
    for (let r = 0; r <= lines.length; r++) {
      const line = r < lines.length ? lines[r] : this.costs, factor = line[column];
      if (factor === 0) continue;
      for (let k = 0; k < count; k++) {
        const c = nonzeros[k], old = line[c], sum = old + factor * source[c];
        line[c] = Math.abs(sum) > CANCELLED * Math.abs(old) ? sum : 0;
      }
      line[column] = factor * inverse;
    }
    source[column] = inverse;
    const entering = nonbasic[column], leaving = basic[place];
    places[basic[place] = entering] = place;
    places[nonbasic[column] = leaving] = ~column;
    this.pivots++;
  }

  #express({ indices, values, constant }: Definition, into: Float64Array): void {
    into.fill(0);
    into[into.length - 1] = constant;
    for (let i = 0; i < indices.length; i++) {
      const place = this.places[indices[i]], value = values[i];
      if (place < 0) {
        into[~place] += value;
        continue;
      }
      const line = this.lines[place];
      for (let c = 0; c < line.length; c++) {
        const old = into[c], sum = old + value * line[c];
        into[c] = Math.abs(sum) > CANCELLED * Math.abs(old) ? sum : 0;
      }
    }
  }

  /** The line in which a column's entry counts for most, or −1. */
  #steadiestLine(column: number, mayLeave: (variable: number) => boolean): number {
    const { lines, basic, nonbasic, system: { scales } } = this;
    let best = -1, bestShare = SMALLEST_PIVOT;
    for (let r = 0; r < lines.length; r++) {
      const line = lines[r], own = Math.abs(line[column]) * (scales[nonbasic[column]] || 1);
      if (own === 0 || !mayLeave(basic[r])) continue;
      let largest = own;
      for (let c = 0; c < nonbasic.length; c++) {
        largest = Math.max(largest, Math.abs(line[c]) * scales[nonbasic[c]]);
      }
      if (own / largest > bestShare) [best, bestShare] = [r, own / largest];
      if (bestShare > 0.1) break;
    }
    return best;
  }
}
