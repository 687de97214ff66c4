// Finds neighbours of a sweep's solutions in a network of yes/no choices, such as an assignment. A
// chain drops one choice, and flips others to mend the rows that this breaks. As in Lin and
// Kernighan's method, it goes on only while it stays cheap, here by the root's reduced costs.
import { PointBlocks } from "../../frontier/point-blocks.ts";
import type { Zones } from "../../frontier/zones.ts";
import type { Matrix } from "./matrix.ts";
import type { Tableau } from "./tableau.ts";
import type { Found } from "./vertex.ts";

const LONGEST_CHAIN = 10;
/** What a chain may cost, as a share of what its solution costs above the relaxation. */
const ALLOWANCE = 0.5;
const MOST_STARTS = 4;
/** Where many costs tie, the allowance alone does not limit the chains. */
const MOST_FLIPS_PER_START = 20_000;
const MOST_FINDS_PER_START = 100;

/** Whether each variable is a yes/no arc between at most two rows, and some row is an equality. */
export function suitsLocalSearch(matrix: Matrix): boolean {
  const { lower, upper, constraints } = matrix.problem;
  const ends = new Int32Array(matrix.variableCount);
  return matrix.isExact &&
    constraints.some((row) => row.lower === row.upper) &&
    lower.every((least, j) => least >= 0 && upper[j] <= 1) &&
    constraints.every(({ indices, values }) =>
      indices.every((j, e) => Math.abs(values[e]) === 1 && ++ends[j] <= 2)
    );
}

export class LocalSearch {
  readonly #values: Float64Array;
  readonly #activities: Float64Array;
  readonly #point: Float64Array;
  #brokenRows = 0;
  readonly #multipliers: Float64Array;
  readonly #costs: Float64Array;
  /** Per constraint: its entries whose variables are cheap enough to flip. */
  readonly #cheapStart: Int32Array;
  readonly #cheapEntries: Int32Array;
  readonly #chain = new Int32Array(LONGEST_CHAIN);
  readonly #isInChain: Uint8Array;
  /** The points met in all sweeps. They dominate most neighbours, and are quicker to ask than zones. */
  readonly #met: PointBlocks;
  #allowance = 0;
  #flipsLeft = 0;
  #origin!: Float64Array;
  #zones!: Zones;
  #finds: Found[] = [];

  constructor(private readonly matrix: Matrix) {
    const { variableCount, rowCount, constraintCount, rowStart } = matrix;
    this.#values = new Float64Array(variableCount);
    this.#activities = new Float64Array(rowCount);
    this.#point = this.#activities.subarray(constraintCount);
    this.#multipliers = new Float64Array(rowCount);
    this.#costs = new Float64Array(variableCount);
    this.#cheapStart = new Int32Array(constraintCount + 1);
    this.#cheapEntries = new Int32Array(rowStart[constraintCount]);
    this.#isInChain = new Uint8Array(variableCount);
    this.#met = new PointBlocks(rowCount - constraintCount);
  }

