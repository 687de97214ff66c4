// A model's expressions as one graph, in which equal parts are the same node. The variables are the
// first nodes, and every other node comes after its operands.
import type { Curve } from "./curves.ts";

/** All kinds share one shape, which keeps the loops over them fast. */
export type Node = {
  /** A sum is `constant + Σ factors[i] · operands[i]`. A product and a max have two operands. */
  readonly kind: "variable" | "sum" | "product" | "max" | "curve";
  readonly operands: readonly number[];
  readonly factors: readonly number[];
  readonly constant: number;
  readonly curve: Curve | undefined;
  /** As a polynomial; Infinity if it is none. */
  readonly degree: number;
  /** Whether every solution makes it a whole number. */
  readonly isWhole: boolean;
};

/** What some nodes depend on: the variables, and the other nodes in the order of evaluation. */
export type Tape = { readonly variables: Int32Array; readonly steps: Int32Array };

/** A constraint. */
export type Row = { readonly node: number; readonly lower: number; readonly upper: number };

export class Graph {
  readonly nodes: Node[] = [];
  readonly variableCount: number;
  readonly #known = new Map<string, number>();
  readonly #tapes = new Map<number, Tape>();

  constructor(integer: readonly boolean[]) {
    this.variableCount = integer.length;
    for (const isWhole of integer) this.#push("variable", [], { degree: 1, isWhole });
  }

  /** `terms` gives each operand its factor. */
  sum(constant: number, terms: Iterable<readonly [number, number]>): number {
    const kept = [...terms].filter(([, factor]) => factor !== 0).sort(([a], [b]) => a - b);
    if (constant === 0 && kept.length === 1 && kept[0][1] === 1) return kept[0][0];
    const operands = kept.map(([node]) => node), factors = kept.map(([, factor]) => factor);
    return this.#share(`${constant}+${operands}*${factors}`, "sum", operands, {
      factors,
      constant,
      degree: operands.reduce((most, node) => Math.max(most, this.nodes[node].degree), 0),
      isWhole: [constant, ...factors].every(Number.isInteger) && this.#areWhole(operands),
    });
  }

  product(a: number, b: number): number {
    const operands = a < b ? [a, b] : [b, a];
    return this.#share(`product ${operands}`, "product", operands, {
      degree: this.nodes[a].degree + this.nodes[b].degree,
      isWhole: this.#areWhole(operands),
    });
  }

  max(a: number, b: number): number {
    if (a === b) return a;
    const operands = a < b ? [a, b] : [b, a], isWhole = this.#areWhole(operands);
    return this.#share(`max ${operands}`, "max", operands, { degree: Infinity, isWhole });
  }

  curve(curve: Curve, operand: number): number {
    const { name, exponent = NaN } = curve, { degree, isWhole } = this.nodes[operand];
    const isPolynomial = Number.isInteger(exponent) && exponent > 0;
    return this.#share(`${name} ${exponent} ${operand}`, "curve", [operand], {
      curve,
      degree: isPolynomial ? exponent * degree : Infinity,
      isWhole: isWhole && (isPolynomial || name === "abs"),
    });
  }

  tape(root: number): Tape {
    let tape = this.#tapes.get(root);
    if (!tape) this.#tapes.set(root, tape = this.tapeOfAll([root]));
    return tape;
  }

  tapeOfAll(roots: Iterable<number>): Tape {
    const reached = new Set(roots);
    for (const node of reached) {
      for (const operand of this.nodes[node].operands) reached.add(operand);
    }
    const all = Int32Array.from(reached).sort();
    const count = all.findLastIndex((node) => node < this.variableCount) + 1;
    return { variables: all.subarray(0, count), steps: all.subarray(count) };
  }

  #areWhole(operands: readonly number[]): boolean {
    return operands.every((node) => this.nodes[node].isWhole);
  }

  #share(key: string, kind: Node["kind"], operands: number[], details: Details): number {
    let node = this.#known.get(key);
    if (node === undefined) this.#known.set(key, node = this.#push(kind, operands, details));
    return node;
  }

  #push(kind: Node["kind"], operands: number[], details: Details): number {
    const { factors = [], constant = 0, curve, degree, isWhole } = details;
    return this.nodes.push({ kind, operands, factors, constant, curve, degree, isWhole }) - 1;
  }
}

type Details = Partial<Node> & Pick<Node, "degree" | "isWhole">;
