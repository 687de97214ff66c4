// Finishes a small node without any more relaxations, by listing the departures from the
// certificate's cheapest solution that its gap can pay for. One costs a hundredth of a node.
import type { Certificate } from "./certificate.ts";
import type { Domain } from "./domain.ts";
import type { Nodes } from "./nodes.ts";
import { LARGEST_TABLE, SubsetTable } from "./subset-table.ts";
import type { Found } from "./vertex.ts";
import { ZoneSieve } from "./zone-sieve.ts";

const MOST_VARIABLES = 64;
const MOST_FINDS = 200;
const EFFORT_MEMORY = 20;
const LOOKUPS_BEFORE_SIEVE = 40;
const BUCKETS = 16;

export class Enumeration {
  /** What listing has cost per solution, in table look-ups. It is far below 1 where one row rules. */
  effortPerSolution = 1;
  /** The free variables by rising cost, each with the direction and length of its departure. */
  readonly #variable = new Int32Array(MOST_VARIABLES);
  readonly #direction = new Float64Array(MOST_VARIABLES);
  readonly #range = new Float64Array(MOST_VARIABLES);
  readonly #cost = new Float64Array(MOST_VARIABLES + 1);
  /** What a step takes from the slack of the key row, the one whose slack costs most. */
  readonly #use = new Float64Array(MOST_VARIABLES);
  #count = 0;
  #slackPrice = 0;
  readonly #table = new SubsetTable();
  #tabulated = 0;
  #usualSize = 0;
  #findsLeft = 0;
  #effort = 0;
  readonly #hull: Float64Array;
  readonly #sieve: ZoneSieve;
  #lookups = 0;
  readonly #ways = new Float64Array(BUCKETS);
  readonly #chosen = new Int32Array(MOST_VARIABLES);
  readonly #steps = new Float64Array(MOST_VARIABLES);
  readonly #base: Float64Array;
  readonly #activities: Float64Array;
  readonly #point: Float64Array;
  #nodes!: Nodes;
  #absorb!: (found: Found) => void;

  constructor(
    private readonly domain: Domain,
    private readonly certificate: Certificate,
  ) {
    this.#base = new Float64Array(domain.matrix.rowCount);
    this.#activities = new Float64Array(domain.matrix.rowCount);
    this.#point = this.#activities.subarray(domain.matrix.constraintCount);
    this.#hull = this.#point.slice();
    this.#sieve = new ZoneSieve(certificate.weights);
  }

  /** Roughly how many solutions `run` would list, or Infinity if that is over `most`. */
  estimate(gap: number, most: number): number {
    const { lower, upper } = this.domain;
    const { free, freeCount, reducedCosts } = this.certificate;
    const ways = this.#ways;
    ways.fill(0)[0] = 1;
    let total = 1, count = 0;
    for (let f = 0; f < freeCount && total <= most; f++) {
      const range = upper[free[f]] - lower[free[f]];
      if (range === 0) continue;
      if (++count > MOST_VARIABLES || range > most) return Infinity;
      const width = Math.abs(reducedCosts[f]) * (BUCKETS - 0.5) / Math.max(gap, Number.MIN_VALUE);
      for (let b = BUCKETS - 1; b >= 0; b--) {
        const from = ways[b];
        if (from === 0) continue;
        for (let step = 1; step <= range; step++) {
          const to = b + Math.round(step * width);
          if (!(to < BUCKETS)) break;
          ways[to] += from;
          total += from;
        }
      }
    }
    return total <= most ? total : Infinity;
  }

