// Which variable to branch on: the fractional one whose past branchings raised the bound most.
import type { Domain } from "./domain.ts";
import type { Tableau } from "./tableau.ts";

const INTEGRALITY = 1e-7;
const LEAST_GAIN = 1e-12;
/** Pseudocosts follow the search along the frontier, so old branchings fade. */
const MEMORY = { own: 20, all: 1000 };

export class Branching {
  /** The latest choice: the children take the whole numbers on either side of `value`. */
  variable = 0;
  value = 0;
  /** Per variable and direction, down first: the mean gain per unit, and how many it rests on. */
  readonly #pseudocosts: Float64Array;
  readonly #counts: Float64Array;
  #meanPseudocost = 1;
  #total = 0;

  constructor(private readonly domain: Domain) {
    this.#pseudocosts = new Float64Array(2 * domain.matrix.variableCount);
    this.#counts = new Float64Array(2 * domain.matrix.variableCount);
  }

  chooseFractional(
    { basic, basicValue, rowCount }: Tableau,
    tolerance: number = INTEGRALITY,
  ): boolean {
    const { lower, upper, matrix: { variableCount, isInteger } } = this.domain;
    let bestScore = -1;
    for (let r = 1; r < rowCount; r++) {
      const j = basic[r], value = basicValue[r];
      if (j >= variableCount || isInteger[j] === 0 || !(value > lower[j] && value < upper[j])) {
        continue;
      }
      const fraction = value - Math.floor(value);
      if (fraction <= tolerance || fraction >= 1 - tolerance) continue;
      const score = this.#expected(2 * j, fraction) * this.#expected(2 * j + 1, 1 - fraction);
      if (score <= bestScore) continue;
      bestScore = score;
      this.variable = j;
      this.value = value;
    }
    return bestScore >= 0;
  }

  /** The faintest fraction, or else the middle of any integer variable that is not fixed. */
  chooseAny(tableau: Tableau): boolean {
    if (this.chooseFractional(tableau, 0)) return true;
    const { lower, upper, matrix: { isInteger } } = this.domain;
    const j = isInteger.findIndex((integer, j) => integer === 1 && lower[j] < upper[j]);
    if (j < 0) return false;
    this.variable = j;
    this.value = Math.floor((lower[j] + upper[j]) / 2) + 0.5;
    return true;
  }

  record(variable: number, up: boolean, value: number, gain: number): void {
    const fraction = value - Math.floor(value), distance = up ? 1 - fraction : fraction;
    if (distance < INTEGRALITY || !Number.isFinite(gain)) return;
    const at = 2 * variable + +up, perUnit = Math.max(0, gain) / distance;
    this.#counts[at] = Math.min(this.#counts[at] + 1, MEMORY.own);
    this.#total = Math.min(this.#total + 1, MEMORY.all);
    this.#pseudocosts[at] += (perUnit - this.#pseudocosts[at]) / this.#counts[at];
    this.#meanPseudocost += (perUnit - this.#meanPseudocost) / this.#total;
  }

  #expected(at: number, distance: number): number {
    const pseudocost = this.#counts[at] > 0 ? this.#pseudocosts[at] : this.#meanPseudocost;
    return Math.max(LEAST_GAIN, distance * pseudocost);
  }
}
