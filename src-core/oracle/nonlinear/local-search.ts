// Solutions near a point, with its integers kept. They prove nothing, and count only once verified.
import { type Box, Ranges } from "../../model/nonlinear/ranges.ts";
import { tighten } from "../../model/nonlinear/tightening.ts";
import type { Formulation } from "./formulation.ts";
import {
  minimizeLocally,
  restoreFeasibility,
  type SmoothProgram,
  type SmoothRow,
} from "./local/sqp.ts";
import { type Aim, type Solution, valueOf } from "./task.ts";
import type { Verifier } from "./verifier.ts";

/** `Σ weights[i] · nodes[i] + step · t`, where t is a ray's step and the program's last variable. */
type Mix = SmoothRow & {
  readonly nodes: number[];
  readonly weights: number[];
  readonly step: number;
};

export type LocalSettings = {
  readonly box?: Box;
  /** Of the aim: a step that promises a small share of this is not worth taking. */
  readonly gap?: number;
};

export class LocalSearch {
  readonly #ranges: Ranges;
  readonly #rows: Mix[];
  readonly #part: Float64Array;
  readonly #sum: Float64Array;

  constructor(private readonly problem: Formulation, private readonly verifier: Verifier) {
    const { graph, rows } = problem;
    this.#ranges = new Ranges(graph);
    this.#rows = rows.map(({ node, lower, upper }) => this.#mix([node], [1], 0, lower, upper));
    this.#part = new Float64Array(graph.variableCount);
    this.#sum = new Float64Array(graph.variableCount + 1);
  }

  /** A local optimum. It may break the aim's limits, so hold it against them. */
  minimize(
    aim: Aim,
    start: ArrayLike<number>,
    { box, gap }: LocalSettings = {},
  ): Solution | undefined {
    const x = this.#prepare(start, box);
    if (!x) return undefined;
    const objectives = [...this.problem.objectives], { lower, upper } = this.#ranges;
    const limited = (limits: readonly number[], direction?: readonly number[]): Mix[] =>
      objectives.flatMap((node, k) =>
        limits[k] < Infinity
          ? [this.#mix([node], [1], -(direction?.[k] ?? 0), -Infinity, limits[k])]
          : []
      );
    const isRay = !("weights" in aim),
      stepAt = (levels: Float64Array): number =>
        isRay ? valueOf(aim, objectives.map((node) => levels[node])) : 0;
    const own = isRay
      ? [this.#mix([], [], 1), ...limited(aim.origin, aim.direction)]
      : [this.#mix(objectives, [...aim.weights], 0)];
    this.verifier.evaluation.run(this.problem.tape, x);
    const least = stepAt(lower), most = stepAt(upper);
    x[x.length - 1] = Math.max(least, Math.min(most, stepAt(this.verifier.evaluation.values) || 0));
    const program = this.#program([...own, ...limited(aim.limits ?? [])], least, most);
    return this.verifier.solutionAt(minimizeLocally(program, x, { gap: gap && 1e-4 * gap }));
  }

  /** A solution near a point. */
  restore(start: ArrayLike<number>, box?: Box): Solution | undefined {
    const x = this.#prepare(start, box);
    return x &&
      this.verifier.solutionAt(restoreFeasibility(this.#program([this.#mix([], [], 0)], 0, 0), x));
  }

  /** Fixes the integers, and narrows the other bounds to what that leaves. */
  #prepare(start: ArrayLike<number>, box: Box | undefined): Float64Array | undefined {
    const { graph, tape } = this.problem,
      ranges = this.#ranges,
      rounded = this.verifier.rounded(start);
    ranges.assign(this.problem.ranges);
    const isOpen = rounded.every((value, j) =>
      (!box || ranges.narrow(j, box.lower[j], box.upper[j])) &&
      (!graph.nodes[j].isWhole || ranges.narrow(j, value, value))
    );
    if (!isOpen || !tighten(ranges, tape, 3)) return undefined;
    return Float64Array.of(
      ...rounded.map((value, j) => Math.min(ranges.upper[j], Math.max(ranges.lower[j], value))),
      0,
    );
  }

  #mix(
    nodes: number[],
    weights: number[],
    step: number,
    lower: number = 0,
    upper: number = 0,
  ): Mix {
    const { graph } = this.problem;
    const { variables } = nodes.length === 1 ? graph.tape(nodes[0]) : graph.tapeOfAll(nodes);
    return {
      nodes,
      weights,
      step,
      lower,
      upper,
      indices: step === 0 ? variables : Int32Array.of(...variables, graph.variableCount),
    };
  }

  #program(own: Mix[], leastStep: number, mostStep: number): SmoothProgram {
    const { graph, tape } = this.problem,
      { evaluation } = this.verifier,
      last = graph.variableCount;
    const { lower, upper } = this.#ranges, part = this.#part, sum = this.#sum;
    const canMove = ({ indices }: Mix): boolean =>
      Array.prototype.some.call(indices, (j) => lower[j] < upper[j]);
    const rows = [...own, ...this.#rows.filter(canMove)];
    return {
      lower: Float64Array.of(...lower.subarray(0, last), leastStep),
      upper: Float64Array.of(...upper.subarray(0, last), mostStep),
      rows,
      evaluate(x, values, sizes): void {
        evaluation.run(tape, x);
        rows.forEach(({ nodes, weights, step }, r) => {
          values[r] = step * x[last];
          sizes[r] = Math.abs(values[r]);
          nodes.forEach((node, i) => {
            values[r] += weights[i] * evaluation.values[node];
            sizes[r] += Math.abs(weights[i]) * evaluation.sizes[node];
          });
        });
      },
      gradient(row, into): void {
        const { nodes, weights, step, indices } = rows[row];
        sum[last] = step;
        nodes.forEach((node, i) => {
          if (weights[i] === 0) return;
          evaluation.gradient(node, part);
          graph.tape(node).variables.forEach((j, place) => sum[j] += weights[i] * part[place]);
        });
        for (let i = 0; i < indices.length; i++) {
          into[i] = sum[indices[i]];
          sum[indices[i]] = 0;
        }
      },
    };
  }
}
