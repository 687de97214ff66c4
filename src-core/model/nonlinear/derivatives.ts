// Gradients and Hessians in intervals, by automatic differentiation. They hold throughout a box, and
// are unbounded where it has a kink or a pole. A box of one point gives them at that point.
import type { Graph, Node, Tape } from "./graph.ts";
import {
  EVERYTHING,
  type Interval,
  interval,
  isBounded,
  middle,
  minus,
  ONE,
  plus,
  scaled,
  squared,
  times,
  ZERO,
} from "./interval.ts";
import { type Box, Ranges } from "./ranges.ts";

/** Throughout its box, the exact tangent lies in `constant + Σ slopes[i] · x[variables[i]]`. */
export type Tangent = { readonly slopes: number[]; readonly constant: Interval };

/** By the place of a variable on the tape. */
type Sparse = Map<number, Interval>;

/** Of one node. Entries are in the order of `variables`. */
export class Derivatives {
  readonly variables: Int32Array;
  readonly #tape: Tape;

  /** `ranges` is only worked in, so several of these can share one. */
  constructor(
    private readonly graph: Graph,
    private readonly root: number,
    private readonly ranges: Ranges = new Ranges(graph),
  ) {
    this.#tape = graph.tape(root);
    this.variables = this.#tape.variables;
  }

  values({ lower, upper }: Box): Interval {
    for (const j of this.variables) {
      this.ranges.lower[j] = lower[j];
      this.ranges.upper[j] = upper[j];
    }
    return this.ranges.extend(this.#tape).at(this.root);
  }

  gradient(box: Box): Interval[] {
    this.values(box);
    const adjoints = this.#adjoints();
    return Array.from(this.variables, (j) => adjoints.get(j)!);
  }

  /** At the point `x`, for use within `box`. Undefined where the slope is not finite. */
  tangent(x: ArrayLike<number>, { lower, upper }: Box): Tangent | undefined {
    const gradient = this.gradient({ lower: x, upper: x }), slopes = gradient.map(middle);
    let constant = this.ranges.at(this.root);
    if (!gradient.every(isBounded) || !isBounded(constant)) return undefined;
    this.variables.forEach((j, i) => {
      const moves = minus(interval(lower[j], upper[j]), interval(x[j]));
      const doubt = times(minus(gradient[i], interval(slopes[i])), moves);
      constant = plus(minus(constant, scaled(interval(x[j]), slopes[i])), doubt);
    });
    return { slopes, constant };
  }

  /** Sums, over the nodes, each one's weight in the root times its own second derivatives. */
  hessian(box: Box): Interval[][] {
    this.values(box);
    const { variables, ranges } = this, adjoints = this.#adjoints();
    const hessian = Array.from(variables, () => Array<Interval>(variables.length).fill(ZERO));
    const gradients = new Map<number, Sparse>();
    variables.forEach((j, place) => gradients.set(j, new Map([[place, ONE]])));
    const addOuter = (weight: Interval, a: number, b: number): void => {
      if (weight.lower === 0 && weight.upper === 0) return;
      for (const [i, p] of gradients.get(a)!) {
        for (const [k, q] of gradients.get(b)!) {
          hessian[i][k] = plus(hessian[i][k], times(weight, p === q ? squared(p) : times(p, q)));
        }
      }
    };
    for (const node of this.#tape.steps) {
      const definition = this.graph.nodes[node], { kind, operands, curve } = definition;
      const weight = adjoints.get(node)!, [a, b] = operands;
      if (curve) addOuter(times(weight, curve.bends(ranges.at(a))), a, a);
      else if (kind === "product") {
        addOuter(weight, a, b);
        addOuter(weight, b, a);
      } else if (kind === "max" && this.#partial(definition, 0) === EITHER) {
        for (const first of operands) {
          for (const next of operands) addOuter(EVERYTHING, first, next);
        }
      }
      if (node === this.root) break;
      const gradient: Sparse = new Map();
      operands.forEach((operand, i) => {
        const partial = this.#partial(definition, i);
        for (const [place, slope] of gradients.get(operand)!) {
          gradient.set(place, plus(gradient.get(place) ?? ZERO, times(slope, partial)));
        }
      });
      gradients.set(node, gradient);
    }
    return hessian;
  }

  /** The root's derivative by each node. */
  #adjoints(): Map<number, Interval> {
    const adjoints = new Map([[this.root, ONE]]), { steps } = this.#tape;
    for (let s = steps.length - 1; s >= 0; s--) {
      const definition = this.graph.nodes[steps[s]], weight = adjoints.get(steps[s])!;
      definition.operands.forEach((operand, i) => {
        const part = times(weight, this.#partial(definition, i)), rest = adjoints.get(operand);
        adjoints.set(operand, rest ? plus(rest, part) : part);
      });
    }
    return adjoints;
  }

  #partial({ kind, operands, factors, curve }: Node, place: number): Interval {
    if (kind === "sum") return interval(factors[place]);
    const own = this.ranges.at(operands[place]);
    if (curve) {
      return curve.domain && own.lower < 0 && own.upper >= 0 ? EVERYTHING : curve.slopes(own);
    }
    const other = this.ranges.at(operands[1 - place]);
    if (kind === "product") return other;
    return own.lower > other.upper ? ONE : own.upper < other.lower ? ZERO : EITHER;
  }
}

/** The slope of a max by an operand that may or may not be the larger. */
const EITHER = interval(0, 1);