  /** Solutions near the latest of `known` that lie in the zones, which are split by each in turn. */
  around(known: readonly Found[], zones: Zones, root: Tableau): Found[] {
    if (known.length === 0) return [];
    this.#price(root);
    this.#zones = zones;
    for (const { point } of known) if (!this.#isBeaten(point)) this.#met.add(point);
    const finds: Found[] = [], starts = [...known], tried: Float64Array[] = [];
    while (starts.length > 0 && tried.length < MOST_STARTS) {
      const { values, point } = starts.pop()!;
      if (tried.some((other) => other.every((level, k) => level <= point[k]))) continue;
      tried.push(this.#origin = point);
      this.#finds = [];
      this.#explore(values);
      finds.push(...this.#finds);
      starts.push(...this.#finds);
    }
    return finds;
  }

  #price({ nonbasic, entries, columnCount }: Tableau): void {
    const { variableCount, columnStart, columnRow, columnValue, scale } = this.matrix;
    const multipliers = this.#multipliers.fill(0);
    for (let c = 0; c < columnCount; c++) {
      const i = nonbasic[c] - variableCount;
      if (i >= 0) multipliers[i] = -entries[c] * scale[i];
    }
    for (let j = 0; j < variableCount; j++) {
      let cost = 0;
      for (let e = columnStart[j]; e < columnStart[j + 1]; e++) {
        cost += multipliers[columnRow[e]] * columnValue[e];
      }
      this.#costs[j] = cost;
    }
  }

  #explore(solution: Float64Array): void {
    const { columnStart, columnRow, columnValue, problem: { lower } } = this.matrix;
    const activities = this.#activities.fill(0), costs = this.#costs, chosen: number[] = [];
    this.#values.set(solution);
    let excess = 0, dearest = 0;
    for (let j = 0; j < solution.length; j++) {
      const cost = Math.max(0, solution[j] === 1 ? costs[j] : -costs[j]);
      excess += cost;
      if (cost > dearest) dearest = cost;
      if (solution[j] === 0) continue;
      if (lower[j] === 0) chosen.push(j);
      for (let e = columnStart[j]; e < columnStart[j + 1]; e++) {
        activities[columnRow[e]] += columnValue[e];
      }
    }
    this.#allowance = ALLOWANCE * excess;
    this.#listCheap(this.#allowance + dearest);
    this.#flipsLeft = MOST_FLIPS_PER_START;
    for (const j of chosen) this.#extend(j, 0, -costs[j]);
  }

  #listCheap(limit: number): void {
    const { constraintCount, rowStart, rowVariable, problem: { lower, upper } } = this.matrix;
    const costs = this.#costs, values = this.#values;
    for (let i = 0, count = 0; i < constraintCount; i++) {
      for (let e = rowStart[i]; e < rowStart[i + 1]; e++) {
        const j = rowVariable[e];
        if ((costs[j] <= limit || values[j] === 1) && lower[j] < upper[j]) {
          this.#cheapEntries[count++] = e;
        }
      }
      this.#cheapStart[i + 1] = count;
    }
  }

  #extend(j: number, place: number, spent: number): void {
    if (this.#flipsLeft-- <= 0 || this.#finds.length === MOST_FINDS_PER_START) return;
    this.#chain[place] = j;
    this.#flip(j);
    if (this.#brokenRows === 0) this.#offer();
    else if (place + 1 < LONGEST_CHAIN) this.#mend(this.#latestBrokenRow(place), place + 1, spent);
    this.#flip(j);
  }

  #mend(i: number, place: number, spent: number): void {
    const { rowVariable, rowValue, rowLower } = this.matrix;
    const need = this.#activities[i] < rowLower[i] ? 1 : -1;
    for (let at = this.#cheapStart[i]; at < this.#cheapStart[i + 1]; at++) {
      const e = this.#cheapEntries[at], j = rowVariable[e], step = 1 - 2 * this.#values[j];
      if (step * rowValue[e] !== need || this.#isInChain[j] === 1) continue;
      // A cycle is followed only from the first of the choices that it drops.
      if (step < 0 && j < this.#chain[0]) continue;
      const cost = spent + step * this.#costs[j];
      if (cost <= this.#allowance) this.#extend(j, place, cost);
    }
  }

  #flip(j: number): void {
    const { columnStart, columnRow, columnValue } = this.matrix;
    const step = 1 - 2 * this.#values[j];
    this.#values[j] += step;
    this.#isInChain[j] ^= 1;
    for (let e = columnStart[j]; e < columnStart[j + 1]; e++) {
      const i = columnRow[e];
      this.#brokenRows -= +this.#isBroken(i);
      this.#activities[i] += step * columnValue[e];
      this.#brokenRows += +this.#isBroken(i);
    }
  }

  #isBroken(i: number): boolean {
    const { constraintCount, rowLower, rowUpper } = this.matrix, activity = this.#activities[i];
    return i < constraintCount && (activity < rowLower[i] || activity > rowUpper[i]);
  }

  /** Only the chain has broken rows, so one is found. */
  #latestBrokenRow(place: number): number {
    const { columnStart, columnRow } = this.matrix;
    for (;; place--) {
      const j = this.#chain[place];
      for (let e = columnStart[j]; e < columnStart[j + 1]; e++) {
        if (this.#isBroken(columnRow[e])) return columnRow[e];
      }
    }
  }

  #isBeaten(point: Float64Array): boolean {
    return this.#met.below(point, 1).length > 0;
  }

  #offer(): void {
    const point = this.#point, origin = this.#origin;
    if (point.every((level, k) => level >= origin[k])) return;
    if (this.#isBeaten(point) || this.#zones.insert(point).length === 0) return;
    this.#met.add(point);
    this.#finds.push({ values: this.#values.slice(), point: point.slice() });
  }
}
