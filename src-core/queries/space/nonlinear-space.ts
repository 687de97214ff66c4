// A nonlinear model. Every optimum is global, and proven to within a share of the objectives' ranges.
import { InputError } from "../../input-error.ts";
import {
  isSmoothAndContinuous,
  minimizeByFiltering,
} from "../../methods/enclosure/alpha-bb/mod.ts";
import { findEnds, rangesOver } from "../../methods/enclosure/opening.ts";
import type { Level } from "../../model/integer-problem.ts";
import type { Constraint, LinearExpression, Model, Sense } from "../../model/model.ts";
import type { Columns, SidedRow } from "../../oracle/float/problem.ts";
import { Halt } from "../../oracle/halt.ts";
import { NonlinearOracle, type Pacer } from "../../oracle/nonlinear/oracle.ts";
import { analyse, type NonlinearProblem } from "../../oracle/nonlinear/problem.ts";
import { type Bracket, type Solution, type Task, valueOf } from "../../oracle/nonlinear/task.ts";
import type { Candidate } from "../../run/engine.ts";
import { NONLINEAR_STEERING } from "../../tolerances.ts";
import { valueOf as expressionValue } from "../steering/breaches.ts";
import type { Aim, Cost, Part, Space } from "./space.ts";

/** A search that rounding has stopped short of its gap by more than this factor has failed. */
const SHORTFALL = 10;
/** The boxes that filtering may bound for one task, and their total cost in Hessian entries and terms. */
const FILTERING_BUDGET = { nodes: 100, work: 1600 };

