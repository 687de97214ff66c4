// Where to split a node of the search: at a fractional integer, or else within a nonconvex term.
import type { Ranges } from "../../model/nonlinear/ranges.ts";
import type { Formulation } from "./formulation.ts";
import type { Relaxation } from "./relaxation.ts";

/** One child ends at `below`, and the other starts at `above`. `value` is the relaxation's. */
export type Split = {
  readonly node: number;
  readonly value: number;
  readonly below: number;
  readonly above: number;
};

const INTEGRALITY = 1e-7;
/** A range is not split once it is this narrow, as a share of its ends. */
const NARROWEST = 1e-12;
/** How far a split is moved from the relaxation's value towards the middle, so that both parts shrink. */
const CENTRING = 0.35;

export class Branching {
  readonly integers: readonly number[];
  /** Per direction and variable: the bound's gains per unit so far, and how many. */
  readonly #gains: Float64Array;
  readonly #counts: Float64Array;
  #meanGain = 1;

  constructor(private readonly problem: Formulation, private readonly relaxation: Relaxation) {
    const { graph, tape } = problem;
    this.integers = [...tape.variables].filter((j) => graph.nodes[j].isWhole);
    this.#gains = new Float64Array(2 * graph.variableCount);
    this.#counts = new Float64Array(2 * graph.variableCount);
  }

  /** By pseudocosts. */
  atInteger(tolerance: number = INTEGRALITY): Split | undefined {
    const { values } = this.relaxation;
    const gain = (slot: number): number =>
      (this.#gains[slot] + this.#meanGain) / (this.#counts[slot] + 1);
    let best = -1, bestScore = -1;
    for (const j of this.integers) {
      const part = values[j] - Math.floor(values[j]);
      if (Math.min(part, 1 - part) <= tolerance) continue;
      const score = gain(2 * j) * part * gain(2 * j + 1) * (1 - part);
      if (score > bestScore) [best, bestScore] = [j, score];
    }
    if (best < 0) return undefined;
    return {
      node: best,
      value: values[best],
      below: Math.floor(values[best]),
      above: Math.ceil(values[best]),
    };
  }

  /** `gain` is what a child added to the bound, as a share of the gap that was to close. */
  learn({ node, value, below, above }: Split, isAbove: boolean, gain: number): void {
    const distance = isAbove ? above - value : value - below;
    if (node >= this.problem.graph.variableCount || below === above || !(distance > 1e-3)) return;
    this.#gains[2 * node + +isAbove] += gain / distance;
    this.#counts[2 * node + +isAbove]++;
    this.#meanGain += 0.02 * (gain / distance - this.#meanGain) + 1e-12;
  }

  /** Halves that variable of the nonlinear terms which has most of its range left. */
  inWidest(ranges: Ranges): Split | undefined {
    const { graph, outline, ranges: root } = this.problem;
    const { variables } = graph.tapeOfAll(outline.parts.map(({ node }) => node));
    const shareLeft = (j: number): number => ranges.width(j) / root.width(j) || 0;
    const node = variables.reduce((a, b) => shareLeft(a) >= shareLeft(b) ? a : b, variables[0]);
    if (!(shareLeft(node) > NARROWEST)) return undefined;
    const value = ranges.lower[node] / 2 + ranges.upper[node] / 2;
    if (!graph.nodes[node].isWhole) return { node, value, below: value, above: value };
    return { node, value, below: Math.floor(value), above: Math.floor(value) + 1 };
  }

  /**
   * Within the term that is most wrong, by its effect on the bound and by its own range. An effect counts
   * only as far as it could close the `gap`: otherwise one of mere rounding could win for ever.
   */
  inSpace(ranges: Ranges, gap: number): Split | undefined {
    const { graph: { nodes }, ranges: root } = this.problem;
    const shareLeft = (node: number): number => {
      const width = ranges.width(node), size = Math.max(-ranges.lower[node], ranges.upper[node]);
      if (!(width > NARROWEST * size)) return 0;
      return nodes[node].isWhole && width === 1 ? 2 : width / root.width(node);
    };
    const options = this.relaxation.breaches().map(({ node, amount, price }) => ({
      operand: nodes[node].operands.reduce((a, b) => shareLeft(a) >= shareLeft(b) ? a : b),
      effect: amount * price,
      share: amount / root.width(node) || 0,
    })).filter(({ operand }) => shareLeft(operand) > 0);
    if (options.length === 0) return undefined;
    const effects = options.reduce((sum, { effect }) => sum + effect, 0.1 * gap) || 1;
    const shares = options.reduce((sum, { share }) => sum + share, 0) || 1;
    const score = ({ effect, share }: typeof options[0]): number =>
      effect / effects + 0.25 * share / shares;
    const { operand: node } = options.reduce((a, b) => score(a) >= score(b) ? a : b);
    const value = this.relaxation.values[node];
    const at = value + CENTRING * (ranges.lower[node] / 2 + ranges.upper[node] / 2 - value);
    if (!nodes[node].isWhole) return { node, value, below: at, above: at };
    return { node, value, below: Math.floor(at), above: Math.floor(at) + 1 };
  }
}
