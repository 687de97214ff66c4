// Proofs that a node is convex or concave over a box. What none of them covers counts as neither.
import { Derivatives } from "./derivatives.ts";
import type { Graph, Node } from "./graph.ts";
import { intersection, type Interval, middle, scaled } from "./interval.ts";
import { type Quadratic, quadraticOf, secondOrderPart } from "./quadratic.ts";
import { type Box, Ranges } from "./ranges.ts";
import { areAllSemidefinite, isSemidefinite } from "./semidefinite.ts";

/** 1 asks whether a node is convex, −1 whether it is concave. */
export type Side = 1 | -1;

export const opposite = (side: Side): Side => side === 1 ? -1 : 1;

/** `side` times the quadratic terms is the semidefinite `form`, and the other terms are proven apart. */
export type QuadraticProof = {
  readonly by: "quadratic";
  readonly form: Quadratic;
  readonly others: readonly (readonly [node: number, factor: number])[];
};

export type Proof = QuadraticProof | { readonly by: "composition" | "norm" | "hessian" };

/** The interval Hessian is tried on this many pieces of the box, and up to this many variables. */
const HESSIAN = { pieces: 200, variables: 40, splitVariables: 6 };

export class Convexity {
  readonly #proofs = new Map<number, Proof | undefined>();
  /** Values over the whole box, not only at solutions: a proof must hold between solutions too. */
  readonly #natural: Ranges;
  readonly #scratch: Ranges;

  /** `ranges` hold at every solution. `roots` are the nodes that will be asked about. */
  constructor(private readonly graph: Graph, private readonly ranges: Ranges, roots: number[]) {
    const natural = this.#natural = new Ranges(graph, ranges);
    for (const node of graph.tapeOfAll(roots).steps) {
      // The range of an affine node is a slab, which is convex like the box.
      if (graph.nodes[node].degree <= 1) continue;
      const { lower, upper } = natural.fromOperands(graph.nodes[node]);
      [natural.lower[node], natural.upper[node]] = [lower, upper];
    }
    this.#scratch = new Ranges(graph);
  }

  prove(node: number, side: Side): Proof | undefined {
    const key = 2 * node + (side + 1) / 2;
    if (!this.#proofs.has(key)) this.#proofs.set(key, this.#find(node, side));
    return this.#proofs.get(key);
  }

  /** On which sides each operand must be right for the node to be right on this one. */
  demands(node: number, side: Side): [node: number, side: Side][] {
    const definition = this.graph.nodes[node];
    return definition.operands.flatMap((operand, i) => {
      const { lower, upper } = scaled(this.#slopes(definition, i), side);
      const sides: Side[] = [...upper <= 0 ? [] : [1 as const], ...lower >= 0 ? [] : [-1 as const]];
      return sides.map((side): [number, Side] => [operand, side]);
    });
  }

  #slopes({ kind, operands, factors, curve }: Node, place: number): Interval {
    if (kind === "product") return this.#natural.at(operands[1 - place]);
    if (!curve) return { lower: factors[place] ?? 0, upper: factors[place] ?? 1 };
    const z = this.#argument(operands[0], curve.domain);
    if (curve.name !== "abs") return curve.slopes(z);
    return { lower: z.lower >= 0 ? 1 : -1, upper: z.upper <= 0 ? -1 : 1 };
  }

  /** Where the argument keeps the sign that its curve needs, which every solution does. */
  #argument(node: number, domain: string | undefined): Interval {
    const z = this.#natural.at(node);
    if (domain === undefined) return z;
    const isNegative = domain === "nonzero" && this.ranges.upper[node] < 0;
    return intersection(
      z,
      isNegative ? { lower: -Infinity, upper: 0 } : { lower: 0, upper: Infinity },
    );
  }