export class NonlinearSpace implements Space {
  readonly columns: Columns;
  readonly #known: Solution[];
  /** Settles when every solve asked for so far has ended. */
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly model: Model,
    private readonly problem: NonlinearProblem,
    private readonly oracle: NonlinearOracle,
    ends: readonly Solution[],
    private readonly ranges: readonly number[],
  ) {
    const side = (ends: Float64Array): number[] => model.variables.map((_, j) => ends[j]);
    const integer = model.variables.map(({ integer }) => integer);
    this.columns = {
      lower: side(problem.ranges.lower),
      upper: side(problem.ranges.upper),
      integer,
    };
    this.#known = [...ends];
  }

  /** @throws {Halt | Infeasible} */
  static async open(
    model: Model,
    problem: NonlinearProblem,
    pacer: Pacer,
  ): Promise<NonlinearSpace> {
    const oracle = new NonlinearOracle(problem, pacer), ends = await findEnds({ oracle });
    return new NonlinearSpace(model, problem, oracle, ends, rangesOver({ oracle }, ends));
  }

  get evenWeights(): number[] {
    return this.ranges.map((range) => 1 / range);
  }

  userValue(objective: number, level: Level): number {
    return this.problem.signs[objective] * Number(level) + 0;
  }

  levelOf(objective: number, value: number): number {
    return this.problem.signs[objective] * value;
  }

  limitsAt({ point }: Candidate): number[] {
    return point.map(Number);
  }

  isBetter(objective: number, found: Candidate, than: Candidate): boolean {
    return Number(than.point[objective]) - Number(found.point[objective]) >
      NONLINEAR_STEERING * this.ranges[objective];
  }

  solutionOf(values: Float64Array): Solution | undefined {
    const solution = this.oracle.verifier.solutionAt(values);
    // The verifier moves a value into its bounds, and would so judge another plan.
    const isMoved = (j: number): boolean =>
      Math.abs(solution!.values[j] - values[j]) > 1e-9 * Math.max(1, Math.abs(values[j]));
    if (!solution || this.problem.tape.variables.some(isMoved)) return undefined;
    this.#known.push(solution);
    return solution;
  }

  cost(expression: LinearExpression, sense: Sense): Cost {
    const { model } = this, sign = sense === "min" ? 1 : -1, count = model.objectives.length;
    const objectives = [...model.objectives, { name: "the expression", sense, expression }];
    const { lower, upper } = this.columns;
    const span = expression.indices.reduce(
      (sum, j, i) => sum + Math.abs(expression.coefficients[i]) * (upper[j] - lower[j]),
      0,
    );
    return {
      at: ({ values }) => sign * expressionValue(expression, model.variables, values),
      userValue: (level) => sign * Number(level),
      isEndless: () => Promise.resolve(false),
      minimize: async (part = {}) => {
        const weights = objectives.map((_, k) => +(k === count));
        const found = await this.#solve(
          { weights, gap: Math.sqrt(NONLINEAR_STEERING) * span },
          part,
          objectives,
        );
        return found && this.oracle.verifier.solutionAt(found.values);
      },
    };
  }

  minimize(weights: readonly number[], part: Part = {}): Promise<Solution | undefined> {
    const parts = weights.map((weight, k) => weight > 0 ? weight * this.ranges[k] : Infinity);
    return this.#solve({ weights, gap: NONLINEAR_STEERING * Math.min(...parts) }, part);
  }

  async closest(aims: readonly Aim[], limits: readonly Level[]): Promise<Level[] | undefined> {
    const origin = limits.map(() => Infinity), direction = limits.map(() => 1);
    for (const { objective: k, target, range } of aims) {
      [origin[k], direction[k]] = [this.levelOf(k, target), range];
    }
    const best = await this.#solve({ origin, direction, gap: NONLINEAR_STEERING }, { limits });
    if (!best) return undefined;
    const step = valueOf({ origin, direction }, best.point);
    return best.point.map((level, k) =>
      Math.max(level, Math.min(Number(limits[k]), origin[k] + step * direction[k]))
    );
  }

  /** Callers ask several things at once, but a task that pauses must find its oracle as it left it. */
  #solve(
    aim: Task,
    part: Part,
    objectives: Model["objectives"] = this.model.objectives,
  ): Promise<Solution | undefined> {
    const solving = this.#queue.then(() => this.#solveAlone(aim, part, objectives));
    this.#queue = Promise.allSettled([solving]);
    return solving;
  }

  async #solveAlone(
    aim: Task,
    part: Part,
    objectives: Model["objectives"],
  ): Promise<Solution | undefined> {
    const problem = this.#problemFor(part, objectives), isOwn = problem === this.problem;
    const oracle = isOwn ? this.oracle : new NonlinearOracle(problem, this.oracle.pacer);
    const known = isOwn
      ? this.#known
      : this.#known.flatMap(({ values }) => oracle.verifier.solutionAt(values) ?? []);
    const task = {
      ...aim,
      limits: objectives.map((_, k) => Number(part.limits?.[k] ?? Infinity)),
      box: part.bounds,
      known,
    };
    const { best, bound, value } = await minimizeGlobally(problem, oracle, task);
    if (!best && bound === Infinity) return undefined;
    if (!best || value - bound > SHORTFALL * task.gap) {
      throw new Halt("solver-fault", "rounding keeps the bound from reaching a solution");
    }
    // The gap lets a solution end a little off the optimum, which a local search makes up.
    const closer = oracle.local.minimize(task, best.values, { box: task.box });
    const isCloser = closer && valueOf(task, closer.point) < value &&
      oracle.verifier.keeps(closer, task.limits);
    const found = oracle.verifier.tidied(isCloser ? closer : best);
    if (isOwn) this.#known.push(found);
    return found;
  }

  #problemFor(
    { rows = [], constraints: kept }: Part,
    objectives: Model["objectives"],
  ): NonlinearProblem {
    const { model, columns: { lower, upper } } = this;
    if (rows.length === 0 && !kept && objectives === model.objectives) return this.problem;
    const constraints = [
      ...kept?.map((i) => model.constraints[i]) ?? model.constraints,
      ...rows.map(toConstraint),
    ];
    // A bound that only the constraints gave must stay when they go.
    const variables = model.variables.map((variable, j) => ({
      ...variable,
      lower: variable.lower > -Infinity ? variable.lower : lower[j],
      upper: variable.upper < Infinity ? variable.upper : upper[j],
    }));
    const problem = analyse({ ...model, variables, constraints, objectives });
    if (problem instanceof InputError) throw new Halt("solver-fault", problem.message);
    return problem;
  }
}

/** Filtering goes first where it fits. What its budget leaves open falls to the general oracle. */
async function minimizeGlobally(
  problem: NonlinearProblem,
  oracle: NonlinearOracle,
  task: Task,
): Promise<Bracket> {
  const { nonconvex, graph, tape } = problem, { nodes, work } = FILTERING_BUDGET;
  const workPerNode = graph.variableCount ** 2 + tape.steps.length;
  const mostNodes = Math.min(nodes, Math.floor(work / workPerNode));
  const isConvex = (nonconvex.objective ?? nonconvex.constraint) === undefined;
  if (isConvex || mostNodes === 0 || !isSmoothAndContinuous(problem)) return oracle.minimize(task);
  const filtered = await minimizeByFiltering(oracle, { ...task, mostNodes });
  const { best, bound, value } = filtered;
  if (bound >= value - task.gap) return filtered;
  return oracle.minimize({ ...task, known: [...task.known ?? [], ...best ? [best] : []] });
}

function toConstraint({ indices, values, lower, upper }: SidedRow): Constraint {
  return {
    name: "a cut",
    expression: { kind: "linear", constant: 0, indices, coefficients: values },
    lower,
    upper,
  };
}
