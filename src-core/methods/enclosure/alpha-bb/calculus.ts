// Interval derivatives of weighted sums of a problem's nodes, with an entry for every variable.
import { Convexity } from "../../../model/nonlinear/convexity.ts";
import { Derivatives } from "../../../model/nonlinear/derivatives.ts";
import { type Interval, plus, scaled, ZERO } from "../../../model/nonlinear/interval.ts";
import { type Box, Ranges } from "../../../model/nonlinear/ranges.ts";
import type { Formulation } from "../../../oracle/nonlinear/formulation.ts";

/** `Σ factor · node`. */
export type Combination = readonly { readonly node: number; readonly factor: number }[];

export class Calculus {
  readonly #derivatives = new Map<number, Derivatives>();
  readonly #scratch: Ranges;
  readonly #convexity: Convexity;
  readonly #definedThroughout = new Map<number, boolean>();

  /** `domain` bounds the variables alone, and holds every box that will be asked about. */
  constructor(readonly problem: Formulation, private readonly domain: Box) {
    const { graph, tape } = problem;
    this.#scratch = new Ranges(graph);
    // The problem's own proofs lean on its rows, which the point of a tangent need not keep.
    this.#convexity = new Convexity(graph, new Ranges(graph, domain).extend(tape), []);
  }

  isConvex(combination: Combination): boolean {
    return combination.every(({ node, factor }) => {
      const known = this.#definedThroughout;
      if (!known.has(node)) known.set(node, this.#isDefined(node, this.domain));
      return known.get(node) && this.#convexity.prove(node, factor > 0 ? 1 : -1);
    });
  }

  firstOrder(combination: Combination, box: Box): { value: Interval; gradient: Interval[] } {
    const gradient = this.#zeros();
    let value = ZERO;
    for (const { node, factor } of combination) {
      const derivatives = this.#of(node), own = derivatives.gradient(box);
      value = plus(value, scaled(this.#scratch.at(node), factor));
      derivatives.variables.forEach((j, i) => {
        gradient[j] = plus(gradient[j], scaled(own[i], factor));
      });
    }
    return { value, gradient };
  }

  /** Undefined if part of the box may lie outside a function's domain. */
  hessian(combination: Combination, box: Box): Interval[][] | undefined {
    const hessian = this.#zeros().map(() => this.#zeros());
    for (const { node, factor } of combination) {
      const derivatives = this.#of(node), { variables } = derivatives;
      if (!this.#definedThroughout.get(node) && !this.#isDefined(node, box)) return undefined;
      derivatives.hessian(box).forEach((entries, i) => {
        const row = hessian[variables[i]];
        variables.forEach((j, k) => row[j] = plus(row[j], scaled(entries[k], factor)));
      });
    }
    return hessian;
  }

  #isDefined(root: number, box: Box): boolean {
    const { graph } = this.problem, { lower, upper } = this.#scratch;
    this.#of(root).values(box);
    return graph.tape(root).steps.every((node) => {
      const { curve, operands: [argument] } = graph.nodes[node];
      if (!curve?.domain || lower[argument] > 0) return true;
      if (curve.domain === "nonzero") return upper[argument] < 0;
      return curve.domain === "nonnegative" && lower[argument] === 0;
    });
  }

  #of(node: number): Derivatives {
    const known = this.#derivatives;
    if (!known.has(node)) known.set(node, new Derivatives(this.problem.graph, node, this.#scratch));
    return known.get(node)!;
  }

  #zeros(): Interval[] {
    return Array<Interval>(this.problem.graph.variableCount).fill(ZERO);
  }
}
