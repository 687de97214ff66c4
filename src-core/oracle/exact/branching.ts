import { largestMagnitude } from "../../model/fraction.ts";
import type { Domain } from "../../model/integer-problem.ts";
import { GUIDE_INTEGRALITY } from "../../tolerances.ts";
import type { Program } from "../program.ts";
import { type Box, copyBox } from "./propagation.ts";

/** Splits boxes into parts that lose no integer point, the most promising part last. */
export class Branching {
  /** Per variable, the sum of its coefficients, each relative to the largest in its row. */
  readonly #influence: number[];

  constructor({ cost, rows, lower }: Program) {
    this.#influence = lower.map(() => 0);
    for (const { indices, coefficients } of [cost, ...rows]) {
      const largest = Number(largestMagnitude(coefficients));
      indices.forEach((j, i) => this.#influence[j] += Math.abs(Number(coefficients[i])) / largest);
    }
  }

  /** Cuts off the relaxation's solution. Returns undefined if no value in it is fractional. */
  onFraction(box: Domain, values: Float64Array): Box[] | undefined {
    const j = this.#best(box, (j) => {
      const distance = Math.abs(values[j] - Math.round(values[j]));
      const inside = values[j] > box.lower[j] && values[j] < box.upper[j];
      return inside && distance > GUIDE_INTEGRALITY ? distance * this.#influence[j] : -1;
    });
    if (j < 0) return undefined;
    const parts = halves(box, j, Math.floor(values[j]));
    return values[j] - Math.floor(values[j]) < 0.5 ? parts.reverse() : parts;
  }

  /** Narrows the most influential free variable. Returns undefined beyond what floats can count. */
  onInfluence(box: Domain, values?: Float64Array): Box[] | undefined {
    const j = this.#best(box, (j) => this.#influence[j]);
    const [lower, upper] = [box.lower[j], box.upper[j]];
    const value = Math.min(upper, Math.max(lower, Math.round(values?.[j] ?? 0)));
    if (Number.isSafeInteger(lower) && Number.isSafeInteger(upper)) {
      const middle = Math.min(upper - 1, lower + Math.floor((upper - lower) / 2));
      return value <= middle ? halves(box, j, middle).reverse() : halves(box, j, middle);
    }
    if (!Number.isSafeInteger(Math.abs(value) + 1)) return undefined;
    return [[lower, value - 1], [value + 1, upper], [value, value]]
      .filter(([from, to]) => from <= to)
      .map(([from, to]) => restrict(box, j, from, to));
  }

  /** The free variable with the highest score that is not negative, or −1. */
  #best({ lower, upper }: Domain, score: (variable: number) => number): number {
    let [best, bestScore] = [-1, -1];
    for (let j = 0; j < lower.length; j++) {
      const value = lower[j] < upper[j] ? score(j) : -1;
      if (value > bestScore) [best, bestScore] = [j, value];
    }
    return best;
  }
}

function halves(box: Domain, j: number, last: number): Box[] {
  return [restrict(box, j, box.lower[j], last), restrict(box, j, last + 1, box.upper[j])];
}

function restrict(box: Domain, j: number, lower: number, upper: number): Box {
  const part = copyBox(box);
  part.lower[j] = lower;
  part.upper[j] = upper;
  return part;
}
