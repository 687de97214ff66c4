// How a problem is relaxed: which nodes must be kept from being understated or overstated, and by what.
import { toNumber } from "../../model/fraction.ts";
import {
  type Convexity,
  opposite,
  type QuadraticProof,
  type Side,
} from "../../model/nonlinear/convexity.ts";
import { ABS, power } from "../../model/nonlinear/curves.ts";
import type { Graph, Row } from "../../model/nonlinear/graph.ts";
import { magnitude } from "../../model/nonlinear/interval.ts";
import { type Ranges, sumError } from "../../model/nonlinear/ranges.ts";
import { squareRoots } from "../../model/nonlinear/semidefinite.ts";

/** With side 1 the node's stand-in must not lie below its true value; with −1, not above. */
export type Need = { readonly node: number; readonly side: Side };

export function needsOf(rows: readonly Row[], objectives: readonly number[]): Need[] {
  return [
    ...objectives.map((node): Need => ({ node, side: 1 })),
    ...rows.filter(({ upper }) => upper < Infinity).map(({ node }): Need => ({ node, side: 1 })),
    ...rows.filter(({ lower }) => lower > -Infinity).map(({ node }): Need => ({ node, side: -1 })),
  ];
}

export class Outline {
  /** The nodes that the relaxation has a variable for. */
  readonly members = new Set<number>();
  /** The sums among them that are defined by their terms. */
  readonly sums = new Set<number>();
  /** Products, maxima and curves, to be bounded in terms of their operands. */
  readonly parts: Need[] = [];
  /** Convex nodes, to be bounded by tangents in terms of the variables. */
  readonly wholes: Need[] = [];
  /** Each ties a node to a form of it that is easier to relax. They add nodes to the graph. */
  readonly links: Row[] = [];
  /** Convex nodes whose link has this much play. It grows with the box, and their tangents have none. */
  readonly loose: (Need & { readonly play: number })[] = [];
  readonly #met = new Set<number>();

  constructor(
    private readonly graph: Graph,
    private readonly convexity: Convexity,
    private readonly ranges: Ranges,
    needs: readonly Need[],
  ) {
    for (const { node, side } of needs) this.#meet(node, side);
  }

  #meet(node: number, side: Side): void {
    if (!this.#isNew(node, side)) return;
    const { kind, operands, degree } = this.graph.nodes[node];
    if (degree <= 1) return this.#include(node);
    this.members.add(node);
    const proof = this.convexity.prove(node, side);
    if (proof?.by === "quadratic") return this.#linkSquares(node, side, proof);
    if (proof && proof.by !== "composition") return void this.wholes.push({ node, side });
    if (kind === "max" && side === -1) return this.#linkMax(node);
    if (kind === "sum") this.sums.add(node);
    else this.parts.push({ node, side });
    for (const operand of operands) this.#include(operand);
    for (const demand of this.convexity.demands(node, side)) this.#meet(...demand);
  }

  #isNew(node: number, side: Side): boolean {
    return this.#met.size < this.#met.add(2 * node + (side + 1) / 2).size;
  }

  #include(node: number): void {
    const { kind, degree } = this.graph.nodes[node];
    if (kind === "sum" && degree <= 1) this.#open(node);
    this.members.add(node);
  }

  #open(sum: number): number {
    if (this.sums.has(sum)) return sum;
    this.members.add(sum);
    this.sums.add(sum);
    for (const operand of this.graph.nodes[sum].operands) this.#include(operand);
    return sum;
  }

  #addPart(node: number, side: Side): number {
    this.members.add(node);
    this.#include(this.graph.nodes[node].operands[0]);
    if (this.#isNew(node, side)) this.parts.push({ node, side });
    return node;
  }

  #link(constant: number, terms: (readonly [number, number])[], error: number): void {
    const merged = new Map<number, number>();
    for (const [node, factor] of terms) merged.set(node, (merged.get(node) ?? 0) + factor);
    this.links.push({
      node: this.#open(this.graph.sum(constant, merged)),
      lower: -error,
      upper: error,
    });
  }

  /** 2 max(a, b) = a + b + |a − b|. */
  #linkMax(node: number): void {
    const { graph } = this, [a, b] = graph.nodes[node].operands;
    const gap = this.#addPart(graph.curve(ABS, this.#open(graph.sum(0, [[a, 1], [b, -1]]))), -1);
    this.#link(0, [[node, 2], [a, -1], [b, -1], [gap, -1]], 0);
    for (const operand of [a, b]) for (const side of [1, -1] as const) this.#meet(operand, side);
  }

  /** Tangents close in on a sum of squares far sooner than on the same quadratic as a whole. */
  #linkSquares(node: number, side: Side, { form, others }: QuadraticProof): void {
    const { graph, ranges } = this, { variables } = form, count = variables.length;
    const matrix = form.matrix.map((row) => row.map(toNumber));
    const roots = squareRoots(matrix.slice(0, count).map((row) => row.slice(0, count)));
    const sizes = [...Array.from(variables, (j) => magnitude(ranges.at(j))), 1];
    const { kind, operands, factors, constant } = graph.nodes[node];
    let error = sumError(0) * (kind === "sum" ? operands : [node]).reduce(
      (sum, term, i) => sum + Math.abs(factors[i] ?? 1) * magnitude(ranges.at(term)),
      Math.abs(constant),
    );
    matrix.forEach((row, i) =>
      row.forEach((entry, k) => {
        const products = i < count && k < count ? roots.map((root) => root[i] * root[k]) : [entry];
        const size = products.reduce((sum, term) => sum + Math.abs(term), Math.abs(entry));
        const rest = Math.abs(products.reduce((rest, term) => rest - term, entry));
        error += (rest + sumError(count) * size) * sizes[i] * sizes[k];
      })
    );
    const squares = roots.map((root) => {
      const base = graph.sum(0, root.map((factor, i) => [variables[i], factor]));
      return this.#addPart(graph.curve(power(2), base), 1);
    });
    this.#link(-constant - side * matrix[count][count], [
      [node, 1],
      ...others.map(([term, factor]) => [term, -factor] as const),
      ...squares.map((square) => [square, -side] as const),
      ...Array.from(variables, (j, i) => [j, -2 * side * matrix[i][count]] as const),
    ], error);
    this.loose.push({ node, side, play: error });
    for (const [term, factor] of others) this.#meet(term, factor > 0 ? side : opposite(side));
  }
}