  #find(node: number, side: Side): Proof | undefined {
    const { degree } = this.graph.nodes[node];
    if (degree <= 1 || this.#composes(node, side)) return { by: "composition" };
    const quadratic = this.#asQuadratic(node, side);
    if (quadratic || degree === 2) return quadratic;
    if (side === 1 && this.#isNorm(node)) return { by: "norm" };
    return this.#hasHessian(node, side) ? { by: "hessian" } : undefined;
  }

  #composes(node: number, side: Side): boolean {
    const { kind, operands, curve } = this.graph.nodes[node];
    if (kind === "product" || (kind === "max" && side === -1)) return false;
    if (curve) {
      const z = this.#argument(operands[0], curve.domain);
      if (!(scaled(curve.bends(z), side).lower >= 0)) return false;
      // Where a domain cuts the box, what is left of it must be convex.
      const natural = this.#natural.at(operands[0]);
      if (z.lower > natural.lower && !this.prove(operands[0], -1)) return false;
      if (z.upper < natural.upper && !this.prove(operands[0], 1)) return false;
    }
    return this.demands(node, side).every(([operand, side]) => this.prove(operand, side));
  }

  #asQuadratic(node: number, side: Side): QuadraticProof | undefined {
    const { nodes } = this.graph, { kind, operands, factors } = nodes[node];
    const terms = kind === "sum"
      ? operands.map((operand, i) => [operand, factors[i]] as const)
      : [[node, 1] as const];
    const { true: squares, false: others = [] } = Object.groupBy(
      terms,
      ([term]) => `${nodes[term].degree === 2}`,
    );
    const isProven = ([term, factor]: readonly [number, number]): boolean =>
      this.prove(term, factor > 0 ? side : opposite(side)) !== undefined;
    if (!squares || !others.every(isProven)) return undefined;
    const form = quadraticOf(this.graph, squares.map(([term, factor]) => [term, side * factor]));
    return form && isSemidefinite(secondOrderPart(form))
      ? { by: "quadratic", form, others }
      : undefined;
  }

  /** The root of a sum of squares is a norm, and so is convex, as are its higher powers. */
  #isNorm(node: number): boolean {
    const { curve, operands: [operand] } = this.graph.nodes[node];
    if (!(curve?.exponent! >= 0.5) || this.graph.nodes[operand].degree !== 2) return false;
    const form = quadraticOf(this.graph, [[operand, 1]]);
    return form !== undefined && isSemidefinite(form.matrix);
  }

  #hasHessian(node: number, side: Side): boolean {
    const derivatives = new Derivatives(this.graph, node, this.#scratch),
      { variables } = derivatives;
    if (variables.length > HESSIAN.variables) return false;
    const holds = (piece: Interval[]): boolean =>
      areAllSemidefinite(
        derivatives.hessian(boxOf(variables, piece)).map((row) => row.map((h) => scaled(h, side))),
      );
    const whole = Array.from(variables, (j) => this.ranges.at(j)), pieces = [whole];
    for (let count = 0; count < HESSIAN.pieces; count++) {
      const piece = pieces.pop();
      if (!piece) return true;
      if (holds(piece)) continue;
      const centre = piece.map((range) => ({ lower: middle(range), upper: middle(range) }));
      if (variables.length > HESSIAN.splitVariables || !holds(centre)) return false;
      const shares = piece.map(({ lower, upper }, i) =>
        (upper - lower) / (whole[i].upper - whole[i].lower) || 0
      );
      const i = shares.indexOf(Math.max(...shares));
      pieces.push(piece.with(i, { ...piece[i], upper: centre[i].upper }));
      pieces.push(piece.with(i, { ...piece[i], lower: centre[i].lower }));
    }
    return false;
  }
}

function boxOf(variables: Int32Array, piece: readonly Interval[]): Box {
  const lower: number[] = [], upper: number[] = [];
  variables.forEach((j, i) => [lower[j], upper[j]] = [piece[i].lower, piece[i].upper]);
  return { lower, upper };
}
