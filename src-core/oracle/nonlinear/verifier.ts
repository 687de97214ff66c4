// The one test by which a point counts as a solution of a nonlinear problem.
import { Evaluation } from "../../model/nonlinear/evaluation.ts";
import { NONLINEAR_DUST, NONLINEAR_FEASIBILITY } from "../../tolerances.ts";
import { withoutDust } from "../float/sum.ts";
import type { Formulation } from "./formulation.ts";
import type { Solution } from "./task.ts";

export class Verifier {
  /** At the point last tested. */
  readonly evaluation: Evaluation;

  constructor(private readonly problem: Formulation) {
    this.evaluation = new Evaluation(problem.graph);
  }

  /** The variables of `x`, whole where they are integer, zero where they are dust, and within bounds. */
  rounded(x: ArrayLike<number>): Float64Array {
    const { graph, ranges: { lower, upper } } = this.problem;
    const values = new Float64Array(graph.variableCount);
    for (let j = 0; j < values.length; j++) {
      const isDust = Math.abs(x[j]) < NONLINEAR_DUST * Math.min(1, upper[j] - lower[j]);
      const value = graph.nodes[j].isWhole || isDust ? Math.round(x[j]) : x[j];
      values[j] = Math.min(upper[j], Math.max(lower[j], value)) + 0;
    }
    return values;
  }

  /** Undefined unless `x`, once rounded, is a solution. */
  solutionAt(x: ArrayLike<number>): Solution | undefined {
    const { tape, rows, objectives } = this.problem, values = this.rounded(x);
    this.evaluation.run(tape, values);
    const { values: levels, sizes } = this.evaluation;
    for (const { node, lower, upper } of rows) {
      const slack = this.problem.graph.nodes[node].isWhole
        ? 1e-14 * Math.abs(levels[node])
        : NONLINEAR_FEASIBILITY * sizes[node];
      if (!(levels[node] >= lower - slack && levels[node] <= upper + slack && slack < Infinity)) {
        return undefined;
      }
    }
    const point = objectives.map((node) => levels[node] + 0);
    return point.every(Number.isFinite) ? { values, point } : undefined;
  }

  /** With values such as 0.30000000000000004 made short, if it is then still a solution. */
  tidied(solution: Solution): Solution {
    return this.solutionAt(solution.values.map(withoutDust)) ?? solution;
  }

  /** Whether a solution keeps limits on the objectives, to the tolerance of a row. */
  keeps({ values, point }: Solution, limits: readonly number[] | undefined): boolean {
    if (!limits || point.every((level, k) => level <= limits[k])) return true;
    const { tape, objectives } = this.problem;
    this.evaluation.run(tape, values);
    return objectives.every((node, k) =>
      point[k] <= limits[k] + NONLINEAR_FEASIBILITY * this.evaluation.sizes[node]
    );
  }
}
