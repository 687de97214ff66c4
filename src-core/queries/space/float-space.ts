// A model with continuous variables, within the named tolerances.
import { limitReachedBy } from "../../methods/mixed/opening.ts";
import { decimalSum } from "../../model/fraction.ts";
import type { Level } from "../../model/integer-problem.ts";
import type { LinearExpression, LinearModel, Sense } from "../../model/model.ts";
import type { CheckedFloatOracle } from "../../oracle/float/checked-oracle.ts";
import type { FloatSolution } from "../../oracle/float/ledger.ts";
import {
  type Columns,
  type FloatObjective,
  type FloatSubproblem,
  type SidedRow,
  toFloatObjective,
  userValue,
} from "../../oracle/float/problem.ts";
import { combine } from "../../oracle/float/program.ts";
import { Sum, withoutDust } from "../../oracle/float/sum.ts";
import type { Candidate } from "../../run/engine.ts";
import { FRONT_RESOLUTION, OPTIMALITY_GAP, ROW_TOLERANCE } from "../../tolerances.ts";
import { type Aim, type Cost, evenWeights, type Part, type Space } from "./space.ts";

export class FloatSpace implements Space {
  constructor(readonly model: LinearModel, readonly oracle: CheckedFloatOracle) {}

  get evenWeights(): number[] {
    return evenWeights(this.model);
  }

  get columns(): Columns {
    return this.oracle.problem;
  }

  userValue(objective: number, level: Level): number {
    return userValue(this.oracle.problem.objectives[objective], Number(level));
  }

  levelOf(objective: number, value: number): number {
    const { sign, constant } = this.oracle.problem.objectives[objective];
    return sign * decimalSum(value, -constant);
  }

  limitsAt(found: Candidate): number[] {
    return found.point.map((_, k) =>
      limitReachedBy(this.oracle.problem, found as FloatSolution, k)
    );
  }

  /** A term that is exactly the same in both, such as a large fixed charge, blurs next to nothing. */
  isBetter(objective: number, found: Candidate, than: Candidate): boolean {
    const { objectives, lower, upper, integer } = this.oracle.problem, row = objectives[objective];
    const isShared = (j: number): boolean =>
      (integer[j] || lower[j] === upper[j]) && found.values[j] === than.values[j];
    const [own, other] = [found, than]
      .map(({ values }) => Sum.of(row, values.map((value, j) => isShared(j) ? 0 : value)));
    const blur = OPTIMALITY_GAP.mixed * Math.max(own.size, other.size) +
      FRONT_RESOLUTION.terms * Sum.of(row, than.values).size;
    return other.value - own.value > blur;
  }

  solutionOf(values: Float64Array): FloatSolution | undefined {
    return this.oracle.solutionOf(values);
  }

  cost(expression: LinearExpression, sense: Sense): FloatCost {
    return new FloatCost(this.oracle, toFloatObjective({ expression, sense }));
  }

  minimize(weights: readonly number[], part: Part = {}): Promise<FloatSolution | undefined> {
    return this.oracle.minimize({ ...posed(this.oracle, part), weights });
  }

  /** Each aim in turn is taken to have the largest shortfall, which needs no further variable. */
  async closest(aims: readonly Aim[], limits: readonly Level[]): Promise<Level[] | undefined> {
    const { objectives, lower } = this.oracle.problem, zeros = objectives.map(() => 0);
    const exact = aims.map((aim) => ({ ...aim, target: this.levelOf(aim.objective, aim.target) }));
    const shortfallOf = ({ point }: FloatSolution): number =>
      Math.max(...exact.map(({ objective, target, range }) => (point[objective] - target) / range));
    const optima = await Promise.all(exact.map((worst) => {
      const rows = exact.filter((aim) => aim !== worst).map((aim): SidedRow => ({
        ...combine(
          objectives,
          zeros.with(aim.objective, 1 / aim.range).with(worst.objective, -1 / worst.range),
          lower.length,
        ),
        lower: -Infinity,
        upper: aim.target / aim.range - worst.target / worst.range,
      }));
      return this.minimize(zeros.with(worst.objective, 1), { limits, rows });
    }));
    const [best] = optima.filter((found) => found !== undefined)
      .sort((a, b) => shortfallOf(a) - shortfallOf(b));
    if (!best) return undefined;
    const reached = this.limitsAt(best), shortfall = shortfallOf(best);
    return exact.reduce(
      (narrowed, { objective: k, target, range }) =>
        narrowed.with(k, Math.min(Number(limits[k]), target + shortfall * range)),
      limits.map(Number),
    ).map((limit, k) => Math.max(limit, reached[k]));
  }
}

export class FloatCost implements Cost {
  constructor(private readonly oracle: CheckedFloatOracle, readonly row: FloatObjective) {}

  at({ values }: Candidate): number {
    return withoutDust(Sum.of(this.row, values).decimal);
  }

  userValue(level: Level): number {
    return userValue(this.row, Number(level));
  }

  /**
   * The size that tolerances at a solution are shares of: that of its own terms, so that a penalty
   * paid elsewhere blurs nothing. Where they vanish, the typical solutions give it. It is never zero.
   */
  scaleAmong(typical: readonly Candidate[]): (found: Candidate) => number {
    const { indices, values } = this.row;
    const largest = (numbers: Iterable<number>): number =>
      [...numbers].reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const least = values.reduce(
      (low, value) => Math.min(low, Math.abs(value) || low),
      largest(values) || 1,
    );
    const amounts = largest(typical.map((found) => largest(indices.map((j) => found.values[j])))) ||
      largest(typical.map((found) => largest(found.values))) || 1;
    return (found) => Math.max(least * amounts, Sum.of(this.row, found.values).size);
  }

  /** The row that keeps the cost at or below a level. */
  cappedAt(level: number): SidedRow {
    return { indices: this.row.indices, values: this.row.values, lower: -Infinity, upper: level };
  }

  minimize(
    part: Part = {},
    start?: FloatSolution,
  ): Promise<FloatSolution | undefined> {
    return this.oracle.minimize({ ...posed(this.oracle, part), cost: this.row }, start?.values);
  }

  /** With `anywhere`, the objectives may worsen too. */
  async isEndless(anywhere: boolean = false): Promise<boolean> {
    const { oracle, row } = this, { lower, upper } = oracle.problem;
    if (row.indices.every((j, i) => Number.isFinite((row.values[i] > 0 ? lower : upper)[j]))) {
      return false;
    }
    const { weights, limits } = oracle.anySolution(), rows = [this.cappedAt(-1)];
    const ray = await oracle.minimize({
      weights,
      limits: anywhere ? limits : weights,
      rows,
      direction: true,
    });
    const fall = ray && Sum.of(row, ray.values);
    return !!fall && fall.value < -ROW_TOLERANCE * fall.size;
  }
}

function posed(oracle: CheckedFloatOracle, { limits, ...rest }: Part): FloatSubproblem {
  const any = oracle.anySolution();
  return { ...any, ...rest, limits: limits?.map(Number) ?? any.limits };
}
