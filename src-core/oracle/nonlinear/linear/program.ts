// A small linear program that is solved again and again as rows, bounds and its cost change. With every
// variable bounded, any basis can be made dual feasible, so the dual simplex serves for all of that.
// Its choices are measured against the variables' ranges, so it needs no scaling.
import { scatter } from "../../tree/tableau.ts";
import { Dictionary } from "./dictionary.ts";
import { type Definition, System, type Terms } from "./system.ts";

const NO_COST: Terms = { indices: [], values: [] };
/** As shares of a line's terms, and of its variable's scale up to 1. */
const FEASIBILITY = { terms: 1e-11, scale: 1e-13 };
/** A proven bound this far below the dictionary's own, as a share of its terms, calls for a rebuild. */
const DRIFT = 1e-7;
const PIVOTS_BETWEEN_REBUILDS = 400;
const STALL_PIVOTS = 40;
const SMALLEST_PIVOT = 1e-13;

export class LinearProgram {
  /** By variable, after `solve`. They need not be feasible or optimal if the method gave up. */
  readonly values: number[];
  readonly #system: System;
  readonly #dictionary: Dictionary;
  readonly #tolerances: number[] = [];
  readonly #ratios: Float64Array;
  readonly #candidates: Int32Array;
  #cost: Terms = NO_COST;
  #stalled = 0;

  constructor(columnCount: number) {
    this.#system = new System(columnCount);
    this.#dictionary = new Dictionary(this.#system);
    this.values = [...this.#system.lower];
    this.#ratios = new Float64Array(columnCount);
    this.#candidates = new Int32Array(columnCount);
  }

  /** The bound rises by this for each unit that the variable lies from its better side. */
  price(variable: number): number {
    return this.#system.prices[variable];
  }

  isSlack(row: number): boolean {
    return this.#dictionary.places[row] >= 0;
  }

  /** Returns the row's number as a variable. */
  addRow(definition: Definition, lower: number, upper: number): number {
    const row = this.#system.add(definition, lower, upper);
    this.#dictionary.add(row);
    this.values[row] = this.#tolerances[row] = 0;
    return row;
  }

  removeRow(row: number): void {
    const isRemoved = this.#dictionary.remove(row);
    this.#system.remove(row);
    if (!isRemoved) this.#rebuild();
  }

  setBounds(variable: number, lower: number, upper: number): void {
    this.#system.setBounds(variable, lower, upper);
  }

  setCost(cost: Terms): void {
    this.#dictionary.setCost(this.#cost = cost);
  }

  /** A proven lower bound on the cost, which is Infinity only if there is no solution. */
  solve(): number {
    const dictionary = this.#dictionary;
    this.#system.settle();
    if (dictionary.pivots > PIVOTS_BETWEEN_REBUILDS + 2 * dictionary.lines.length) this.#rebuild();
    for (let isFresh = dictionary.pivots === 0;; isFresh = true) {
      const ending = this.#iterate(isFresh);
      if (ending === "infeasible") return Infinity;
      if (ending === "done") {
        const bound = this.boundOn(this.#cost);
        if (isFresh || this.#agrees(bound)) return bound;
      }
      this.#rebuild();
    }
  }

  /** After `solve`: what its multipliers prove about another cost, if some rows are left out. */
  boundOn(cost: Terms, without: readonly number[] = []): number {
    const { places, costs } = this.#dictionary;
    return this.#system.prove(
      cost,
      (row) => places[row] < 0 && !without.includes(row) ? costs[~places[row]] : 0,
    );
  }

  #rebuild(): void {
    this.#dictionary.rebuild();
    this.#dictionary.setCost(this.#cost);
  }

  #agrees(bound: number): boolean {
    const { costs, nonbasic } = this.#dictionary;
    let value = costs[nonbasic.length], size = Math.abs(value);
    for (let c = 0; c < nonbasic.length; c++) {
      value += costs[c] * this.values[nonbasic[c]];
      size += Math.abs(costs[c] * this.values[nonbasic[c]]);
    }
    return value - bound <= DRIFT * size + 2 * this.#system.doubt;
  }

  #iterate(isFresh: boolean): "done" | "infeasible" | "doubtful" {
    const { basic, nonbasic, lines } = this.#dictionary;
    this.#placeNonbasic();
    this.#recompute();
    this.#stalled = 0;
    let isRecomputed = true;
    for (let left = 100 + 10 * (lines.length + nonbasic.length); left > 0; left--) {
      const place = this.#leavingLine(left);
      if (place >= 0 && this.#step(place)) isRecomputed = false;
      else if (place >= 0 && this.#refutes(place)) return "infeasible";
      else if (!isRecomputed) {
        this.#recompute();
        isRecomputed = true;
      } else if (place < 0) return "done";
      // A breach that can be neither mended nor proven is rounding, and is let pass.
      else if (isFresh) this.#tolerances[basic[place]] = Infinity;
      else return "doubtful";
    }
    return isFresh ? "done" : "doubtful";
  }

  #placeNonbasic(): void {
    const { nonbasic, costs } = this.#dictionary,
      { lower, upper } = this.#system,
      { values } = this;
    for (let c = 0; c < nonbasic.length; c++) {
      const v = nonbasic[c];
      const isLow = costs[c] === 0 ? values[v] - lower[v] <= upper[v] - values[v] : costs[c] > 0;
      values[v] = isLow ? lower[v] : upper[v];
    }
  }

