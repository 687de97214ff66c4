// Nodes of degree two, multiplied out exactly. Numbers count as the decimals that they spell.
import { add, type Fraction, fraction, multiply, toFraction } from "../fraction.ts";
import type { Graph } from "./graph.ts";

/** The form `zᵀ · matrix · z`, where z is the variables followed by a 1. The matrix is symmetric. */
export type Quadratic = { readonly variables: Int32Array; readonly matrix: Fraction[][] };

const MOST_VARIABLES = 500;
const HALF = fraction(1n, 2n);

/** Of `Σ factor · node`, for nodes of degree two or less. Undefined if it has too many variables. */
export function quadraticOf(
  graph: Graph,
  terms: readonly (readonly [node: number, factor: number])[],
): Quadratic | undefined {
  const { variables } = graph.tapeOfAll(terms.map(([node]) => node)), last = variables.length;
  if (last > MOST_VARIABLES) return undefined;
  const places = new Map(Array.from(variables, (j, place) => [j, place]));
  const matrix = Array.from({ length: last + 1 }, () => Array(last + 1).fill(fraction(0n)));
  const put = (i: number, k: number, value: Fraction): void => {
    matrix[i][k] = matrix[k][i] = add(matrix[i][k], i === k ? value : multiply(value, HALF));
  };
  const affine = (node: number): [number, Fraction][] => {
    const { kind, operands, factors, constant } = graph.nodes[node];
    if (kind === "variable") return [[places.get(node)!, fraction(1n)]];
    const entries = operands.map((
      j,
      i,
    ): [number, Fraction] => [places.get(j)!, toFraction(factors[i])]);
    return constant === 0 ? entries : [...entries, [last, toFraction(constant)]];
  };
  const expand = (node: number, weight: Fraction): void => {
    const { kind, operands, factors, constant } = graph.nodes[node];
    if (kind === "variable") return put(places.get(node)!, last, weight);
    if (kind === "sum") {
      operands.forEach((operand, i) => expand(operand, multiply(weight, toFraction(factors[i]))));
      return put(last, last, multiply(weight, toFraction(constant)));
    }
    const second = affine(operands.at(-1)!);
    for (const [i, a] of affine(operands[0])) {
      for (const [k, b] of second) put(i, k, multiply(weight, multiply(a, b)));
    }
  };
  for (const [node, factor] of terms) expand(node, toFraction(factor));
  return { variables, matrix };
}

/** The part of the matrix that multiplies two variables. */
export function secondOrderPart({ matrix }: Quadratic): Fraction[][] {
  return matrix.slice(0, -1).map((row) => row.slice(0, -1));
}
