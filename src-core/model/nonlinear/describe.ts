import type { Graph } from "./graph.ts";

const MOST_TERMS = 4;
const DEEPEST = 5;

/** A node as its author might have written it, cut short for a message. */
export function describeNode(graph: Graph, names: readonly string[], root: number): string {
  const short = (value: number): string => String(Number(value.toPrecision(6)));
  const write = (node: number, depth: number): string => {
    const { kind, operands, factors, constant, curve } = graph.nodes[node];
    if (kind === "variable") return names[node];
    if (depth > DEEPEST) return "…";
    const inner = (i: number): string => write(operands[i], depth + 1);
    const tight = (i: number): string =>
      graph.nodes[operands[i]].kind === "sum" ||
        (curve && graph.nodes[operands[i]].kind === "product")
        ? `(${inner(i)})`
        : inner(i);
    if (kind === "product") return `${tight(0)} * ${tight(1)}`;
    if (kind === "max") return `max(${inner(0)}, ${inner(1)})`;
    if (curve?.exponent === 0.5) return `sqrt(${inner(0)})`;
    if (curve?.exponent === -1) return `1 / ${tight(0)}`;
    if (curve?.exponent) return `${tight(0)}^${short(curve.exponent)}`;
    if (curve) return `${curve.name}(${inner(0)})`;
    const terms = factors.slice(0, MOST_TERMS).map((factor, i) =>
      `${factor === 1 ? "" : factor === -1 ? "-" : `${short(factor)} * `}${inner(i)}`
    );
    if (factors.length > MOST_TERMS) terms.push("…");
    if (constant !== 0 || terms.length === 0) terms.push(short(constant));
    return terms.reduce((text, term) =>
      term.startsWith("-") ? `${text} - ${term.slice(1)}` : `${text} + ${term}`
    );
  };
  return write(root, 0);
}

export function describePower(
  graph: Graph,
  names: readonly string[],
  base: number,
  exponent: number,
): string {
  return [base, exponent].map((node) => {
    const text = describeNode(graph, names, node);
    return node < graph.variableCount ? text : `(${text})`;
  }).join("^");
}