  /**
   * Hands over every solution of the current node that lies in one of its zones, or returns false
   * once that has been so many that the caller should get a turn.
   */
  run(nodes: Nodes, size: number, absorb: (found: Found) => void): boolean {
    this.#findsLeft = MOST_FINDS;
    this.#effort = this.#lookups = 0;
    this.#nodes = nodes;
    this.#absorb = absorb;
    const gap = nodes.widestGap;
    const { lower, upper, atLower, matrix } = this.domain;
    const {
      columnStart,
      columnRow,
      columnValue,
      constraintCount,
      rowLower,
      rowUpper,
      largestMove,
    } = matrix;
    const { free, freeCount, reducedCosts, multipliers } = this.certificate;
    const variable = this.#variable,
      cost = this.#cost,
      direction = this.#direction,
      base = this.#base;
    let count = 0;
    for (let f = 0; f < freeCount; f++) {
      if (lower[free[f]] === upper[free[f]]) continue;
      const size = Math.abs(reducedCosts[f]);
      let at = count++;
      for (; at > 0 && cost[at - 1] > size; at--) {
        variable[at] = variable[at - 1];
        cost[at] = cost[at - 1];
        direction[at] = direction[at - 1];
      }
      variable[at] = free[f];
      cost[at] = size;
      direction[at] = reducedCosts[f] < 0 ? -1 : 1;
    }
    cost[this.#count = count] = Infinity;

    let key = -1, keyWorth = 0;
    for (let i = 0; i < constraintCount; i++) {
      const worth = Math.abs(multipliers[i]) * largestMove[i];
      if (worth > keyWorth) {
        key = i;
        keyWorth = worth;
      }
    }
    const side = key >= 0 && multipliers[key] < 0 ? -1 : 1;
    base.set(atLower);
    for (let v = 0; v < count; v++) {
      const j = variable[v], range = this.#range[v] = upper[j] - lower[j];
      this.#use[v] = 0;
      for (let e = columnStart[j]; e < columnStart[j + 1]; e++) {
        if (direction[v] < 0) base[columnRow[e]] += columnValue[e] * range;
        if (columnRow[e] === key) this.#use[v] = side * direction[v] * columnValue[e];
      }
    }
    const slack = key < 0 ? 0 : side > 0 ? rowUpper[key] - base[key] : base[key] - rowLower[key];
    this.#slackPrice = key < 0 ? 0 : Math.abs(multipliers[key]);
    this.#tabulate(key < 0 ? 0 : Math.min(LARGEST_TABLE, 3 * Math.sqrt(size)), gap);
    nodes.hull(this.#hull);
    this.#extend(0, this.#tabulated, gap, slack);
    this.effortPerSolution += (this.#effort / size - this.effortPerSolution) * size /
      (size + EFFORT_MEMORY * this.#usualSize);
    this.#usualSize += (size - this.#usualSize) / EFFORT_MEMORY;
    return this.#findsLeft > 0;
  }

  /** Puts the cheapest yes/no departures in the table, up to about `entries` subsets. */
  #tabulate(entries: number, gap: number): void {
    const table = this.#table;
    let v = 0;
    table.clear();
    for (
      ;
      v < Math.min(this.#count, 30) && this.#range[v] === 1 && 2 * table.size <= entries;
      v++
    ) {
      table.add(v, this.#use[v], this.#cost[v], gap);
    }
    table.index();
    this.#tabulated = v;
  }

  /** Completes the chosen departures from the table, and then by each dearer one. */
  #extend(depth: number, from: number, gap: number, slack: number): void {
    this.#effort++;
    const table = this.#table, price = this.#slackPrice;
    const { use: tableUse, cost: tableCost } = table;
    for (let at = table.before(slack - gap / price - 1); tableUse[at] <= slack; at++) {
      if (tableCost[at] + (slack - tableUse[at]) * price <= gap) {
        this.#check(depth, table.members[at]);
      }
    }
    const cost = this.#cost, use = this.#use, range = this.#range;
    for (let v = from; cost[v] <= gap; v++) {
      this.#chosen[depth] = v;
      for (let steps = 1; steps <= range[v] && steps * cost[v] <= gap; steps++) {
        this.#steps[depth] = steps;
        this.#extend(depth + 1, v + 1, gap - steps * cost[v], slack - steps * use[v]);
      }
    }
  }

  #check(chosenCount: number, members: number): void {
    if (this.#findsLeft === 0) return;
    this.#effort += 3 + this.#base.length / 4;
    let depth = chosenCount;
    for (let rest = members; rest !== 0; rest &= rest - 1) {
      this.#chosen[depth] = 31 - Math.clz32(rest & -rest);
      this.#steps[depth++] = 1;
    }
    const { lower, upper, matrix } = this.domain;
    const {
      columnStart,
      columnRow,
      columnValue,
      constraintCount,
      rowLower,
      rowUpper,
      variableCount,
    } = matrix;
    const activities = this.#activities, base = this.#base;
    for (let i = 0; i < base.length; i++) activities[i] = base[i];
    for (let d = 0; d < depth; d++) {
      const v = this.#chosen[d], j = this.#variable[v], step = this.#direction[v] * this.#steps[d];
      for (let e = columnStart[j], end = columnStart[j + 1]; e < end; e++) {
        activities[columnRow[e]] += step * columnValue[e];
      }
    }
    for (let i = 0; i < constraintCount; i++) {
      if (activities[i] < rowLower[i] || activities[i] > rowUpper[i]) return;
    }
    for (let k = 0; k < this.#hull.length; k++) if (this.#point[k] > this.#hull[k]) return;
    if (++this.#lookups === LOOKUPS_BEFORE_SIEVE) {
      this.#sieve.fill(this.#nodes.zones.corners, this.#nodes.currentZones);
    }
    // The sieve is not told of splits, so it can only rule a point out.
    if (this.#lookups >= LOOKUPS_BEFORE_SIEVE && !this.#sieve.holds(this.#point)) return;
    if (!this.#nodes.reaches(this.#point)) return;
    const values = lower.slice(0, variableCount);
    for (let v = 0; v < this.#count; v++) {
      if (this.#direction[v] < 0) values[this.#variable[v]] = upper[this.#variable[v]];
    }
    for (let d = 0; d < depth; d++) {
      values[this.#variable[this.#chosen[d]]] += this.#direction[this.#chosen[d]] * this.#steps[d];
    }
    this.#absorb({ values, point: this.#point.slice() });
    this.#nodes.followSplitsInPlace();
    this.#findsLeft--;
  }
}
