import type { Expression, Variable } from "../model.ts";
import { Compiler } from "./compile.ts";
import { Evaluation } from "./evaluation.ts";
import { Graph } from "./graph.ts";

/** An expression's value at one point, which is NaN outside its domain, and the size of its terms. */
export function expressionAt(
  expression: Expression,
  variables: readonly Variable[],
  x: ArrayLike<number>,
): { value: number; size: number } {
  const graph = new Graph(variables.map(() => false)),
    node = new Compiler(graph).compile(expression);
  const evaluation = new Evaluation(graph);
  evaluation.run(graph.tape(node), x);
  return { value: evaluation.values[node], size: evaluation.sizes[node] };
}
