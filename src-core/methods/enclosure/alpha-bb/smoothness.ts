// Which problems αBB fits: those with second derivatives and without integers.
import { quote } from "../../../input-error.ts";
import type { Model } from "../../../model/model.ts";
import { describeNode } from "../../../model/nonlinear/describe.ts";
import type { Formulation } from "../../../oracle/nonlinear/formulation.ts";
import type { NonlinearProblem } from "../../../oracle/nonlinear/problem.ts";
import { refusalOf } from "../search.ts";

function kinkOf({ graph: { nodes }, tape }: Formulation): number | undefined {
  return tape.steps.find((node) => nodes[node].kind === "max" || nodes[node].curve?.name === "abs");
}

export function isSmoothAndContinuous(problem: Formulation): boolean {
  const { graph, tape } = problem;
  return kinkOf(problem) === undefined && !tape.variables.some((j) => graph.nodes[j].isWhole);
}

/** A method's refusal, with a further test of its own. */
export function unlessSmooth(
  model: Model,
  test: (problem: NonlinearProblem) => string | undefined = () => undefined,
): string | undefined {
  const whole = model.variables.find(({ integer, lower, upper }) => integer && lower !== upper);
  if (whole) return `it needs continuous variables, but ${quote(whole.name)} is integer`;
  return refusalOf(model, (problem) => {
    const kink = kinkOf(problem), names = model.variables.map(({ name }) => name);
    if (kink === undefined) return test(problem);
    return `it needs smooth functions, but ${describeNode(problem.graph, names, kink)} has a kink`;
  });
}
