// A pure-integer model, where every comparison is exact.
import {
  abs,
  add,
  ceilDivide,
  divide,
  floorDivide,
  type Fraction,
  fraction,
  isLess,
  multiply,
  subtract,
  toFraction,
  toNumber,
} from "../../model/fraction.ts";
import {
  activity,
  activityRange,
  type BoundedRow,
  type IntegerObjective,
  isFiniteLevel,
  type Level,
  toBoundedRow,
  toMinimisation,
  userValue,
} from "../../model/integer-problem.ts";
import type { LinearExpression, LinearModel, Sense } from "../../model/model.ts";
import type { CheckedOracle } from "../../oracle/checked-oracle.ts";
import type { Columns, SidedRow } from "../../oracle/float/problem.ts";
import type { Solution } from "../../oracle/ledger.ts";
import type { Subproblem } from "../../oracle/oracle.ts";
import { between } from "../../oracle/program.ts";
import { Verifier } from "../../oracle/verifier.ts";
import type { Candidate } from "../../run/engine.ts";
import { type Aim, type Cost, evenWeights, type Part, type Space } from "./space.ts";

/** The least weight is rounded to this whole number, and the others in proportion. */
const LEAST_WEIGHT = 64;

export class IntegerSpace implements Space {
  readonly columns: Columns;
  readonly evenWeights: number[];
  readonly #verifier: Verifier;

  constructor(readonly model: LinearModel, readonly oracle: CheckedOracle) {
    const { lower, upper } = oracle.problem;
    this.columns = { lower, upper, integer: lower.map(() => true) };
    this.evenWeights = evenWeights(model);
    this.#verifier = new Verifier(oracle.problem);
  }

  userValue(objective: number, level: Level): number {
    return userValue(this.oracle.problem.objectives[objective], level);
  }

  levelOf(objective: number, value: number): bigint {
    const exact = this.#inSteps(objective, value);
    const below = floorDivide(exact.numerator, exact.denominator);
    // A value that we printed may have lost its last digits.
    return this.userValue(objective, below + 1n) === value ? below + 1n : below;
  }

  limitsAt({ point }: Candidate): Level[] {
    return [...point];
  }

  isBetter(objective: number, found: Candidate, than: Candidate): boolean {
    return found.point[objective] < than.point[objective];
  }

  solutionOf(values: Float64Array): Solution | undefined {
    return this.#verifier.verify(values);
  }

  cost(expression: LinearExpression, sense: Sense): IntegerCost {
    return new IntegerCost(this.oracle, toMinimisation({ expression, sense }));
  }

  minimize(weights: readonly number[], part: Part = {}): Promise<Solution | undefined> {
    return this.oracle.minimize({ ...posed(this.oracle, part), weights: this.#whole(weights) });
  }

  /** Rounded weights lead the way, and exact limits then ask for anything strictly closer. */
  async closest(aims: readonly Aim[], limits: readonly Level[]): Promise<Level[] | undefined> {
    const exact = aims.map(({ objective, target, range }) => {
      const { numerator, denominator } = this.oracle.problem.objectives[objective].step;
      const steps = divide(toFraction(range), fraction(abs(numerator), denominator));
      return { objective, target: this.#inSteps(objective, target), steps };
    });
    const zeros = limits.map(() => 0n);
    const scales = this.#whole(
      limits.map((_, k) => 1 / (aims.find((aim) => aim.objective === k)?.range ?? Infinity)),
    );
    const pieces = exact.map(({ objective: k, target }) => ({
      weights: zeros.with(k, scales[k]),
      offset: -floorDivide(scales[k] * target.numerator, target.denominator),
    }));
    const within = (shortfall: Fraction, round: (level: Fraction) => bigint): Level[] =>
      exact.reduce((narrowed, { objective: k, target, steps }) => {
        const level = round(add(target, multiply(shortfall, steps)));
        return level < narrowed[k] ? narrowed.with(k, level) : narrowed;
      }, [...limits]);

    for (let best: Level[] | undefined, asked = limits;;) {
      const found = await this.oracle.minimize({ weights: zeros, limits: asked, pieces });
      if (!found) return best;
      const shortfall = exact
        .map(({ objective: k, target, steps }) =>
          divide(subtract(fraction(found.point[k]), target), steps)
        )
        .reduce((a, b) => isLess(a, b) ? b : a);
      best = within(shortfall, (level) => floorDivide(level.numerator, level.denominator));
      asked = within(shortfall, (level) => ceilDivide(level.numerator, level.denominator) - 1n);
    }
  }

  #inSteps(objective: number, value: number): Fraction {
    const { step, offset } = this.oracle.problem.objectives[objective];
    return divide(subtract(toFraction(value), offset), step);
  }

  #whole(weights: readonly number[]): bigint[] {
    const perStep = this.oracle.problem.objectives
      .map(({ step }, k) => weights[k] * Math.abs(toNumber(step)));
    const counted = perStep.filter((weight) => weight > 0);
    const unit = Math.min(...counted) / (counted.length > 1 ? LEAST_WEIGHT : 1);
    return perStep.map((weight) => BigInt(Math.round(weight / unit)));
  }
}

export class IntegerCost implements Cost {
  constructor(private readonly oracle: CheckedOracle, readonly row: IntegerObjective) {}

  at({ values }: Candidate): bigint {
    return activity(this.row, values);
  }

  userValue(level: Level): number {
    return userValue(this.row, level);
  }

  /** The row that keeps the cost at or below a level. */
  cappedAt(level: Level): BoundedRow {
    return between(this.row, -Infinity, level);
  }

  minimize(part: Part = {}, cap: Level = Infinity): Promise<Solution | undefined> {
    const subproblem = posed(this.oracle, part);
    const rows = isFiniteLevel(cap)
      ? [...subproblem.rows ?? [], this.cappedAt(cap)]
      : subproblem.rows;
    return this.oracle.minimize({ ...subproblem, rows, cost: this.row });
  }

  /** A solution that meets the cap, for limits within which the cost may have no least value. */
  anyWithin(limits: readonly Level[], cap: Level): Promise<Solution | undefined> {
    const weights = limits.map(() => 1n), rows = isFiniteLevel(cap) ? [this.cappedAt(cap)] : [];
    return this.oracle.minimize({ weights, limits, rows });
  }

  /** With `anywhere`, the objectives may worsen too. */
  async isEndless(anywhere: boolean = false): Promise<boolean> {
    if (isFiniteLevel(activityRange(this.row, this.oracle.problem)[0])) return false;
    const { weights, limits } = this.oracle.anySolution(), rows = [this.cappedAt(-1n)];
    return !!await this.oracle.minimize({
      weights,
      limits: anywhere ? limits : weights,
      rows,
      direction: true,
    });
  }
}

function posed(oracle: CheckedOracle, { limits, rows, ...rest }: Part): Subproblem {
  const any = oracle.anySolution();
  return { ...any, ...rest, limits: limits ?? any.limits, rows: rows?.map(inWholeNumbers) };
}

function inWholeNumbers({ indices, values, lower, upper }: SidedRow): BoundedRow {
  const expression = { kind: "linear", constant: 0, indices, coefficients: values } as const;
  return toBoundedRow({ expression, lower, upper });
}
