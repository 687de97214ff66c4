// How a box of decisions is measured and halved.
import { middle } from "../../../../model/nonlinear/interval.ts";
import type { Formulation } from "../../../../oracle/nonlinear/formulation.ts";
import { readNumber } from "../../../options.ts";

export type DecisionBox = { readonly lower: readonly number[]; readonly upper: readonly number[] };

/** If relative, a share of the first box's diameter, with each variable counted in its own range. */
export type Diameter = { readonly amount: number; readonly relative: boolean };

/** An edge this short, as a share of its ends, is rounding: it neither counts nor is halved. */
const SHORTEST = 1e-11;

/** Its amount is NaN if the text spells none. */
export function readDiameter(text: string): Diameter {
  const relative = text.endsWith("%");
  return { amount: relative ? readNumber(text.slice(0, -1)) / 100 : readNumber(text), relative };
}

export class Bisection {
  readonly root: DecisionBox;
  readonly #isInteger: boolean[];
  readonly #units: number[];
  readonly #delta: number;

  constructor(
    { graph, ranges }: Formulation,
    { amount, relative }: Diameter,
    private readonly isIntegersFirst: boolean,
  ) {
    const [lower, upper] = [ranges.lower, ranges.upper].map((ends) =>
      Array.from(ends.subarray(0, graph.variableCount))
    );
    this.root = { lower, upper };
    this.#isInteger = lower.map((_, j) => graph.nodes[j].isWhole);
    this.#units = lower.map((_, j) => (relative && ranges.width(j)) || 1);
    this.#delta = relative ? amount * Math.hypot(...this.#edges(this.root)) : amount;
  }

  isSmall(box: DecisionBox): boolean {
    const diameter = Math.hypot(...this.#edges(box));
    return diameter < this.#delta || diameter === 0;
  }

  hasFreeIntegers({ lower, upper }: DecisionBox): boolean {
    return this.#isInteger.some((isInteger, j) => isInteger && lower[j] < upper[j]);
  }

  /** At the middle of the longest edge. Integers win ties, and the halves share none of their values. */
  halves(box: DecisionBox, isIntegersFirst: boolean = this.isIntegersFirst): DecisionBox[] {
    const { lower, upper } = box, isInteger = this.#isInteger;
    const onlyIntegers = isIntegersFirst && this.hasFreeIntegers(box);
    const edges = this.#edges(box).map((edge, j) => onlyIntegers && !isInteger[j] ? 0 : edge);
    const j = edges.reduce(
      (best, edge, j) =>
        edge > edges[best] || (edge === edges[best] && isInteger[j] && !isInteger[best]) ? j : best,
      0,
    );
    const centre = middle({ lower: lower[j], upper: upper[j] });
    const [end, start] = isInteger[j]
      ? [Math.floor(centre), Math.floor(centre) + 1]
      : [centre, centre];
    return [{ lower, upper: upper.with(j, end) }, { lower: lower.with(j, start), upper }];
  }

  #edges({ lower, upper }: DecisionBox): number[] {
    return this.#units.map((unit, j) => {
      const edge = upper[j] - lower[j], size = Math.max(-lower[j], upper[j], 1e-200);
      return this.#isInteger[j] || edge > SHORTEST * size ? edge / unit : 0;
    });
  }
}