  #recompute(): void {
    const { lines, basic, nonbasic } = this.#dictionary, { values } = this, at = this.#ratios;
    const count = nonbasic.length, { scales } = this.#system, tolerances = this.#tolerances;
    for (let c = 0; c < count; c++) at[c] = values[nonbasic[c]];
    for (let r = 0; r < lines.length; r++) {
      const line = lines[r];
      let value = line[count], size = Math.abs(value);
      for (let c = 0; c < count; c++) {
        const term = line[c] * at[c];
        value += term;
        size += Math.abs(term);
      }
      values[basic[r]] = value;
      tolerances[basic[r]] = FEASIBILITY.terms * size +
        FEASIBILITY.scale * Math.min(1, scales[basic[r]]);
    }
  }

  /** Steepest edge, with each nonbasic variable counted in its own range. */
  #leavingLine(seed: number): number {
    const { lines, basic, nonbasic } = this.#dictionary, { lower, upper } = this.#system;
    const { values } = this, widths = this.#ratios, count = nonbasic.length;
    for (let c = 0; c < count; c++) widths[c] = upper[nonbasic[c]] - lower[nonbasic[c]];
    let best = -1, bestScore = -1;
    for (let r = 0; r < lines.length; r++) {
      const v = basic[r], breach = Math.max(lower[v] - values[v], values[v] - upper[v]);
      if (!(breach > this.#tolerances[v])) continue;
      const line = lines[r];
      let norm = 0;
      for (let c = 0; c < count; c++) norm += (line[c] * widths[c]) ** 2;
      // Chance ends a cycle.
      const score = this.#stalled > STALL_PIVOTS
        ? scatter(seed * 4099 + r)
        : breach * breach / norm;
      if (score > bestScore) {
        best = r;
        bestScore = score;
      }
    }
    return best;
  }

  /** Brings a line to its broken bound, flipping the columns that are passed. False if none can. */
  #step(place: number): boolean {
    const dictionary = this.#dictionary, { nonbasic, costs } = dictionary, { values } = this;
    const { lower, upper } = this.#system, ratios = this.#ratios, candidates = this.#candidates;
    const line = dictionary.lines[place], leaving = dictionary.basic[place];
    const sign = values[leaving] > upper[leaving] ? 1 : -1;
    const target = sign > 0 ? upper[leaving] : lower[leaving];
    const reach = (c: number): number =>
      Math.abs(line[c]) * (upper[nonbasic[c]] - lower[nonbasic[c]]);
    let count = 0, excess = sign * (values[leaving] - target);
    for (let c = 0; c < nonbasic.length; c++) {
      const entry = sign * line[c], v = nonbasic[c];
      if (entry > 0 ? values[v] > lower[v] : entry < 0 && values[v] < upper[v]) {
        ratios[c] = Math.max(0, -costs[c] / entry);
        if (reach(c) > SMALLEST_PIVOT * excess) candidates[count++] = c;
      }
    }
    let flips = 0;
    for (;; flips++) {
      if (flips === count) return false;
      let best = flips;
      for (let k = flips + 1; k < count; k++) {
        const ratio = ratios[candidates[k]], least = ratios[candidates[best]];
        const isTied = Math.abs(ratio - least) <= 1e-9 * least;
        if (isTied ? reach(candidates[k]) > reach(candidates[best]) : ratio < least) best = k;
      }
      const chosen = candidates[best];
      candidates[best] = candidates[flips];
      candidates[flips] = chosen;
      excess -= reach(chosen);
      if (excess <= this.#tolerances[leaving]) break;
    }
    for (let f = 0; f < flips; f++) {
      const v = nonbasic[candidates[f]];
      this.#move(candidates[f], values[v] === lower[v] ? upper[v] : lower[v]);
    }
    const column = candidates[flips], entering = nonbasic[column];
    this.#stalled = ratios[column] > 0 ? 0 : this.#stalled + 1;
    if (ratios[column] === 0) costs[column] = 0;
    this.#move(column, values[entering] + (target - values[leaving]) / line[column]);
    values[leaving] = target;
    this.#tolerances[entering] = this.#tolerances[leaving] / Math.abs(line[column]);
    dictionary.pivot(place, column);
    return true;
  }

  #move(column: number, to: number): void {
    const { lines, basic, nonbasic } = this.#dictionary, { values } = this;
    const step = to - values[nonbasic[column]];
    values[nonbasic[column]] = to;
    for (let r = 0; r < lines.length; r++) values[basic[r]] += step * lines[r][column];
  }

  #refutes(place: number): boolean {
    const { lines, basic, places } = this.#dictionary, own = basic[place], line = lines[place];
    const sign = this.values[own] > this.#system.upper[own] ? 1 : -1;
    const multiplierOf = (row: number): number =>
      row === own ? -sign : places[row] < 0 ? sign * line[~places[row]] : 0;
    return this.#system.prove(NO_COST, multiplierOf) > 0;
  }
}
