// Where to split a box of whole numbers: at a fractional value by pseudocosts, or else in the middle.
import type { Domain } from "../../model/integer-problem.ts";

/** One child ends at `last`, and the other starts after it. `value` is the relaxation's. */
export type Split = { readonly variable: number; readonly value: number; readonly last: number };

const INTEGRALITY = 1e-6;

export class Pseudocosts {
  /** Per variable and direction: the gains per unit so far, and how many. */
  readonly #gains: Float64Array;
  readonly #counts: Float64Array;
  #meanGain = 1;

  constructor(variableCount: number) {
    this.#gains = new Float64Array(2 * variableCount);
    this.#counts = new Float64Array(2 * variableCount);
  }

  atFraction({ lower, upper }: Domain, values: readonly number[]): Split | undefined {
    const gain = (slot: number): number =>
      (this.#gains[slot] + this.#meanGain) / (this.#counts[slot] + 1);
    let best: Split | undefined, bestScore = -1;
    for (let variable = 0; variable < lower.length; variable++) {
      const value = values[variable], last = Math.floor(value), part = value - last;
      if (!(value > lower[variable] && value < upper[variable])) continue;
      if (Math.min(part, 1 - part) <= INTEGRALITY) continue;
      const score = gain(2 * variable) * part * gain(2 * variable + 1) * (1 - part);
      if (score > bestScore) [best, bestScore] = [{ variable, value, last }, score];
    }
    return best;
  }

  /** `gain` is what a child added to the bound, as a share of the gap that was to close. */
  learn({ variable, value, last }: Split, isAbove: boolean, gain: number): void {
    const distance = isAbove ? last + 1 - value : value - last;
    if (!(distance > 1e-3 && distance < 1 && gain >= 0)) return;
    this.#gains[2 * variable + +isAbove] += gain / distance;
    this.#counts[2 * variable + +isAbove]++;
    this.#meanGain += 0.02 * (gain / distance - this.#meanGain) + 1e-12;
  }
}

/** Halves the widest range, so that a search ends whatever floats say. Undefined for a single point. */
export function inMiddle({ lower, upper }: Domain, values: readonly number[]): Split | undefined {
  const width = (j: number): number => upper[j] - lower[j];
  const variable = lower.reduce((widest, _, j) => width(j) > width(widest) ? j : widest, 0);
  if (!(width(variable) > 0)) return undefined;
  const last = lower[variable] + Math.floor((width(variable) - 1) / 2);
  return { variable, value: values[variable], last };
}
