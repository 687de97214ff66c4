// Linear inequalities over nodes, each true at every solution whose operands lie in stated ranges.
import type { Derivatives } from "../../model/nonlinear/derivatives.ts";
import { productDown, scaled } from "../../model/nonlinear/interval.ts";
import type { Ranges } from "../../model/nonlinear/ranges.ts";
import { isConvexOn, supportingLine } from "./lines.ts";
import type { Need } from "./outline.ts";

export type Proviso = { readonly node: number; readonly lower: number; readonly upper: number };

/** `Σ factors[i] · nodes[i] ≥ least`. The first node is the one that it bounds. */
export type Cut = {
  readonly nodes: readonly number[];
  readonly factors: readonly number[];
  readonly least: number;
  readonly provisos: readonly Proviso[];
};

/** Whether a part's cuts hold everywhere and close in on it, so that it never needs branching. */
export function isConvexPart({ node, side }: Need, root: Ranges): boolean {
  const { kind, curve, operands } = root.graph.nodes[node];
  return curve ? isConvexOn(curve, side, root.at(operands[0])) : kind === "max";
}

/** The part's true value, if its operands have these. */
export function partAt({ graph }: Ranges, node: number, values: ArrayLike<number>): number {
  const { kind, curve, operands } = graph.nodes[node], a = values[operands[0]];
  if (curve) return curve.at(a);
  return kind === "product" ? a * values[operands[1]] : Math.max(a, values[operands[1]]);
}

/** The strongest cut for a part where the nodes have these values, which lie within the ranges. */
export function cutOfPart(
  { node, side }: Need,
  ranges: Ranges,
  values: ArrayLike<number>,
): Cut | undefined {
  const { kind, curve, operands: [a, b] } = ranges.graph.nodes[node], { lower, upper } = ranges;
  if (curve) {
    const line = supportingLine(curve, side, ranges.at(a), values[a]);
    const provisos = [{ node: a, lower: lower[a], upper: upper[a] }];
    return line && { nodes: [node, a], factors: [side, -line.slope], least: line.height, provisos };
  }
  if (kind === "max") {
    return {
      nodes: [node, values[a] >= values[b] ? a : b],
      factors: [1, -1],
      least: 0,
      provisos: [],
    };
  }
  // McCormick: side · (a − p)(b − q) ≥ 0 for two opposite corners (p, q) of the ranges.
  const [lowQ, highQ] = side === 1 ? [lower[b], upper[b]] : [upper[b], lower[b]];
  const isLow = Math.abs((values[a] - lower[a]) * (values[b] - lowQ)) <=
    Math.abs((values[a] - upper[a]) * (values[b] - highQ));
  const [p, q] = isLow ? [lower[a], lowQ] : [upper[a], highQ];
  const beyond = (node: number, corner: number, isAbove: boolean): Proviso =>
    isAbove ? { node, lower: corner, upper: Infinity } : { node, lower: -Infinity, upper: corner };
  return {
    nodes: [node, a, b],
    factors: [side, -side * q, -side * p],
    least: productDown(-side * p, q),
    provisos: [beyond(a, p, isLow), beyond(b, q, isLow === (side === 1))],
  };
}

/** For a node that is convex over the root's box. */
export function tangentOfWhole(
  { node, side }: Need,
  derivatives: Derivatives,
  root: Ranges,
  x: ArrayLike<number>,
): Cut | undefined {
  const tangent = derivatives.tangent(x, root);
  return tangent && {
    nodes: [node, ...derivatives.variables],
    factors: [side, ...tangent.slopes.map((slope) => -side * slope)],
    least: scaled(tangent.constant, side).lower,
    provisos: [],
  };
}
