// A graph's values and gradients at one point, in floats. Gradients are by reverse differentiation.
import { NONLINEAR_FEASIBILITY } from "../../tolerances.ts";
import type { Graph, Tape } from "./graph.ts";

export class Evaluation {
  /** By node. NaN outside a domain. */
  readonly values: Float64Array;
  /** By node: how large the numbers are that went into its value, and so what an error is a share of. */
  readonly sizes: Float64Array;
  readonly #adjoints: Float64Array;

  constructor(private readonly graph: Graph) {
    const count = graph.nodes.length;
    [this.values, this.sizes] = [new Float64Array(count), new Float64Array(count)];
    this.#adjoints = new Float64Array(count);
  }

  /** `x` holds every variable. */
  run({ variables, steps }: Tape, x: ArrayLike<number>): void {
    const { values, sizes, graph: { nodes } } = this;
    for (let i = 0; i < variables.length; i++) {
      const j = variables[i];
      values[j] = x[j];
      sizes[j] = Math.abs(x[j]);
    }
    for (let s = 0; s < steps.length; s++) {
      const node = steps[s], { kind, operands, factors, constant, curve } = nodes[node];
      const a = operands[0];
      if (kind === "sum") {
        let value = constant, size = Math.abs(constant);
        for (let i = 0; i < operands.length; i++) {
          value += factors[i] * values[operands[i]];
          size += Math.abs(factors[i]) * sizes[operands[i]];
        }
        values[node] = value;
        sizes[node] = size;
      } else if (curve) {
        const isRoot = curve.domain === "nonnegative";
        const isOnEdge = isRoot && values[a] < 0 && values[a] >= -NONLINEAR_FEASIBILITY * sizes[a];
        const z = isOnEdge ? 0 : values[a], carried = Math.abs(curve.slopeAt(z)) * sizes[a] || 0;
        values[node] = curve.at(z);
        // A root is steep without limit near zero, which must not earn it any tolerance.
        sizes[node] = Math.abs(values[node]) +
          (isRoot ? Math.min(carried, curve.at(sizes[a])) : carried);
      } else if (kind === "product") {
        const b = operands[1];
        values[node] = values[a] * values[b];
        sizes[node] = Math.abs(values[a]) * sizes[b] + sizes[a] * Math.abs(values[b]);
      } else {
        const b = operands[1];
        values[node] = Math.max(values[a], values[b]);
        sizes[node] = sizes[values[a] >= values[b] ? a : b];
      }
    }
  }

  /** At the point last run: writes the derivatives in the order of the root's tape's variables. */
  gradient(root: number, into: Float64Array): void {
    const { values, graph } = this, adjoints = this.#adjoints;
    const { variables, steps } = graph.tape(root);
    adjoints[root] = 1;
    for (let s = steps.length - 1; s >= 0; s--) {
      const node = steps[s], weight = adjoints[node];
      if (weight === 0) continue;
      adjoints[node] = 0;
      const { kind, operands, factors, curve } = graph.nodes[node], a = operands[0];
      if (kind === "sum") {
        for (let i = 0; i < operands.length; i++) adjoints[operands[i]] += weight * factors[i];
      } else if (curve) {
        const z = curve.domain === "nonnegative" ? Math.max(0, values[a]) : values[a];
        adjoints[a] += weight * curve.slopeAt(z);
      } else if (kind === "product") {
        adjoints[a] += weight * values[operands[1]];
        adjoints[operands[1]] += weight * values[a];
      } else adjoints[values[a] >= values[operands[1]] ? a : operands[1]] += weight;
    }
    for (let i = 0; i < variables.length; i++) {
      into[i] = adjoints[variables[i]];
      adjoints[variables[i]] = 0;
    }
  }
}
